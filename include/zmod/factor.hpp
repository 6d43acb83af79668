// Factoring.
#pragma once

#include "zmod/detail/factoring/split.hpp"
#include "zmod/hints.hpp"

ZMOD_DETAIL_BEGIN_BINDINGS

namespace zmod {

template <integer T>
struct prime_power {
  T prime{};
  unsigned exponent = 0;

  friend bool operator==(const prime_power&, const prime_power&) = default;
};

/// A random-access range of prime_power<T>, ascending. It uses no heap when T has a fixed width.
template <integer T>
using factorization = detail::per_prime_list<prime_power<T>, detail::natural_t<T>>;

namespace detail {

/// Factors numbers of type U, with the primes that the user knows.
template <natural U, context C>
class factorer {
 public:
  using known_list = per_prime_list<U, U, 2>;

  C& ctx;

  constexpr factorer(const known_list& known, C& context) : ctx(context), known_(known) {
    for (const U& q : known) ctx.require(is_prime_natural(q, ctx), cause::composite_hint);
  }

  /// Calls visit(prime, exponent) for each prime of n > 0, the easy ones first, while it returns
  /// true. So a question is answered with no more factoring than it needs.
  template <std::predicate<U, unsigned> Visit>
  constexpr void each_prime(U n, Visit visit) {
    const auto take = [&](const U& p, unsigned exponent) {
      ctx.found_prime(p, exponent);
      return visit(p, exponent) && !ctx.stopped();
    };
    if (ctx.stopped()) return;
    if (const size_t twos = trailing_zeros(n); twos != 0) {
      n >>= twos;
      if (!take(2U, unsigned(twos))) return;
    }
    for (size_t i = 0; n != 1U && (i = next_trial_divisor(n, i)) < odd_trial_primes; ++i) {
      const U p = u32{trial_primes<U>.prime[i]};
      if (!take(p, remove_factor(n, p))) return;
    }
    for (const U& p : known_)
      if (const unsigned exponent = remove_factor(n, p); exponent != 0 && !take(p, exponent))
        return;
    while (n != 1U) {
      const U p = once(ctx, [&] { return some_prime_of(n, ctx); });
      if (ctx.stopped()) return ctx.left_unfactored(n);
      if (!take(p, remove_factor(n, p))) return;
    }
  }

  /// All the primes of n > 0, ascending.
  constexpr factorization<U> all(const U& n) {
    factorization<U> primes;
    each_prime(n, [&](const U& p, unsigned exponent) {
      size_t i = primes.size();
      for (primes.push_back({}); i > 0 && primes[i - 1].prime > p; --i) primes[i] = primes[i - 1];
      primes[i] = {p, exponent};
      return true;
    });
    return primes;
  }

  /// The primes of a modulus. Each known prime must divide it, or p - 1 for one of its primes p.
  constexpr factorization<U> of_modulus(const U& m) {
    const factorization<U> primes = all(m);
    require_useful([&](const U& q) {
      for (const auto& [p, exponent] : primes)
        if (p == q || p % q == 1U) return true;
      return false;
    });
    return primes;
  }

  template <std::predicate<U> F>
  constexpr bool require_useful(F is_useful) {
    for (const U& q : known_)
      if (!ctx.stopped()) ctx.require(is_useful(q), cause::useless_hint);
    return !ctx.stopped();
  }

 private:
  constexpr size_t next_trial_divisor(const U& n, size_t from) {
    return once(ctx, [&]() -> size_t {
      const size_t end = trial_primes_needed(bit_length(n));
      ctx.spend(end * size_t(word_count(n)) / 2);
      while (from < end && !trial_prime_divides(from, n)) ++from;
      return from < end ? from : odd_trial_primes;
    });
  }

  const known_list& known_;
};

template <integer M, context C>
using factorer_for = factorer<natural_t<M>, C>;

template <integer N, context C>
constexpr factorization<value_t<N>> factor(const N& n, const hints_for<N>& known, C& ctx) {
  if (!ctx.require(is_positive(n), cause::bad_number)) return {};
  factorer_for<N, C> factors(known.primes(), ctx);
  factors.require_useful([&](const natural_t<N>& q) { return magnitude(n) % q == 0U; });
  if constexpr (std::same_as<value_t<N>, natural_t<N>>) {
    return factors.all(n);
  } else {
    factorization<value_t<N>> result;
    for (const auto& [p, exponent] : factors.all(magnitude(n)))
      result.push_back({from_natural<N>(p), exponent});
    return result;
  }
}

}  // namespace detail

/// The primes of n with their exponents, ascending; none for 1. Requires n > 0, and that the known
/// primes divide n. The cost depends on the second largest prime.
template <integer N>
[[nodiscard]] constexpr factorization<detail::value_t<N>> factor(
    const N& n, const detail::hints_for<N>& known = {}) {
  detail::plain_context ctx(known.limit().products);
  return detail::checked(detail::factor(n, known, ctx), ctx);
}

ZMOD_DETAIL_REFUSE_FLOATING_POINT(factor)

}  // namespace zmod

ZMOD_DETAIL_END_BINDINGS
