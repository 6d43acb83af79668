#include "tables/formats.hpp"

#include <fmt/ranges.h>

#include <algorithm>
#include <bit>

#include "cli/json.hpp"
#include "cli/number.hpp"
#include "tables/entries.hpp"
#include "tables/names.hpp"
#include "tables/request.hpp"

namespace zmod::tool {
namespace {

struct format {
  std::string name;
  std::string endings;  ///< Those that choose it.
  std::string options;  ///< Those that it takes, of the ones that not every format takes.
};

// An ending that chose `plain` in a release goes on doing so, which leaves some formats without.
const std::vector<format>& all_formats() {
  static const std::vector<format> formats{
      {"plain", "", "hex"},
      {"c", ".h .c", "hex limb-order align section attribute"},
      {"cpp", ".hpp .cpp", "hex limb-order align section attribute package"},
      {"rust", ".rs", "hex limb-order align section attribute"},
      {"python", ".py", "hex"},
      {"go", "", "hex limb-order package"},
      {"java", "", "hex limb-order package class"},
      {"asm", "", "hex limb-order align section"},
      {"json", ".json", "hex"},
      {"csv", ".csv", "hex"},
      {"binary", ".bin", "limb-order byte-order"},
      {"readmemh", ".hex .mem", ""}};
  return formats;
}

bool lists(const std::string& words, const std::string& word) {
  return !word.empty() && (" " + words + " ").find(" " + word + " ") != std::string::npos;
}

/// The formats for which `member` lists the word; all of them for no word.
std::vector<std::string> formats_with(std::string format::* member, const std::string& word) {
  std::vector<std::string> names;
  for (const format& each : all_formats())
    if (member == nullptr || lists(each.*member, word)) names.push_back(each.name);
  return names;
}

std::string format_of(const arguments& given) {
  const std::string named = lower_case(given.text("format"));
  if (named == "c++") return "cpp";
  if (named == "gas" || named == "assembler") return "asm";
  if (given.has("format")) return given.choice("format", formats_with(nullptr, ""));
  const std::string ending =
      lower_case(std::filesystem::path(given.text("output")).extension().string());
  if (lists(".go .java .s", ending))
    complain(fmt::format("{} is written as plain numbers; for source code, give the format {}",
                         quote(given.text("output")), ending == ".s" ? "asm" : ending.substr(1)));
  const std::vector<std::string> chosen = formats_with(&format::endings, ending);
  return chosen.empty() ? "plain" : chosen[0];
}

/// What is said of the whole file. It checks the options that only some formats take.
source_code file_of(const arguments& given) {
  source_code file{format_of(given), given.text("package"), given.text("class")};
  for (const auto& [key, value] : given.options) {
    const std::vector<std::string> takers = formats_with(&format::options, key);
    if (!takers.empty() && std::ranges::find(takers, file.format) == takers.end())
      refuse("--{} is for the format {}", key, join(takers, ", "));
  }
  if (given.has("package")) check_package(file.package, file.format);
  if (given.has("class")) check_class(file.class_name);
  return file;
}

/// NAME_label, in capitals if the name is.
std::string identifier(const std::string& name, std::string label) {
  if (std::ranges::none_of(name, [](char c) { return c >= 'a' && c <= 'z'; }))
    for (char& c : label) c = c >= 'a' && c <= 'z' ? static_cast<char>(c - 'a' + 'A') : c;
  return label.empty() ? name : name + "_" + label;
}

/// Java wants a public class to be named as its file.
std::string class_for(const std::string& output) {
  const std::filesystem::path path(output);
  return path.extension() == ".java" ? path.stem().string() : "";
}

written_table table_of(table_request& request, const std::string& format) {
  const arguments& given = request.options;
  written_table table{request.definition.formula, given.text("name", "table")};
  check_name(table.name, format);
  table.has_own_names = request.definition.has_own_names;
  table.has_type = given.has("type") || given.has("limb-bits");
  table.hexadecimal = given.has("hex");
  table.big_endian = given.choice("byte-order", {"little", "big"}) == "big";
  if (given.has("align")) table.alignment = given.count("align", 1, 1 << 16);
  if (given.has("align") && !std::has_single_bit(table.alignment))
    refuse("--align must be a power of two");
  if (given.has("section")) check_section(table.section = given.text("section"));
  if (given.has("attribute")) check_attribute(table.attribute = given.text("attribute"), format);

  for (series& part : request.definition.parts) {
    if (!part.label.empty() && lists("binary readmemh", format))
      refuse("the format {} has no names, which constants need", format);
    if (table.has_type || !lists("plain csv", format)) measure(part);
    const bool as_it_is = table.has_own_names && !given.has("name");
    table.arrays.push_back({as_it_is ? part.label : identifier(table.name, part.label), part,
                            layout(part, given, format == "java")});
    if (table.has_own_names) check_name(table.arrays.back().name, format);
    if (table.big_endian && !given.has("limb-order")) table.arrays.back().words.most_first = true;
  }
  if (table.has_own_names && !given.has("name")) table.name = table.arrays[0].name;
  table.command = request.command();
  return table;
}

spelling numbers_of(const written_table& table) {
  if (!table.hexadecimal) return decimal;
  return [](const mpz_class& x) { return hex_text(x); };
}

void write_json(sink& out, const written_table& table) {
  out.write(
      fmt::format("{{\n  \"formula\": {},\n  \"command\": {},\n  \"name\": {},\n  \"values\": ",
                  json_string(table.formula), json_string(table.command), json_string(table.name)));
  const spelling number = numbers_of(table),
                 text = [&](const mpz_class& x) { return '"' + number(x) + '"'; };
  if (const series& part = table.arrays[0].values; part.label.empty()) {
    // Many readers round numbers to 53 bits, so a table that could pass that is all strings.
    const spelling& literal = magnitude_bits(part) <= 53 && !table.hexadecimal ? number : text;
    return write_array(out, part, literal, widest(part, literal),
                       {'[', ']', "  ", "  ", true, false}, "\n}");
  }
  for (const written_array& array : table.arrays) {
    const series& part = array.values;
    out.write(
        fmt::format("{}\n    \"{}\": ", &array == table.arrays.data() ? "{" : ",", part.label));
    write_array(out, part, text, widest(part, text), {'[', ']', "    ", "  ", true, false}, "");
  }
  out.write("\n  }\n}");
}

void write_plain(sink& out, const written_table& table) {
  const spelling number = numbers_of(table);
  for (const written_array& array : table.arrays) {
    const series& part = array.values;
    // A constant has one line, and a table has one for each row.
    const std::uint64_t line = part.label.empty() ? part.dimensions().back() : part.size;
    write_entries(out, part, [&](const mpz_class& x, std::uint64_t i) {
      std::string text = i == 0 && !part.label.empty() ? part.label + " " + number(x) : number(x);
      text += (i + 1) % line == 0 ? '\n' : ' ';
      return text;
    });
  }
}

void write_csv(sink& out, const written_table& table) {
  const series& first = table.arrays[0].values;
  const std::size_t depth = first.dimensions().size();
  out.write(!first.label.empty() ? "name,value\n"
            : depth == 1         ? "index,value\n"
            : depth == 2         ? "row,index,value\n"
                                 : "row,index,item,value\n");
  const spelling number = numbers_of(table);
  for (const written_array& array : table.arrays) {
    const series& part = array.values;
    write_entries(out, part, [&](const mpz_class& x, std::uint64_t i) {
      if (!part.label.empty()) return entry_name(part, i) + "," + number(x) + "\n";
      return fmt::format("{},{}\n", fmt::join(indices_of(part, i), ","), number(x));
    });
  }
}

void write_readmemh(sink& out, const written_table& table) {
  const layout& words = table.arrays[0].words;
  out.write(fmt::format("// {}\n// {}\n// {} words of {} bits\n", table.formula, table.command,
                        table.arrays[0].values.size, words.bits * words.words()));
  write_entries(out, table.arrays[0].values, [&](const mpz_class& x, std::uint64_t) {
    std::string text;
    for (std::size_t i = words.words(); i-- > 0;)
      text += fmt::format("{:0{}x}", words.word(x, i), words.bits / 4);
    return text + "\n";
  });
}

void write_binary(sink& out, const written_table& table) {
  const layout& words = table.arrays[0].words;
  write_entries(out, table.arrays[0].values, [&](const mpz_class& x, std::uint64_t) {
    std::string bytes;
    for (std::size_t i = 0; i < words.words(); ++i)
      for (std::uint64_t word = words.word(x, i), bit = 0; bit < words.bits; bit += 8)
        bytes += static_cast<char>(word >> (table.big_endian ? words.bits - 8 - bit : bit));
    return bytes;
  });
}

}  // namespace

std::vector<option> output_options() {
  return {{"format", "FORMAT", join(formats_with(nullptr, ""), ", ")},
          {"name", "NAME", "The name in the code (default table)"},
          {"type", "TYPE", "int8 to uint64 (default: the narrowest that the entries allow)"},
          {"limb-bits", "BITS", "Write wider entries as limbs of 1 to 64 bits (default 64)"},
          {"limb-order", "ORDER", "least (default) or most: the limb that comes first"},
          {"byte-order", "ORDER", "little (default) or big, for binary"},
          {"hex", "", "Write hexadecimal numbers", "--hexadecimal"},
          {"align", "BYTES", "The alignment, in C, C++, Rust and assembler", "--alignment"},
          {"section", "TEXT", "The linker's section, in the same"},
          {"attribute", "TEXT", "An attribute such as PROGMEM, in C, C++ and Rust"},
          {"package", "NAME", "The package in Go and Java, or the namespace in C++", "--namespace"},
          {"class", "NAME", "The class in Java (default: that of the output file)"}};
}

void output_file::add(const std::string& kind, const arguments& given, const formula_scope& names) {
  // A later table of a file need not repeat what the first has said of the whole.
  arguments options = given;
  if (!file_.tables.empty()) options.options.emplace("format", file_.format);
  source_code file = file_of(options);
  if (file_.tables.empty()) {
    if (file.format == "java" && file.class_name.empty())
      file.class_name = class_for(given.text("output"));
    if (!file.class_name.empty()) check_class(file.class_name);
    file_ = file;
  } else {
    share_with(file);
  }
  options.options["format"] = file_.format;
  if (!file_.package.empty()) options.options["package"] = file_.package;
  if (!file_.class_name.empty()) options.options["class"] = file_.class_name;
  table_request request(kind, options, names);
  claim_names(file_.tables.emplace_back(table_of(request, file_.format)));
}

void output_file::share_with(const source_code& other) {
  if (lists("plain csv binary readmemh", file_.format))
    refuse("an earlier table is written to this file too, and the format {} holds only one",
           file_.format);
  const auto agree = [](const char* what, const std::string& first, const std::string& later) {
    if (!later.empty() && later != first)
      refuse("the first table of this file has another {}", what);
  };
  agree("format", file_.format, other.format);
  agree("package", file_.package, other.package);
  agree("class", file_.class_name, other.class_name);
}

void output_file::claim_names(const written_table& table) {
  for (const written_array& array : table.arrays) {
    if (!names_.insert(array.name).second)
      refuse("something earlier in this file has the name {} too", quote(array.name));
    words_ += array.values.size * array.words.words();
  }
  if (file_.format == "java" && words_ > most_java_words)
    refuse("a Java class may hold {} words; write a larger table as binary", most_java_words);
}

void output_file::write(sink& out) const {
  const written_table& first = file_.tables.at(0);
  if (file_.format == "plain") return write_plain(out, first);
  if (file_.format == "csv") return write_csv(out, first);
  if (file_.format == "readmemh") return write_readmemh(out, first);
  if (file_.format == "binary") return write_binary(out, first);
  if (file_.format != "json") return write_source(out, file_);
  const bool several = file_.tables.size() > 1;
  for (const written_table& table : file_.tables) {
    if (several) out.write(&table == &first ? "[" : ", ");
    write_json(out, table);
  }
  out.write(several ? "]\n" : "\n");
}

}  // namespace zmod::tool
