// Orders and cycles.
#pragma once

#include "zmod/powmod.hpp"
#include "zmod/totient.hpp"

ZMOD_DETAIL_BEGIN_BINDINGS

namespace zmod {

/// The sequence a^0, a^1, ... has `preperiod` terms that never return, then repeats with `period`.
template <integer M>
struct power_cycle {
  M preperiod{};
  M period{};

  friend bool operator==(const power_cycle&, const power_cycle&) = default;
};

namespace detail {

/// a^e mod m, shown to a context that watches.
template <natural U, context C>
constexpr U test_power(const U& a, const U& e, const U& m, C& ctx) {
  const U result = power_mod(a, e, m, ctx);
  if (!ctx.stopped()) ctx.tested(a, e, m, result);
  return result;
}

/// The order of a modulo m, given a multiple n of it. For each prime q of n, it takes all of q out
/// of n and puts it back one q at a time, until the power is 1 again.
template <natural U, context C>
constexpr U order_dividing(const U& a, const U& n, const U& m, factorer<U, C>& factors) {
  C& ctx = factors.ctx;
  U order = 1U;
  if (a == 1U) return order;
  factors.each_prime(n, [&](const U& q, unsigned e) {
    order *= once(ctx, [&] {
      U part = 1U, exponent = n / exact_power(q, e), x = test_power(a, exponent, m, ctx);
      for (unsigned i = 1; x != 1U && !ctx.stopped(); ++i) {
        part *= q, exponent *= q;
        x = i == e ? U(1U) : power_mod(x, q, m, ctx);
        if (!ctx.stopped()) ctx.tested(a, exponent, m, x);
      }
      return part;
    });
    // The primes so far may be all that the order has, and the rest hard to find.
    return word<U> || ctx.stopped() || power_mod(a, order, m, ctx) != 1U;
  });
  return order;
}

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

template <integer A, integer M, context C>
constexpr power_cycle<value_t<M>> cycle(const A& a, const M& m, const hints_for<M>& known, C& ctx) {
  if (!ctx.require(is_positive(m), cause::bad_modulus)) return {};
  factorer_for<M, C> factors(known.primes(), ctx);
  const auto base = reduce(a, magnitude(m));
  const auto primes = factors.of_modulus(magnitude(m));
  return {from_natural<M>(preperiod_of(base, primes)),
          from_natural<M>(period_of(base, primes, factors))};
}

template <integer A, integer M, context C>
constexpr std::optional<value_t<M>> order(const A& a, const M& m, const hints_for<M>& known,
                                          C& ctx) {
  if (!ctx.require(is_positive(m), cause::bad_modulus)) return std::nullopt;
  factorer_for<M, C> factors(known.primes(), ctx);
  const auto base = reduce(a, magnitude(m));
  if (detail::gcd(base, magnitude(m), ctx) != 1U) return std::nullopt;
  return from_natural<M>(period_of(base, factors.of_modulus(magnitude(m)), factors));
}

/// Whether a^(n/q) is not 1 for any prime q of n. With a^n = 1, that makes n the order.
template <natural U, context C>
constexpr bool no_smaller_order(const U& a, const U& n, const U& m, factorer<U, C>& factors) {
  bool passes = true;
  factors.each_prime(n, [&](const U& q, unsigned) {
    return passes = test_power(a, U(n / q), m, factors.ctx) != 1U;
  });
  return passes;
}

template <integer A, integer N, integer M, context C>
constexpr bool has_order(const A& a, const N& n, const M& m, const hints_for<M>& known, C& ctx) {
  using U = natural_t<M>;
  if (!ctx.require(is_positive(m), cause::bad_modulus)) return false;
  if (!ctx.require(is_positive(n), cause::bad_order)) return false;
  factorer<U, C> factors(known.primes(), ctx);
  if (!fits<U>(n)) return false;
  const U modulus = magnitude(m), base = reduce(a, modulus), order = narrow<U>(n);
  if (!factors.require_useful([&](const U& q) { return order % q == 0U; })) return false;
  if (modulus == 1U) return order == 1U;
  return test_power(base, order, modulus, ctx) == 1U &&
         no_smaller_order(base, order, modulus, factors);
}

}  // namespace detail

/// The least k > 0 with a^k = 1 (mod m), or nothing when a is not a unit.
/// Requires m > 0. Costs factoring m, and p - 1 for each of its primes.
template <integer A, integer M>
[[nodiscard]] constexpr std::optional<detail::value_t<M>> order(
    const A& a, const M& m, const detail::hints_for<M>& known = {}) {
  detail::plain_context ctx(known.limit().products);
  return detail::checked(detail::order(a, m, known, ctx), ctx);
}

/// Whether the order of a modulo m is exactly n. Requires m, n > 0, and that the known primes
/// divide n. Costs factoring n only.
template <integer A, integer N, integer M>
[[nodiscard]] constexpr bool has_order(const A& a, const N& n, const M& m,
                                       const detail::hints_for<M>& known = {}) {
  detail::plain_context ctx(known.limit().products);
  return detail::checked(detail::has_order(a, n, m, known, ctx), ctx);
}

/// The order of a^k, when a has the order n: n / gcd(n, k). Requires n > 0.
template <integer N, integer K>
[[nodiscard]] constexpr detail::value_t<N> order_of_power(const N& n, const K& k) {
  if (!detail::is_positive(n)) detail::fail::order_must_be_positive();
  const auto size = detail::magnitude(n);
  return detail::from_natural<N>(detail::natural_t<N>(size / gcd(size, detail::reduce(k, size))));
}

/// The shape of the sequence a^0, a^1, ... modulo m, for units and non-units alike.
/// Requires m > 0. Costs as `order` does.
template <integer A, integer M>
[[nodiscard]] constexpr power_cycle<detail::value_t<M>> cycle(
    const A& a, const M& m, const detail::hints_for<M>& known = {}) {
  detail::plain_context ctx(known.limit().products);
  return detail::checked(detail::cycle(a, m, known, ctx), ctx);
}

ZMOD_DETAIL_REFUSE_FLOATING_POINT(order)
ZMOD_DETAIL_REFUSE_FLOATING_POINT(cycle)

}  // namespace zmod

ZMOD_DETAIL_END_BINDINGS
