// Manifests: many tables in one TOML file.
#pragma once

#include <filesystem>

#include "tables/formats.hpp"

namespace zmod::tool {

struct manifest_table {
  std::filesystem::path path;
  table_writer writer;
};

/// Reads and checks a whole manifest. `given` may hold --output-dir and --timeout.
[[nodiscard]] std::vector<manifest_table> read_manifest(const std::string& path,
                                                        const arguments& given);

}  // namespace zmod::tool
