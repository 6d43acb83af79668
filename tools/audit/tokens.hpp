// Cuts source code or data into tokens, in a way that suits C, C++, Rust, Python, Go and JSON.
#pragma once

#include <gmpxx.h>

#include <optional>
#include <string_view>
#include <vector>

namespace zmod::tool {

struct token {
  enum class type { number, word, symbol } is;
  std::string_view text;  ///< A string that holds one number is that number, without its quotes.
  std::size_t line;

  [[nodiscard]] bool is_symbol(std::string_view among) const {
    return is == type::symbol && among.find(text[0]) != std::string_view::npos;
  }
};

/// Comments are left out. The tokens refer to `source`.
[[nodiscard]] std::vector<token> tokenise(std::string_view source);

/// The value of an integer literal with any sign, base, separators and suffix. In code a leading
/// zero means octal; in data it does not.
[[nodiscard]] std::optional<mpz_class> literal_value(std::string_view text, bool is_code);

}  // namespace zmod::tool
