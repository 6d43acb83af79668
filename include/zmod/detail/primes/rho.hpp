// Pollard's rho method, in Brent's form.
#pragma once

#include "zmod/detail/arithmetic/gcd.hpp"
#include "zmod/detail/arithmetic/rings/ring.hpp"

namespace zmod::detail {

/// A proper divisor of the modulus, or 1 if the walk x -> x^2 - `constant` shows none within
/// about `steps`. A prime p takes about sqrt(p) steps. Unless it is a `search`, the limit on effort
/// does not stop it.
template <ring R, context C>
constexpr ring_natural_t<R> rho(const R& ring, u32 constant, u64 steps, C& ctx,
                                bool search = !word<ring_natural_t<R>>) {
  using U = ring_natural_t<R>;
  struct walk {
    element_t<R> hare, anchor, product;
    u64 taken = 0;
  };
  const U& n = ring.modulus();
  const element_t<R> c = ring.enter(U(constant));
  walk now{c, c, ring.one()}, before = now;

  // The anchor moves at each power of two. In the first half of the way to the next one, the
  // distance from it is too short to be a new cycle length, so the hare is not compared.
  u64 until = 0;
  const auto step = [&]() -> u64 {
    if (now.taken == until) return 0;
    now.hare = ring.sub(ring.sqr(now.hare), c), ++now.taken;
    if ((now.taken & now.taken >> 1) > now.taken / 4)
      now.product = ring.mul(now.product, ring.sub(now.hare, now.anchor));
    if ((now.taken & (now.taken - 1)) == 0) now.anchor = now.hare;
    return 2 * ring.cost() + 1;
  };

  // One gcd serves a whole batch of differences. If it finds all of n, take smaller batches.
  for (u64 batch = 0; now.taken < steps && (!search || ctx.may_search());) {
    const u64 usual = now.taken < 128 ? 128 : now.taken < 1024 ? now.taken : 1024;
    until = now.taken + (batch != 0 ? batch : usual);
    before = now;
    repeat(ctx, step, now.hare, now.anchor, now.product, now.taken);
    const U divisor = once(ctx, [&] { return detail::gcd(ring.leave(now.product), n, ctx); });
    if (ctx.stopped() || (divisor == n && batch == 1)) break;
    if (divisor == n) {
      batch = (until - before.taken + 7) / 8, now = before;
    } else if (divisor != 1U) {
      return divisor;
    }
  }
  return 1U;
}

}  // namespace zmod::detail
