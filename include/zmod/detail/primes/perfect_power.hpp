// Exact roots of integers.
#pragma once

#include "zmod/detail/control/context.hpp"
#include "zmod/detail/primes/small_primes.hpp"

namespace zmod::detail {

/// False only if n is no k-th power, for a prime k. Modulo a prime p = 1 (mod k), just one unit
/// in k is a k-th power, so a few such primes reject nearly every other n.
template <natural U>
constexpr bool may_be_power(const U& n, u32 k) {
  u64 odds = 1;
  for (u32 p = 2 * k + 1; odds < 4096; p += 2 * k) {
    if (!is_small_prime(p)) continue;
    const auto times = [p](u32 a, u32 b) { return mul_mod(a, b, p); };
    if (binary_power(small_remainder(n, p), (p - 1) / k, times) > 1) return false;
    odds *= k;
  }
  return true;
}

/// The k-th root of n if it is whole, and otherwise 0. Requires n > 0 and k prime.
template <natural U, context C>
constexpr U exact_root(const U& n, u32 k, C& ctx) {
  if constexpr (!word<U>)
    if (!ctx.spend(300 + word_count(n)) || !may_be_power(n, k)) return 0U;
  // Newton's method falls to the floor of the root. In a fixed width it divides repeatedly, which
  // never overflows.
  U x = U(1U) << ceil_div(bit_length(n), k), quotient = n;
  u32 divisions = 0;
  const auto turn = [&]() -> u64 {
    if (bits_of<U> == 0 && divisions == 0) {
      quotient /= exact_power(x, k - 1), divisions = k - 1;
    } else if (divisions < k - 1) {
      quotient /= x, ++divisions;
    } else {
      if (quotient >= x) return 0;
      x = (x * (k - 1) + quotient) / k, quotient = n, divisions = 0;
    }
    return word<U> ? 1 : 40 + product_cost(n);
  };
  repeat(ctx, turn, x, quotient, divisions);
  return !ctx.stopped() && exact_power(x, k) == n ? x : U(0U);
}

/// The least b of which n is a power. Requires n > 1 with no prime below `trial_bound`.
template <natural U, context C>
constexpr U power_base(U n, C& ctx) {
  for (u32 k = 2; size_t{10} * k < bit_length(n) && !ctx.stopped();) {
    const U root = is_small_prime(k) ? once(ctx, [&] { return exact_root(n, k, ctx); }) : U(0U);
    if (root == 0U) {
      ++k;
    } else {
      n = root;
    }
  }
  return n;
}

}  // namespace zmod::detail
