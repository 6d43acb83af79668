// The optional last argument of every function that factors or searches.
#pragma once

#include <initializer_list>

#include "zmod/digits.hpp"

namespace zmod {

/// A limit on searching, counted in 64-bit modular products; a wider product counts as the square
/// of its words. The default is some seconds of one core. Factoring below 2^64 always finishes.
struct effort {
  std::uint64_t products = std::uint64_t{1} << 32;

  [[nodiscard]] static constexpr effort unlimited() { return {~std::uint64_t{0}}; }
};

namespace detail {

template <class R>
concept integer_range = range<R> && requires(const R& r) {
  requires std::is_array_v<R> || integer<std::remove_cvref_t<decltype(*r.begin())>>;
};

template <class T>
concept hint = integer<T> || integer_range<T> || std::same_as<T, effort>;

}  // namespace detail

/// Primes that the caller knows, and an effort limit, in any order: `{q1, q2}`, a container of
/// primes, `effort{1000}` or `{q1, effort::unlimited()}`. The primes are verified before use, and
/// need not be all of them.
template <integer M>
class hints {
 public:
  using prime_list = detail::per_prime_list<detail::natural_t<M>, detail::natural_t<M>, 2>;

  constexpr hints() = default;

  template <detail::hint... Hints>
    requires(sizeof...(Hints) > 0)
  constexpr hints(const Hints&... each) {
    (add(each), ...);
  }
  template <integer P>
  constexpr hints(const std::initializer_list<P>& primes) {
    add(primes);
  }

  [[nodiscard]] constexpr const prime_list& primes() const ZMOD_DETAIL_BORROWED { return primes_; }
  [[nodiscard]] constexpr effort limit() const { return limit_; }

 private:
  constexpr void add(effort limit) { limit_ = limit; }

  template <detail::integer_range R>
  constexpr void add(const R& primes) {
    for (const auto& p : primes) add(p);
  }

  template <integer P>
  constexpr void add(const P& p) {
    using U = detail::natural_t<M>;
    if (detail::is_negative(p)) detail::fail::known_factor_is_not_prime();
    if (!fits<U>(p)) detail::fail::known_factor_does_not_divide();
    const U prime = narrow<U>(p);
    for (const U& earlier : primes_)
      if (earlier == prime) return;
    primes_.push_back(prime);
  }

  prime_list primes_;
  effort limit_;
};

namespace detail {
/// As a parameter type it takes no part in deducing M.
template <integer M>
using hints_for = hints<value_t<M>>;
}  // namespace detail

}  // namespace zmod
