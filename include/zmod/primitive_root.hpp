// Primitive roots.
#pragma once

#include "zmod/order.hpp"

ZMOD_DETAIL_BEGIN_BINDINGS

namespace zmod {
namespace detail {

/// The prime of which the odd n > 1 is a power, or 0. It needs no factoring.
template <natural U, context C>
constexpr U prime_below_power(U n, C& ctx) {
  for (size_t i = 0; i < odd_trial_primes; ++i) {
    if (!trial_prime_divides(i, n)) continue;
    const U p = u32{trial_primes<U>.prime[i]};
    remove_factor(n, p);
    return n == 1U ? p : U(0U);
  }
  if (is_prime_natural(n, ctx)) return n;
  const U base = power_base(n, ctx);
  return base != n && is_prime_natural(base, ctx) ? base : U(0U);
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
    if (!may_generate(g, ctx)) return false;
    for (const auto& [q, e] : primes)
      if (test_power(U(g % p), U((p - 1U) / q), p, ctx) == 1U) return false;
    return true;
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
  if (p != 0U) factors.require_useful([&](const U& q) { return q == p || p % q == 1U; });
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

template <integer M, context C>
constexpr std::optional<value_t<M>> primitive_root(const M& m, const hints_for<M>& known, C& ctx) {
  if (!ctx.require(is_positive(m), cause::bad_modulus)) return std::nullopt;
  factorer_for<M, C> factors(known.primes(), ctx);
  const auto group = find_cyclic_group(magnitude(m), factors);
  if (group.p == 0U) return std::nullopt;
  return from_natural<M>(least_generator(group, factors));
}

template <integer G, integer M, context C>
constexpr bool is_primitive_root(const G& g, const M& m, const hints_for<M>& known, C& ctx) {
  using U = natural_t<M>;
  if (!ctx.require(is_positive(m), cause::bad_modulus)) return false;
  factorer<U, C> factors(known.primes(), ctx);
  const auto group = find_cyclic_group(magnitude(m), factors);
  const U base = reduce(g, group.m);
  return group.p != 0U && group.may_generate(base, ctx) &&
         no_smaller_order(U(base % group.p), U(group.p - 1U), group.p, factors);
}

template <natural U>
struct generator_test {
  cyclic_group<U> group;
  factorization<U> primes;

  constexpr bool operator()(const U& g) const {
    plain_context ctx;
    return checked(group.is_generated_by(g, primes, ctx), ctx);
  }
};

template <integer M, context C>
constexpr auto primitive_root_filter(const M& m, const hints_for<M>& known, C& ctx) {
  using U = natural_t<M>;
  residue_filter<value_t<M>, generator_test<U>> filter{};
  if (ctx.require(is_positive(m), cause::bad_modulus)) {
    factorer<U, C> factors(known.primes(), ctx);
    const auto group = find_cyclic_group(magnitude(m), factors);
    if (group.p != 0U) filter = {group.m, {group, factors.all(U(group.p - 1U))}};
  }
  return filter;
}

}  // namespace detail

/// The least g whose powers are all the units modulo m, or nothing unless m is 1, 2, 4, p^k or
/// 2 p^k for an odd prime p. It is 0 for m = 1. Requires m > 0. Costs factoring p - 1.
template <integer M>
[[nodiscard]] constexpr std::optional<detail::value_t<M>> primitive_root(
    const M& m, const detail::hints_for<M>& known = {}) {
  detail::plain_context ctx(known.limit().products);
  return detail::checked(detail::primitive_root(m, known, ctx), ctx);
}

/// Whether the powers of g are all the units modulo m. Requires m > 0. Costs factoring p - 1,
/// but only as far as the first prime that refutes g.
template <integer G, integer M>
[[nodiscard]] constexpr bool is_primitive_root(const G& g, const M& m,
                                               const detail::hints_for<M>& known = {}) {
  detail::plain_context ctx(known.limit().products);
  return detail::checked(detail::is_primitive_root(g, m, known, ctx), ctx);
}

/// All the primitive roots in [0, m) as a lazy range, ascending. Requires m > 0.
/// Costs factoring p - 1 at once, then a few powers for each residue.
template <integer M>
[[nodiscard]] constexpr auto primitive_roots(const M& m, const detail::hints_for<M>& known = {}) {
  detail::plain_context ctx(known.limit().products);
  return detail::generated_range(
      detail::checked(detail::primitive_root_filter(m, known, ctx), ctx));
}

ZMOD_DETAIL_REFUSE_FLOATING_POINT(primitive_root)
ZMOD_DETAIL_REFUSE_FLOATING_POINT(is_primitive_root)

}  // namespace zmod

ZMOD_DETAIL_END_BINDINGS
