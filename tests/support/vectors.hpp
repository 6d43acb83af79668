#pragma once

#include <string>
#include <vector>

namespace zmod::test {

/// One `query = answer` line of a file in tests/vectors/.
struct vector_case {
  std::string query;                  ///< "powmod 2 10 7"
  std::string command;                ///< "powmod"
  std::vector<std::string> operands;  ///< {"2", "10", "7"}
  std::string answer;                 ///< "2"; or "none", "error", or a list; empty without " = "
};

/// The cases of tests/vectors/NAME.txt. Throws if the file is missing or has none.
std::vector<vector_case> read_vectors(const std::string& name);

/// The words of a text, split at white space.
std::vector<std::string> split_words(const std::string& text);

}  // namespace zmod::test
