// Characters and words of ASCII text, whatever the locale.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace zmod::tool {

[[nodiscard]] constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }
[[nodiscard]] constexpr bool is_hex_digit(char c) {
  return is_digit(c) || ((c | 0x20) >= 'a' && (c | 0x20) <= 'f');
}
[[nodiscard]] constexpr bool is_word_part(char c) {
  return c == '_' || is_digit(c) || ((c | 0x20) >= 'a' && (c | 0x20) <= 'z');
}

/// Whether `word` is one of `words`, which have spaces between them.
[[nodiscard]] bool is_among(std::string_view word, std::string_view words);

[[nodiscard]] std::string_view trimmed(std::string_view text, std::string_view unwanted = " \t");
[[nodiscard]] std::string lower_case(std::string_view text);
[[nodiscard]] std::string join(const std::vector<std::string>& words, const std::string& separator);

}  // namespace zmod::tool
