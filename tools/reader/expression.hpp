// The value of a constant expression, with casts and wrappers looked through.
#pragma once

#include <memory>
#include <span>
#include <unordered_map>

#include "reader/literals.hpp"
#include "reader/stages.hpp"

namespace zmod::tool {

/// A number, a list of values, or something that is not known.
struct value {
  enum class type : std::uint8_t { unknown, number, list };

  type is = type::unknown;
  mpz_class number;
  std::shared_ptr<const std::vector<value>> items;
  const token *first = nullptr, *last = nullptr;
  std::string_view digits;  ///< Of a string, which its context may say are hexadecimal.
  unsigned width = 0;       ///< From a cast, a suffix or a wrapper.
  bool is_signed = false, hexadecimal = false;
  bool computed = false;
  bool written = false;  ///< It holds a literal, and not only names.
};

/// A token, or a pair of brackets with the value between them.
struct piece {
  const token* first;
  value inside = {};

  [[nodiscard]] bool is_group() const { return first->is_any("([{"); }
  [[nodiscard]] const token* last() const { return is_group() ? inside.last : first; }
};

/// The constants declared so far. A name that was given two values is not known.
using name_table = std::unordered_map<std::string_view, value>;

/// The integer type that the words from `first` to `last` spell, leaving out a declared name.
[[nodiscard]] std::optional<integer_type> type_among(const token* first, const token* last,
                                                     const token* name = nullptr);

[[nodiscard]] value evaluate(std::span<const piece> pieces, const name_table& names,
                             const syntax& rules);

}  // namespace zmod::tool
