// Elements of a given order modulo a prime.
#pragma once

#include "zmod/detail/units/generators.hpp"

ZMOD_DETAIL_BEGIN_BINDINGS

namespace zmod::detail {

/// Checks the arguments of a search for a root of unity, and says whether there is one.
template <integer N, integer P, context C>
constexpr bool has_root_of_unity(const N& n, const P& p, factorer_for<P, C>& factors, C& ctx) {
  using U = natural_t<P>;
  if (!ctx.require(is_positive(p), cause::bad_modulus)) return false;
  if (!ctx.require(is_positive(n), cause::bad_order)) return false;
  if (!ctx.require(is_prime_task::run(p, ctx), cause::composite_modulus)) return false;
  const U prime = magnitude(p);
  return factors.require_known_to_serve(prime) && can_hold<U>(n) &&
         (prime - 1U) % checked_cast<U>(n) == 0U;
}

struct root_of_unity_task {
  static constexpr size_t operands = 2;
  static constexpr cause if_none = cause::no_root_of_unity;

  template <integer N, integer P, context C>
  static constexpr std::optional<value_t<P>> run(const N& n, const P& p, hints_for<P> known,
                                                 C& ctx) {
    using U = natural_t<P>;
    factorer<U, C> factors(known.primes(), ctx);
    if (!has_root_of_unity(n, p, factors, ctx)) return std::nullopt;
    const U prime = magnitude(p), order = checked_cast<U>(n);
    if (order <= 2U) return from_natural<P>(order == 1U ? U(1U) : U(prime - 1U));
    const U g = once(ctx, [&] { return least_generator<U>({prime, prime}, factors); });
    return from_natural<P>(power_mod(g, U((prime - 1U) / order), prime, ctx));
  }
};

struct root_of_unity_from_task {
  static constexpr size_t operands = 3;
  static constexpr cause if_none = cause::wrong_generator;

  template <integer G, integer N, integer P, context C>
  static constexpr std::optional<value_t<P>> run(const G& g, const N& n, const P& p,
                                                 hints_for<P> known, C& ctx) {
    using U = natural_t<P>;
    factorer<U, C> factors(known.primes(), ctx);
    if (!has_root_of_unity(n, p, factors, ctx)) return std::nullopt;
    const U prime = magnitude(p), order = checked_cast<U>(n);
    const U root = power_mod(reduce(g, prime), U((prime - 1U) / order), prime, ctx);
    if (root == 0U || !no_smaller_order(root, order, prime, factors)) return std::nullopt;
    return from_natural<P>(root);
  }
};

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

struct least_root_of_unity_task {
  static constexpr size_t operands = 2;
  static constexpr cause if_none = cause::no_root_of_unity;
  static constexpr cause if_exhausted = cause::long_search;

  template <integer N, integer P, context C>
  static constexpr std::optional<value_t<P>> run(const N& n, const P& p, hints_for<P> known,
                                                 C& ctx) {
    using U = natural_t<P>;
    factorer<U, C> factors(known.primes(), ctx);
    if (!has_root_of_unity(n, p, factors, ctx)) return std::nullopt;
    const U prime = magnitude(p), order = checked_cast<U>(n), index = (prime - 1U) / order;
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
};

}  // namespace zmod::detail

ZMOD_DETAIL_END_BINDINGS
