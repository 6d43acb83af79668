// Factoring for callers with mpz_class: algebra first, curves for a while, and then the sieve.
#pragma once

#include "zmod/detail/arithmetic/gmp.hpp"
#include "zmod/detail/primes/algebraic_factors.hpp"
#include "zmod/detail/primes/sieve/quadratic_sieve.hpp"
#include "zmod/detail/primes/split.hpp"

namespace zmod::detail {

template <>
struct split_backend<mpz_class> {
  /// n may have a narrower type, which suits the curves. Z is mpz_class.
  template <natural V, natural Z, context C>
  static V split(const V& n, const Z& whole, C& ctx) {
    const auto curves = [&] { return convert<Z>(detail::split(n, ctx)); };
    // Below these sizes the curves are faster even on a balanced semiprime.
    const size_t bits = bit_length(n);
    if (bits < (tuned::lockstep_lanes(bits) >= 8 ? 102 : sieve_plan::least_bits))
      return detail::split(n, ctx);
    const Z composite = convert<Z>(n);
    Z divisor = algebraic_splitter(composite, ctx).divisor(whole);
    if (divisor == 1) divisor = race(composite, curves, ctx);
    return divisor == 1 && !ctx.stopped() ? detail::split(n, ctx) : convert<V>(divisor);
  }

 private:
  /// Twice the work on curves reaches primes of some four more bits, and about one number in ten
  /// has such a prime. So that stops paying at about a tenth of the sieve's work.
  static constexpr u64 sieve_over_curves = 10;

  /// A proper divisor, or 1 if the sieve is out of reach. Then all the effort is left to the
  /// curves.
  template <natural Z, context C>
  static Z race(const Z& n, std::invocable auto curves, C& ctx) {
    if (bit_length(n) > sieve_plan::most_bits) return 1;
    const sieve_plan plan = sieve_plan::for_bits(bit_length(n));
    const unsigned threads = bit_length(n) < 128 ? 1 : team_size(ctx);
    const u64 sieving = u64(plan.effort) / threads, trying = sieving / sieve_over_curves;
    if (!ctx.can_afford(trying + sieving)) return 1;
    Z divisor = 1;
    ctx.expect(trying + sieving);
    ctx.within(trying, [&] {
      if (const Z found = curves(); !ctx.stopped()) divisor = found;
    });
    if (divisor == 1 && ctx.may_search(sieving))
      divisor = quadratic_sieve<Z>(n, plan).divisor(pace(ctx), threads);
    ctx.expect(0);
    return divisor;
  }
};

}  // namespace zmod::detail
