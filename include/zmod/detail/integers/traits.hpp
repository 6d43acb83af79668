// The concepts that <zmod/integer.hpp> documents, and conversions between integers.
//
// Every algorithm works on a "natural": the unsigned type that holds an integer's magnitude.
// There are few of them (u32, u64, wide<64k>, mpz_class), which keeps instantiations few too.
#pragma once

#include <bit>
#include <concepts>
#include <type_traits>

#include "zmod/detail/integers/errors.hpp"
#include "zmod/detail/integers/limbs.hpp"
#include "zmod/detail/integers/list.hpp"

namespace zmod {
namespace detail {

/// A specialisation gives `value` (the type of results), `natural`, `is_signed`, `digits` (0 when
/// unbounded), `negative(x)`, `magnitude(x)` and `make(magnitude, negative)`.
template <class T>
struct integer_traits {};

/// A specialisation gives `bits` (0 when unbounded), `bit_length(x)`, `trailing_zeros(x)`,
/// `word_of(x, i)` (bits 64i to 64i + 63), `assemble(count, word_at)` and `list<T, Capacity>`.
template <class U>
struct natural_traits {};

}  // namespace detail

template <class T>
concept integer = requires { typename detail::integer_traits<std::remove_cv_t<T>>::natural; };

template <class T>
concept standard_integer = std::is_integral_v<T> && !std::same_as<T, bool> && sizeof(T) <= 8;

template <class T>
concept unsigned_word = standard_integer<T> && std::is_unsigned_v<T>;

template <integer T>
inline constexpr std::size_t digits_of = detail::integer_traits<std::remove_cv_t<T>>::digits;

template <class T>
concept fixed_integer = integer<T> && digits_of<T> != 0;

template <class R>
concept integer_array = requires(const R& r) {
  r.size();
  requires integer<std::remove_cvref_t<decltype(r[0])>>;
};

template <integer T>
using value_t = typename detail::integer_traits<std::remove_cv_t<T>>::value;

template <integer A, integer B>  // Unbounded, which has 0 digits, wraps to the most.
using wider_t = std::conditional_t<digits_of<A> - 1 >= digits_of<B> - 1, value_t<A>, value_t<B>>;

namespace detail {

template <class U>
concept natural = requires { natural_traits<U>::bits; };

template <class U>
concept word = std::same_as<U, u32> || std::same_as<U, u64>;

template <integer T>
using traits_of = integer_traits<std::remove_cv_t<T>>;
template <integer T>
using natural_t = typename traits_of<T>::natural;

template <natural U>
inline constexpr size_t bits_of = natural_traits<U>::bits;

/// The natural that holds the magnitudes of both A and B.
template <integer A, integer B>
using common_natural_t =
    std::conditional_t<bits_of<natural_t<A>> - 1 >= bits_of<natural_t<B>> - 1,  // 0 wraps to most
                       natural_t<A>, natural_t<B>>;

template <standard_integer T>
struct integer_traits<T> {
  using value = T;
  using natural = std::conditional_t<sizeof(T) <= 4, u32, u64>;
  static constexpr bool is_signed = std::is_signed_v<T>;
  static constexpr size_t digits = sizeof(T) * 8 - (is_signed ? 1 : 0);

  static constexpr bool negative([[maybe_unused]] T x) {
    if constexpr (is_signed) return x < 0;
    return false;
  }
  static constexpr natural magnitude(T x) { return negative(x) ? 0 - natural(x) : natural(x); }
  static constexpr T make(natural x, bool minus) { return static_cast<T>(minus ? 0 - x : x); }
};

template <word U>
struct natural_traits<U> {
  static constexpr size_t bits = sizeof(U) * 8;
  template <class T, size_t Capacity>
  using list = bounded_list<T, Capacity>;

  static constexpr size_t bit_length(U x) { return bits - size_t(std::countl_zero(x)); }
  static constexpr size_t trailing_zeros(U x) { return size_t(std::countr_zero(x)); }
  static constexpr u64 word_of(U x, size_t i) { return i == 0 ? x : 0; }
  template <std::invocable<size_t> F>
  static constexpr U assemble(size_t, F word_at) {
    return static_cast<U>(word_at(0));
  }
};

template <integer T>
constexpr bool is_negative(const T& x) {
  return traits_of<T>::negative(x);
}

template <integer T>
constexpr natural_t<T> magnitude(const T& x) {
  return traits_of<T>::magnitude(x);
}

template <integer T>
constexpr bool is_positive(const T& x) {
  return !is_negative(x) && magnitude(x) != 0U;
}

template <natural U>
constexpr size_t bit_length(const U& x) {
  return natural_traits<U>::bit_length(x);
}

/// Requires x != 0.
template <natural U>
constexpr size_t trailing_zeros(const U& x) {
  return natural_traits<U>::trailing_zeros(x);
}

template <natural U>
constexpr u64 word_at(const U& x, size_t i) {
  return natural_traits<U>::word_of(x, i);
}

template <natural U>
constexpr bool test_bit(const U& x, size_t i) {
  return (natural_traits<U>::word_of(x, i / 64) >> i % 64 & 1) != 0;
}

template <natural U>
constexpr bool is_odd(const U& x) {
  return (natural_traits<U>::word_of(x, 0) & 1) != 0;
}

/// The `count` bits of x from bit `from` up, for 0 < count <= 64.
template <natural U>
constexpr u64 bit_field(const U& x, size_t from, size_t count) {
  const u64 above = from % 64 + count > 64 ? word_at(x, from / 64 + 1) << (64 - from % 64) : 0;
  return (word_at(x, from / 64) >> from % 64 | above) & ~u64{0} >> (64 - count);
}

/// x as another natural. Bits that do not fit are dropped.
template <natural To, natural From>
constexpr To convert(const From& x) {
  if constexpr (std::same_as<To, From>) {
    return x;
  } else if constexpr (word<To>) {
    return static_cast<To>(word_at(x, 0));
  } else {
    return natural_traits<To>::assemble(ceil_div(bit_length(x), 64),
                                        [&](size_t i) { return word_at(x, i); });
  }
}

/// A natural that is known to fit T, as a T.
template <integer T, natural U>
constexpr value_t<T> from_natural(const U& x) {
  return traits_of<T>::make(convert<natural_t<T>>(x), false);
}

/// a mod m, in [0, m). Requires m > 0.
template <integer A, natural U>
constexpr U reduce(const A& a, const U& m) {
  using W = common_natural_t<A, U>;
  W size = convert<W>(magnitude(a));
  if (size >= convert<W>(m)) size %= convert<W>(m);
  const U rest = convert<U>(size);
  return is_negative(a) && rest != 0U ? U(m - rest) : rest;
}

/// The magnitude of a modulus, after the check that every function makes.
template <integer M>
constexpr natural_t<M> checked_modulus(const M& m) {
  if (!is_positive(m)) fail::modulus_must_be_positive();
  return magnitude(m);
}

/// Whether T holds the number of this magnitude and sign.
template <integer T, natural U>
constexpr bool holds_value(const U& size, bool minus) {
  constexpr size_t digits = traits_of<T>::digits;
  if (minus && !traits_of<T>::is_signed) return false;
  return digits == 0 || bit_length(minus ? U(size - 1U) : size) <= digits;
}

/// The number of this magnitude and sign as a T, or an error.
template <integer T, natural U>
constexpr value_t<T> checked_value(const U& size, bool minus = false) {
  minus = minus && size != 0U;
  if (!holds_value<T>(size, minus)) fail::value_does_not_fit_the_type();
  return traits_of<T>::make(convert<natural_t<T>>(size), minus);
}

template <integer T, integer X>
constexpr bool can_hold(const X& x) {
  return holds_value<T>(magnitude(x), is_negative(x));
}

template <integer T, integer X>
constexpr value_t<T> checked_cast(const X& x) {
  return checked_value<T>(magnitude(x), is_negative(x));
}

/// The number of this magnitude and sign modulo 2^(the width of T), as a T.
template <integer T, natural U>
constexpr value_t<T> wrapped_value(const U& size, bool minus) {
  using V = natural_t<T>;
  constexpr size_t width = traits_of<T>::digits + traits_of<T>::is_signed;
  const V low = convert<V>(size);
  return traits_of<T>::make((minus ? V(0U - low) : low) & ~V{} >> (bits_of<V> - width), false);
}

/// At least the most distinct primes that a number of this many bits has. The first 15 primes
/// fill 59 bits, and each later one adds more than five. After the first 54, which are those below
/// 2^8 and fill 334 bits, each adds more than eight; after the first 172 and 1419 bits, ten.
constexpr size_t most_primes(size_t bits) {
  if (bits <= 32) return 9;
  if (bits < 334) return 15 + (bits - 60) / 5;
  return bits < 1419 ? 54 + (bits - 334) / 8 : 172 + (bits - 1419) / 10;
}

/// A list with room for one item per prime of a U.
template <class T, natural U, size_t Times = 1>
using per_prime_list =
    typename natural_traits<U>::template list<T, Times * most_primes(bits_of<U>)>;

template <class... Arguments>
struct floating_point_arguments {
  static_assert(sizeof...(Arguments) == 0,
                "zmod: the arguments must be integers; a number such as 1e9 is floating-point");
  template <class T>
  operator T() const;  // Whatever the result is used as, no second error follows.
};

/// An overload that gives one short error in place of a list of failed constraints.
#define ZMOD_DETAIL_REFUSE_FLOATING_POINT(name)          \
  template <class... Arguments>                          \
    requires(std::is_floating_point_v<Arguments> || ...) \
  detail::floating_point_arguments<Arguments...> name(const Arguments&...);

}  // namespace detail

}  // namespace zmod
