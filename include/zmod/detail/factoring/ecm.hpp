// Lenstra's elliptic curve method, on Montgomery curves, with no heap.
#pragma once

#include "zmod/detail/rings/ring.hpp"
#include "zmod/detail/small_primes.hpp"
#include "zmod/gcd.hpp"

namespace zmod::detail {

/// The curve B y^2 = x^3 + A x^2 + x. A point is X : Z, which is enough to double it and to add
/// two points whose difference is known.
template <ring R>
struct montgomery_curve {
  using element = element_t<R>;
  struct point {
    element x{}, z{};

    static constexpr bool has_members = true;
    constexpr void members(auto f) { f(x, z); }
  };

  const R& ring;
  element a24;  // (A + 2) / 4

  constexpr point twice(const point& p) const {
    const element sum = ring.sqr(ring.add(p.x, p.z)), gap = ring.sqr(ring.sub(p.x, p.z)),
                  cross = ring.sub(sum, gap);
    return {ring.mul(sum, gap), ring.mul(cross, ring.add(gap, ring.mul(a24, cross)))};
  }

  constexpr point add(const point& p, const point& q, const point& difference) const {
    const element u = ring.mul(ring.sub(p.x, p.z), ring.add(q.x, q.z)),
                  v = ring.mul(ring.add(p.x, p.z), ring.sub(q.x, q.z));
    return {ring.mul(difference.z, ring.sqr(ring.add(u, v))),
            ring.mul(difference.x, ring.sqr(ring.sub(u, v)))};
  }

  /// k p, by Montgomery's ladder. Requires k > 0.
  template <context C>
  constexpr point times(const point& p, u64 k, C& ctx) const {
    point low = p, high = twice(p);
    size_t left = bit_length(k) - 1;
    const auto turn = [&]() -> u64 {
      if (left == 0) return 0;
      const point sum = add(low, high, p);
      if (k >> --left & 1) {
        low = sum, high = twice(high);
      } else {
        high = sum, low = twice(low);
      }
      return 13 * ring.cost();
    };
    repeat(ctx, turn, low, high, left);
    return low;
  }
};

/// The second stage: a value that shares the prime p with the modulus if the order of q modulo p
/// is a prime up to `bound`. Every such prime is 210 i + j or 210 i - j for a j below 105 and
/// coprime to 210, and then (210 i) q and j q have the same x.
template <ring R, context C>
constexpr element_t<R> ecm_second_stage(const montgomery_curve<R>& curve,
                                        const typename montgomery_curve<R>::point& q, u64 bound,
                                        C& ctx) {
  using point = typename montgomery_curve<R>::point;
  const R& ring = curve.ring;
  constexpr size_t babies = 24;
  point baby[babies]{};
  element_t<R> baby_xz[babies]{}, product = ring.one();

  const point two = curve.twice(q);
  point current = q, previous = q;  // j q and (j - 2) q; the sign does not show in X : Z.
  size_t j = 1, kept = 0;
  const auto baby_step = [&]() -> u64 {
    if (j == 105) return 0;
    if (j % 3 != 0 && j % 5 != 0 && j % 7 != 0) {
      baby[kept] = current, baby_xz[kept++] = ring.mul(current.x, current.z);
      product = ring.mul(product, current.z);
    }
    const point next = curve.add(current, two, previous);
    previous = current, current = next, j += 2;
    return 8 * ring.cost();
  };
  repeat(ctx, baby_step, baby, baby_xz, product, current, previous, j, kept);

  const point stride = curve.twice(current);
  point giant = stride, ahead = curve.twice(stride);
  element_t<R> other = ring.one();  // Two products make two chains, which a CPU overlaps.
  u64 reached = 105;
  const auto giant_step = [&]() -> u64 {
    if (reached >= bound) return 0;
    const element_t<R> xz = ring.mul(giant.x, giant.z);
    // X Z' - X' Z = (X - X') (Z + Z') + X' Z' - X Z.
    const auto gap = [&](size_t i) {
      return ring.sub(ring.add(ring.mul(ring.sub(giant.x, baby[i].x), ring.add(giant.z, baby[i].z)),
                               baby_xz[i]),
                      xz);
    };
    for (size_t i = 0; i < babies; i += 2)
      product = ring.mul(product, gap(i)), other = ring.mul(other, gap(i + 1));
    const point next = curve.add(ahead, stride, giant);
    giant = ahead, ahead = next, reached += 210;
    return 70 * ring.cost();
  };
  repeat(ctx, giant_step, giant, ahead, product, other, reached);
  return ring.mul(product, other);
}

/// A divisor of the modulus from Suyama's curve number `sigma` > 5, whose order is a multiple of
/// 12. It may be 1 or the whole modulus. `bound` limits the first stage.
template <ring R, context C>
constexpr ring_natural_t<R> ecm(const R& ring, u32 sigma, u32 bound, C& ctx) {
  using U = ring_natural_t<R>;
  const U& n = ring.modulus();
  const auto number = [&](u64 x) { return ring.enter(reduce(x, n)); };
  const auto cube = [&](const element_t<R>& x) { return ring.mul(ring.sqr(x), x); };

  // With u = sigma^2 - 5 and v = 4 sigma, the point is u^3 : v^3 and
  // (A + 2) / 4 = (v - u)^3 (3 u + v) / (16 u^3 v).
  const u64 u = u64{sigma} * sigma - 5, v = u64{sigma} * 4;
  typename montgomery_curve<R>::point q{cube(number(u)), cube(number(v))};
  const auto inverted =
      once(ctx, [&] { return euclid(ring.leave(ring.mul(q.x, number(16 * v))), n, ctx); });
  if (inverted.gcd != 1U) return inverted.gcd;
  const element_t<R> top = ring.mul(cube(ring.sub(number(v), number(u))), number(3 * u + v));
  const montgomery_curve<R> curve{ring, ring.mul(top, ring.enter(inverted.factor))};

  for (u32 next = 2; next <= bound && !ctx.stopped();) {
    const u64 k = next_smooth_product(next, bound);
    q = once(ctx, [&] { return curve.times(q, k, ctx); });
  }
  const U divisor = once(ctx, [&] { return detail::gcd(ring.leave(q.z), n, ctx); });
  if (divisor != 1U) return divisor;
  const u64 second_bound = u64{bound} * (bound < 1000 ? 30 : 50);
  return detail::gcd(ring.leave(ecm_second_stage(curve, q, second_bound, ctx)), n, ctx);
}

}  // namespace zmod::detail
