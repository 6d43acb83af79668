// Which groups of units are cyclic, and what generates them.
#pragma once

#include "zmod/detail/units/orders.hpp"

ZMOD_DETAIL_BEGIN_BINDINGS

namespace zmod::detail {

/// The prime of which the odd n > 1 is a power, or 0. It needs no factoring.
template <natural U, context C>
constexpr U prime_below_power(U n, C& ctx) {
  for (size_t i = 0; i < odd_trial_primes; ++i) {
    if (!trial_prime_divides(i, n)) continue;
    const U p = u32{trial_primes<U>.prime[i]};
    remove_factor(n, p);
    return n == 1U ? p : U(0U);
  }
  const U part = easy_divisor(n, ctx);
  const bool prime = is_prime_natural(part, ctx);
  const U p = prime ? part : power_base(part, ctx);
  if (ctx.stopped() || (!prime && (p == part || !is_prime_natural(p, ctx)))) return 0U;
  return p == n || (remove_factor(n, p), n == 1U) ? p : U(0U);
}

/// The group of units modulo m = p^k or 2 p^k, or 2 or 4 with p = 2. An element generates it if it
/// generates modulo p and, for k > 1, its (p - 1)-th power is not 1 modulo p^2.
template <natural U>
struct cyclic_group {
  U m{}, p{};  // p is 0 when the group is not cyclic.

  /// All the conditions that do not need the primes of p - 1.
  template <context C>
  constexpr bool may_generate(const U& g, C& ctx) const {
    if (m <= 4U) return g == m - 1U;
    if (g % p == 0U || (!is_odd(m) && !is_odd(g))) return false;
    if (m / p <= 2U) return true;
    const U square = p * p;
    return test_power(U(g % square), U(p - 1U), square, ctx) != 1U;
  }

  template <context C>
  constexpr bool is_generated_by(const U& g, const factorization<U>& primes, C& ctx) const {
    // Half of all candidates are squares, and reciprocity says so without a power.
    if constexpr (!C::watched)
      if (m > 4U && g < 1U << 30 && g != 0U && jacobi_of_word(convert<u32>(g), p) == 1)
        return false;
    return may_generate(g, ctx) && no_smaller_order(U(g % p), U(p - 1U), p, primes, ctx);
  }
};

template <natural U, context C>
constexpr cyclic_group<U> find_cyclic_group(const U& m, factorer<U, C>& factors) {
  U p = 0U;
  if (m == 1U || m == 2U || m == 4U) {
    p = 2U;
  } else if (m % 4U != 0U) {
    p = once(factors.ctx,
             [&] { return prime_below_power(is_odd(m) ? m : U(m / 2U), factors.ctx); });
  }
  if (p != 0U) factors.require_known_to_serve(p);
  return {m, factors.ctx.stopped() ? U(0U) : p};
}

template <natural U, context C>
constexpr U least_generator(const cyclic_group<U>& group, factorer<U, C>& factors) {
  C& ctx = factors.ctx;
  if (group.m <= 4U) return group.m - 1U;
  const factorization<U> primes = factors.all(U(group.p - 1U));
  u32 g = 2;
  while (!ctx.stopped() && !once(ctx, [&] { return group.is_generated_by(U(g), primes, ctx); }))
    ++g;
  return g;
}

struct primitive_root_task {
  static constexpr size_t operands = 1;
  static constexpr cause if_none = cause::no_primitive_root;

  template <integer M, context C>
  static constexpr std::optional<value_t<M>> run(const M& m, hints_for<M> known, C& ctx) {
    if (!ctx.require(is_positive(m), cause::bad_modulus)) return std::nullopt;
    factorer_for<M, C> factors(known.primes(), ctx);
    const auto group = find_cyclic_group(magnitude(m), factors);
    if (group.p == 0U) return std::nullopt;
    return from_natural<M>(least_generator(group, factors));
  }
};

struct is_primitive_root_task {
  static constexpr size_t operands = 2;

  template <integer G, integer M, context C>
  static constexpr bool run(const G& g, const M& m, hints_for<M> known, C& ctx) {
    using U = natural_t<M>;
    if (!ctx.require(is_positive(m), cause::bad_modulus)) return false;
    factorer<U, C> factors(known.primes(), ctx);
    const auto group = find_cyclic_group(magnitude(m), factors);
    const U base = reduce(g, group.m);
    return group.p != 0U && group.may_generate(base, ctx) &&
           no_smaller_order(U(base % group.p), U(group.p - 1U), group.p, factors);
  }
};

template <natural U, context C>
struct generator_test {
  cyclic_group<U> group;
  factorization<U> primes;
  C origin;

  constexpr bool operator()(const U& g) const {
    return checked(origin.afresh(), [&](C& ctx) { return group.is_generated_by(g, primes, ctx); });
  }
};

struct primitive_roots_task {
  template <integer M, context C>
  static constexpr auto run(const M& m, hints_for<M> known, C& ctx) {
    using U = natural_t<M>;
    residue_filter<value_t<M>, generator_test<U, C>> filter{0U, {{}, {}, ctx}};
    if (ctx.require(is_positive(m), cause::bad_modulus)) {
      factorer<U, C> factors(known.primes(), ctx);
      const auto group = find_cyclic_group(magnitude(m), factors);
      if (group.p != 0U) filter = {group.m, {group, factors.all(U(group.p - 1U)), ctx}};
    }
    return generated_range(filter);
  }
};

}  // namespace zmod::detail

ZMOD_DETAIL_END_BINDINGS
