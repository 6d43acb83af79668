#include "support/vectors.hpp"

#include <fstream>
#include <sstream>
#include <stdexcept>

namespace zmod::test {

std::vector<vector_case> read_vectors(const std::string& name) {
  const std::string path = ZMOD_SOURCE_DIR "/tests/vectors/" + name + ".txt";
  const std::string separator = " = ";
  std::ifstream file(path);
  std::vector<vector_case> cases;
  for (std::string line; std::getline(file, line);) {
    if (line.empty() || line.front() == '#') continue;
    const auto split = line.find(separator);
    const std::string query = line.substr(0, split);
    const auto words = split_words(query);
    cases.push_back({query,
                     words.at(0),
                     {words.begin() + 1, words.end()},
                     split == std::string::npos ? "" : line.substr(split + separator.size())});
  }
  if (cases.empty()) throw std::runtime_error("no test vectors in " + path);
  return cases;
}

std::vector<std::string> split_words(const std::string& text) {
  std::istringstream stream(text);
  std::vector<std::string> words;
  for (std::string word; stream >> word;) words.push_back(word);
  return words;
}

}  // namespace zmod::test
