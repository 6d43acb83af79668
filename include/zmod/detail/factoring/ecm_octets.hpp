// The elliptic curve method on eight curves at once, for one word.
#pragma once

#include "zmod/detail/factoring/ecm.hpp"
#include "zmod/detail/rings/octet_ring.hpp"

#if ZMOD_DETAIL_X86_VECTORS

namespace zmod::detail {

/// A proper divisor if any lane shows one.
template <context C>
u64 shared_divisor(const octet_ring& ring, const octet_ring::element& x, C& /*ctx*/) {
  const u64 n = ring.modulus();
  const octet_ring::element plain = ring.plain(x);
  u64 product = 1;
  for (size_t i = 0; i < ring.lanes; ++i) product = mul_mod(product, ring.raw(plain, i), n);
  if (product != 0) return word_gcd(product, n);
  for (size_t i = 0; i < ring.lanes; ++i)
    if (const u64 divisor = word_gcd(ring.raw(plain, i), n); divisor != 1 && divisor != n)
      return divisor;
  return n;
}

/// As `ecm`, for the curves from 8 `attempt` on.
template <context C>
u64 ecm_in_octets(u64 n, u32 attempt, u32 bound, C& ctx) {
  u64 u[octet_ring::lanes], v[octet_ring::lanes], inverse[octet_ring::lanes];
  for (u32 i = 0; i < octet_ring::lanes; ++i) {
    const suyama_curve<u64> curve(6 + 8 * attempt + i, n, ctx);
    if (curve.inverse.gcd != 1) return curve.inverse.gcd;
    u[i] = curve.u, v[i] = curve.v, inverse[i] = curve.inverse.factor;
  }
  return ifma::run([&] {
    const octet_ring ring(n);
    return run_curve(ring, ring.enter_each(u), ring.enter_each(v), ring.enter_each(inverse), bound,
                     ctx);
  });
}

}  // namespace zmod::detail

#endif
