// wide<Bits>: an unsigned integer of any fixed width, usable as a template argument.
//
// It has every operator of a built-in unsigned type, and acts like one: arithmetic wraps, and a
// negative operand is taken modulo 2^Bits. It differs in these ways.
//
//   - A conversion, from or to any integer, is an error if it would lose the value; see `wrap`.
//   - Operands of different widths meet in the wider one.
//   - Comparisons are by value, so every wide is above a negative number.
//   - A shift by `Bits` or more gives 0, and a division by 0 is an error.
//   - `x.bit_width()` is the number of bits up to the highest one that is set; 0 for 0.
//
// <zmod/digits.hpp> prints it, and <zmod/bytes.hpp> gives its limbs.
#pragma once

#include <limits>
#include <optional>  // The lightest header that declares std::hash.

#include "zmod/detail/integers/literal.hpp"
#include "zmod/integer.hpp"

namespace zmod {

/// The text of a string literal, as a template argument.
template <std::size_t Size>
struct literal_text {
  char chars[Size]{};

  consteval literal_text(const char (&text)[Size]) {
    for (std::size_t i = 0; i < Size; ++i) chars[i] = text[i];
  }
};

inline namespace literals {

/// An integer literal in any of C++'s four bases, as the narrowest wide<64k> that holds it. Its
/// arithmetic wraps at that width, so a shift of a one-word literal by more than 64 is an error.
template <char... Chars>
consteval auto operator""_wide() {
  return detail::in_least_width<detail::literal_value<Chars...>>();
}

/// The exact value of an expression, such as "2^255 - 19"_wide, in the same type. It may have
/// + - * / // % << >> and brackets as in Python, and ^ or ** for a power. `/` must leave no
/// remainder, and no value on the way may have more than 16,384 bits.
template <literal_text Text>
consteval auto operator""_wide() {
  return detail::in_least_width<detail::expression_value<Text>>();
}

}  // namespace literals

}  // namespace zmod

template <std::size_t Bits>
struct std::numeric_limits<zmod::wide<Bits>> : std::numeric_limits<unsigned> {
  static constexpr int digits = static_cast<int>(Bits);
  static constexpr int digits10 = static_cast<int>(Bits * 30102999566ULL / 100000000000ULL);

  static constexpr zmod::wide<Bits>(min)() noexcept { return {}; }
  static constexpr zmod::wide<Bits>(max)() noexcept { return ~zmod::wide<Bits>{}; }
  static constexpr zmod::wide<Bits> lowest() noexcept { return {}; }
  static constexpr zmod::wide<Bits> epsilon() noexcept { return {}; }
  static constexpr zmod::wide<Bits> round_error() noexcept { return {}; }
  static constexpr zmod::wide<Bits> infinity() noexcept { return {}; }
  static constexpr zmod::wide<Bits> quiet_NaN() noexcept { return {}; }
  static constexpr zmod::wide<Bits> signaling_NaN() noexcept { return {}; }
  static constexpr zmod::wide<Bits> denorm_min() noexcept { return {}; }
};

template <std::size_t Bits>
struct std::hash<zmod::wide<Bits>> {
  constexpr std::size_t operator()(const zmod::wide<Bits>& x) const noexcept {
    std::uint64_t mixed = 0;
    for (const auto limb : x.limbs) {
      mixed = (mixed ^ limb) * 0x9e3779b97f4a7c15;
      mixed ^= mixed >> 32;
    }
    return static_cast<std::size_t>(mixed);
  }
};
