// The type that <zmod/wide.hpp> documents, and what makes it an integer.
#pragma once

#include <compare>

#include "zmod/detail/integers/traits.hpp"

namespace zmod {

template <std::size_t Bits>
struct wide;

namespace detail {

template <class T>
inline constexpr bool is_wide = false;
template <size_t Bits>
inline constexpr bool is_wide<wide<Bits>> = true;

#if ZMOD_DETAIL_INT128
template <class T>
concept int128 = std::same_as<T, u128> || std::same_as<T, i128>;
#else
template <class T>
concept int128 = false;
#endif

template <class T>
concept builtin_integer = standard_integer<T> || int128<T>;

template <class T>
concept signed_builtin = builtin_integer<T> && (T(-1) < T(0));

template <size_t Bits>
struct division {
  wide<Bits> quotient, remainder;
};

template <size_t Bits, size_t DivisorBits>
constexpr division<Bits> divide(const wide<Bits>& a, const wide<DivisorBits>& b) {
  const size_t n = significant_limbs(a.limbs, a.limb_count);
  const size_t m = significant_limbs(b.limbs, b.limb_count);
  if (m == 0) fail::division_by_zero();
  if (n < m) return {{}, a};
  division<Bits> result{};
  limb rest[wide<Bits>::limb_count + 1]{};
  wide<DivisorBits> divisor = b;
  for (size_t i = 0; i < n; ++i) rest[i] = a.limbs[i];
  divide_limbs(result.quotient.limbs, rest, n, divisor.limbs, m);
  for (size_t i = 0; i < m; ++i) result.remainder.limbs[i] = rest[i];
  return result;
}

}  // namespace detail

template <std::size_t Bits>
struct wide {
  static_assert(Bits > 0, "zmod: a wide integer needs at least one bit");

  // Public only because a template argument's members must be. Use to_limbs and from_limbs.
  static constexpr std::size_t limb_count = detail::ceil_div(Bits, detail::limb_bits);
  detail::limb limbs[limb_count]{};

  constexpr wide() = default;

  template <detail::builtin_integer T>
  constexpr wide(T x) {
    if constexpr (std::is_signed_v<T> || detail::int128<T>)
      if (x < T{1} && x != T{0}) detail::fail::value_does_not_fit_the_type();
    if constexpr (sizeof(T) * 8 > Bits)
      if (x >> Bits != 0) detail::fail::value_does_not_fit_the_type();
    limbs[0] = static_cast<detail::limb>(x);
    if constexpr (sizeof(T) > sizeof(detail::limb) && limb_count > 1)
      limbs[1] = static_cast<detail::limb>(x >> detail::limb_bits);
  }

  template <std::size_t Other>
  constexpr explicit(Other > Bits) wide(const wide<Other>& x) {
    if constexpr (Other > Bits)
      if (x.bit_width() > Bits) detail::fail::value_does_not_fit_the_type();
    for (std::size_t i = 0; i < limb_count && i < x.limb_count; ++i) limbs[i] = x.limbs[i];
  }

  template <detail::builtin_integer T>
  constexpr explicit operator T() const {
    return detail::checked_cast<T>(*this);
  }
  constexpr explicit operator bool() const { return bit_width() != 0; }

  /// The number of bits up to the highest one that is set; 0 for 0.
  [[nodiscard]] constexpr std::size_t bit_width() const {
    const std::size_t n = detail::significant_limbs(limbs, limb_count);
    return n == 0 ? 0 : n * detail::limb_bits - std::size_t(std::countl_zero(limbs[n - 1]));
  }

  constexpr wide& operator+=(const wide& b) {
    detail::add_limbs(limbs, limbs, b.limbs, limb_count);
    return wrap();
  }
  constexpr wide& operator-=(const wide& b) {
    detail::subtract_limbs(limbs, limbs, b.limbs, limb_count);
    return wrap();
  }
  constexpr wide& operator*=(const wide& b) {
    wide product;
    for (std::size_t i = 0; i < limb_count; ++i)
      if (limbs[i] != 0) detail::add_product(product.limbs + i, b.limbs, limb_count - i, limbs[i]);
    return *this = product.wrap();
  }
  constexpr wide& operator/=(const wide& b) { return *this = detail::divide(*this, b).quotient; }
  constexpr wide& operator%=(const wide& b) { return *this = detail::divide(*this, b).remainder; }
  constexpr wide& operator&=(const wide& b) {
    for (std::size_t i = 0; i < limb_count; ++i) limbs[i] &= b.limbs[i];
    return *this;
  }
  constexpr wide& operator|=(const wide& b) {
    for (std::size_t i = 0; i < limb_count; ++i) limbs[i] |= b.limbs[i];
    return *this;
  }
  constexpr wide& operator^=(const wide& b) {
    for (std::size_t i = 0; i < limb_count; ++i) limbs[i] ^= b.limbs[i];
    return *this;
  }
  /// A shift by `Bits` or more gives 0.
  template <standard_integer T>
  constexpr wide& operator<<=(T count) {
    wide moved;
    const auto n = detail::checked_cast<detail::u64>(count);
    if (const auto skip = std::size_t(n / detail::limb_bits); n < Bits)
      detail::shift_limbs_left(moved.limbs + skip, limbs, limb_count - skip, n % detail::limb_bits);
    return *this = moved.wrap();
  }
  template <standard_integer T>
  constexpr wide& operator>>=(T count) {
    wide moved;
    const auto n = detail::checked_cast<detail::u64>(count);
    if (const auto skip = std::size_t(n / detail::limb_bits); n < Bits)
      detail::shift_limbs_right(moved.limbs, limbs + skip, limb_count - skip,
                                n % detail::limb_bits);
    return *this = moved;
  }

  // A negative operand is taken modulo 2^Bits, as it is beside a built-in unsigned type.
#define ZMOD_DETAIL_SIGNED_OPERAND(op, assign)            \
  template <detail::signed_builtin T>                     \
  constexpr wide& operator assign(T b) {                  \
    return *this assign wrapped(b);                       \
  }                                                       \
  template <detail::signed_builtin T>                     \
  friend constexpr wide operator op(wide a, T b) {        \
    return a assign b;                                    \
  }                                                       \
  template <detail::signed_builtin T>                     \
  friend constexpr wide operator op(T a, const wide& b) { \
    return wrapped(a) assign b;                           \
  }
  ZMOD_DETAIL_SIGNED_OPERAND(+, +=)
  ZMOD_DETAIL_SIGNED_OPERAND(-, -=)
  ZMOD_DETAIL_SIGNED_OPERAND(*, *=)
  ZMOD_DETAIL_SIGNED_OPERAND(/, /=)
  ZMOD_DETAIL_SIGNED_OPERAND(%, %=)
  ZMOD_DETAIL_SIGNED_OPERAND(&, &=)
  ZMOD_DETAIL_SIGNED_OPERAND(|, |=)
  ZMOD_DETAIL_SIGNED_OPERAND(^, ^=)
#undef ZMOD_DETAIL_SIGNED_OPERAND

  constexpr wide& operator++() { return *this += 1U; }
  constexpr wide& operator--() { return *this -= 1U; }
  constexpr wide operator++(int) { return (*this += 1U) - 1U; }
  constexpr wide operator--(int) { return (*this -= 1U) + 1U; }

  friend constexpr wide operator+(wide a, const wide& b) { return a += b; }
  friend constexpr wide operator-(wide a, const wide& b) { return a -= b; }
  friend constexpr wide operator*(wide a, const wide& b) { return a *= b; }
  friend constexpr wide operator/(wide a, const wide& b) { return a /= b; }
  friend constexpr wide operator%(wide a, const wide& b) { return a %= b; }
  friend constexpr wide operator&(wide a, const wide& b) { return a &= b; }
  friend constexpr wide operator|(wide a, const wide& b) { return a |= b; }
  friend constexpr wide operator^(wide a, const wide& b) { return a ^= b; }
  friend constexpr wide operator+(const wide& a) { return a; }
  friend constexpr wide operator-(const wide& a) { return wide{} - a; }
  friend constexpr wide operator~(const wide& a) { return -a - 1U; }
  template <standard_integer T>
  friend constexpr wide operator<<(const wide& a, T count) {
    if (std::is_constant_evaluated()) return wide(a) << count;
    return wide(a) <<= count;
  }
  /// A short literal has 64 bits that nobody chose, so to shift one far beyond them is a mistake.
  template <standard_integer T>
  friend constexpr wide operator<<(wide&& a, T count) {
    if constexpr (Bits == 64)
      if (count > 64 && a != 0U) detail::fail::shift_passes_the_64_bits_of_a_short_literal();
    return wide(a) <<= count;
  }
  template <standard_integer T>
  friend constexpr wide operator>>(wide a, T count) {
    return a >>= count;
  }

  friend constexpr bool operator==(const wide& a, const wide& b) {
    return detail::compare_limbs(a.limbs, b.limbs, limb_count) == 0;
  }
  friend constexpr std::strong_ordering operator<=>(const wide& a, const wide& b) {
    return detail::compare_limbs(a.limbs, b.limbs, limb_count) <=> 0;
  }
  /// Comparisons are by value: every wide is above a negative number.
  template <detail::builtin_integer T>
  friend constexpr std::strong_ordering operator<=>(const wide& a, T b) {
    if (b < T{1} && b != T{0}) return std::strong_ordering::greater;
    if constexpr (sizeof(T) * 8 > Bits)
      if (b >> Bits != 0) return std::strong_ordering::less;
    return a <=> wide(b);
  }
  template <detail::builtin_integer T>
  friend constexpr bool operator==(const wide& a, T b) {
    return std::is_eq(a <=> b);
  }

 private:
  template <detail::signed_builtin T>
  static constexpr wide wrapped(T x) {
    if (x >= 0) return x;
    wide result;
    for (std::size_t i = 0; i < limb_count; ++i)
      result.limbs[i] = i * sizeof(detail::limb) < sizeof(T)
                            ? static_cast<detail::limb>(x >> i * detail::limb_bits)
                            : ~detail::limb{0};
    return result.wrap();
  }

  constexpr wide& wrap() {
    if constexpr (Bits % detail::limb_bits != 0)
      limbs[limb_count - 1] &= (detail::limb{1} << Bits % detail::limb_bits) - 1;
    return *this;
  }
};

namespace detail {

template <size_t Bits>
  requires(Bits > 64 && Bits % 64 == 0)
struct natural_traits<wide<Bits>> {
  static constexpr size_t bits = Bits;
  template <class T, size_t Capacity>
  using list = bounded_list<T, Capacity>;

  static constexpr size_t bit_length(const wide<Bits>& x) { return x.bit_width(); }
  static constexpr size_t trailing_zeros(const wide<Bits>& x) {
    size_t i = 0;
    while (i + 1 < x.limb_count && x.limbs[i] == 0) ++i;
    return i * limb_bits + size_t(std::countr_zero(x.limbs[i]));
  }
  static constexpr u64 word_of(const wide<Bits>& x, size_t i) {
    if constexpr (limb_bits == 64) return i < Bits / 64 ? x.limbs[i] : 0;
    return i < Bits / 64 ? u64{x.limbs[2 * i + 1]} << 32 | x.limbs[2 * i] : 0;
  }
  template <std::invocable<size_t> F>
  static constexpr wide<Bits> assemble(size_t count, F word_at) {
    wide<Bits> x;
    for (size_t i = 0; i < x.limb_count && i * limb_bits < count * 64; ++i)
      x.limbs[i] = limb(word_at(i * limb_bits / 64) >> i * limb_bits % 64);
    return x;
  }
};

/// The narrowest natural of at least `Bits` bits, 64 or more.
template <size_t Bits>
using natural_of_width = std::conditional_t<Bits <= 64, u64, wide<ceil_div(Bits, 64) * 64>>;

template <size_t Bits>
struct integer_traits<wide<Bits>> {
  using value = wide<Bits>;
  using natural = natural_of_width<Bits>;
  static constexpr bool is_signed = false;
  static constexpr size_t digits = Bits;

  static constexpr bool negative(const value&) { return false; }
  static constexpr natural magnitude(const value& x) {
    if constexpr (Bits > 64) {
      return x;
    } else {
      return natural_traits<wide<128>>::word_of(x, 0);
    }
  }
  static constexpr value make(const natural& x, bool) { return value(x); }
};

#if ZMOD_DETAIL_INT128
template <int128 T>
struct integer_traits<T> {
  using value = T;
  using natural = wide<128>;
  static constexpr bool is_signed = std::same_as<T, i128>;
  static constexpr size_t digits = is_signed ? 127 : 128;

  static constexpr bool negative(T x) { return x < T{1} && x != T{0}; }
  static constexpr natural magnitude(T x) { return negative(x) ? 0 - u128(x) : u128(x); }
  static constexpr T make(const natural& x, bool minus) {
    const u128 size = u128{x.limbs[1]} << 64 | x.limbs[0];
    return static_cast<T>(minus ? 0 - size : size);
  }
};
#endif

}  // namespace detail
}  // namespace zmod
