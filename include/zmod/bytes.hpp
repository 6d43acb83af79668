// Integers as limbs and as bytes, and back.
#pragma once

#include "zmod/detail/integers/bytes.hpp"
#include "zmod/digits.hpp"

namespace zmod {

/// x as an array of unsigned limbs: `Count` of them, or by default as many as its type needs.
/// It is an error if x is negative or does not fit.
template <unsigned_word Limb, std::size_t Count = 0, integer X>
  requires(Count != 0 || fixed_integer<X>)
[[nodiscard]] constexpr auto to_limbs(const X& x, digit_order order = digit_order::least_first) {
  constexpr std::size_t needed = detail::ceil_div(digits_of<X>, 8 * sizeof(Limb));
  return detail::limb_array < Limb, Count != 0 ? Count : needed > (x, order);
}

/// The T with these unsigned limbs (a std::array, std::span or std::vector), or an error.
template <integer T, integer_array R>
  requires unsigned_word<std::remove_cv_t<typename R::value_type>>
[[nodiscard]] constexpr T from_limbs(const R& limbs, digit_order order = digit_order::least_first) {
  return detail::from_limb_array<T>(limbs, order);
}

/// to_limbs for bytes. The order has no default, as standards differ.
template <std::size_t Count = 0, integer X>
[[nodiscard]] constexpr auto to_bytes(const X& x, digit_order order) {
  return to_limbs<std::uint8_t, Count>(x, order);
}

/// from_limbs for bytes.
template <integer T, integer_array R>
  requires(sizeof(typename R::value_type) == 1)
[[nodiscard]] constexpr T from_bytes(const R& bytes, digit_order order) {
  return from_limbs<T>(bytes, order);
}

}  // namespace zmod
