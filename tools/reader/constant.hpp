// What the reader finds in a file: constants, and the claims that comments make about them.
#pragma once

#include <gmpxx.h>

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

namespace zmod::tool {

/// Fewer entries are the limbs of a number, or a few numbers, rather than a table.
inline constexpr std::size_t least_table_size = 8;

using numbers = std::vector<mpz_class>;

/// A stretch of the decoded text.
struct extent {
  std::uint32_t begin = 0, end = 0;  ///< Offsets.
  std::uint32_t first_line = 0, last_line = 0;
};

/// One number, or an array with its nesting flattened.
struct constant {
  std::string name;
  extent place;  ///< From the start of its declaration.
  /// Empty for a declaration whose value is not known, which is kept only in a file with claims.
  numbers values;
  std::vector<std::uint32_t> lines;          ///< Where each value stands.
  std::map<std::size_t, std::string> holes;  ///< The text of entries that are no numbers.
  std::vector<std::size_t> rows;             ///< Where each innermost list starts, if nested.
  unsigned width = 0;                        ///< The bits of its type, where the source says so.
  std::optional<bool> is_signed;             ///< Likewise.
  bool hexadecimal = false;
  bool computed = false;  ///< A single number that is an expression, and no literal.
  bool declared = false;  ///< A named constant, rather than a variable or a number amid code.
  bool in_test = false;
  bool is_data = false;  ///< From rows of numbers, rather than code.
  std::string remark;    ///< What the reader had to assume.

  [[nodiscard]] std::size_t size() const { return values.size(); }
  [[nodiscard]] std::size_t line() const { return lines.empty() ? place.first_line : lines[0]; }
  /// The length of the rows, or 0 if there are none or they differ.
  [[nodiscard]] std::size_t columns() const {
    if (rows.empty() || size() % rows.size() != 0) return 0;
    for (std::size_t i = 0; i < rows.size(); ++i)
      if (rows[i] != i * (size() / rows.size())) return 0;
    return size() / rows.size();
  }
};

/// A comment that starts with "zmod:".
struct claim {
  std::string text;  ///< What follows that mark, on one line.
  extent place;
};

struct file_contents {
  /// In the order of the text. An array with #else inside it is there once for each branch.
  std::vector<constant> constants;
  std::vector<claim> claims;
  std::vector<std::string> includes;  ///< The names in its lines `#include "name"`.
};

}  // namespace zmod::tool
