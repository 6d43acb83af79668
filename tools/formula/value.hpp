// What a formula comes to, and the limits on the way there.
#pragma once

#include <gmpxx.h>

#include <cstddef>
#include <memory>
#include <span>
#include <string>
#include <vector>

namespace zmod::tool {

/// Of one list: its items, and the bits of all of them together.
inline constexpr std::size_t max_list_items = std::size_t{1} << 16;
inline constexpr std::size_t max_list_bits = std::size_t{1} << 25;

/// An integer, or a list of integers. Copies share the list.
struct formula_value {
  mpz_class number;                                    ///< Meaningless in a list.
  std::shared_ptr<const std::vector<mpz_class>> list;  ///< Null in an integer.
  std::size_t limb_bits = 0;  ///< Of a list that `limbs` made, so that its type can follow.

  formula_value() = default;
  explicit formula_value(mpz_class x) : number(std::move(x)) {}
  /// Refuses a list that is past the limits.
  explicit formula_value(std::vector<mpz_class> items, std::size_t bits_of_limb = 0);

  /// The items, or the one number.
  [[nodiscard]] std::span<const mpz_class> numbers() const {
    return list ? std::span(*list) : std::span(&number, 1);
  }
  /// With spaces between the items of a list.
  [[nodiscard]] std::string text(bool hexadecimal = false) const;
};

}  // namespace zmod::tool
