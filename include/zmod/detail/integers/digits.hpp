// Between integers and their digits.
#pragma once

#include "zmod/detail/integers/literal.hpp"

namespace zmod {

enum class digit_order { most_first, least_first };

namespace detail {

template <class T, natural U, size_t Spare = 0>
using per_bit_list = typename natural_traits<U>::template list<T, bits_of<U> + Spare>;

template <class List>
constexpr void reverse(List& items) {
  for (size_t i = 0, j = items.size(); i + 1 < j; ++i) {
    const auto first = items[i];
    items[i] = items[--j];
    items[j] = first;
  }
}

template <integer B>
constexpr u32 checked_base(const B& base) {
  if (!can_hold<u32>(base) || checked_cast<u32>(base) < 2)
    fail::argument_is_invalid("the base must be from 2 to 2^32 - 1");
  return checked_cast<u32>(base);
}

template <class Characters>
constexpr u32 checked_alphabet(const Characters& alphabet) {
  for (size_t i = 0; i < alphabet.size; ++i)
    for (size_t j = 0; j < i; ++j)
      if (alphabet.data[i] == alphabet.data[j])
        fail::argument_is_invalid("the alphabet repeats a character");
  return checked_base(alphabet.size);
}

/// Calls f on each digit of n, least significant first. Zero has the one digit 0.
template <natural U, std::invocable<u32> F>
constexpr void for_each_digit(U n, u32 base, F f) {
  do {
    const U rest = n / base;
    f(convert<u32>(U(n - rest * base)));
    n = rest;
  } while (n != 0U);
}

/// The number whose digits, most significant first, are digit_at(0) to digit_at(count - 1).
template <integer T, std::invocable<size_t> F>
constexpr T from_digit_function(size_t count, u32 base, bool minus, F digit_at) {
  using U = natural_t<T>;
  using Roomy = std::conditional_t<bits_of<U> == 0, U, natural_of_width<bits_of<U> + 32>>;
  Roomy n{};
  for (size_t i = 0; i < count; ++i) {
    const u32 digit = digit_at(i);
    if (digit >= base) fail::argument_is_invalid("a digit does not belong to the base");
    n = n * base + digit;
    if (bits_of<U> != 0 && bit_length(n) > bits_of<U>) fail::value_does_not_fit_the_type();
  }
  return checked_value<T>(n, minus);
}

constexpr size_t place(size_t i, size_t count, digit_order order) {
  return order == digit_order::most_first ? i : count - 1 - i;
}

template <integer N, integer B>
constexpr auto digit_list(const N& n, const B& base, digit_order order) {
  per_bit_list<u32, natural_t<N>> result;
  for_each_digit(magnitude(n), checked_base(base), [&](u32 digit) { result.push_back(digit); });
  if (order == digit_order::most_first) reverse(result);
  return result;
}

template <integer T, integer_array R>
constexpr T from_digit_list(const R& digits, u32 base, digit_order order) {
  return from_digit_function<T>(digits.size(), base, false, [&](size_t i) {
    const auto& digit = digits[place(i, digits.size(), order)];
    return can_hold<u32>(digit) ? checked_cast<u32>(digit) : base;
  });
}

constexpr u32 checked_letter_base(int base) {
  if (base < 2 || base > 36) fail::argument_is_invalid("the base must be from 2 to 36");
  return u32(base);
}

/// Makes the public type `Text`, whose characters end with a zero.
struct text_writer {
  template <class Text, integer N>
  static constexpr Text write(const N& n, const char* alphabet, u32 base, digit_order order) {
    Text text;
    auto& chars = text.chars_;
    if (is_negative(n) && order == digit_order::least_first) chars.push_back('-');
    for_each_digit(magnitude(n), base, [&](u32 digit) { chars.push_back(alphabet[digit]); });
    if (is_negative(n) && order == digit_order::most_first) chars.push_back('-');
    if (order == digit_order::most_first) reverse(chars);
    chars.push_back('\0');
    return text;
  }
};

/// Base 0 is decimal, unless the text starts with 0x or 0b.
template <integer T>
constexpr T read_text(const char* text, size_t size, int base) {
  const bool minus = size > 0 && text[0] == '-';
  size_t start = minus ? 1 : 0;
  if (base == 0) {
    const bool prefixed = size > start + 1 && text[start] == '0';
    const unsigned letter = prefixed ? digit_value(text[start + 1]) : 0;
    base = letter == digit_value('x') ? 16 : letter == digit_value('b') ? 2 : 10;
    if (base != 10) start += 2;
  }
  const u32 radix = checked_letter_base(base);
  if (start == size) fail::argument_is_invalid("the text has no digits");
  return from_digit_function<T>(size - start, radix, minus,
                                [&](size_t i) { return digit_value(text[start + i]); });
}

template <integer T>
constexpr T read_text(const char* text, size_t size, const char* alphabet, u32 base,
                      digit_order order) {
  if (size == 0) fail::argument_is_invalid("the text has no digits");
  return from_digit_function<T>(size, base, false, [&](size_t i) {
    u32 digit = 0;
    while (digit < base && alphabet[digit] != text[place(i, size, order)]) ++digit;
    return digit;
  });
}

}  // namespace detail
}  // namespace zmod
