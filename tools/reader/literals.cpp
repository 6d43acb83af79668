#include "reader/literals.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <string>

#include "cli/failure.hpp"
#include "reader/syntax.hpp"

namespace zmod::tool {
namespace {

std::optional<unsigned> small_number(std::string_view digits) {
  unsigned value = 0;
  const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), value);
  if (error != std::errc{} || end != digits.data() + digits.size()) return std::nullopt;
  return value;
}

/// Takes the digits and their separators off the front of `text`.
std::optional<mpz_class> take_digits(std::string_view& text, int base) {
  std::string digits;
  for (; !text.empty(); text.remove_prefix(1)) {
    if (base == 16 ? is_hex_digit(text[0]) : text[0] >= '0' && text[0] < '0' + base) {
      digits += text[0];
    } else if (text[0] != '_' && text[0] != '\'') {
      break;
    }
  }
  if (digits.empty() || digits.size() > max_constant_bits / (base == 2 ? 1 : 4))
    return std::nullopt;
  return mpz_class(digits, base);
}

int base_of_letter(char letter) {
  switch (letter | 0x20) {
    case 'x':
    case 'h':
      return 16;
    case 'd':
      return 10;
    case 'o':
      return 8;
    case 'b':
      return 2;
    default:
      return 0;
  }
}

std::optional<literal> whole_text(std::string_view digits, int base, unsigned width = 0) {
  const auto value = base == 0 ? std::nullopt : take_digits(digits, base);
  if (!value || !digits.empty()) return std::nullopt;
  return literal{*value, base == 16, width};
}

std::optional<literal> read_unsigned(std::string_view text, bool octal) {
  if (const std::size_t quote = text.find('\'');
      quote != npos && quote + 2 < text.size() && !is_digit(text[quote + 1]) &&
      (quote == 0 || small_number(text.substr(0, quote)))) {
    const std::size_t letter = quote + ((text[quote + 1] | 0x20) == 's' ? 2 : 1);
    const unsigned width = small_number(text.substr(0, quote)).value_or(0);
    if (width > max_constant_bits) return std::nullopt;
    return whole_text(text.substr(letter + 1), base_of_letter(text[letter]), width);
  }
  if (text.empty() || !is_digit(text[0])) return std::nullopt;
  if ((text.back() | 0x20) == 'h') return whole_text(text.substr(0, text.size() - 1), 16);
  int base = 10;
  if (text.size() > 2 && text[0] == '0' && std::string_view("xXbBoO").find(text[1]) != npos) {
    base = base_of_letter(text[1]);
    text.remove_prefix(2);
  } else if (octal && text[0] == '0' && text.find_first_not_of("01234567uUlL") == npos) {
    base = 8;
  }
  auto value = take_digits(text, base);
  if (!value) return std::nullopt;
  if (text.find_first_not_of("ulznULZ") == npos) return literal{std::move(*value), base == 16};
  if (const auto type = type_named(text)) return literal{*value, base == 16, type->width};
  // C++ spells wide literals with suffixes of the user's own, which start with an underscore.
  if (text.data()[-1] == '_' || is_among(text, "usize isize")) return literal{*value, base == 16};
  return std::nullopt;
}

}  // namespace

std::optional<literal> read_literal(std::string_view text, bool octal) {
  const bool minus = text.starts_with('-');
  if (minus || text.starts_with('+')) text.remove_prefix(1);
  auto found = read_unsigned(text, octal);
  if (found && minus) found->value = -found->value;
  return found;
}

std::optional<literal> read_string(std::string_view text, bool hexadecimal) {
  std::string digits;
  for (const char c : text) {
    if (is_hex_digit(c) || (c | 0x20) == 'x' || (c == '-' && digits.empty())) {
      digits += c;
    } else if (c != ' ' && c != '\t' && c != '\n' && c != '\\' && c != '_') {
      return std::nullopt;
    }
  }
  const bool letters = digits.find_first_not_of("-0123456789") != npos;
  if (digits.find_first_of("xX") == npos && (hexadecimal || (letters && digits.size() >= 16)))
    return whole_text(digits, 16);
  // "1 2 3" is no number, and "0b10" is likelier two bytes than two bits.
  if (digits.size() < 16 && trimmed(text).find(' ') != npos) return std::nullopt;
  return letters && digits.find_first_of("xX") == npos ? std::nullopt : read_literal(digits, false);
}

std::optional<integer_type> type_named(std::string_view word) {
  if (word.size() > 14) return std::nullopt;
  if (word == "byte" || word == "char") return integer_type{8, false};
  if (word == "short") return integer_type{16, true};
  if (word == "int") return integer_type{32, true};
  if (word == "long") return integer_type{64, true};
  const std::size_t first = word.find_first_of("123468");
  if (first == npos) return std::nullopt;
  const std::size_t end = std::min(word.find_first_not_of("0123456789", first), word.size());
  const std::string prefix = lower_case(word.substr(0, first));
  const std::string suffix = lower_case(word.substr(end));
  const unsigned width = small_number(word.substr(first, end - first)).value_or(1);
  if (!is_among(prefix, "u i s int uint __u __s bigint biguint") || width % 8 != 0 || width > 512 ||
      !(suffix.empty() || is_among(suffix, "_t _c array")))
    return std::nullopt;
  return integer_type{width, prefix.find('u') == npos};
}

std::optional<unsigned> data_directive_width(std::string_view word) {
  static constexpr std::array<std::pair<std::string_view, unsigned>, 6> widths{{
      {"word", 0},
      {"byte db dcb", 8},
      {"hword short half value 2byte dw dcw", 16},
      {"long int 4byte dd dcd", 32},
      {"quad xword dword 8byte dq dcq", 64},
      {"octa", 128},
  }};
  if (word.size() > 5) return std::nullopt;
  const std::string name = lower_case(word);
  for (const auto& [names, width] : widths)
    if (is_among(name, names)) return width;
  return std::nullopt;
}

}  // namespace zmod::tool
