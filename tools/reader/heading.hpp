// What stands before a value: its name, its type, and whether it is a constant.
#pragma once

#include <optional>

#include "reader/expression.hpp"
#include "reader/literals.hpp"

namespace zmod::tool {

struct heading {
  std::string name;
  const token* start = nullptr;
  std::optional<integer_type> type;
  bool declared = false;
  std::optional<std::size_t> index;  ///< Of one entry: `t[3] =`, or the case `3: t =`.
};

/// `pieces` are those before the sign, which is = or its like, or the colon of a field.
/// `outermost` says that they stand in no function.
[[nodiscard]] heading read_heading(std::span<const piece> pieces, const token& sign, bool outermost,
                                   const syntax& rules);

}  // namespace zmod::tool
