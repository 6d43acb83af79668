#include "reader/files.hpp"

#include <algorithm>
#include <array>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <set>

#include "cli/failure.hpp"
#include "cli/watch.hpp"
#include "io/text.hpp"
#include "reader/reader.hpp"

namespace zmod::tool {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t most_neighbours = 64, most_headers = 16;
constexpr std::uintmax_t largest_neighbour = 1 << 18;

bool names_test(const fs::path& path) {
  const std::string name = lower_case(path.filename().string());
  return name.find("test") != name.npos || name.find("fuzz") != name.npos ||
         name.find("vectors") != name.npos;
}

void search(const fs::path& folder, bool is_test, std::vector<source_file>& found) {
  throw_if_interrupted();
  std::error_code error;
  std::vector<fs::directory_entry> entries(fs::directory_iterator(folder, error), {});
  if (error) refuse("cannot read {}: {}", folder.string(), error.message());
  std::ranges::sort(entries);
  std::erase_if(entries, [](const fs::directory_entry& each) {
    return each.is_symlink() || is_among(each.path().filename().string(), ".git .hg .svn");
  });
  for (const fs::directory_entry& each : entries) {
    const std::string path = each.path().string();
    const syntax rules = syntax_of(path);
    if (each.is_regular_file() && rules.is != syntax::family::prose)
      found.push_back({path.substr(path.starts_with("./") ? 2 : 0), rules, false,
                       is_test || names_test(each.path())});
  }
  for (const fs::directory_entry& each : entries)
    if (each.is_directory()) search(each.path(), is_test || names_test(each.path()), found);
}

/// Appends each header after those that it includes itself.
void add_headers(const source_file& file, const std::vector<std::string>& names,
                 std::set<fs::path>& seen, std::string& headers) {
  for (const std::string& name : names) {
    const fs::path path = (fs::path(file.path).parent_path() / name).lexically_normal();
    std::error_code error;
    if (seen.size() > most_headers || !fs::is_regular_file(path, error) ||
        fs::file_size(path, error) > largest_neighbour || !seen.insert(path).second)
      continue;
    try {
      const source_file header{path.string(), file.rules};
      const std::string text = text_of(header).value_or("");
      add_headers(header, read_constants(text, file.rules).includes, seen, headers);
      headers += text + "\n";
    } catch (const std::runtime_error&) {
      throw_if_interrupted();  // Otherwise the values that needed this header stay unknown.
    }
  }
}

}  // namespace

std::vector<source_file> find_files(const std::vector<std::string>& operands) {
  std::vector<source_file> found;
  for (const std::string& path : operands) {
    std::error_code error;
    const fs::file_status status = path == "-" ? fs::file_status{} : fs::status(path, error);
    if (error) refuse("cannot read {}: {}", path, error.message());
    if (fs::is_directory(status)) {
      search(path, false, found);
    } else {
      found.push_back({path, syntax_of(path), true});
    }
  }
  std::set<std::string> seen;
  std::erase_if(found, [&](const source_file& each) {
    return !seen.insert(fs::path(each.path).lexically_normal().string()).second;
  });
  return found;
}

std::vector<source_file> files_beside(const source_file& file) {
  using enum syntax::family;
  std::vector<source_file> found;
  if (file.rules.is == unknown || file.rules.is == data || file.rules.is == json) return found;
  const fs::path path = file.path;
  std::error_code error;
  for (const auto& each :
       fs::directory_iterator(path.has_parent_path() ? path.parent_path() : ".", error)) {
    const syntax rules = syntax_of(each.path().string());
    if ((rules.is == file.rules.is || (rules.is == c && file.rules.is == assembler)) &&
        each.path().filename() != path.filename() && each.is_regular_file(error) &&
        each.file_size(error) <= largest_neighbour && !names_test(each.path()))
      found.push_back({each.path().string(), rules});
  }
  std::ranges::sort(found, {}, &source_file::path);
  if (found.size() > most_neighbours) found.resize(most_neighbours);
  return found;
}

std::string read_bytes(const std::string& path) {
  std::ifstream file;
  if (path != "-") file.open(path, std::ios::binary);
  std::istream& in = path == "-" ? std::cin : file;
  if (!in) refuse("cannot read {}: {}", path, std::generic_category().message(errno));
  std::string bytes;
  std::array<char, 1 << 16> block;
  while (in.read(block.data(), block.size()), in.gcount() > 0) {
    bytes.append(block.data(), static_cast<std::size_t>(in.gcount()));
    if (bytes.size() > max_file_bytes)
      refuse("{} is larger than the limit of {} MiB", path, max_file_bytes >> 20);
  }
  if (in.bad()) refuse("cannot read {}: {}", path, std::generic_category().message(errno));
  return bytes;
}

std::optional<std::string> text_of(const source_file& file) {
  if (file.named) return read_text_file(file.path, bad_bytes::replace);
  std::array<char, 4096> start;
  std::ifstream in(file.path, std::ios::binary);
  in.read(start.data(), start.size());
  text_decoder decoder;
  std::string text;
  decoder.feed({start.data(), static_cast<std::size_t>(in.gcount())}, false, text);
  if (decoder.first_nul()) return std::nullopt;
  return read_text_file(file.path, bad_bytes::replace);
}

std::string with_path(const source_file& file, const std::string& message) {
  const bool has_path = file.path == "-" || message.find(file.path) != std::string::npos;
  return has_path ? message : file.path + ": " + message;
}

file_contents contents_of(const source_file& file, std::string_view text) {
  file_contents contents = read_constants(text, file.rules);
  const auto is_whole = [](const constant& each) {
    return each.holes.empty() && !each.values.empty();
  };
  if (file.path == "-" || std::ranges::all_of(contents.constants, is_whole)) return contents;
  std::string headers;
  std::set<fs::path> seen{fs::path(file.path).lexically_normal()};
  add_headers(file, contents.includes, seen, headers);
  return headers.empty() ? contents : read_constants(text, file.rules, headers);
}

}  // namespace zmod::tool
