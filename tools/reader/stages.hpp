// The reader's stages, in their order. Each is defined in the file that its comment names.
#pragma once

#include <deque>
#include <string_view>

#include "reader/constant.hpp"
#include "reader/syntax.hpp"

namespace zmod::tool {

struct token {
  enum class type : std::uint8_t { number, word, string, symbol, directive };

  std::string_view text;  ///< Without the quotes of a string, or the # of a directive.
  std::uint32_t offset = 0, line = 0;
  type is = type::symbol;
  bool starts_line = false;
  bool borrowed = false;  ///< From the body of a macro; its place is that of the macro's use.

  [[nodiscard]] bool is_symbol(std::string_view symbol) const {
    return is == type::symbol && text == symbol;
  }
  /// Whether it is one of these symbols of one character.
  [[nodiscard]] bool is_any(std::string_view symbols) const {
    return is == type::symbol && text.size() == 1 && symbols.find(text[0]) != symbols.npos;
  }
  [[nodiscard]] bool is_word() const { return is == type::word; }
  /// A symbol that a stage adds at the same place.
  [[nodiscard]] token symbol(std::string_view added) const { return {added, offset, line}; }
};
using token_list = std::vector<token>;

struct scanned_text {
  token_list tokens;  ///< They refer to the text.
  std::vector<claim> claims;
  /// Where Rust has its first #[test], and where the module of its tests starts.
  std::uint32_t first_test = UINT32_MAX, test_module = UINT32_MAX;
};

/// scanner.cpp
[[nodiscard]] scanned_text scan(std::string_view text, const syntax& rules);

struct preprocessed {
  token_list definitions;          ///< Each macro without parameters, as `NAME = (body);`.
  token_list tokens;               ///< The rest, with the file's own macros expanded.
  std::deque<std::string> pasted;  ///< The text of the tokens that ## made.
  std::size_t branches = 1;        ///< The most that an #if inside a list has.
};

/// macros.cpp. An #if inside a list gives only this branch, or its last; others give them all.
/// Of `headers`, only the macros count.
[[nodiscard]] preprocessed preprocess(const token_list& headers, const token_list& tokens,
                                      std::size_t branch);

/// assembler.cpp. Rewrites each run of data directives as `label = {…};`.
[[nodiscard]] token_list with_data_as_arrays(const token_list& tokens);

/// declarations.cpp. With `everything`, also small variables and values that are not known.
[[nodiscard]] std::vector<constant> read_declarations(const token_list& tokens, const syntax& rules,
                                                      bool everything);

/// data.cpp. The blocks of rows of numbers in a text that is no code.
[[nodiscard]] std::vector<constant> read_data(std::string_view text);

}  // namespace zmod::tool
