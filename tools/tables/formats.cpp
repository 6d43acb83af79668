#include "tables/formats.hpp"

#include <algorithm>
#include <limits>

#include "cli/json.hpp"
#include "cli/number.hpp"
#include "tables/names.hpp"

namespace zmod::tool {
namespace {

std::string format_of(const arguments& given) {
  if (lower_case(given.text("format")) == "c++") return "cpp";
  if (given.has("format"))
    return given.choice(
        "format", {"plain", "c", "cpp", "rust", "python", "json", "csv", "binary", "readmemh"});
  static const std::map<std::string, std::string> by_ending{
      {".h", "c"},        {".c", "c"},          {".hpp", "cpp"},     {".cpp", "cpp"},
      {".rs", "rust"},    {".py", "python"},    {".json", "json"},   {".csv", "csv"},
      {".bin", "binary"}, {".hex", "readmemh"}, {".mem", "readmemh"}};
  const auto found =
      by_ending.find(lower_case(std::filesystem::path(given.text("output")).extension().string()));
  return found == by_ending.end() ? "plain" : found->second;
}

/// The command that makes the table. It is built from checked values alone, never from the user's
/// text, so it is safe in a comment and the same however the numbers were spelled.
std::string command_of(const std::string& kind, const arguments& given, const std::string& format) {
  std::string command = "zmod table " + kind;
  for (const option& each : table_options()) {
    if (each.name == "format") command += " --format " + format;
    if (!given.has(each.name) || each.name == "format") continue;
    command += " --" + each.name;
    if (each.name == "factors") {
      std::vector<std::string> primes;
      for (const mpz_class& prime : given.numbers("factors")) primes.push_back(prime.get_str());
      command += " " + (primes.empty() ? "''" : join(primes, ","));
    } else if (each.name == "name") {
      command += " " + given.text("name");
    } else if (each.name == "type" || each.name == "root-rule" || each.name == "byte-order") {
      command += " " + lower_case(given.text(each.name));
    } else if (!each.value.empty()) {
      command += " " + given.number(each.name).get_str();
    }
  }
  return command;
}

using entry_text = std::function<std::string(const mpz_class& value, std::uint64_t index)>;

void write_entries(sink& out, const series& part, const entry_text& text) {
  watch progress(std::numeric_limits<double>::infinity());
  std::uint64_t index = 0;
  const mpz_class* current = nullptr;
  const std::function<std::string()> describe = [&] {
    return fmt::format("{} differs: it should be {}",
                       part.label.empty() ? fmt::format("entry {}", index) : part.label,
                       brief(*current));
  };
  part.stream([&](const mpz_class& value) {
    if (index % 256 == 0 &&
        !progress.go_on([&] { return fmt::format("{} of {} entries", index, part.size); }))
      throw_if_interrupted();
    current = &value;
    out.write_entry(text(value, index), describe);
    ++index;
  });
}

using spelling = std::function<std::string(const mpz_class&)>;

std::size_t widest(const series& part, const spelling& literal) {
  return std::max(literal(part.least).size(), literal(part.greatest).size());
}

/// Entries in right-aligned columns, as many as fit 100 characters, in powers of two.
void write_columns(sink& out, const series& part, const spelling& literal, std::size_t width,
                   bool comma_at_end) {
  const std::size_t columns = std::bit_floor(std::clamp<std::size_t>(97 / (width + 2), 1, 16));
  write_entries(out, part, [&](const mpz_class& x, std::uint64_t i) {
    const bool last = i + 1 == part.size;
    return fmt::format("{} {:>{}}{}{}", i % columns == 0 ? "   " : "", literal(x), width,
                       last && !comma_at_end ? "" : ",",
                       last || (i + 1) % columns == 0 ? "\n" : "");
  });
}

std::string decimal(const mpz_class& x) { return x.get_str(); }

/// Python refuses a decimal number of more than 4,300 digits, and takes hexadecimal of any length.
std::string python_literal(const mpz_class& x) {
  const std::string digits = mpz_class(abs(x)).get_str();
  return (x < 0 ? "-" : "") +
         (digits.size() <= 4300 ? digits : "0x" + mpz_class(abs(x)).get_str(16));
}

std::string code_literal(const mpz_class& x, const layout& words, const std::string& format) {
  const bool c_family = format == "c" || format == "cpp";
  if (format == "python") return python_literal(x);
  if (words.limbs == 0) {
    if (!c_family || words.bits < 64) return x.get_str();
    // C has no negative literals, and no signed type holds 2^63.
    return !words.is_signed                    ? x.get_str() + "u"
           : fits<std::int64_t>(mpz_class(-x)) ? x.get_str()
                                               : "INT64_MIN";
  }
  std::vector<std::string> limbs;
  for (std::size_t i = 0; i < words.limbs; ++i)
    limbs.push_back(fmt::format("0x{:0{}x}", words.word(x, i), words.bits / 4));
  return fmt::format("{}{}{}", c_family ? '{' : '[', join(limbs, ", "), c_family ? '}' : ']');
}

/// Up to and with the equals sign. The dimensions are outermost first.
std::string declaration(const std::string& name, const layout& words,
                        const std::vector<std::uint64_t>& dimensions, const std::string& format) {
  if (format == "python") return name + " =";
  if (format == "rust") {
    std::string type = fmt::format("{}{}", words.is_signed ? 'i' : 'u', words.bits);
    for (auto n = dimensions.rbegin(); n != dimensions.rend(); ++n)
      type = fmt::format("[{}; {}]", type, *n);
    return fmt::format(
        "#[allow(non_upper_case_globals)]\n#[rustfmt::skip]\npub static {}: {} =", name, type);
  }
  // With external linkage, a table named `log` would take the place of that function.
  const char* storage = format == "c"       ? "static const "
                        : is_built_in(name) ? "static constexpr std::"
                                            : "inline constexpr std::";
  std::string text =
      fmt::format("{}{}int{}_t {}", storage, words.is_signed ? "" : "u", words.bits, name);
  for (const std::uint64_t n : dimensions) text += fmt::format("[{}]", n);
  return text + " =";
}

/// NAME_label, in capitals if the name is.
std::string identifier(const std::string& name, std::string label) {
  if (std::ranges::none_of(name, [](char c) { return c >= 'a' && c <= 'z'; }))
    for (char& c : label) c = c >= 'a' && c <= 'z' ? static_cast<char>(c - 'a' + 'A') : c;
  return label.empty() ? name : name + "_" + label;
}

}  // namespace

table_writer::table_writer(const std::string& kind, const arguments& given)
    : format_(format_of(given)),
      name_(given.text("name", "table")),
      big_endian_(given.choice("byte-order", {"little", "big"}) == "big") {
  check_name(name_, format_);
  if (given.has("byte-order") && !is_binary()) refuse("--byte-order is for the format binary");
  table_ = define_table(lower_case(kind), given);
  if (!table_.parts[0].label.empty() && (is_binary() || format_ == "readmemh"))
    refuse("the format {} has no names, which field constants need", format_);
  for (const series& part : table_.parts) layouts_.emplace_back(part, given);
  command_ = command_of(lower_case(kind), given, format_);
}

void table_writer::write(sink& out) const {
  if (format_ == "json") return write_json(out);
  if (format_ == "plain" || format_ == "csv") return write_lines(out);
  if (format_ == "binary" || format_ == "readmemh") return write_words(out);
  write_code(out);
}

void table_writer::write_code(sink& out) const {
  const bool python = format_ == "python", c_family = !python && format_ != "rust";
  const char* comment = python ? "#" : "//";
  const char* end = python ? "\n" : ";\n";
  out.write(fmt::format("{0} {1}\n{0} {2}\n{0} Generated: change the command, not this file.",
                        comment, table_.formula, command_));
  const bool has_limbs =
      !python && std::ranges::any_of(layouts_, [](const layout& l) { return l.limbs != 0; });
  out.write(has_limbs ? " Limbs start at the least significant.\n" : "\n");
  if (c_family)
    out.write(fmt::format("#ifndef ZMOD_TABLE_{0}\n#define ZMOD_TABLE_{0}\n\n#include <{1}>\n",
                          name_, format_ == "c" ? "stdint.h" : "cstdint"));
  out.write(c_family ? "\n// clang-format off\n" : "\n");
  for (std::size_t k = 0; k < table_.parts.size(); ++k) {
    const series& part = table_.parts[k];
    const auto literal = [&](const mpz_class& x) { return code_literal(x, layouts_[k], format_); };
    std::vector<std::uint64_t> dimensions;
    if (part.label.empty()) dimensions.push_back(part.size);
    if (layouts_[k].limbs != 0) dimensions.push_back(layouts_[k].limbs);
    const std::string name = identifier(name_, part.label);
    const c_brackets brackets = format_ == "c" ? brackets_for(name) : c_brackets{};
    out.write(brackets.before + declaration(name, layouts_[k], dimensions, format_));
    if (part.label.empty()) {
      out.write(c_family ? " {\n" : " [\n");
      write_columns(out, part, literal, python ? widest(part, decimal) : widest(part, literal),
                    true);
      out.write(std::string(c_family ? "}" : "]") + end);
    } else {
      write_entries(out, part,
                    [&](const mpz_class& x, std::uint64_t) { return " " + literal(x) + end; });
    }
    out.write(brackets.after);
  }
  if (c_family) out.write("// clang-format on\n\n#endif\n");
}

void table_writer::write_json(sink& out) const {
  out.write(
      fmt::format("{{\n  \"formula\": {},\n  \"command\": {},\n  \"name\": {},\n  \"values\": ",
                  json_string(table_.formula), json_string(command_), json_string(name_)));
  if (const series& part = table_.parts[0]; part.label.empty()) {
    // Many readers round numbers to 53 bits, so a table that could pass that is all strings.
    const bool exact = detail::bit_length(part.greatest) <= 53;
    out.write("[\n");
    const spelling literal = [&](const mpz_class& x) {
      return exact ? x.get_str() : '"' + x.get_str() + '"';
    };
    write_columns(out, part, literal, widest(part, literal), false);
    return out.write("  ]\n}\n");
  }
  for (const series& part : table_.parts) {
    out.write(
        fmt::format("{}\n    \"{}\": ", &part == table_.parts.data() ? "{" : ",", part.label));
    write_entries(out, part,
                  [](const mpz_class& x, std::uint64_t) { return '"' + x.get_str() + '"'; });
  }
  out.write("\n  }\n}\n");
}

void table_writer::write_lines(sink& out) const {
  const bool csv = format_ == "csv";
  if (csv) out.write(table_.parts[0].label.empty() ? "index,value\n" : "name,value\n");
  for (const series& part : table_.parts) {
    write_entries(out, part, [&](const mpz_class& x, std::uint64_t i) {
      if (!part.label.empty()) return part.label + (csv ? "," : " ") + x.get_str() + "\n";
      if (csv) return fmt::format("{},{}\n", i, x.get_str());
      return x.get_str() + (i + 1 == part.size ? "\n" : " ");
    });
  }
}

void table_writer::write_words(sink& out) const {
  const layout& words = layouts_[0];
  if (!is_binary())
    out.write(fmt::format("// {}\n// {}\n// {} words of {} bits\n", table_.formula, command_,
                          table_.parts[0].size, words.bits * words.words()));
  write_entries(out, table_.parts[0], [&](const mpz_class& x, std::uint64_t) {
    std::string text;
    if (!is_binary()) {
      for (std::size_t i = words.words(); i-- > 0;)
        text += fmt::format("{:0{}x}", words.word(x, i), words.bits / 4);
      return text + "\n";
    }
    for (std::size_t i = 0; i < words.words(); ++i)
      for (std::uint64_t word = words.word(x, i), bit = 0; bit < words.bits; bit += 8)
        text += static_cast<char>(word >> bit);
    if (big_endian_) std::ranges::reverse(text);
    return text;
  });
}

}  // namespace zmod::tool
