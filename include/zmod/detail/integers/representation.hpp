// Bits in reverse, and residues with a sign.
#pragma once

#include "zmod/detail/integers/natural.hpp"

namespace zmod::detail {

constexpr u64 reverse_word(u64 x) {
  return x = (x & 0x5555555555555555) << 1 | (x >> 1 & 0x5555555555555555),
         x = (x & 0x3333333333333333) << 2 | (x >> 2 & 0x3333333333333333),
         x = (x & 0x0f0f0f0f0f0f0f0f) << 4 | (x >> 4 & 0x0f0f0f0f0f0f0f0f),
         x = (x & 0x00ff00ff00ff00ff) << 8 | (x >> 8 & 0x00ff00ff00ff00ff),
         x = (x & 0x0000ffff0000ffff) << 16 | (x >> 16 & 0x0000ffff0000ffff), x << 32 | x >> 32;
}

/// The `width` bits of x in reverse. Requires x < 2^width, and that U holds the result.
template <natural U>
constexpr U reverse_bits(const U& x, size_t width) {
  if constexpr (word<U>) {
    if (width <= 64) return width == 0 ? 0 : U(reverse_word(x) >> (64 - width));
  }
  return natural_traits<U>::assemble(ceil_div(width, 64), [&](size_t i) {
    const size_t left = width - 64 * i, count = left < 64 ? left : 64;
    return reverse_word(bit_field(x, left - count, count)) >> (64 - count);
  });
}

template <integer X>
constexpr value_t<X> checked_reversal(const X& x, size_t width) {
  const natural_t<X> size = magnitude(x);
  if (is_negative(x) || bit_length(size) > width)
    fail::argument_is_invalid("the value to reverse must be from 0 to 2^bits - 1");
  if (size == 0U) return {};
  if (fixed_integer<X> && width - trailing_zeros(size) > digits_of<X>)
    fail::value_does_not_fit_the_type();
  return from_natural<X>(reverse_bits(size, width));
}

template <integer T>
constexpr auto choose_signed() {
  if constexpr (traits_of<T>::is_signed) {
    return std::type_identity<value_t<T>>{};
  } else if constexpr (standard_integer<value_t<T>>) {
    return std::make_signed<value_t<T>>{};
#if ZMOD_DETAIL_INT128
  } else if constexpr (int128<value_t<T>>) {
    return std::type_identity<i128>{};
#endif
  } else {
    return std::type_identity<std::int64_t>{};
  }
}

/// x in [0, m) as the T in (-m/2, m/2].
template <integer T, natural U>
constexpr T centre(const U& x, const U& m) {
  const U complement = m - x;
  return complement < x ? checked_value<T>(complement, true) : checked_value<T>(x);
}

/// x modulo 2^width as the T in [-2^(width - 1), 2^(width - 1)).
template <integer T, integer X>
constexpr T twos_complement(const X& x, size_t width) {
  using U = natural_t<X>;
  if (width == 0) fail::argument_is_invalid("a signed word has at least one bit");
  const U size = magnitude(x);
  if (bit_length(size) < width) return checked_value<T>(size, is_negative(x));
  const U half = U(1U) << (width - 1), low = size & U(half - 1U);
  if (!test_bit(size, width - 1)) return checked_value<T>(low, is_negative(x));
  return checked_value<T>(U(half - low), !is_negative(x) || low == 0U);
}

}  // namespace zmod::detail
