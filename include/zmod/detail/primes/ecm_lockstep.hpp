// The elliptic curve method on several curves at once.
#pragma once

#include "zmod/detail/primes/ecm.hpp"

namespace zmod::detail {

/// A ring whose elements hold `lanes` numbers each.
template <class R>
concept lockstep_ring = curve_ring<R> && requires { R::lanes; };

/// As `ecm`, with a curve in each lane, from curve number `first` on.
template <lockstep_ring R, natural U, context C>
U ecm_in_lockstep(const R& ring, const U& n, u32 first, u32 bound, C& ctx) {
  using element = typename R::element;
  element u{}, v{};
  for (u32 i = 0; i < R::lanes; ++i) {
    const suyama_curve curve((first + i) % (1 << 25));  // So that u has at most 52 bits.
    R::set(u, i, word_at(reduce(curve.u, n), 0)), R::set(v, i, word_at(reduce(curve.v, n), 0));
  }
  const auto in_lane = [&](const element& x, size_t i) {
    return detail::gcd(reduce(R::get(x, i), n), n, ctx);
  };
  // One gcd serves all the lanes, unless between them they have found every prime.
  const auto divisor_in = [&](const element& x) {
    U divisor = in_lane(ring.across(x), 0);
    for (size_t i = 0; i < R::lanes && divisor == n; ++i)
      if (const U own = in_lane(x, i); own != 1U) divisor = own;
    return divisor;
  };
  return run_curve(ring, u, v, bound, divisor_in, ctx);
}

}  // namespace zmod::detail
