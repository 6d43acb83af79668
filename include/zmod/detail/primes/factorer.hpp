// Factoring: the cheap sources of primes first, then the search.
#pragma once

#include "zmod/detail/primes/split.hpp"
#include "zmod/detail/primes/standard_factors.hpp"

ZMOD_DETAIL_BEGIN_BINDINGS

namespace zmod {

template <integer T>
struct prime_power {
  T prime{};
  unsigned exponent = 0;

  friend bool operator==(const prime_power&, const prime_power&) = default;
};

template <integer T>
using factorization = detail::per_prime_list<prime_power<T>, detail::natural_t<T>>;

namespace detail {

/// Factors numbers of type U, with the primes that the user knows.
template <natural U, context C>
class factorer {
 public:
  C& ctx;

  constexpr factorer(const known_list<U>& known, C& context) : ctx(context), known_(known) {
    for (const U& q : known) ctx.require(is_prime_natural(q, ctx), cause::composite_hint);
  }

  /// Calls visit(prime, exponent) for each prime of n > 0, the easy ones first, while it returns
  /// true. Before each search for a hard one it asks `go_on`. So a question is answered with no
  /// more factoring than it needs.
  template <std::predicate<U, unsigned> Visit, std::predicate GoOn = std::true_type>
  constexpr void each_prime(const U& whole, Visit visit, GoOn go_on = {}) {
    const auto take = [&](const U& p, unsigned exponent) {
      ctx.found_prime(p, exponent);
      return visit(p, exponent) && !ctx.stopped();
    };
    if (ctx.stopped()) return;
    U n = whole;
    const bool large = !word<U> && bit_length(n) > 64;
    if (const size_t twos = trailing_zeros(n); twos != 0) {
      n >>= twos;
      if (!take(2U, unsigned(twos))) return;
    }
    const u32 sieved = take_small(n, take);
    if (sieved == 0) return;
    for (const U& p : known_)
      if (const unsigned exponent = remove_factor(n, p); exponent != 0 && !take(p, exponent))
        return;
    if (large && !take_listed(n, take)) return;
    for (U part = 1U; n != 1U;) {  // What is left of a divisor of n.
      if (part == 1U) part = easy_divisor(n, ctx);
      const bool prime =
          bit_length(part) <= 2 * (bit_length(sieved) - 1) || is_prime_natural(part, ctx);
      if (!prime && !ctx.stopped() && !go_on()) return;
      const U p = prime ? part : once(ctx, [&] { return some_prime_of(part, whole, ctx); });
      if (ctx.stopped()) return ctx.left_unfactored(n);
      if (part == n) part = 1U;
      if (part != 1U) remove_factor(part, p);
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

  /// The primes of a modulus.
  constexpr factorization<U> of_modulus(const U& m) {
    const factorization<U> primes = all(m);
    require_known_to_serve(primes);
    return primes;
  }

  /// Each known prime must be one of the modulus's primes p, or divide p - 1 for one of them.
  template <class Primes>
  constexpr bool require_known_to_serve(const Primes& primes) {
    return require_useful([&](const U& q) {
      for (const auto& [p, exponent] : primes)
        if (p == q || p % q == 1U) return true;
      return false;
    });
  }
  constexpr bool require_known_to_serve(const U& p) {
    const prime_power<U> only[] = {{p, 1}};
    return require_known_to_serve(only);
  }

  /// Where only n is factored, each must divide n.
  constexpr bool require_known_to_divide(const U& n) {
    return require_useful([&](const U& q) { return n % q == 0U; });
  }

 private:
  template <std::predicate<U> F>
  constexpr bool require_useful(F is_useful) {
    for (const U& q : known_)
      if (!ctx.stopped()) ctx.require(is_useful(q), cause::useless_hint);
    return !ctx.stopped();
  }

  /// Divides the small odd primes out of n. Then n is 1, a prime, or has no prime below the bound
  /// that is returned; 0 if `take` asked to stop.
  constexpr u32 take_small(U& n, const auto& take) {
    if constexpr (word<U> && !C::staged) {
      u32 bound = 0;
      const auto with = [&](const auto& table) {
        size_t first = 0;
        for (u64 hits = 0; (hits = table.next_candidates(n, first)) != 0; first += table.block) {
          for (; hits != 0; hits &= hits - 1) {
            const size_t i = first + trailing_zeros(hits);
            unsigned exponent = 0;
            for (; table.divides(i, n); ++exponent) n = U(table.quotient(n, i));
            if (exponent != 0 && !take(table.prime(i), exponent)) return;
          }
        }
        bound = table.bound;
      };
      if (tuned::with_trial_table(n, with)) return bound;
    }
    for (size_t i = 0; n != 1U && (i = next_trial_divisor(n, i)) < odd_trial_primes; ++i) {
      const U p = u32{trial_primes<U>.prime[i]};
      if (!take(p, remove_factor(n, p))) return 0;
    }
    return trial_bound;
  }

  /// Divides the listed primes out of n: the user's, and those of the standard primes.
  constexpr bool take_listed([[maybe_unused]] U& n, [[maybe_unused]] const auto& take) {
    if constexpr (word<U>) {
      return true;
    } else {
      if constexpr (C::staged) {
        if (!take_from(ctx.offered, n, take)) return false;
      } else if (!std::is_constant_evaluated()) {
        for (const auto* list = linked_list_of_primes::first; list != nullptr; list = list->next)
          if (!take_from(list->primes, n, take)) return false;
      }
      return take_from(standard_factors, n, take);
    }
  }

  constexpr bool take_from(packed_primes list, U& n, const auto& take) {
    U divisor = 0U;
    size_t at = 0;
    const auto try_next = [&]() -> u64 {
      if (divisor != 0U || list[at] == 0 || n < trial_bound) return 0;
      const packed_primes words = list + at + 1;
      const auto count = size_t(list[at]);
      at += count + 1;
      if (64 * count > bit_length(n) + 63) return 1;
      const U guess = natural_traits<U>::assemble(count, [&](size_t i) { return words[i]; });
      if (n % guess == 0U) divisor = guess;
      return 8 + 2 * word_count(n);
    };
    for (;; divisor = 0U) {
      repeat(ctx, try_next, divisor, at);
      if (divisor == 0U || ctx.stopped()) return !ctx.stopped();
      if (is_prime_natural(divisor, ctx) && !take(divisor, remove_factor(n, divisor))) return false;
    }
  }

  constexpr size_t next_trial_divisor(const U& n, size_t from) {
    return once(ctx, [&]() -> size_t {
      const size_t end = trial_primes_needed(bit_length(n));
      ctx.spend(end * size_t(word_count(n)) / 2);
      while (from < end && !trial_prime_divides(from, n)) ++from;
      return from < end ? from : odd_trial_primes;
    });
  }

  const known_list<U>& known_;
};

template <integer M, context C>
using factorer_for = factorer<natural_t<M>, C>;

struct factor_task {
  template <integer N, context C>
  static constexpr factorization<value_t<N>> run(const N& n, hints_for<N> known, C& ctx) {
    if (!ctx.require(is_positive(n), cause::bad_number)) return {};
    factorer_for<N, C> factors(known.primes(), ctx);
    factors.require_known_to_divide(magnitude(n));
    if constexpr (std::same_as<value_t<N>, natural_t<N>>) {
      return factors.all(n);
    } else {
      factorization<value_t<N>> result;
      for (const auto& [p, exponent] : factors.all(magnitude(n)))
        result.push_back({from_natural<N>(p), exponent});
      return result;
    }
  }
};

}  // namespace detail
}  // namespace zmod

ZMOD_DETAIL_END_BINDINGS
