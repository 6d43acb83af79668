// Tables as source code.
#pragma once

#include "io/output.hpp"
#include "tables/layout.hpp"

namespace zmod::tool {

inline constexpr std::uint64_t most_java_words = std::uint64_t{1} << 24;

/// One declaration: an array, or a single value.
struct written_array {
  std::string name;
  series values;
  layout words;
};

/// A table with all that is to be written of it. Every text in it has been checked.
struct written_table {
  std::string formula, name;
  std::string command = {};
  std::vector<written_array> arrays = {};
  bool has_own_names = false;  ///< They are the user's constants.
  bool has_type = false;       ///< The user chose the word.
  bool hexadecimal = false;
  bool big_endian = false;
  std::uint64_t alignment = 0;
  std::string section = {}, attribute = {};
};

struct source_code {
  std::string format, package, class_name;
  std::vector<written_table> tables = {};
};

/// For the formats c, cpp, rust, python, go, java and asm.
void write_source(sink& out, const source_code& file);

}  // namespace zmod::tool
