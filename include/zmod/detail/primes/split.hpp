// Finds one prime of a number, by ever stronger methods.
#pragma once

#include "zmod/detail/primes/ecm_lockstep.hpp"
#include "zmod/detail/primes/p_minus_1.hpp"
#include "zmod/detail/primes/primality.hpp"
#include "zmod/detail/primes/rho.hpp"

namespace zmod::detail {

/// The first-stage bound for curve number `curve` on a number of this many bits. It grows with the
/// curves that failed, but not beyond what suits a prime of half the size.
constexpr u32 ecm_bound(u32 curve, size_t bits) {
  if (bits <= 64)
    return curve == 0 ? (bits <= 46 ? 25 : 50) : bits <= 52 ? 70 : bits <= 58 ? 120 : 170;
  const u64 rising = curve < 80 ? 200 + u64{curve} * (20 + curve) : u64{curve} * 100;
  const u64 suited = bits <= 160 ? u64{300} << (bits - 60) / 13 : 50'000'000;
  return u32(rising < suited ? rising : suited);
}

/// Tries the curves from number `next` on, as many as this CPU runs at once, and counts them.
template <ring R, context C>
constexpr ring_natural_t<R> try_curves(const R& ring, u32& next, u32 bound, C& ctx) {
  const auto& n = ring.modulus();
  if constexpr (!C::staged) {
    if (ring_natural_t<R> divisor = 1U; tuned::lockstep_lanes(bit_length(n)) != 0) {
      tuned::with_lockstep_ring(n, [&]<class Lockstep>(const Lockstep& lockstep) {
        divisor = ecm_in_lockstep(lockstep, n, next, bound, ctx), next += u32{Lockstep::lanes};
      });
      return divisor;
    }
  }
  return once(ctx, [&, index = next++] { return ecm(ring, index, bound, ctx); });
}

/// How far rho goes before the curves overtake it. That is later in the evaluator, and sooner where
/// curves run side by side.
template <natural U>
constexpr u64 rho_steps(size_t bits) {
  if (std::is_constant_evaluated()) return bits <= 40 || !word<U> ? 1 << 13 : 1 << 11;
  if (tuned::lockstep_lanes(bits) != 0) return word<U> ? 0 : 1 << 7;
  return bits <= 40 ? 1 << 13 : word<U> ? 1 << 8 : 1 << 11;
}

/// A proper divisor of the odd composite n, which is no perfect power.
template <natural U, context C>
constexpr U split(const U& n, C& ctx) {
  const odd_ring<U, C::staged> ring(n);
  const size_t bits = bit_length(n);
  U divisor = 1U;
  const auto finds = [&](const U& candidate) {
    divisor = candidate;
    return ctx.stopped() || (divisor != 1U && divisor != n);
  };
  const auto walk = [&](u32 constant, u64 steps) {
    return once(ctx, [&] { return rho(ring, constant, steps, ctx); });
  };

  if constexpr (bits_of<U> != 32) {
    if (const u64 steps = rho_steps<U>(bits); steps != 0 && finds(walk(3, steps))) return divisor;
    // A curve that finds every prime at once had too generous a bound.
    bool tried_p_minus_1 = false;
    for (u32 curve = 0, halvings = 0; halvings < 4 && (word<U> || ctx.may_search());) {
      const u32 bound = ecm_bound(curve, bits) >> halvings;
      if constexpr (!word<U> && !C::staged) {
        // It costs as much as a curve with a tenth of its bound.
        if (bound >= 1500 && !tried_p_minus_1 && finds(p_minus_1(ring, 20'000, ctx)))
          return divisor;
        tried_p_minus_1 |= bound >= 1500;
      }
      if (ctx.split(n, bound, divisor)) {
        if (divisor != 1U) return divisor;
        ++curve;
      } else if (finds(try_curves(ring, curve, bound, ctx))) {
        return divisor;
      }
      if (divisor == n || (word<U> && curve > 1600)) ++halvings;
    }
  }
  for (u32 constant = 5; !finds(walk(constant, ~u64{0}));) ++constant;
  return divisor;
}

/// A divisor of n above 1: n itself, unless it is so large that a test for a prime, at one product
/// for each bit, costs more than a short search. Requires n > 1 with no prime below `trial_bound`.
template <natural U, context C>
constexpr U easy_divisor(U n, [[maybe_unused]] C& ctx) {
  if constexpr (!C::staged && bits_of<U> - 1 >= 2048) {
    for (U last = 0U; last != n && bit_length(n) > 2048;) {
      last = n;
      const U divisor = rho(odd_ring<U>(n), 3, bit_length(n) / 16, ctx, false);
      n = divisor != 1U ? divisor : power_base(n, ctx);
    }
  }
  return n;
}

/// A specialisation has stronger methods for callers of type U: `split(n, whole, ctx)`.
template <class U>
struct split_backend {};

/// `split` for a divisor n of `whole`, by the best methods that callers of that type have.
template <natural V, natural U, context C>
constexpr V split_part(const V& n, [[maybe_unused]] const U& whole, C& ctx) {
  if constexpr (!word<V> && requires { split_backend<U>::split(n, whole, ctx); }) {
    return split_backend<U>::split(n, whole, ctx);
  } else {
    return split(n, ctx);
  }
}

/// Whether n is prime. Requires n > 1, prime or with no prime below `trial_bound`.
template <natural U, context C>
constexpr bool is_rough_prime(const U& n, C& ctx) {
  return n < trial_bound * trial_bound || is_prime_natural(n, ctx);
}

/// Some prime of the composite n, which divides `whole` and has no prime below `trial_bound`.
template <natural U, context C>
constexpr U some_prime_of(U n, const U& whole, C& ctx) {
  const auto smaller_part = [&]<natural V>(const V& m) {
    const V base = once(ctx, [&] { return power_base(m, ctx); });
    if (base != m || ctx.stopped()) return convert<U>(base);
    ctx.searching(true);
    const V divisor = split_part(m, whole, ctx);
    ctx.searching(false);
    if (ctx.stopped()) return convert<U>(m);
    const V other = m / divisor;
    return convert<U>(divisor < other ? divisor : other);
  };
  do {
    n = once(ctx, [&] { return narrowest(n, smaller_part); });
  } while (!ctx.stopped() && !is_rough_prime(n, ctx));
  return n;
}

}  // namespace zmod::detail
