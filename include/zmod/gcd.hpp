// Greatest common divisors, inverses, Jacobi's symbol and the Chinese remainder theorem.
#pragma once

#include "zmod/detail/arithmetic/jacobi.hpp"
#include "zmod/power.hpp"

namespace zmod {

/// x = remainder (mod modulus).
template <integer M>
struct congruence {
  M remainder;
  M modulus;

  friend bool operator==(const congruence&, const congruence&) = default;
};

/// a x - b y = gcd, with no negative number, so that it exists in unsigned types too.
template <integer T>
struct bezout {
  T gcd;
  T x;
  T y;
};

/// The greatest common divisor, never negative, in the wider of the two types; gcd(0, 0) is 0.
template <integer A, integer B>
[[nodiscard]] constexpr wider_t<A, B> gcd(const A& a, const B& b) {
  return detail::now<detail::gcd_task>(a, b);
}

/// The gcd with the least x > 0 such that a x - b y = gcd for some y >= 0. Requires a, b > 0.
template <integer A, integer B>
[[nodiscard]] constexpr bezout<wider_t<A, B>> extended_gcd(const A& a, const B& b) {
  return detail::now<detail::extended_gcd_task<bezout>>(a, b);
}

/// The x in [0, m) with a x = 1 (mod m), or nothing when a is not a unit. Requires m > 0.
template <integer A, integer M>
[[nodiscard]] constexpr std::optional<value_t<M>> inverse(const A& a, const M& m) {
  return detail::now<detail::inverse_task>(a, m);
}

/// The same, certain to be computed by the compiler. The build stops if A is not a unit.
template <integer auto A, integer auto M>
inline constexpr auto inverse_v = detail::constant<detail::inverse_task, A, M>();

/// Jacobi's symbol (a/n): 1 or -1, or 0 when a and n share a factor. For a prime n it is 1 exactly
/// for the squares other than 0. Requires an odd n > 0. Costs less than an inverse.
template <integer A, integer N>
[[nodiscard]] constexpr int jacobi(const A& a, const N& n) {
  return detail::now<detail::jacobi_task>(a, n);
}

/// The solutions of x = a (mod m) and x = b (mod n), or nothing when the two disagree. The moduli
/// need not be coprime. Requires m, n > 0, and that the wider of their types holds lcm(m, n).
template <integer A, integer M, integer B, integer N>
[[nodiscard]] constexpr std::optional<congruence<wider_t<M, N>>> crt(const A& a, const M& m,
                                                                     const B& b, const N& n) {
  return detail::now<detail::crt_task<congruence>>(a, m, b, n);
}

ZMOD_DETAIL_REFUSE_FLOATING_POINT(inverse)
ZMOD_DETAIL_REFUSE_FLOATING_POINT(jacobi)

}  // namespace zmod
