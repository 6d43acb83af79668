// The types that <zmod/hints.hpp> documents.
#pragma once

#include <initializer_list>

#include "zmod/detail/integers/packed_list.hpp"

namespace zmod {

struct effort {
  std::uint64_t products = std::uint64_t{1} << 32;
  unsigned threads = 1;

  [[nodiscard]] static constexpr effort unlimited(unsigned team = 1) {
    return {~std::uint64_t{0}, team};
  }
};

namespace detail {

template <class R>
concept integer_range = std::is_bounded_array_v<R> || requires(const R& r) {
  r.begin() != r.end();
  requires integer<std::remove_cvref_t<decltype(*r.begin())>>;
};

/// The primes of m and of each p - 1 fill its width twice, and those of a proof a few times more.
template <natural U>
using known_list = compact_list<U, U, 2, 16>;

template <class T>
concept hint = integer<T> || integer_range<T> || std::same_as<T, effort>;

}  // namespace detail

template <integer M>
class hints {
 public:
  using prime_list = detail::known_list<detail::natural_t<M>>;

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
    if (!detail::can_hold<U>(p)) detail::fail::known_factor_does_not_divide();
    const U prime = detail::checked_cast<U>(p);
    for (const U& earlier : primes_)
      if (earlier == prime) return;
    primes_.push_back(prime);
  }

  prime_list primes_;
  effort limit_;
};

template <integer M>
using hints_for = const hints<value_t<M>>&;

}  // namespace zmod
