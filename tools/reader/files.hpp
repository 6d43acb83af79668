// The files that operands name, with folders searched.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "reader/constant.hpp"
#include "reader/syntax.hpp"

namespace zmod::tool {

struct source_file {
  std::string path;  ///< "-" is standard input.
  syntax rules;
  bool named = false;    ///< By the user, rather than found in a folder.
  bool is_test = false;  ///< By its path below the folder that the user named.
};

/// The files in a stable order, with those of one folder together. Inside folders it leaves out
/// version control, prose, links and anything that is no regular file. Refuses a missing path.
[[nodiscard]] std::vector<source_file> find_files(const std::vector<std::string>& operands);

/// Some of the source files that lie beside `file`.
[[nodiscard]] std::vector<source_file> files_beside(const source_file& file);

/// The bytes as they are. Refuses a file past the limit for text.
[[nodiscard]] std::string read_bytes(const std::string& path);

/// The decoded text. Nothing for a binary file that was found in a folder.
[[nodiscard]] std::optional<std::string> text_of(const source_file& file);

/// A message about the file, which names it once.
[[nodiscard]] std::string with_path(const source_file& file, const std::string& message);

/// What `text` holds. Where a value needs them, the headers that lie beside the file are read too.
[[nodiscard]] file_contents contents_of(const source_file& file, std::string_view text);

}  // namespace zmod::tool
