// Discrete logarithms modulo m: one for each prime power, joined.
#pragma once

#include "zmod/detail/units/log_search.hpp"
#include "zmod/detail/units/orders.hpp"

ZMOD_DETAIL_BEGIN_BINDINGS

namespace zmod::detail {

/// A specialisation may find a logarithm modulo a prime faster than rho does, for callers of type
/// U: `try_log(g, h, q, p, ctx)` gives an optional.
template <class U>
struct log_backend {};

/// The units modulo m, a power of the prime p.
template <natural U>
struct local_group {
  U p, m;

  template <context C>
  constexpr U power(const U& x, const U& e, C& ctx) const {
    return power_mod(x, e, m, ctx);
  }
  constexpr U product(const U& x, const U& y) const { return mul_mod(x, y, m); }

  template <context C>
  constexpr U prime_order_log(const U& g, const U& h, const U& q, C& ctx) const {
    if (q < 1024U) return search_by_trial(division_ring<U>(m), g, h, convert<u32>(q), ctx);
    if (q == p) {
      // The elements of order p are 1 + u m / p, and multiplying them adds the u.
      const U unit = m / p;
      return mul_mod(U(h / unit), euclid(U(g / unit), p, ctx).factor, p);
    }
    if constexpr (requires { log_backend<U>::try_log(g, h, q, p, ctx); })
      if (const auto x = log_backend<U>::try_log(U(g % p), U(h % p), q, p, ctx)) return *x;
    return narrowest(p, [&]<natural V>(const V& prime) {
      return convert<U>(search_by_rho(odd_ring<V>(prime), reduce(g, prime), reduce(h, prime),
                                      convert<V>(q), ctx));
    });
  }
};

/// All x with a^x = target modulo p^k, where a is a unit.
template <natural U, context C>
constexpr std::optional<residue_class<U>> local_log(const U& a, const U& target,
                                                    const prime_power<U>& power,
                                                    factorer<U, C>& factors) {
  const local_group<U> group{power.prime, exact_power(power.prime, power.exponent)};
  const U g = a % group.m, h = target % group.m;
  return log_in_group(group, g, h, order_modulo(g, power, factors), factors);
}

struct discrete_log_task {
  template <integer A, integer T, integer M, context C>
  static constexpr std::optional<value_t<M>> run(const A& a, const T& target, const M& m,
                                                 hints_for<M> known, C& ctx) {
    using U = natural_t<M>;
    if (!ctx.require(is_positive(m), cause::bad_modulus)) return std::nullopt;
    factorer<U, C> factors(known.primes(), ctx);
    const U n = magnitude(m), g = reduce(a, n), h = reduce(target, n);

    // No preperiod is longer than the modulus has bits. Trying more finds small answers in any
    // group.
    const u32 tried = u32(bit_length(n)) * (word<U> ? 1 : 4);
    const u32 early = search_by_trial(division_ring<U>(n), g, h, tried, ctx);
    if (early < tried && known.primes().empty()) return from_natural<M>(early);
    const factorization<U> primes = factors.of_modulus(n);
    if (early < tried) return from_natural<M>(early);

    for (const auto& [p, k] : primes)
      if (g % p == 0U && h % exact_power(p, k) != 0U) return std::nullopt;
    std::optional<residue_class<U>> x = residue_class<U>{0U, 1U};
    for (const auto& power : primes) {
      if (g % power.prime == 0U) continue;
      const auto local = local_log(g, h, power, factors);
      if (!local || !(x = combine(*x, *local, ctx))) return std::nullopt;
    }
    while (x->remainder < preperiod_of(g, primes)) x->remainder += x->modulus;
    return from_natural<M>(x->remainder);
  }
};

}  // namespace zmod::detail

ZMOD_DETAIL_END_BINDINGS
