// The audit of one constant: as a table, as one number, or part by part.
#pragma once

#include "audit/singles.hpp"

namespace zmod::tool::audit {

struct finding {
  std::optional<constant> part;  ///< A row, a column, or the entries joined from their limbs.
  std::optional<explanation> meaning;
  bool is_table = false;
};

struct verdict {
  std::vector<finding> findings;  ///< Empty if nothing is explained.
  bool is_whole = false;          ///< No part is left unexplained.
  /// The claim about the whole constant, with its lets. Empty if there is none.
  std::vector<std::string> lets = {};
  std::string claim = {};
};

class examiner {
 public:
  /// `around` is the text beside the constant, which may hint at what it is.
  [[nodiscard]] verdict examine(const constant& subject, std::string_view around,
                                const setting& where);

 private:
  verdict by_numbers(const constant& subject, std::size_t length, std::string_view around,
                     setting where);

  number_explainer numbers_;
  std::set<std::size_t> no_tables_;
};

/// Whether a reader would want to be told that it is not explained.
[[nodiscard]] bool is_magic(const constant& subject);

}  // namespace zmod::tool::audit
