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
  if (bits <= 64) return curve == 0 ? 50 : bits <= 52 ? 70 : bits <= 58 ? 120 : 170;
  const u64 rising = curve < 80 ? 200 + u64{curve} * (20 + curve) : u64{curve} * 100;
  const u64 suited = bits <= 160 ? u64{300} << (bits - 60) / 13 : 50'000'000;
  return u32(rising < suited ? rising : suited);
}

template <ring R, context C>
constexpr ring_natural_t<R> try_curves(const R& ring, u32 attempt, u32 bound, C& ctx) {
  if constexpr (std::same_as<R, word_ring<u64>>) {
    u64 divisor = 1;
    const auto several = [&]<class Lockstep>(std::type_identity<Lockstep>) {
      divisor = ecm_in_lockstep<Lockstep>(ring.modulus(), attempt, bound, ctx);
    };
    if (tuned::with_lockstep_ring<u64>(several)) return divisor;
  }
  return ecm(ring, attempt, bound, ctx);
}

/// A proper divisor of the odd composite n, which is no perfect power.
template <natural U, context C>
constexpr U split(const U& n, C& ctx) {
  const odd_ring<U, C::staged> ring(n);
  const size_t bits = bit_length(n);
  U divisor = 1U;
  const auto finds = [&](auto method) {
    divisor = once(ctx, method);
    return ctx.stopped() || (divisor != 1U && divisor != n);
  };

  if constexpr (bits_of<U> != 32) {
    // Curves overtake rho later in the evaluator, where they are not run side by side.
    u64 steps = bits <= 40 || !word<U> ? 1 << 13 : std::is_constant_evaluated() ? 1 << 11 : 1 << 8;
    if (finds([&] { return rho(ring, 3, steps, ctx); })) return divisor;
    if constexpr (!word<U> && !C::staged)
      if (finds([&] { return p_minus_1(ring, 20'000, ctx); })) return divisor;

    // A curve that finds every prime at once had too generous a bound.
    for (u32 curve = 0, halvings = 0; halvings < 4 && (word<U> || ctx.may_search()); ++curve) {
      const u32 bound = ecm_bound(curve, bits) >> halvings;
      if (ctx.split(n, bound, divisor)) {
        if (divisor != 1U) return divisor;
        continue;
      }
      if (finds([&] { return try_curves(ring, curve, bound, ctx); })) return divisor;
      if (divisor == n || (word<U> && curve > 200)) ++halvings;
    }
  }
  for (u32 constant = 5; !finds([&] { return rho(ring, constant, ~u64{0}, ctx); });) ++constant;
  return divisor;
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
