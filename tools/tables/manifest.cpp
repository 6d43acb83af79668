#include "tables/manifest.hpp"

#include <toml++/toml.h>

#include <algorithm>
#include <set>

#include "cli/number.hpp"
#include "io/text.hpp"
#include "tables/formats.hpp"
#include "tables/proof_header.hpp"
#include "tables/request.hpp"

namespace zmod::tool {
namespace {

bool is_comma_list(std::string_view key) { return key == "factors" || key == "constants"; }

namespace fs = std::filesystem;

constexpr std::int64_t manifest_format = 1;

/// A kind of entry that is no table: a function makes the whole text of its file.
struct text_kind {
  std::string name;
  std::set<std::string> keys;  ///< Those of a table's keys that it takes.
  /// Gets the keys with their numbers resolved, and --timeout.
  std::string (*make)(const arguments&);
};

std::string make_proof(const arguments& given) {
  const mpz_class p = given.number("modulus");
  const std::optional<std::string> header = proof_header(p, given);
  if (!header) refuse("{} is not prime", brief(p));
  return *header;
}

const std::vector<text_kind>& text_kinds() {
  static const std::vector<text_kind> kinds{{"proof", {"modulus", "factors", "only"}, make_proof}};
  return kinds;
}

std::vector<option> manifest_keys() {
  std::vector<option> keys = table_options();
  keys.push_back(only_option());
  return keys;
}

/// Where the TOML string that opens at `start` ends.
std::size_t end_of_string(std::string_view text, std::size_t start) {
  const char mark = text[start];
  const std::string triple(3, mark);
  const bool multiline = text.substr(start).starts_with(triple);
  for (std::size_t i = start + (multiline ? 3 : 1); i < text.size(); ++i) {
    if (mark == '"' && text[i] == '\\') {
      ++i;
    } else if (!multiline && text[i] == mark) {
      return i + 1;
    } else if (text.substr(i).starts_with(triple)) {
      return text.find_first_not_of(mark, i);  // The contents may end in a mark or two.
    }
  }
  return text.size();
}

/// toml++ recurses once for each part of a key, without a limit, so it must not see a deep one.
void check_nesting(std::string_view text, const std::string& path) {
  std::size_t parts = 1, brackets = 0;
  for (std::size_t i = 0; i < text.size();) {
    const char c = text[i];
    if (c == '.') ++parts;
    if (c == '=' || c == ',' || c == '\n') parts = 1;
    if (c == '[' || c == '{') ++brackets;
    if ((c == ']' || c == '}') && brackets > 0) --brackets;
    if (std::max(parts, brackets) > max_manifest_nesting)
      refuse("{}: line {}: keys and values may be nested at most {} deep", path,
             std::ranges::count(text.substr(0, i), '\n') + 1, max_manifest_nesting);
    i = c == '#' ? text.find('\n', i) : c == '"' || c == '\'' ? end_of_string(text, i) : i + 1;
  }
}

/// A flag, with or without quotes.
std::optional<bool> truth_of(const toml::node& value) {
  const std::string text = lower_case(value.value_exact<std::string>().value_or(""));
  if (text == "true" || text == "false") return text == "true";
  return value.value_exact<bool>();
}

/// The keys of a table in the order in which they were written.
std::vector<std::pair<std::string, const toml::node*>> as_written(const toml::table& table) {
  std::vector<std::pair<std::string, const toml::node*>> entries;
  for (const auto& [key, value] : table) entries.emplace_back(key.str(), &value);
  std::sort(entries.begin(), entries.end(), [](const auto& a, const auto& b) {
    return a.second->source().begin < b.second->source().begin;
  });
  return entries;
}

class manifest_reader {
 public:
  manifest_reader(std::string path, const arguments& given)
      : path_(std::move(path)), given_(given), names_(given) {
    keys_.push_back({"kind", "KIND", ""});
    keys_.push_back({"output", "FILE", ""});
  }

  std::vector<manifest_output> read(std::string_view text) {
    const toml::table root = parse(text);
    const toml::node *tables = nullptr, *names = nullptr;
    bool has_format = false;
    // The version is checked first: a later one may have keys that this one does not know.
    for (const auto& [key, value] : root) {
      if (normalised(key) != "format") continue;
      if (value.value_exact<std::int64_t>() != manifest_format &&
          value.value_exact<std::string>() != std::to_string(manifest_format))
        reject(value, fmt::format("this zmod reads only `format = {}`", manifest_format));
      has_format = true;
    }
    for (const auto& [key, value] : root) {
      const std::string name = normalised(key);
      if (name == "format") continue;
      if (name != "table" && name != "let") unknown(key, value, {"format", "let", "table"});
      if (std::exchange(name == "let" ? names : tables, &value) != nullptr)
        reject(value, "'" + name + "' is spelled in two ways");
    }
    if (!has_format) refuse("{}: a manifest starts with `format = {}`", path_, manifest_format);
    if (tables == nullptr) refuse("{}: there is no [[table]]", path_);
    if (!tables->is_array_of_tables()) reject(*tables, "each table starts with [[table]]");
    if (names != nullptr)
      for (const definition& each : definitions_of(*names, "let"))
        at_line_of(*each.where, [&] { names_.let(each.text); });
    for (const toml::node& table : *tables->as_array()) read_table(*table.as_table());
    return outputs_;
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

  template <std::invocable Work>
  void at_line_of(const toml::node& where, Work work) const {
    try {
      work();
    } catch (...) {
      const failure problem = current_failure();
      reject(where, problem.what(), problem.code());
    }
  }

  static std::string normalised(const toml::key& key) {
    std::string name = lower_case(key.str());
    std::ranges::replace(name, '_', '-');
    return name;
  }

  toml::table parse(std::string_view text) const {
    check_nesting(text, path_);
    try {
      return toml::parse(text);
    } catch (const toml::parse_error& problem) {
      const bool too_large = problem.description().find("64 bits") != std::string_view::npos ||
                             problem.description().find("length") != std::string_view::npos;
      refuse("{}: line {}: {}{}", path_, problem.source().begin.line, problem.description(),
             too_large ? " (write a large number in quotes)" : "");
    }
  }

  /// An array is a list in a formula.
  std::string text_of(const toml::node& value, const std::string& key,
                      bool may_be_list = false) const {
    if (const auto* number = value.as_integer()) return std::to_string(number->get());
    if (const auto* text = value.as_string()) return text->get();
    if (!may_be_list || !value.is_array())
      reject(value, quote(key) + " must be a string or an integer");
    std::vector<std::string> items;
    for (const toml::node& item : *value.as_array()) items.push_back(text_of(item, key + "[...]"));
    return is_comma_list(key) ? join(items, ",") : "[" + join(items, ", ") + "]";
  }

  struct definition {
    std::string text;
    const toml::node* where;
  };

  /// From a table of names, a string "name = formula", or an array of those.
  std::vector<definition> definitions_of(const toml::node& value, const std::string& key) const {
    std::vector<definition> result;
    if (const toml::table* table = value.as_table()) {
      for (const auto& [name, meaning] : as_written(*table)) {
        const std::string text = text_of(*meaning, name, true);
        if (text.empty()) reject(*meaning, quote(name) + " is empty");
        result.push_back({name + " = " + text, meaning});
      }
    } else if (const toml::array* array = value.as_array()) {
      for (const toml::node& item : *array)
        for (const definition& each : definitions_of(item, key)) result.push_back(each);
    } else {
      result.push_back({text_of(value, key), &value});
    }
    return result;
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
      if (known->repeats) {
        std::vector<std::string> lines;
        for (const definition& each : definitions_of(value, known->name))
          lines.push_back(each.text);
        if (!lines.empty()) options.options[known->name] = join(lines, "\n");
      } else if (!known->value.empty()) {
        options.options[known->name] = text_of(value, known->name, is_comma_list(known->name));
      } else if (!truth_of(value).has_value()) {
        reject(value, "'" + known->name + "' must be true or false");
      } else if (*truth_of(value)) {
        options.options[known->name] = "";
      }
    }
    return options;
  }

  void read_table(const toml::table& table) {
    arguments options = options_of(table);
    for (const char* key : {"kind", "output"})
      if (options.text(key).empty()) reject(table, fmt::format("this table has no '{}'", key));
    if (options.text("output").find('\0') != std::string::npos)
      reject(table, "the output has a NUL in it");
    const fs::path output =
        fs::path(given_.text("output-dir", fs::path(path_).parent_path().string())) /
        options.text("output");
    const auto identity = [](const fs::path& path) {
      std::error_code problem;  // A path that cannot be followed is reported when it is written.
      const fs::path real = fs::weakly_canonical(fs::absolute(path), problem);
      return problem ? path : real;
    };
    if (identity(output) == identity(path_)) reject(table, "the output is the manifest itself");
    const std::string kind = lower_case(options.options.extract("kind").mapped());
    if (given_.has("timeout")) options.options["timeout"] = given_.text("timeout");

    const auto maker = std::ranges::find(text_kinds(), kind, &text_kind::name);
    const bool is_text = maker != text_kinds().end();
    const auto [place, is_new] = files_.try_emplace(identity(output));
    std::shared_ptr<output_file>& file = place->second;
    if (!is_new && (is_text || !file))
      reject(table, "an earlier table is written to " + quote(options.text("output")) + " too");
    at_line_of(table, [&] {
      if (is_text) {
        const auto write = [text = make_text(*maker, options)](sink& out) { out.write(text); };
        return outputs_.push_back({output, false, write});
      }
      if (options.has("only")) refuse("only the kind proof has a use for 'only'");
      if (is_new) file = std::make_shared<output_file>();
      file->add(kind, options, names_);
      if (is_new)
        outputs_.push_back({output, file->is_binary(), [file](sink& out) { file->write(out); }});
    });
  }

  std::string make_text(const text_kind& kind, const arguments& options) const {
    for (const auto& [key, value] : options.options)
      if (!kind.keys.contains(key) && key != "output" && key != "let" && key != "timeout")
        refuse("the kind {} has no use for '{}'", kind.name, key);
    return kind.make(resolved(options, formula_scope(names_, options)));
  }

  std::string path_;
  const arguments& given_;
  std::vector<option> keys_ = manifest_keys();
  formula_scope names_;
  std::map<fs::path, std::shared_ptr<output_file>> files_;  ///< Null for a whole text.
  std::vector<manifest_output> outputs_;
};

}  // namespace

std::vector<manifest_output> parse_manifest(std::string_view text, const std::string& path,
                                            const arguments& given) {
  return manifest_reader(path, given).read(text);
}

std::vector<manifest_output> read_manifest(const std::string& path, const arguments& given) {
  return parse_manifest(read_text_file(path, bad_bytes::refuse, 1 << 22), path, given);
}

}  // namespace zmod::tool
