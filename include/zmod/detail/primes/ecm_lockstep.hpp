// The elliptic curve method on several curves at once, for one word.
#pragma once

#include "zmod/detail/primes/ecm.hpp"

namespace zmod::detail {

/// A ring whose elements hold `lanes` numbers each.
template <class R>
concept lockstep_ring = ring<R> && requires { R::lanes; };

/// A proper divisor if any lane shows one.
template <lockstep_ring R, context C>
ring_natural_t<R> shared_divisor(const R& ring, const element_t<R>& x, C& /*ctx*/) {
  const u64 n = ring.modulus();
  const element_t<R> plain = ring.plain(x);
  u64 product = 1;
  for (size_t i = 0; i < R::lanes; ++i) product = mul_mod(product, R::raw(plain, i), n);
  if (product != 0) return word_gcd(product, n);
  for (size_t i = 0; i < R::lanes; ++i)
    if (const u64 divisor = word_gcd(R::raw(plain, i), n); divisor != 1 && divisor != n)
      return divisor;
  return n;
}

/// As `ecm`, with a curve in each lane.
template <lockstep_ring R, context C>
u64 ecm_in_lockstep(u64 n, u32 attempt, u32 bound, C& ctx) {
  u64 u[R::lanes], v[R::lanes], inverse[R::lanes];
  for (u32 i = 0; i < R::lanes; ++i) {
    const suyama_curve<u64> curve(6 + u32{R::lanes} * attempt + i, n, ctx);
    if (curve.inverse.gcd != 1) return curve.inverse.gcd;
    u[i] = curve.u, v[i] = curve.v, inverse[i] = curve.inverse.factor;
  }
  return R::run([&] {
    const R ring(n);
    return run_curve(ring, ring.enter_each(u), ring.enter_each(v), ring.enter_each(inverse), bound,
                     ctx);
  });
}

}  // namespace zmod::detail
