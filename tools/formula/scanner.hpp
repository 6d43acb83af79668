// The tokens of a formula.
#pragma once

#include <string_view>

#include "formula/tree.hpp"

namespace zmod::tool::lang {

/// Looks at one token at a time. Throws a mistake at a number that is malformed or too large.
class scanner {
 public:
  explicit scanner(std::string_view text) : text_(text) { advance(); }

  /// The token's text, with ^ for ** and - for a minus sign; empty at the end.
  [[nodiscard]] std::string_view token() const { return token_; }
  [[nodiscard]] std::size_t offset() const { return start_; }
  [[nodiscard]] bool starts_line() const { return starts_line_; }
  [[nodiscard]] bool at_name() const;
  [[nodiscard]] bool at_number() const;
  [[nodiscard]] const mpz_class& number() const { return number_; }

  void advance();
  /// Advances if the token is this one.
  bool take(std::string_view token);
  void expect(std::string_view token);
  [[noreturn]] void unexpected() const;

 private:
  void scan_number();

  std::string_view text_, token_;
  std::size_t start_ = 0, end_ = 0;
  bool starts_line_ = false;
  mpz_class number_;
};

/// The end of a message about a word that would be a number with 0x before it; or else nothing.
[[nodiscard]] std::string hexadecimal_hint(std::string_view word);

}  // namespace zmod::tool::lang
