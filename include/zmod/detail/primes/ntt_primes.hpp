// The primes of one size in the progression k n + 1.
#pragma once

#include "zmod/detail/integers/generated_range.hpp"
#include "zmod/detail/primes/primality.hpp"

namespace zmod::detail {

template <integer T, context C>
struct ntt_prime_generator {
  using state = natural_t<T>;

  state order, least, greatest;  // The k of this size; none if greatest < least.
  bool ascending;
  C origin;

  constexpr std::optional<state> first() const {
    return greatest < least ? std::nullopt : from(ascending ? least : greatest);
  }
  constexpr std::optional<state> next(state k) const { return step(k) ? from(k) : std::nullopt; }
  constexpr T value(const state& k) const { return from_natural<T>(state(k * order + 1U)); }

 private:
  constexpr bool step(state& k) const {
    if (k == (ascending ? greatest : least)) return false;
    ascending ? ++k : --k;
    return true;
  }

  constexpr std::optional<state> from(state k) const {
    return checked(origin.afresh(), [&](C& ctx) -> std::optional<state> {
      while (!is_prime_natural(state(k * order + 1U), ctx))
        if (!ctx.spend(1) || !step(k)) return std::nullopt;
      return k;
    });
  }
};

template <integer T>
struct ntt_primes_task {
  template <integer N, context C>
  static constexpr auto run(size_t bits, const N& order, bool ascending, C& ctx) {
    using U = natural_t<T>;
    if (!is_positive(order)) fail::order_must_be_positive();
    if (bits < 2) fail::argument_is_invalid("a prime has at least 2 bits");
    if (digits_of<T> != 0 && bits > digits_of<T>) fail::value_does_not_fit_the_type();
    // 2^(bits - 1) <= k n + 1 < 2^bits.
    const U n = checked_cast<U>(order), half = U(1U) << (bits - 1);
    return generated_range(ntt_prime_generator<T, C>{n, U((half - 2U) / n + 1U),
                                                     U((half - 1U) * 2U / n), ascending, ctx});
  }
};

}  // namespace zmod::detail
