// What counts as an integer, and conversions between integers.
//
// These names stand in the signatures of all the other headers:
//
//   integer<T>           A built-in integer of 8 to 128 bits other than bool, a `wide`, or with
//                        <zmod/gmp.hpp> an mpz_class or an expression of them.
//   fixed_integer<T>     One of bounded width: any but GMP's.
//   standard_integer<T>  A built-in one of up to 64 bits; `unsigned_word<T>` if it is unsigned.
//   integer_array<R>     Integers with `size()` and `[]`: a std::array, std::span or std::vector.
//   digits_of<T>         The bits of T without its sign; 0 when they are unbounded.
//   value_t<T>           The type of a result: T itself, or mpz_class for an expression of them.
//   wider_t<A, B>        Whichever of the two holds more.
#pragma once

#include "zmod/detail/integers/traits.hpp"
#include "zmod/error.hpp"

namespace zmod {

/// Whether the type T can hold x.
template <integer T, integer X>
[[nodiscard]] constexpr bool fits(const X& x) {
  return detail::can_hold<T>(x);
}

/// x as a T. It is an error (`out_of_range`) if T cannot hold it.
template <integer T, integer X>
[[nodiscard]] constexpr T narrow(const X& x) {
  return detail::checked_cast<T>(x);
}

/// x modulo 2^(the width of T), as a T: what `static_cast` does between built-in integers.
template <fixed_integer T, integer X>
[[nodiscard]] constexpr T wrap(const X& x) {
  return detail::wrapped_value<T>(detail::magnitude(x), detail::is_negative(x));
}

}  // namespace zmod
