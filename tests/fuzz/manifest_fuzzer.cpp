// fuzz: 5000 runs
#include <cstdint>
#include <cstdlib>
#include <set>

#include "io/text.hpp"
#include "tables/manifest.hpp"

/// Any bytes are refused in a message that names the manifest, or give tables with distinct
/// outputs.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace zmod::tool;
  const std::string path = "tables.toml";
  try {
    const std::string text = decode_text(std::string(data, data + size), path);
    std::set<std::filesystem::path> outputs{path};
    for (const manifest_output& table : parse_manifest(text, path, {{}, {{"timeout", "0.05"}}}))
      if (!outputs.insert(table.path).second) std::abort();
    if (outputs.size() == 1) std::abort();
  } catch (const failure& problem) {
    if (!std::string_view(problem.what()).starts_with(path + ": ")) std::abort();
  } catch (const text_error&) {
    return 0;
  }
  return 0;
}
