// Lenstra's elliptic curve method, on Montgomery curves, with no heap.
#pragma once

#include "zmod/detail/arithmetic/gcd.hpp"
#include "zmod/detail/arithmetic/rings/ring.hpp"
#include "zmod/detail/primes/small_primes.hpp"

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

  // Two chains, j q and (j + 4) q for j = 1, 7, 13, ... The sign does not show in X : Z, so each
  // starts from the other's first point.
  const point two = curve.twice(q), three = curve.add(two, q, q), six = curve.twice(three);
  point current[2] = {q, curve.add(three, two, q)}, previous[2] = {current[1], q};
  size_t j = 1, kept = 0;
  const auto baby_step = [&]() -> u64 {
    if (kept == babies) return 0;
    for (size_t k = 0; k < 2 && kept < babies; ++k) {
      const point here = current[k];
      if ((j + 4 * k) % 5 != 0 && (j + 4 * k) % 7 != 0) {
        baby[kept] = here, baby_xz[kept++] = ring.mul(here.x, here.z);
        product = ring.mul(product, here.z);
      }
      if (j < 103) current[k] = curve.add(here, six, previous[k]), previous[k] = here;
    }
    j += 6;
    return 16 * ring.cost();
  };
  repeat(ctx, baby_step, baby, baby_xz, product, current, previous, j, kept);

  const point stride = curve.add(current[0], current[1], curve.twice(two));  // 103 + 107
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

/// The gcd of x and the modulus.
template <ring R, context C>
constexpr ring_natural_t<R> shared_divisor(const R& ring, const element_t<R>& x, C& ctx) {
  return once(ctx, [&] { return detail::gcd(ring.leave(x), ring.modulus(), ctx); });
}

/// Suyama's curve number sigma > 5, whose order is a multiple of 12. With u = sigma^2 - 5 and
/// v = 4 sigma, it has the point u^3 : v^3, and (A + 2) / 4 = (v - u)^3 (3 u + v) / (16 u^3 v).
template <natural U>
struct suyama_curve {
  U u, v;
  cofactor<U> inverse;  // Of 16 u^3 v. A gcd other than 1 is a divisor too.

  template <context C>
  constexpr suyama_curve(u32 sigma, const U& n, C& ctx)
      : u(reduce(u64{sigma} * sigma - 5, n)), v(reduce(u64{sigma} * 4, n)) {
    const U denominator = mul_mod(mul_mod(u, u, n), mul_mod(u, reduce(u64{sigma} * 64, n), n), n);
    inverse = once(ctx, [&] { return euclid(denominator, n, ctx); });
  }
};

/// A divisor of the modulus from the curve of u and v. It may be 1 or the whole modulus.
template <ring R, context C>
constexpr ring_natural_t<R> run_curve(const R& ring, const element_t<R>& u, const element_t<R>& v,
                                      const element_t<R>& inverse, u32 bound, C& ctx) {
  const auto cube = [&](const element_t<R>& x) { return ring.mul(ring.sqr(x), x); };
  const element_t<R> top = ring.mul(cube(ring.sub(v, u)), ring.add(ring.add(u, u), ring.add(u, v)));
  const montgomery_curve<R> curve{ring, ring.mul(top, inverse)};
  typename montgomery_curve<R>::point q{cube(u), cube(v)};
  for (u32 next = 2; next <= bound && !ctx.stopped();) {
    const u64 k = next_smooth_product(next, bound);
    q = once(ctx, [&] { return curve.times(q, k, ctx); });
  }
  const auto divisor = shared_divisor(ring, q.z, ctx);
  if (divisor != 1U) return divisor;
  return shared_divisor(
      ring, ecm_second_stage(curve, q, u64{bound} * (bound < 1000 ? 30 : 50), ctx), ctx);
}

/// Tries curve number `attempt`, with `bound` as the limit of the first stage.
template <ring R, context C>
constexpr ring_natural_t<R> ecm(const R& ring, u32 attempt, u32 bound, C& ctx) {
  const suyama_curve<ring_natural_t<R>> curve(6 + attempt, ring.modulus(), ctx);
  if (curve.inverse.gcd != 1U) return curve.inverse.gcd;
  return run_curve(ring, ring.enter(curve.u), ring.enter(curve.v), ring.enter(curve.inverse.factor),
                   bound, ctx);
}

}  // namespace zmod::detail
