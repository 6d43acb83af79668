#include "formula/scanner.hpp"

#include <algorithm>
#include <array>

#include "io/words.hpp"

namespace zmod::tool::lang {
namespace {

constexpr std::string_view no_break_space = "\u00a0", minus_sign = "\u2212";

bool is_digit_of(char c, int base) {
  return base == 16 ? is_hex_digit(c) : is_digit(c) && c - '0' < base;
}

std::size_t word_length(std::string_view text) {
  return static_cast<std::size_t>(std::ranges::find_if_not(text, is_word_part) - text.begin());
}

std::size_t space_at_start(std::string_view text) {
  if (text.starts_with('#')) return std::min(text.find('\n'), text.size());
  if (text.starts_with(no_break_space)) return no_break_space.size();
  return text.substr(0, 1).find_first_of(" \t\r\n") == 0 ? 1 : 0;
}

std::size_t symbol_length(std::string_view text) {
  for (const std::string_view symbol : {"**", "//", "<<", ">>", "<=", ">=", "==", "!="})
    if (text.starts_with(symbol)) return symbol.size();
  return text.starts_with(minus_sign) ? minus_sign.size() : std::min<std::size_t>(text.size(), 1);
}

}  // namespace

std::string hexadecimal_hint(std::string_view word) {
  if (!std::ranges::all_of(word, [](char c) { return c == '_' || is_digit_of(c, 16); }) ||
      word.find_first_not_of("0123456789_") == std::string_view::npos)
    return "";
  std::string hint = "; for hexadecimal, write " + quote("0x" + std::string(word));
  const std::size_t letter = word.find_first_not_of("0123456789");
  const bool scientific = letter > 0 && letter + 1 < word.size() &&
                          lower_case(word)[letter] == 'e' &&
                          word.find_last_not_of("0123456789") == letter;
  if (!scientific) return hint;
  return hint + "; for a power of ten, " +
         quote(fmt::format("{}*10^{}", word.substr(0, letter), word.substr(letter + 1)));
}

bool scanner::at_name() const {
  static constexpr std::array<std::string_view, 6> keywords{"if", "else", "and", "or", "not", "in"};
  return word_length(token_) != 0 && !at_number() &&
         std::ranges::find(keywords, token_) == keywords.end();
}

bool scanner::at_number() const { return !token_.empty() && is_digit(token_[0]); }

void scanner::advance() {
  starts_line_ = false;
  while (const std::size_t length = space_at_start(text_.substr(end_))) {
    starts_line_ = starts_line_ || text_[end_] == '\n';
    end_ += length;
  }
  start_ = end_;
  const std::string_view rest = text_.substr(start_);
  if (!rest.empty() && is_digit(rest[0])) {
    scan_number();
  } else {
    end_ += word_length(rest);
    if (end_ == start_) end_ += symbol_length(rest);
  }
  token_ = text_.substr(start_, end_ - start_);
  if (token_ == "**") token_ = "^";
  if (token_ == minus_sign) token_ = "-";
}

void scanner::scan_number() {
  const std::string prefix = lower_case(text_.substr(start_, 2));
  const int base = prefix == "0x" ? 16 : prefix == "0o" ? 8 : prefix == "0b" ? 2 : 10;
  if (base != 10) end_ += 2;
  const auto digit_at = [&](std::size_t i) {
    return i < text_.size() && is_digit_of(text_[i], base);
  };
  if (base != 10 && digit_at(end_ + 1) && text_[end_] == '_') ++end_;
  std::string digits;
  while (digit_at(end_) && digits.size() <= max_number_bits) {
    digits += text_[end_++];
    if (digit_at(end_ + 1) && (text_[end_] == '_' || text_[end_] == '\'')) ++end_;
  }
  if (base != 16 && word_length(text_.substr(end_)) != 0) {
    const std::string_view word = text_.substr(start_, word_length(text_.substr(start_)));
    if (const std::string hint = hexadecimal_hint(word); !hint.empty())
      throw mistake{start_, quote(word) + " is no number" + hint};
  }
  if (digits.empty()) {
    start_ = end_;
    unexpected();
  }
  number_.set_str(digits, base);
  if (digits.size() > max_number_bits || bits_of(number_) > max_number_bits)
    throw mistake{start_, fmt::format("it is too large: the limit is {} bits", max_number_bits)};
}

bool scanner::take(std::string_view token) {
  if (token_ != token) return false;
  advance();
  return true;
}

void scanner::expect(std::string_view token) {
  if (take(token)) return;
  if (token_.empty()) throw mistake{start_, fmt::format("it ends too soon, without '{}'", token)};
  unexpected();
}

void scanner::unexpected() const {
  if (start_ == text_.size()) throw mistake{start_, "it ends too soon"};
  throw mistake{start_,
                "unexpected " + quote(text_.substr(0, text_.find('\n', start_)).substr(start_))};
}

}  // namespace zmod::tool::lang
