// Reads the numbers and the expressions of `_wide` literals.
#pragma once

#include "zmod/detail/integers/binary_power.hpp"

namespace zmod::detail {

/// The value of a digit in the bases up to 36, or 36.
constexpr unsigned digit_value(char c) {
  if (c >= '0' && c <= '9') return unsigned(c - '0');
  if (c >= 'a' && c <= 'z') return unsigned(c - 'a') + 10;
  return c >= 'A' && c <= 'Z' ? unsigned(c - 'A') + 10 : 36;
}

/// Reads a number as C++ writes it, and moves `text` past it. x starts as 0, and has a limb more
/// than the digits could fill.
template <size_t Bits>
constexpr void read_number(const char*& text, wide<Bits>& x) {
  const unsigned prefix = text[0] == '0' ? digit_value(text[1]) : 0;
  const limb base = text[0] != '0'               ? 10
                    : prefix == digit_value('x') ? 16
                    : prefix == digit_value('b') ? 2
                                                 : 8;
  if (base == 16 || base == 2) text += 2;
  if (digit_value(*text) >= base) fail::wide_literal_is_not_an_integer_expression();
  for (size_t used = 1; *text == '\'' || digit_value(*text) < base; ++text) {
    if (*text == '\'') continue;
    double_limb sum = double_limb{digit_value(*text)} << limb_bits;
    for (size_t j = 0; j <= used; ++j)
      x.limbs[j] = limb(sum = (sum >> limb_bits) + double_limb{x.limbs[j]} * base);
    if (x.limbs[used] != 0) ++used;
  }
}

template <char... Chars>
inline constexpr auto literal_value = [] {
  const char chars[] = {Chars..., '\0'}, *text = chars;
  wide<4 * sizeof...(Chars) + 2 * 64> x;
  read_number(text, x);
  if (*text != '\0') fail::wide_literal_is_not_an_integer_expression();
  return x;
}();

/// The number with these lower-case hexadecimal digits. It costs the compiler far less than a
/// literal, which is a template of its own for each number.
template <size_t Size>
constexpr auto from_hex(const char (&digits)[Size]) {
  wide<ceil_div(Size - 1, 16) * 64> x;
  const char* next = digits;
  for (size_t i = ceil_div(Size - 1, limb_bits / 4); i-- > 0;) {
    limb word = 0;
    for (const char* const end = digits + (Size - 1 - i * (limb_bits / 4)); next != end; ++next)
      word = word << 4 | limb((*next & 15) + (*next > '9' ? 9 : 0));
    x.limbs[i] = word;
  }
  return x;
}

/// The narrowest wide<64k> that holds X.
template <const auto& X>
constexpr auto in_least_width() {
  return wide < X == 0U ? 64 : ceil_div(X.bit_width(), 64) * 64 > (X);
}

/// Evaluates an expression exactly, with Python's precedence and ^ as a power, as long as every
/// value stays within `Bits` bits.
template <size_t Bits>
class expression_reader {
 public:
  using magnitude_type = wide<Bits + 2 * 64>;

  magnitude_type value;
  bool overflowed = false;

  constexpr explicit expression_reader(const char* text) : text_(text) {
    const term whole = shifts();
    if (take(" ") || *text_ != '\0') fail::wide_literal_is_not_an_integer_expression();
    value = not_negative(whole);
  }

 private:
  struct term {
    magnitude_type size;
    bool minus = false;
  };

  constexpr bool take(const char* symbol) {
    while (*text_ == ' ') ++text_;
    size_t length = 0;
    for (; symbol[length] != '\0'; ++length)
      if (text_[length] != symbol[length]) return false;
    text_ += length;
    return true;
  }

  // After an overflow the values mean nothing, and only the syntax is checked.
  constexpr bool has_room(size_t bits) { return !(overflowed |= bits > Bits); }

  constexpr magnitude_type not_negative(const term& x) const {
    if (x.minus && x.size != 0U && !overflowed) fail::wide_literal_has_a_negative_value();
    return x.size;
  }
  constexpr size_t count(const term& x) const {
    return not_negative(x) > Bits ? Bits + 1 : size_t(x.size);
  }

  constexpr term add(const term& a, const term& b) {
    if (!has_room((a.size | b.size).bit_width() + 1)) return {};
    if (a.minus == b.minus) return {a.size + b.size, a.minus};
    return a.size < b.size ? term{b.size - a.size, b.minus} : term{a.size - b.size, a.minus};
  }
  constexpr term multiply(const term& a, const term& b) {
    if (!has_room(a.size.bit_width() + b.size.bit_width())) return {};
    return {a.size * b.size, a.minus != b.minus};
  }
  /// The quotient, rounded down. `rest` gets the remainder.
  constexpr term floor_divide(const term& a, const term& b, term& rest) {
    if (overflowed) return {};
    const auto parts = divide(a.size, b.size);
    const bool rounds = a.minus != b.minus && parts.remainder != 0U;
    rest = {rounds ? b.size - parts.remainder : parts.remainder, b.minus};
    return {parts.quotient + (rounds ? 1U : 0U), a.minus != b.minus};
  }
  constexpr term power_of_two(const term& e) {
    return has_room(count(e) + 1) ? term{magnitude_type(1U) << count(e)} : term{};
  }

  constexpr term shifts() {
    for (term x = sum(), rest;;) {
      if (take("<<")) {
        x = multiply(x, power_of_two(sum()));
      } else if (take(">>")) {
        x = floor_divide(x, power_of_two(sum()), rest);
      } else {
        return x;
      }
    }
  }
  constexpr term sum() {
    for (term x = product();;) {
      if (take("+")) {
        x = add(x, product());
      } else if (take("-")) {
        x = add(x, negated(product()));
      } else {
        return x;
      }
    }
  }
  constexpr term product() {
    for (term x = power(), rest;;) {
      if (take("*")) {
        x = multiply(x, power());
      } else if (take("//")) {
        x = floor_divide(x, power(), rest);
      } else if (take("/")) {
        x = floor_divide(x, power(), rest);
        if (rest.size != 0U && !overflowed) fail::wide_literal_has_an_inexact_division();
      } else if (take("%")) {
        floor_divide(x, power(), rest), x = rest;
      } else {
        return x;
      }
    }
  }
  constexpr term power() {
    if (take("-")) return negated(power());
    const term base = primary();
    if (!take("^") && !take("**")) return base;
    const magnitude_type e = not_negative(power());
    if (e == 0U) return {1U};
    return binary_power(base, e, [this](const term& a, const term& b) { return multiply(a, b); });
  }
  constexpr term primary() {
    term x;
    if (take("(")) {
      x = shifts();
      if (!take(")")) fail::wide_literal_is_not_an_integer_expression();
    } else {
      // A leading zero is octal to C++ and a mistake to Python.
      if (text_[0] == '0' && digit_value(text_[1]) < 10)
        fail::wide_literal_is_not_an_integer_expression();
      read_number(text_, x.size);
    }
    return x;
  }
  static constexpr term negated(const term& x) { return {x.size, !x.minus}; }

  const char* text_;
};

/// No value within an expression may have more bits, unless it is written out.
inline constexpr size_t most_expression_bits = 16384;

template <auto Text, size_t Bits = ceil_div(4 * sizeof Text.chars, 512) * 512>
constexpr auto evaluate_literal() {
  constexpr expression_reader<Bits> reader(Text.chars);
  if constexpr (reader.overflowed && Bits < most_expression_bits) {
    return evaluate_literal<Text, 2 * Bits>();
  } else {
    static_assert(!reader.overflowed, "zmod: a value in the literal has more than 16,384 bits");
    return reader.value;
  }
}

template <auto Text>
inline constexpr auto expression_value = evaluate_literal<Text>();

}  // namespace zmod::detail
