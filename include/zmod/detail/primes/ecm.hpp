// Lenstra's elliptic curve method, on Montgomery curves, with no heap.
#pragma once

#include "zmod/detail/arithmetic/gcd.hpp"
#include "zmod/detail/arithmetic/rings/ring.hpp"
#include "zmod/detail/primes/small_primes.hpp"

namespace zmod::detail {

/// What curves need of a ring. Every formula is homogeneous, so they need no constant, not even 1.
template <class R>
concept curve_ring = requires(const R& r, const typename R::element& x) {
  r.cost(), r.add(x, x), r.sub(x, x), r.mul(x, x), r.sqr(x);
};

/// `turn`, compiled for the ring's own instructions if it has any.
template <curve_ring R, std::invocable Turn>
constexpr auto fused(const Turn& turn) {
  if constexpr (requires { R::run(turn); }) {
    return [&turn] { return R::run(turn); };
  } else {
    return turn;
  }
}

/// The curve B y^2 = x^3 + A x^2 + x. A point is X : Z, which is enough to double it and to add
/// two points whose difference is known.
template <curve_ring R>
struct montgomery_curve {
  using element = typename R::element;
  struct point {
    element x{}, z{};

    static constexpr bool has_members = true;
    constexpr void members(auto f) { f(x, z); }
  };

  const R& ring;
  element top, bottom;  // (A + 2) / 4, as a fraction that needs no inversion.

  ZMOD_DETAIL_INLINE constexpr point twice(const point& p) const {
    const element sum = ring.sqr(ring.add(p.x, p.z)), gap = ring.sqr(ring.sub(p.x, p.z)),
                  cross = ring.sub(sum, gap), scaled = ring.mul(bottom, gap);
    return {ring.mul(sum, scaled), ring.mul(cross, ring.add(scaled, ring.mul(top, cross)))};
  }

  ZMOD_DETAIL_INLINE constexpr point add(const point& p, const point& q,
                                         const point& difference) const {
    const element u = ring.mul(ring.sub(p.x, p.z), ring.add(q.x, q.z)),
                  v = ring.mul(ring.add(p.x, p.z), ring.sub(q.x, q.z));
    return {ring.mul(difference.z, ring.sqr(ring.add(u, v))),
            ring.mul(difference.x, ring.sqr(ring.sub(u, v)))};
  }

  /// k p, by Montgomery's ladder. Requires k > 0.
  template <context C>
  constexpr point times(const point& p, u64 k, C& ctx) const {
    point pair[2] = {p, twice(p)};  // j p and (j + 1) p, for j the bits of k that are taken.
    size_t left = bit_length(k) - 1;
    const auto turn = [&]() -> u64 {
      if (left == 0) return 0;
      const size_t bit = k >> --left & 1;
      const point sum = add(pair[0], pair[1], p);
      pair[bit] = twice(pair[bit]), pair[1 - bit] = sum;
      return 14 * ring.cost();
    };
    repeat(ctx, fused<R>(turn), pair, left);
    return pair[0];
  }
};

/// The second stage: a value that shares the prime p with the modulus if the order of q modulo p
/// is a prime up to `bound`. Every such prime is 210 i + j or 210 i - j for a j below 105 and
/// coprime to 210, and then (210 i) q and j q have the same x.
template <curve_ring R, context C>
constexpr typename R::element ecm_second_stage(const montgomery_curve<R>& curve,
                                               const typename montgomery_curve<R>::point& q,
                                               u64 bound, C& ctx) {
  using point = typename montgomery_curve<R>::point;
  const R& ring = curve.ring;
  constexpr size_t babies = 24;
  point baby[babies]{};
  typename R::element baby_xz[babies]{}, product = q.z;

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
  repeat(ctx, fused<R>(baby_step), baby, baby_xz, product, current, previous, j, kept);

  const point stride = curve.add(current[0], current[1], curve.twice(two));  // 103 + 107
  point giant = stride, ahead = curve.twice(stride);
  typename R::element other = q.z;  // Two products make two chains, which a CPU overlaps.
  u64 reached = 105;
  const auto giant_step = [&]() -> u64 {
    if (reached >= bound) return 0;
    const typename R::element xz = ring.mul(giant.x, giant.z);
    for (size_t i = 0; i < babies; ++i) {
      // X Z' - X' Z = (X - X') (Z + Z') + X' Z' - X Z.
      const auto mixed = ring.mul(ring.sub(giant.x, baby[i].x), ring.add(giant.z, baby[i].z));
      const auto next = ring.mul(product, ring.sub(ring.add(mixed, baby_xz[i]), xz));
      product = other, other = next;
    }
    const point next = curve.add(ahead, stride, giant);
    giant = ahead, ahead = next, reached += 210;
    return 70 * ring.cost();
  };
  repeat(ctx, fused<R>(giant_step), giant, ahead, product, other, reached);
  return ring.mul(product, other);
}

/// Suyama's curve number sigma > 5 has an order that is a multiple of 12. It is given by
/// u = sigma^2 - 5 and v = 4 sigma: it has the point u^3 : v^3, and (A + 2) / 4 is
/// (v - u)^3 (3 u + v) / (16 u^3 v).
struct suyama_curve {
  u64 u, v;

  constexpr explicit suyama_curve(u32 index)
      : u(u64{index + 6} * (index + 6) - 5), v(u64{index + 6} * 4) {}
};

/// A divisor of the modulus from the curve of u and v, with `bound` as the limit of the first
/// stage. It may be 1 or the whole modulus. `divisor_in(x)` is the gcd of an element and the
/// modulus.
template <curve_ring R, std::invocable<const typename R::element&> Gcd, context C>
constexpr auto run_curve(const R& ring, const typename R::element& u, const typename R::element& v,
                         u32 bound, Gcd divisor_in, C& ctx) {
  const auto cube = [&](const auto& x) { return ring.mul(ring.sqr(x), x); };
  const auto twice = [&](const auto& x) { return ring.add(x, x); };
  typename montgomery_curve<R>::point q{cube(u), cube(v)};
  const montgomery_curve<R> curve{
      ring, ring.mul(cube(ring.sub(v, u)), ring.add(twice(u), ring.add(u, v))),
      ring.mul(twice(twice(q.x)), twice(twice(v)))};
  for (u32 next = 2; next <= bound && !ctx.stopped();) {
    const u64 k = next_smooth_product(next, bound);
    q = once(ctx, [&] { return curve.times(q, k, ctx); });
  }
  const auto divisor = divisor_in(q.z);
  if (divisor != 1U) return divisor;
  return divisor_in(ecm_second_stage(curve, q, u64{bound} * (bound < 1000 ? 30 : 50), ctx));
}

/// Tries curve number `index`.
template <ring R, context C>
constexpr ring_natural_t<R> ecm(const R& ring, u32 index, u32 bound, C& ctx) {
  const auto& n = ring.modulus();
  const suyama_curve curve(index);
  const auto divisor_in = [&](const element_t<R>& x) {
    return once(ctx, [&] { return detail::gcd(ring.leave(x), n, ctx); });
  };
  return run_curve(ring, ring.enter(reduce(curve.u, n)), ring.enter(reduce(curve.v, n)), bound,
                   divisor_in, ctx);
}

}  // namespace zmod::detail
