// The primes among binary polynomials: testing one, and finding one that divides another.
#pragma once

#include "zmod/detail/arithmetic/binary_polynomials.hpp"

namespace zmod::detail {

/// a^(2^count).
template <natural U, context C>
constexpr U square_repeatedly(U a, size_t count, const binary_ring<U>& ring, C& ctx) {
  const auto square = [&]() -> u64 {
    if (count == 0) return 0;
    a = ring.sqr(a), --count;
    return ring.cost();
  };
  repeat(ctx, square, a, count);
  return a;
}

/// Rabin's test. x^(2^k) - x is the product of the irreducibles whose degrees divide k, so f must
/// divide it for k = deg f, and be coprime to it for each greatest proper divisor k of that.
template <natural U, context C>
constexpr bool is_irreducible_polynomial(const U& f, C& ctx) {
  if (f < 4U) return f > 1U;
  const binary_ring<U> ring(f);
  const size_t degree = ring.degree();
  const U x = 2U;
  if (square_repeatedly(x, degree, ring, ctx) != x) return false;
  for (size_t q = 2, rest = degree; rest > 1; ++q) {
    if (rest % q != 0) continue;
    while (rest % q == 0) rest /= q;
    if (polynomial_gcd(U(square_repeatedly(x, degree / q, ring, ctx) ^ x), f, ctx) != 1U)
      return false;
  }
  return true;
}

/// One of the factors of f, which are distinct irreducibles of the degree k. The trace
/// a + a^2 + ... + a^(2^(k-1)) is 0 or 1 modulo each, and some power of x tells any two apart.
template <natural U, context C>
constexpr U factor_of_degree(U f, size_t k, C& ctx) {
  for (u64 j = 1; bit_length(f) > k + 1 && !ctx.stopped(); j += 2) {
    f = once(ctx, [&]() -> U {
      const binary_ring<U> ring(f);
      U term = power_mod(U(2U), j, ring, ctx), trace = term;
      size_t terms = 1;
      const auto add_term = [&]() -> u64 {
        if (terms == k) return 0;
        trace ^= term = ring.sqr(term), ++terms;
        return ring.cost();
      };
      repeat(ctx, add_term, term, trace, terms);
      const U part = polynomial_gcd(trace, f, ctx);
      return part == 1U ? f : part;
    });
  }
  return f;
}

/// An irreducible factor of f > 1.
template <natural U, context C>
constexpr U irreducible_factor(const U& f, C& ctx) {
  return once(ctx, [&]() -> U {
    if (is_irreducible_polynomial(f, ctx)) return f;
    const binary_ring<U> ring(f);
    U power = 2U;
    for (size_t k = 1; !ctx.stopped(); ++k) {
      power = square_repeatedly(power, 1, ring, ctx);
      const U part = once(ctx, [&] { return polynomial_gcd(U(power ^ U(2U)), f, ctx); });
      if (part != 1U && !ctx.stopped()) return factor_of_degree(part, k, ctx);
    }
    return f;
  });
}

struct is_irreducible_task {
  template <integer F, context C>
  static constexpr bool run(const F& f, C& ctx) {
    return in_word_if_short(checked_polynomial(f),
                            [&](const auto& bits) { return is_irreducible_polynomial(bits, ctx); });
  }
};

}  // namespace zmod::detail
