// From a tree to its value.
#pragma once

#include "formula/functions.hpp"

namespace zmod::tool::lang {

struct position {
  std::uint64_t i = 0, j = 0;
};

/// The value of the tree, which lives in the tree. One tree serves one j. Throws a mistake.
[[nodiscard]] const formula_value& evaluate(node& root, position at, engine& library);

}  // namespace zmod::tool::lang
