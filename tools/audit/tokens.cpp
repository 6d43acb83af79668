#include "audit/tokens.hpp"

#include <algorithm>
#include <string>

#include "cli/failure.hpp"
#include "cli/number.hpp"

namespace zmod::tool {
namespace {

constexpr std::size_t most_tokens = std::size_t{1} << 24;
constexpr auto npos = std::string_view::npos;

bool is_digit(char c) { return c >= '0' && c <= '9'; }
unsigned digit_value(char c) {
  const int letter = (c | 0x20) - 'a';
  return static_cast<unsigned>(is_digit(c)                  ? c - '0'
                               : letter >= 0 && letter < 26 ? letter + 10
                                                            : 36);
}
bool is_word_part(char c) { return c == '_' || digit_value(c) < 36; }

/// The length up to and with `closer`, or of the whole text.
std::size_t through(std::string_view text, std::size_t from, std::string_view closer) {
  const std::size_t at = text.find(closer, from);
  return at == npos ? text.size() : at + closer.size();
}

/// The length of the comment, directive or long string at the start, or 0.
std::size_t ignored_length(std::string_view text) {
  if (text.starts_with("/*")) return through(text, 2, "*/");
  if (text.starts_with("\"\"\"") || text.starts_with("'''"))
    return through(text, 3, text.substr(0, 3));
  if (text.starts_with("#[") || text.starts_with("#![")) return through(text, 2, "]");
  if (text.starts_with("//") || (text.starts_with('#') && !text.starts_with("#define")))
    return std::min(text.find('\n'), text.size());
  if (text.starts_with("\u00a0")) return 2;
  return text[0] == '\\' || static_cast<unsigned char>(text[0]) <= ' ' ? 1 : 0;
}

/// The length of the string at the start, or 0 if its line has no closing quote, as after a Rust
/// lifetime. Looking only so far keeps the whole scan linear.
std::size_t string_length(std::string_view text) {
  const bool lifetime = text[0] == '\'' && text.size() > 2 && !is_digit(text[1]) &&
                        is_word_part(text[1]) && text[2] != '\'';
  for (std::size_t i = 1; !lifetime && i < text.size() && text[i] != '\n';
       i += text[i] == '\\' ? 2U : 1U)
    if (text[i] == text[0]) return i + 1;
  return 0;
}

std::size_t word_length(std::string_view text) {
  std::size_t n = 1;
  const auto continues_number = [&] {
    return is_digit(text[0]) && n + 1 < text.size() &&
           ((text[n] == '\'' && is_word_part(text[n + 1])) ||
            (text[n] == '.' && is_digit(text[n + 1])));
  };
  while (n < text.size() && (is_word_part(text[n]) || continues_number())) ++n;
  return n;
}

}  // namespace

std::vector<token> tokenise(std::string_view source) {
  std::vector<token> tokens;
  for (std::size_t line = 1, length = 0; !source.empty(); source.remove_prefix(length)) {
    if (tokens.size() == most_tokens) refuse("the file has more than {} tokens", most_tokens);
    if ((length = ignored_length(source)) != 0) {
      // Only lines need counting.
    } else if ((source[0] == '"' || source[0] == '\'') && (length = string_length(source)) != 0) {
      const std::string_view inside = source.substr(1, length - 2);
      tokens.push_back(
          {literal_value(inside, false) ? token::type::number : token::type::word, inside, line});
    } else if (is_word_part(source[0])) {
      length = word_length(source);
      tokens.push_back({is_digit(source[0]) ? token::type::number : token::type::word,
                        source.substr(0, length), line});
    } else if (source.starts_with("\u2212")) {
      length = 3;
      tokens.push_back({token::type::symbol, "-", line});
    } else {
      length = 1;
      tokens.push_back({token::type::symbol, source.substr(0, 1), line});
    }
    line += static_cast<std::size_t>(std::ranges::count(source.substr(0, length), '\n'));
  }
  return tokens;
}

std::optional<mpz_class> literal_value(std::string_view text, bool is_code) {
  const bool minus = text.starts_with('-');
  if (minus || text.starts_with('+')) text.remove_prefix(1);
  if (text.empty() || !is_digit(text[0]) || text.size() > max_number_bits / 4) return std::nullopt;
  const std::string prefix = lower_case(text.substr(0, 2));
  unsigned base = prefix == "0x" ? 16 : prefix == "0b" ? 2 : prefix == "0o" ? 8 : 10;
  if (base != 10) text.remove_prefix(2);
  if (base == 10 && is_code && text[0] == '0' && text.find_first_not_of("01234567uUlL") == npos)
    base = 8;
  std::string digits;
  for (; !text.empty() && (digit_value(text[0]) < base || text[0] == '_' || text[0] == '\'');
       text.remove_prefix(1))
    if (digit_value(text[0]) < base) digits += text[0];
  const std::string suffix = lower_case(text);
  const bool c_suffix = suffix.find_first_not_of("ulzn") == npos;
  const bool rust_suffix =
      !c_suffix && (suffix[0] == 'u' || suffix[0] == 'i') &&
      (suffix.substr(1) == "size" || suffix.find_first_not_of("123468", 1) == npos);
  const bool whole =
      suffix.starts_with('.') && suffix.find_first_not_of('0', 1) == npos && !is_code;
  if (digits.empty() || !(c_suffix || rust_suffix || whole || suffix == "wide"))
    return std::nullopt;
  const mpz_class size(digits, static_cast<int>(base));
  return minus ? -size : size;
}

}  // namespace zmod::tool
