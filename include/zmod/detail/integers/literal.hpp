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
/// than the digits could fill. False if there is no digit.
template <size_t Bits>
constexpr bool read_number(const char*& text, wide<Bits>& x) {
  const unsigned prefix = text[0] == '0' ? digit_value(text[1]) : 0;
  const limb base = text[0] != '0'               ? 10
                    : prefix == digit_value('x') ? 16
                    : prefix == digit_value('b') ? 2
                                                 : 8;
  if (base == 16 || base == 2) text += 2;
  if (digit_value(*text) >= base) return false;
  for (size_t used = 1; *text == '\'' || digit_value(*text) < base; ++text) {
    if (*text == '\'') continue;
    double_limb sum = double_limb{digit_value(*text)} << limb_bits;
    for (size_t j = 0; j <= used; ++j)
      x.limbs[j] = limb(sum = (sum >> limb_bits) + double_limb{x.limbs[j]} * base);
    if (x.limbs[used] != 0) ++used;
  }
  return true;
}

template <char... Chars>
inline constexpr auto literal_value = [] {
  const char chars[] = {Chars..., '\0'}, *text = chars;
  wide<4 * sizeof...(Chars) + 2 * 64> x;
  if (!read_number(text, x) || *text != '\0') fail::wide_literal_is_not_an_integer_expression();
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

enum class literal_flaw { none, syntax, negative, division, overflow };

/// Evaluates an expression exactly, with Python's precedence and ^ as a power, as long as every
/// value stays within `Bits` bits.
template <size_t Bits>
class expression_reader {
 public:
  using magnitude_type = wide<Bits + 2 * 64>;

  magnitude_type value;
  literal_flaw flaw = literal_flaw::none;  ///< The first. After it, values mean nothing.

  constexpr explicit expression_reader(const char* text) : text_(text) {
    const term whole = shifts();
    require(!take(" ") && *text_ == '\0', literal_flaw::syntax);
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

  constexpr bool require(bool condition, literal_flaw otherwise) {
    if (!condition && flaw == literal_flaw::none) flaw = otherwise;
    return flaw == literal_flaw::none;
  }
  constexpr bool has_room(size_t bits) { return require(bits <= Bits, literal_flaw::overflow); }

  constexpr magnitude_type not_negative(const term& x) {
    require(!x.minus || x.size == 0U, literal_flaw::negative);
    return x.size;
  }
  constexpr size_t count(const term& x) {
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
    if (!require(b.size != 0U, literal_flaw::division)) return {};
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
        require(rest.size == 0U, literal_flaw::division);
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
      require(take(")"), literal_flaw::syntax);
    } else {
      // A leading zero is octal to C++ and a mistake to Python.
      const bool octal = text_[0] == '0' && digit_value(text_[1]) < 10;
      require(!octal && read_number(text_, x.size), literal_flaw::syntax);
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
  // The width is asked alone. GCC takes both branches after a condition that it cannot evaluate.
  if constexpr (Bits >= most_expression_bits) {
    return reader;
  } else if constexpr (reader.flaw == literal_flaw::overflow) {
    return evaluate_literal<Text, 2 * Bits>();
  } else {
    return reader;
  }
}

template <auto Text>
inline constexpr auto expression_value = [] {
  using enum literal_flaw;
  constexpr auto result = evaluate_literal<Text>();
  static_assert(result.flaw != syntax, "zmod: the literal is not an integer expression");
  static_assert(result.flaw != negative, "zmod: the literal, or an exponent in it, is negative");
  static_assert(result.flaw != division, "zmod: a division in the literal is inexact, or by 0");
  static_assert(result.flaw != overflow, "zmod: a value in the literal has more than 16,384 bits");
  return result.value;
}();

}  // namespace zmod::detail
