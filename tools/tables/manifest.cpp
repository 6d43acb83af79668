#include "tables/manifest.hpp"

#include <toml++/toml.h>

#include <algorithm>
#include <set>

#include "io/text.hpp"

namespace zmod::tool {
namespace {

namespace fs = std::filesystem;

constexpr std::int64_t manifest_format = 1;

class manifest_reader {
 public:
  manifest_reader(std::string path, const arguments& given)
      : path_(std::move(path)), given_(given) {
    keys_.push_back({"kind", "KIND", ""});
    keys_.push_back({"output", "FILE", ""});
  }

  std::vector<manifest_table> read() {
    const toml::table root = parse();
    const toml::node* tables = nullptr;
    bool has_format = false;
    // The version is checked first: a later one may have keys that this one does not know.
    for (const auto& [key, value] : root) {
      if (normalised(key) != "format") continue;
      if (value.value_exact<std::int64_t>() != manifest_format)
        reject(value, fmt::format("this zmod reads only `format = {}`", manifest_format));
      has_format = true;
    }
    for (const auto& [key, value] : root) {
      const std::string name = normalised(key);
      if (name == "table" && tables != nullptr) reject(value, "[[table]] is spelled in two ways");
      if (name == "table") tables = &value;
      if (name != "table" && name != "format") unknown(key, value, {"format", "table"});
    }
    if (!has_format) refuse("{}: a manifest starts with `format = {}`", path_, manifest_format);
    if (tables == nullptr) refuse("{}: there is no [[table]]", path_);
    if (!tables->is_array_of_tables()) reject(*tables, "each table starts with [[table]]");
    std::vector<manifest_table> result;
    for (const toml::node& table : *tables->as_array())
      result.push_back(read_table(*table.as_table()));
    return result;
  }

 private:
  [[noreturn]] void reject(const toml::node& where, const std::string& why,
                           status code = status::bad_input) const {
    throw failure(code, fmt::format("{}: line {}: {}", path_, where.source().begin.line, why));
  }
  [[noreturn]] void unknown(const toml::key& key, const toml::node& value,
                            const std::vector<std::string>& known) const {
    reject(value, fmt::format("unknown key {}; the nearest is '{}'", quote(key.str()),
                              nearest(normalised(key), known)));
  }

  static std::string normalised(const toml::key& key) {
    std::string name = lower_case(key.str());
    std::ranges::replace(name, '_', '-');
    return name;
  }

  toml::table parse() const {
    try {
      return toml::parse(read_text_file(path_, bad_bytes::refuse, 1 << 22));
    } catch (const toml::parse_error& problem) {
      const bool too_large = problem.description().find("64 bits") != std::string_view::npos ||
                             problem.description().find("length") != std::string_view::npos;
      refuse("{}: line {}: {}{}", path_, problem.source().begin.line, problem.description(),
             too_large ? " (write a large number in quotes)" : "");
    }
  }

  std::string text_of(const toml::node& value, const std::string& key) const {
    if (const auto* number = value.as_integer()) return std::to_string(number->get());
    if (const auto* text = value.as_string()) return text->get();
    if (key != "factors" || !value.is_array())
      reject(value, "'" + key + "' must be a string or an integer");
    std::vector<std::string> items;
    for (const toml::node& item : *value.as_array()) items.push_back(text_of(item, "each factor"));
    return join(items, ",");
  }

  arguments options_of(const toml::table& table) const {
    arguments options;
    std::set<std::string> seen;
    for (const auto& [key, value] : table) {
      const std::string name = normalised(key);
      const auto known = std::ranges::find_if(keys_, [&](const option& each) {
        return each.name == name || each.alias == "--" + name;
      });
      if (known == keys_.end()) {
        std::vector<std::string> names;
        for (const option& each : keys_) names.push_back(each.name);
        unknown(key, value, names);
      }
      if (!seen.insert(known->name).second) reject(value, "'" + known->name + "' is given twice");
      if (!known->value.empty()) {
        options.options[known->name] = text_of(value, known->name);
      } else if (!value.is_boolean()) {
        reject(value, "'" + known->name + "' must be true or false");
      } else if (value.value_or(false)) {
        options.options[known->name] = "";
      }
    }
    return options;
  }

  manifest_table read_table(const toml::table& table) {
    arguments options = options_of(table);
    for (const char* key : {"kind", "output"})
      if (options.text(key).empty()) reject(table, fmt::format("this table has no '{}'", key));
    if (options.text("output").find('\0') != std::string::npos)
      reject(table, "the output has a NUL in it");
    const fs::path output =
        fs::path(given_.text("output-dir", fs::path(path_).parent_path().string())) /
        options.text("output");
    const auto identity = [](const fs::path& path) {
      return fs::weakly_canonical(fs::absolute(path));
    };
    if (identity(output) == identity(path_)) reject(table, "the output is the manifest itself");
    if (!outputs_.insert(identity(output)).second)
      reject(table, "an earlier table is written to " + quote(options.text("output")) + " too");
    const std::string kind = options.options.extract("kind").mapped();
    if (given_.has("timeout")) options.options["timeout"] = given_.text("timeout");
    try {
      return {output, table_writer(kind, options)};
    } catch (...) {
      const failure problem = current_failure();
      reject(table, problem.what(), problem.code());
    }
  }

  std::string path_;
  const arguments& given_;
  std::vector<option> keys_ = table_options();
  std::set<fs::path> outputs_;
};

}  // namespace

std::vector<manifest_table> read_manifest(const std::string& path, const arguments& given) {
  return manifest_reader(path, given).read();
}

}  // namespace zmod::tool
