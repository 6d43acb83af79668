// Integers as digits and as text, and back.
#pragma once

#include "zmod/wide.hpp"

namespace zmod {

/// Which end of a number comes first.
enum class digit_order { most_first, least_first };

namespace detail {

template <class R>
concept range = requires(const R& r) { r.begin() != r.end(); } || std::is_bounded_array_v<R>;

template <class S>
concept string_like = requires(const S& s) {
  { s.data() } -> std::convertible_to<const char*>;
  { s.size() } -> std::convertible_to<size_t>;
};

/// Characters that the caller owns: a literal, a std::string or a std::string_view.
struct characters {
  const char* data;
  size_t size = 0;

  constexpr characters(const char* text) : data(text) {
    while (text[size] != '\0') ++size;
  }
  template <string_like S>
  constexpr characters(const S& text) : data(text.data()), size(text.size()) {}
};

template <class T, natural U, size_t Spare = 0>
using per_bit_list = typename natural_traits<U>::template list<T, bits_of<U> + Spare>;

/// Keeps the constructor of `text` out of the interface.
struct by_to_text {};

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
  if (!fits<u32>(base) || narrow<u32>(base) < 2)
    fail::argument_is_invalid("the base must be from 2 to 2^32 - 1");
  return narrow<u32>(base);
}

constexpr u32 checked_alphabet(characters alphabet) {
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

template <class R>
concept integer_array = requires(const R& r) {
  r.size();
  requires integer<std::remove_cvref_t<decltype(r[0])>>;
};

}  // namespace detail

/// The characters of a number, with room for any value of N. It converts to std::string_view.
template <integer N>
class text {
 public:
  [[nodiscard]] constexpr const char* c_str() const ZMOD_DETAIL_BORROWED { return &chars_[0]; }
  [[nodiscard]] constexpr const char* data() const ZMOD_DETAIL_BORROWED { return c_str(); }
  [[nodiscard]] constexpr std::size_t size() const { return chars_.size() - 1; }
  [[nodiscard]] constexpr const char* begin() const ZMOD_DETAIL_BORROWED { return data(); }
  [[nodiscard]] constexpr const char* end() const ZMOD_DETAIL_BORROWED { return data() + size(); }

  template <class String>
    requires std::same_as<typename String::traits_type::char_type, char> &&
             requires { typename String::allocator_type; }
  constexpr operator String() const {
    return String(data(), size());
  }
  template <class View>
    requires std::same_as<typename View::traits_type::char_type, char> &&
             (!requires { typename View::allocator_type; })
  constexpr operator View() const ZMOD_DETAIL_BORROWED {
    return View(data(), size());
  }
  friend constexpr bool operator==(const text& a, detail::characters b) {
    for (std::size_t i = 0; i < a.size() && i < b.size; ++i)
      if (a.chars_[i] != b.data[i]) return false;
    return a.size() == b.size;
  }

  constexpr text(detail::by_to_text /*key*/, const N& n, const char* alphabet, detail::u32 base,
                 digit_order order) {
    const bool minus = detail::is_negative(n);
    if (minus && order == digit_order::least_first) chars_.push_back('-');
    detail::for_each_digit(detail::magnitude(n), base,
                           [&](detail::u32 digit) { chars_.push_back(alphabet[digit]); });
    if (minus && order == digit_order::most_first) chars_.push_back('-');
    if (order == digit_order::most_first) detail::reverse(chars_);
    chars_.push_back('\0');
  }

 private:
  detail::per_bit_list<char, detail::natural_t<N>, 2> chars_;
};

/// The digits of |n|, as a random-access range of std::uint32_t. Zero has the one digit 0.
/// Requires 2 <= base < 2^32.
template <integer N, integer B>
[[nodiscard]] constexpr auto digits(const N& n, const B& base,
                                    digit_order order = digit_order::most_first) {
  detail::per_bit_list<std::uint32_t, detail::natural_t<N>> result;
  detail::for_each_digit(detail::magnitude(n), detail::checked_base(base),
                         [&](detail::u32 digit) { result.push_back(digit); });
  if (order == digit_order::most_first) detail::reverse(result);
  return result;
}

/// The T with these digits. It is an error if a digit is outside [0, base) or T is too narrow.
template <integer T, detail::integer_array R, integer B>
[[nodiscard]] constexpr T from_digits(const R& digits, const B& base,
                                      digit_order order = digit_order::most_first) {
  const detail::u32 radix = detail::checked_base(base);
  return detail::from_digit_function<T>(digits.size(), radix, false, [&](std::size_t i) {
    const auto& digit = digits[detail::place(i, digits.size(), order)];
    return fits<detail::u32>(digit) ? narrow<detail::u32>(digit) : radix;
  });
}

/// n written with 0-9 and a-z. Requires 2 <= base <= 36.
template <integer N>
[[nodiscard]] constexpr text<detail::value_t<N>> to_text(const N& n, int base = 10) {
  if (base < 2 || base > 36) detail::fail::argument_is_invalid("the base must be from 2 to 36");
  return {detail::by_to_text{}, n, "0123456789abcdefghijklmnopqrstuvwxyz", detail::u32(base),
          digit_order::most_first};
}

/// n written in the base whose digits are the distinct characters of `alphabet`. Requires n >= 0.
template <integer N>
[[nodiscard]] constexpr text<detail::value_t<N>> to_text(
    const N& n, detail::characters alphabet, digit_order order = digit_order::most_first) {
  if (detail::is_negative(n)) detail::fail::argument_is_invalid("an alphabet has no minus sign");
  return {detail::by_to_text{}, n, alphabet.data, detail::checked_alphabet(alphabet), order};
}

/// The T that `source` spells: an optional '-', then digits in either case. With base 0 it is
/// decimal unless it starts with 0x or 0b. Anything else, or a T too narrow, is an error.
template <integer T>
[[nodiscard]] constexpr T from_text(detail::characters source, int base = 0) {
  const bool minus = source.size > 0 && source.data[0] == '-';
  std::size_t start = minus ? 1 : 0;
  if (base == 0) {
    const bool prefixed = source.size > start + 1 && source.data[start] == '0';
    const unsigned letter = prefixed ? detail::digit_value(source.data[start + 1]) : 0;
    base = letter == detail::digit_value('x') ? 16 : letter == detail::digit_value('b') ? 2 : 10;
    if (base != 10) start += 2;
  }
  if (base < 2 || base > 36) detail::fail::argument_is_invalid("the base must be from 2 to 36");
  if (start == source.size) detail::fail::argument_is_invalid("the text has no digits");
  return detail::from_digit_function<T>(
      source.size - start, detail::u32(base), minus,
      [&](std::size_t i) { return detail::digit_value(source.data[start + i]); });
}

/// The T that `source` spells in the characters of `alphabet`.
template <integer T>
[[nodiscard]] constexpr T from_text(detail::characters source, detail::characters alphabet,
                                    digit_order order = digit_order::most_first) {
  const detail::u32 base = detail::checked_alphabet(alphabet);
  if (source.size == 0) detail::fail::argument_is_invalid("the text has no digits");
  return detail::from_digit_function<T>(source.size, base, false, [&](std::size_t i) {
    const char wanted = source.data[detail::place(i, source.size, order)];
    detail::u32 digit = 0;
    while (digit < base && alphabet.data[digit] != wanted) ++digit;
    return digit;
  });
}

/// Prints x to a standard stream, in the base that std::dec, std::hex or std::oct chose.
template <class Stream, std::size_t Bits>
  requires std::same_as<typename Stream::char_type, char>
Stream& operator<<(Stream& out, const wide<Bits>& x) {
  const auto base = out.flags() & Stream::basefield;
  const bool upper = (out.flags() & Stream::uppercase) != 0;
  if (base == Stream::hex && (out.flags() & Stream::showbase)) out.write(upper ? "0X" : "0x", 2);
  if (base == Stream::hex && upper) {
    out << to_text(x, "0123456789ABCDEF").c_str();
  } else {
    out << to_text(x, base == Stream::hex ? 16 : base == Stream::oct ? 8 : 10).c_str();
  }
  return out;
}

}  // namespace zmod
