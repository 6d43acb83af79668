// Pollard's p - 1 method.
#pragma once

#include "zmod/detail/arithmetic/gcd.hpp"
#include "zmod/detail/arithmetic/ring_power.hpp"
#include "zmod/detail/primes/small_primes.hpp"

namespace zmod::detail {

/// A divisor of the modulus: the product of its primes p for which no prime power in p - 1 is
/// above `bound`. It may be 1 or the whole modulus.
template <ring R, context C>
constexpr ring_natural_t<R> p_minus_1(const R& ring, u32 bound, C& ctx) {
  element_t<R> x = ring.enter(3U);
  for (u32 next = 2; next <= bound && ctx.may_search();)
    x = ring_power(ring, x, next_smooth_product(next, bound), ctx);
  return detail::gcd(ring.leave(ring.sub(x, ring.one())), ring.modulus(), ctx);
}

}  // namespace zmod::detail
