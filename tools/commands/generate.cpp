#include <list>

#include "cli/watch.hpp"
#include "commands/commands.hpp"
#include "io/drift.hpp"
#include "io/output.hpp"
#include "tables/manifest.hpp"

namespace zmod::tool {
namespace {

status report_drift(const std::vector<manifest_output>& outputs) {
  status result = status::answered;
  for (const auto& [path, is_binary, write] : outputs) {
    drift_finder file(path, !is_binary);
    write(file);
    if (const std::optional<std::string> difference = file.difference()) {
      complain(path.string() + ": " + *difference);
      result = status::no;
    }
  }
  return result;
}

status run_generate(const arguments& given) {
  if (given.operands.size() != 1) refuse("generate takes one operand, the manifest");
  const std::vector<manifest_output> outputs = read_manifest(given.operands[0], given);
  if (given.has("check")) return report_drift(outputs);
  // No file is replaced until all of them are written.
  std::list<replacement> files;
  for (const auto& [path, is_binary, write] : outputs) {
    write(files.emplace_back(path));
    files.back().finish();
  }
  std::string report;
  auto output = outputs.begin();
  for (replacement& file : files)
    report += (file.commit() ? "wrote " : "unchanged ") + output++->path.string() + "\n";
  standard_output().write(report);
  return status::answered;
}

}  // namespace

command generate_command() {
  return {"generate",
          "MANIFEST",
          "Write all the tables of a TOML manifest",
          {{"check", "", "Write nothing; fail if a file is not what would be written"},
           {"output-dir", "FOLDER", "Where the outputs are (default: beside the manifest)"},
           timeout_option()},
          {"generate generated/tables.toml --check"},
          run_generate};
}

}  // namespace zmod::tool
