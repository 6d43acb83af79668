// The few ways in which languages differ, as far as constants and comments go.
#pragma once

#include <string_view>

#include "io/words.hpp"

namespace zmod::tool {

inline constexpr auto npos = std::string_view::npos;

struct syntax {
  enum class family { unknown, c, go, script, verilog, assembler, json, data, prose };

  family is = family::unknown;
  /// What starts a comment to the end of the line, with spaces between; the first is written.
  std::string_view line_comments = "// #";
  bool block_comments = true;  ///< Between /* and */.
  bool directives = true;      ///< #define and #if, or their like.
  bool octal = true;           ///< Whether a leading zero means base 8.
};

/// By the file's ending. The syntax of an unknown ending suits C, Rust, Go and Python alike.
[[nodiscard]] syntax syntax_of(std::string_view path);

}  // namespace zmod::tool
