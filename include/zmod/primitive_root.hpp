// Primitive roots and roots of unity.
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

/// Checks the arguments of a search for a root of unity, and says whether there is one.
template <integer N, integer P, context C>
constexpr bool has_root_of_unity(const N& n, const P& p, factorer_for<P, C>& factors, C& ctx) {
  using U = natural_t<P>;
  if (!ctx.require(is_positive(p), cause::bad_modulus)) return false;
  if (!ctx.require(is_positive(n), cause::bad_order)) return false;
  if (!ctx.require(detail::is_prime(p, ctx), cause::composite_modulus)) return false;
  const U prime = magnitude(p);
  return factors.require_useful([&](const U& q) { return q == prime || prime % q == 1U; }) &&
         fits<U>(n) && (prime - 1U) % narrow<U>(n) == 0U;
}

template <integer N, integer P, context C>
constexpr std::optional<value_t<P>> root_of_unity(const N& n, const P& p, const hints_for<P>& known,
                                                  C& ctx) {
  using U = natural_t<P>;
  factorer<U, C> factors(known.primes(), ctx);
  if (!has_root_of_unity(n, p, factors, ctx)) return std::nullopt;
  const U prime = magnitude(p), order = narrow<U>(n);
  if (order <= 2U) return from_natural<P>(order == 1U ? U(1U) : U(prime - 1U));
  const U g = once(ctx, [&] { return least_generator<U>({prime, prime}, factors); });
  return from_natural<P>(power_mod(g, U((prime - 1U) / order), prime, ctx));
}

/// The least of the powers root^k with k coprime to its order n.
template <natural U, natural N, context C>
constexpr U least_conjugate(const U& root, const N& n, const factorization<N>& primes, const U& p,
                            C& ctx) {
  const odd_ring<U, C::staged> ring(p);
  const auto step = ring.enter(root);
  auto x = step;
  U least = root;
  u64 k = 1;
  const u64 end = bit_length(n) > 63 ? ~u64{0} : word_at(n, 0);
  const u64 cost = 3 * ring.cost() + 2;
  if (!ctx.may_search(end > ~u64{0} / cost ? ~u64{0} : end * cost)) return least;
  const auto turn = [&]() -> u64 {
    if (++k >= end) return 0;
    x = ring.mul(x, step);
    if (const U value = ring.leave(x); value < least) {
      bool coprime = true;
      for (const auto& [q, e] : primes) coprime = coprime && k % word_at(q, 0) != 0;
      if (coprime) least = value;
    }
    return cost;
  };
  repeat(ctx, turn, x, least, k);
  return least;
}

template <integer N, integer P, context C>
constexpr std::optional<value_t<P>> least_root_of_unity(const N& n, const P& p,
                                                        const hints_for<P>& known, C& ctx) {
  using U = natural_t<P>;
  factorer<U, C> factors(known.primes(), ctx);
  if (!has_root_of_unity(n, p, factors, ctx)) return std::nullopt;
  const U prime = magnitude(p), order = narrow<U>(n), index = (prime - 1U) / order;
  if (order == 1U) return from_natural<P>(order);
  const factorization<U> primes = factors.all(order);

  // Either try 2, 3, ... until one has the order, which takes about `index` powers, or make one
  // root and visit all its n powers.
  const bool scan = index < order / 32U;
  ctx.searching(true);
  for (U x = 2U; ctx.may_search(); ++x) {
    const U root = scan ? x : power_mod(x, index, prime, ctx);
    bool exact = !scan || power_mod(root, order, prime, ctx) == 1U;
    for (const auto& [q, e] : primes)
      exact = exact && power_mod(root, U(order / q), prime, ctx) != 1U;
    if (!exact || ctx.stopped()) continue;
    return from_natural<P>(scan ? root : narrowest(prime, [&]<natural V>(const V& narrowed) {
      return convert<U>(least_conjugate(convert<V>(root), order, primes, narrowed, ctx));
    }));
  }
  return std::nullopt;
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

/// g^((p - 1) / n) for the least primitive root g, or nothing unless n divides p - 1.
/// Requires n > 0 and p prime. Costs factoring p - 1.
template <integer N, integer P>
[[nodiscard]] constexpr std::optional<detail::value_t<P>> root_of_unity(
    const N& n, const P& p, const detail::hints_for<P>& known = {}) {
  detail::plain_context ctx(known.limit().products);
  return detail::checked(detail::root_of_unity(n, p, known, ctx), ctx);
}

/// The least element of order exactly n, or nothing unless n divides p - 1. Requires n > 0 and
/// p prime. Costs factoring n, then the cheaper of n products and p / n powers.
template <integer N, integer P>
[[nodiscard]] constexpr std::optional<detail::value_t<P>> least_root_of_unity(
    const N& n, const P& p, const detail::hints_for<P>& known = {}) {
  detail::plain_context ctx(known.limit().products);
  return detail::checked(detail::least_root_of_unity(n, p, known, ctx), ctx);
}

ZMOD_DETAIL_REFUSE_FLOATING_POINT(primitive_root)
ZMOD_DETAIL_REFUSE_FLOATING_POINT(is_primitive_root)
ZMOD_DETAIL_REFUSE_FLOATING_POINT(root_of_unity)
ZMOD_DETAIL_REFUSE_FLOATING_POINT(least_root_of_unity)

}  // namespace zmod

ZMOD_DETAIL_END_BINDINGS
