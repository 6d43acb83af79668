// Integers as digits and as text, and back.
//
// `digit_order::most_first` or `digit_order::least_first` says which end of a number comes first.
#pragma once

#include "zmod/detail/integers/digits.hpp"
#include "zmod/wide.hpp"

namespace zmod {

/// Characters that the caller owns: a literal, a std::string or a std::string_view.
struct characters {
  const char* data;
  std::size_t size = 0;

  constexpr characters(const char* string) : data(string) {
    while (string[size] != '\0') ++size;
  }
  template <class String>
    requires requires(const String& s) {
      { s.data() } -> std::convertible_to<const char*>;
      { s.size() } -> std::convertible_to<std::size_t>;
    }
  constexpr characters(const String& string) : data(string.data()), size(string.size()) {}
};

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
  friend constexpr bool operator==(const text& a, characters b) {
    for (std::size_t i = 0; i < a.size() && i < b.size; ++i)
      if (a.chars_[i] != b.data[i]) return false;
    return a.size() == b.size;
  }

 private:
  friend detail::text_writer;
  constexpr text() = default;

  detail::per_bit_list<char, detail::natural_t<N>, 2> chars_;
};

/// The digits of |n|, as a random-access range of std::uint32_t. Zero has the one digit 0.
/// Requires 2 <= base < 2^32.
template <integer N, integer B>
[[nodiscard]] constexpr auto digits(const N& n, const B& base,
                                    digit_order order = digit_order::most_first) {
  return detail::digit_list(n, base, order);
}

/// The T with these digits. It is an error if a digit is outside [0, base) or T is too narrow.
template <integer T, integer_array R, integer B>
[[nodiscard]] constexpr T from_digits(const R& digits, const B& base,
                                      digit_order order = digit_order::most_first) {
  return detail::from_digit_list<T>(digits, detail::checked_base(base), order);
}

/// n written with 0-9 and a-z. Requires 2 <= base <= 36.
template <integer N>
[[nodiscard]] constexpr text<value_t<N>> to_text(const N& n, int base = 10) {
  return detail::text_writer::write<text<value_t<N>>, value_t<N>>(
      n, "0123456789abcdefghijklmnopqrstuvwxyz", detail::checked_letter_base(base),
      digit_order::most_first);
}

/// n written in the base whose digits are the distinct characters of `alphabet`. Requires n >= 0.
template <integer N>
[[nodiscard]] constexpr text<value_t<N>> to_text(const N& n, characters alphabet,
                                                 digit_order order = digit_order::most_first) {
  if (detail::is_negative(n)) detail::fail::argument_is_invalid("an alphabet has no minus sign");
  return detail::text_writer::write<text<value_t<N>>, value_t<N>>(
      n, alphabet.data, detail::checked_alphabet(alphabet), order);
}

/// The T that `source` spells: an optional '-', then digits in either case. With base 0 it is
/// decimal unless it starts with 0x or 0b. Anything else, or a T too narrow, is an error.
template <integer T>
[[nodiscard]] constexpr T from_text(characters source, int base = 0) {
  return detail::read_text<T>(source.data, source.size, base);
}

/// The T that `source` spells in the characters of `alphabet`.
template <integer T>
[[nodiscard]] constexpr T from_text(characters source, characters alphabet,
                                    digit_order order = digit_order::most_first) {
  return detail::read_text<T>(source.data, source.size, alphabet.data,
                              detail::checked_alphabet(alphabet), order);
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
