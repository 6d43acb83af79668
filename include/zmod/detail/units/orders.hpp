// Orders and cycles modulo any m.
#pragma once

#include "zmod/detail/units/order_search.hpp"
#include "zmod/detail/units/totients.hpp"

ZMOD_DETAIL_BEGIN_BINDINGS

namespace zmod::detail {

/// The order of the unit a modulo p^k. Once a^n = 1 (mod p), or mod 4 for p = 2, each further
/// factor p in the exponent makes the congruence hold for one more power of p.
template <natural U, context C>
constexpr U order_modulo(const U& a, const prime_power<U>& power, factorer<U, C>& factors) {
  const auto& [p, k] = power;
  const U n = p != 2U ? order_dividing(U(a % p), U(p - 1U), p, factors)
                      : U(k > 1 && a % 4U == 3U ? 2U : 1U);
  if (k == 1) return n;
  const U modulus = exact_power(p, k), x = power_mod(U(a % modulus), n, modulus, factors.ctx);
  if (factors.ctx.stopped()) return 1U;
  return n * (modulus / detail::gcd(U(x - 1U), modulus, factors.ctx));
}

/// The order of a in the part of the modulus where it is a unit.
template <natural U, context C>
constexpr U period_of(const U& a, const factorization<U>& primes, factorer<U, C>& factors) {
  U period = 1U;
  for (const auto& power : primes) {
    if (a % power.prime == 0U) continue;
    const U order = once(factors.ctx, [&] { return order_modulo(a, power, factors); });
    if (factors.ctx.stopped()) break;
    period = lcm(period, order, factors.ctx);
  }
  return period;
}

/// The least k with a^k = 0 in the part of the modulus where a is no unit.
template <natural U>
constexpr u32 preperiod_of(const U& a, const factorization<U>& primes) {
  size_t longest = 0;
  for (const auto& [p, k] : primes) {
    U rest = a;
    const unsigned share = a == 0U ? k : remove_factor(rest, p);
    if (share != 0 && ceil_div(k, share) > longest) longest = ceil_div(k, share);
  }
  return u32(longest);
}

template <template <class> class Cycle>
struct cycle_task {
  template <integer A, integer M, context C>
  static constexpr Cycle<value_t<M>> run(const A& a, const M& m, hints_for<M> known, C& ctx) {
    if (!ctx.require(is_positive(m), cause::bad_modulus)) return {};
    factorer_for<M, C> factors(known.primes(), ctx);
    const auto base = reduce(a, magnitude(m));
    const auto primes = factors.of_modulus(magnitude(m));
    return {from_natural<M>(preperiod_of(base, primes)),
            from_natural<M>(period_of(base, primes, factors))};
  }
};

struct order_task {
  static constexpr size_t operands = 2;
  static constexpr cause if_none = cause::no_order;

  template <integer A, integer M, context C>
  static constexpr std::optional<value_t<M>> run(const A& a, const M& m, hints_for<M> known,
                                                 C& ctx) {
    if (!ctx.require(is_positive(m), cause::bad_modulus)) return std::nullopt;
    factorer_for<M, C> factors(known.primes(), ctx);
    const auto base = reduce(a, magnitude(m));
    if (detail::gcd(base, magnitude(m), ctx) != 1U) return std::nullopt;
    return from_natural<M>(period_of(base, factors.of_modulus(magnitude(m)), factors));
  }
};

struct has_order_task {
  static constexpr size_t operands = 3;

  template <integer A, integer N, integer M, context C>
  static constexpr bool run(const A& a, const N& n, const M& m, hints_for<M> known, C& ctx) {
    using U = natural_t<M>;
    if (!ctx.require(is_positive(m), cause::bad_modulus)) return false;
    if (!ctx.require(is_positive(n), cause::bad_order)) return false;
    factorer<U, C> factors(known.primes(), ctx);
    if (!can_hold<U>(n)) return false;
    const U modulus = magnitude(m), base = reduce(a, modulus), order = checked_cast<U>(n);
    if (!factors.require_known_to_divide(order)) return false;
    if (modulus == 1U) return order == 1U;
    return test_power(base, order, modulus, ctx) == 1U &&
           no_smaller_order(base, order, modulus, factors);
  }
};

}  // namespace zmod::detail

ZMOD_DETAIL_END_BINDINGS
