// Manifests: many tables in one TOML file.
#pragma once

#include <filesystem>

#include "cli/command.hpp"
#include "io/output.hpp"

namespace zmod::tool {

struct manifest_output {
  std::filesystem::path path;
  bool is_binary;
  std::function<void(sink&)> write;
};

/// The most parts that a dotted key may have, and the most brackets that may be open.
inline constexpr std::size_t max_manifest_nesting = 16;

/// Checks the text of the manifest at `path`, as `read_manifest` does.
[[nodiscard]] std::vector<manifest_output> parse_manifest(std::string_view text,
                                                          const std::string& path,
                                                          const arguments& given);

/// Reads and checks a whole manifest. `given` may hold --output-dir and --timeout.
[[nodiscard]] std::vector<manifest_output> read_manifest(const std::string& path,
                                                         const arguments& given);

}  // namespace zmod::tool
