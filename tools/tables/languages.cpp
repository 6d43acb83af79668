#include "tables/languages.hpp"

#include <algorithm>

#include "cli/number.hpp"
#include "tables/entries.hpp"
#include "tables/names.hpp"

namespace zmod::tool {
namespace {

/// One array, and the table that it belongs to.
struct declaration : written_array {
  const written_table& table;

  /// Outermost first, with the limbs.
  [[nodiscard]] std::vector<std::uint64_t> dimensions() const {
    return words.in_words(values).dimensions();
  }
  [[nodiscard]] bool is_placed() const {
    return table.alignment != 0 || !table.section.empty() || !table.attribute.empty();
  }
  /// A constant that is no more than a name for a number.
  [[nodiscard]] bool is_symbol() const {
    return table.has_own_names && !table.has_type && !is_placed() && dimensions().empty();
  }
  [[nodiscard]] std::uint64_t alignment() const {
    return std::max<std::uint64_t>(table.alignment, words.bits / 8);
  }
  /// As in int16 or uint8.
  [[nodiscard]] std::string type() const {
    return fmt::format("{}int{}", words.is_signed ? "" : "u", words.bits);
  }
  /// As in [4][256].
  [[nodiscard]] std::string extents() const {
    std::string text;
    for (const std::uint64_t n : dimensions()) text += fmt::format("[{}]", n);
    return text;
  }
  [[nodiscard]] std::string word(const mpz_class& x) const {
    return table.hexadecimal || words.limbs != 0 ? hex_text(x, words.bits / 4) : decimal(x);
  }
};

/// The frame of a source file, which is the same in every language.
class language {
 public:
  language(sink& target, const source_code& source) : out(target), file(source) {}
  language(const language&) = delete;
  language& operator=(const language&) = delete;
  virtual ~language() = default;

  void write() {
    const bool several = file.tables.size() > 1;
    if (several) {
      comment("Generated: change the manifest, not this file.");
    } else {
      describe(file.tables[0], "Generated: change the command, not this file.");
    }
    open();
    margin = style.margin;
    for (const written_table& table : file.tables) {
      if (&table != file.tables.data()) out.write("\n");
      if (several) describe(table, "");
      for (const written_array& array : table.arrays) {
        if (&array != table.arrays.data() && (parts_by_blank_lines || table.has_own_names))
          out.write("\n");
        if (!array.values.formula.empty()) comment(array.values.formula);
        declare({array, table});
      }
    }
    close();
  }

 protected:
  virtual void open() { out.write("\n"); }
  virtual void declare(const declaration& x) = 0;
  virtual void close() {}
  [[nodiscard]] virtual std::string word(const declaration& x, const mpz_class& value) const {
    return x.word(value);
  }

  /// What a reader must know of the words, as sentences with a space before each.
  [[nodiscard]] virtual std::string notes(const written_table& table) const {
    for (const auto& [name, values, words] : table.arrays)
      if (words.limbs != 0)
        return fmt::format(
            " Limbs {}start at the {} significant.",
            words.limb_bits == words.bits ? "" : fmt::format("of {} bits ", words.limb_bits),
            words.most_first ? "most" : "least");
    return "";
  }

  void comment(const std::string& text) {
    out.write(margin + comment_start + text + comment_end + "\n");
  }

  /// Writes what follows the equals sign.
  void initialise(const declaration& x, const std::string& end) {
    const spelling literal = [&](const mpz_class& value) {
      if (x.words.limbs == 0) return word(x, value);
      std::vector<std::string> limbs;
      for (std::size_t i = 0; i < x.words.limbs; ++i)
        limbs.push_back(word(x, narrow<mpz_class>(x.words.word(value, i))));
      return style.open + join(limbs, ", ") + style.close;
    };
    write_array(out, x.values, literal, widest(x.values, literal), style, end);
  }

  sink& out;
  const source_code& file;
  array_style style;
  std::string margin, comment_start = "// ", comment_end;
  bool parts_by_blank_lines = false;

 private:
  void describe(const written_table& table, const std::string& last_line) {
    comment(table.formula);
    comment(table.command);
    const std::string text = last_line + notes(table);
    if (!text.empty()) comment(text.substr(last_line.empty() ? 1 : 0));
  }
};

class c_family : public language {
 public:
  using language::language;

 private:
  void open() override {
    std::string guard = file.package.empty() ? "" : file.package + "_";
    std::erase(guard, ':');
    out.write(fmt::format("#ifndef ZMOD_TABLE_{0}\n#define ZMOD_TABLE_{0}\n\n",
                          guard + file.tables[0].name));
    if (is_c_ && std::ranges::any_of(file.tables, &written_table::alignment))
      out.write("#include <stdalign.h>\n");
    out.write(is_c_ ? "#include <stdint.h>\n" : "#include <cstdint>\n");
    if (!file.package.empty()) out.write("\nnamespace " + file.package + " {\n");
    out.write("\n// clang-format off\n");
  }

  void close() override {
    out.write("// clang-format on\n\n");
    if (!file.package.empty()) out.write("}  // namespace " + file.package + "\n\n");
    out.write("#endif\n");
  }

  std::string word(const declaration& x, const mpz_class& value) const override {
    const unsigned bits = x.words.bits;
    if (x.words.limbs != 0) return x.word(value);
    // C has no negative literals, and the opposite of the least value does not have its type.
    if (value < 0 && (bits == 64 || (x.table.hexadecimal && bits > 8)) &&
        value == mpz_class(-1) << (bits - 1))
      return fmt::format("INT{}_MIN", bits);
    // A hexadecimal literal that fills an int is unsigned, and would stay positive.
    if (value < 0 && x.table.hexadecimal && bits >= 32)
      return x.word(value) + (bits == 32 ? "L" : "LL");
    return x.word(value) + (bits == 64 && !x.words.is_signed ? "u" : "");
  }

  /// Standard attributes must come before those of GCC, and in C before alignas too.
  static std::string placement(const declaration& x) {
    const std::string own = x.table.attribute.empty() ? "" : x.table.attribute + " ";
    std::string text = x.table.alignment != 0 ? fmt::format("alignas({}) ", x.alignment()) : "";
    text = own.starts_with("[[") ? own + text : text + own;
    if (!x.table.section.empty())
      text += fmt::format("__attribute__((section(\"{}\"))) ", x.table.section);
    return text;
  }

  void declare(const declaration& x) override {
    if (is_c_ && x.is_symbol()) {
      // In C only a macro is a constant expression.
      const bool negative = x.values.least < 0;
      out.write("#define " + x.name + (negative ? " (" : " "));
      return initialise(x, negative ? ")\n" : "\n");
    }
    // With external linkage, a table named `log` would take the place of that function. And GCC
    // lets the linker merge inline variables that share a section.
    const bool is_local =
        is_built_in(x.name) || !x.table.section.empty() || !x.table.attribute.empty();
    const char* storage = is_c_      ? "static const "
                          : is_local ? "static constexpr std::"
                                     : "inline constexpr std::";
    const c_brackets brackets = is_c_ ? brackets_for(x.name) : c_brackets{};
    out.write(fmt::format("{}{}{}{}_t {}{} = ", brackets.before, placement(x), storage, x.type(),
                          x.name, x.extents()));
    initialise(x, ";\n");
    out.write(brackets.after);
  }

  bool is_c_ = file.format == "c";
};

class rust : public language {
 public:
  rust(sink& target, const source_code& source) : language(target, source) { style = {'[', ']'}; }

 private:
  void declare(const declaration& x) override {
    std::string type = fmt::format("{}{}", x.words.is_signed ? 'i' : 'u', x.words.bits);
    const std::vector<std::uint64_t> dimensions = x.dimensions();
    for (auto n = dimensions.rbegin(); n != dimensions.rend(); ++n)
      type = fmt::format("[{}; {}]", type, *n);
    // Only a type has an alignment. With braces it is no value, and so may share the table's name.
    const bool wrapped = x.table.alignment != 0;
    if (wrapped)
      out.write(
          fmt::format("#[allow(non_camel_case_types)]\n#[repr(C, align({}))]\n"
                      "pub struct {} {{\n    pub values: {},\n}}\n",
                      x.alignment(), x.name, type));
    out.write("#[allow(non_upper_case_globals)]\n#[rustfmt::skip]\n");
    if (!x.table.section.empty()) out.write("#[link_section = \"" + x.table.section + "\"]\n");
    if (!x.table.attribute.empty()) out.write("#[" + x.table.attribute + "]\n");
    out.write(fmt::format("pub {} {}: {} = {}",
                          x.table.has_own_names && !x.is_placed() ? "const" : "static", x.name,
                          wrapped ? x.name : type, wrapped ? x.name + " { values: " : ""));
    initialise(x, wrapped ? " };\n" : ";\n");
  }
};

class python : public language {
 public:
  python(sink& target, const source_code& source) : language(target, source) {
    style = {'[', ']'};
    comment_start = "# ";
  }

 private:
  std::string notes(const written_table& /*table*/) const override { return ""; }

  void declare(const declaration& x) override {
    const spelling number = [&](const mpz_class& value) {
      return x.table.hexadecimal ? hex_text(value, x.words.limbs == 0 ? x.words.bits / 4 : 1)
                                 : decimal(value);
    };
    // Python refuses a decimal number of more than 4,300 digits, and takes any hexadecimal one.
    const spelling literal = [&](const mpz_class& value) {
      std::string digits = number(value);
      return digits.size() <= (value < 0 ? 4301 : 4300) ? digits : hex_text(value);
    };
    out.write(x.name + " = ");
    write_array(out, x.values, literal, widest(x.values, number), style, "\n");
  }
};

/// Writes as gofmt would.
class go : public language {
 public:
  go(sink& target, const source_code& source) : language(target, source) {
    style = {'{', '}', "", "\t", false};
    parts_by_blank_lines = true;
  }

 private:
  void open() override {
    // Go's tools know a generated file by this line.
    out.write(fmt::format("\n// Code generated by zmod. DO NOT EDIT.\n\npackage {}\n\n",
                          file.package.empty() ? "tables" : file.package));
  }

  void declare(const declaration& x) override {
    out.write(x.is_symbol() ? fmt::format("const {} = ", x.name)
              : x.dimensions().empty()
                  ? fmt::format("const {} {} = ", x.name, x.type())
                  : fmt::format("var {} = {}{}", x.name, x.extents(), x.type()));
    initialise(x, "\n");
  }
};

class java : public language {
 public:
  java(sink& target, const source_code& source) : language(target, source) {
    style.margin = "    ";
  }

 private:
  // A method has at most 65,535 bytes of code, the initialiser of a class included, and a word or
  // an inner array takes up to ten. A class has about as many constants, and a long takes two.
  static constexpr std::uint64_t piece_words = 4096;

  static std::string type_of(const layout& words) {
    return words.bits == 8    ? "byte"
           : words.bits == 16 ? "short"
           : words.bits == 32 ? "int"
                              : "long";
  }

  /// Java has no unsigned types, so such a word is negative if its top bit is set.
  static bool wraps(const written_array& x) {
    return !x.words.is_signed &&
           (x.words.limbs != 0 ? x.words.limb_bits : magnitude_bits(x.values)) >= x.words.bits;
  }

  std::string notes(const written_table& table) const override {
    return language::notes(table) +
           (std::ranges::any_of(table.arrays, wraps) ? " Words are unsigned." : "");
  }

  std::string word(const declaration& x, const mpz_class& value) const override {
    const std::string suffix = x.words.bits == 64 ? "L" : "";
    if (!wraps(x)) return x.word(value) + suffix;
    return (x.words.bits < 32 ? "(" + type_of(x.words) + ") " : "") +
           hex_text(value, x.words.bits / 4) + suffix;
  }

  void open() override {
    if (!file.package.empty()) out.write("\npackage " + file.package + ";\n");
    const std::string name = file.class_name.empty() ? "Tables" : file.class_name;
    out.write(fmt::format("\n{0}final class {1} {{\n    private {1}() {{}}\n\n",
                          file.class_name.empty() ? "" : "public ", name));
  }

  void close() override { out.write("}\n"); }

  void declare(const declaration& x) override {
    const series words = x.words.in_words(x.values);
    const std::size_t depth = words.dimensions().size();
    out.write("    public static final " + type_of(x.words));
    for (std::size_t k = 0; k < depth; ++k) out.write("[]");
    out.write(" " + x.name + " = ");
    if (words.size * depth > room_) return fill_in_pieces(x, words);
    room_ -= words.size * depth;
    initialise(x, ";\n");
  }

  /// Each piece has a class, and so the limits, of its own. No user's name has a $.
  void fill_in_pieces(const declaration& x, const series& words) {
    const std::string type = type_of(x.words);
    out.write(fmt::format("new {}{};\n\n    static {{\n", type, x.extents()));
    for (std::uint64_t k = 0; k * piece_words < words.size; ++k)
      out.write(fmt::format("        {}${}.fill();\n", x.name, k));
    out.write("    }\n");

    std::string element = x.name;
    std::uint64_t span = words.size;
    for (const std::uint64_t length : words.dimensions())
      element += fmt::format("[$i / {} % {}]", span /= length, length);
    const spelling literal = [&](const mpz_class& value) { return word(x, value); };
    const std::size_t width = widest(words, literal), columns = columns_for(width);
    write_entries(out, words, [&](const mpz_class& value, std::uint64_t i) {
      const std::uint64_t k = i % piece_words;
      const bool last = k + 1 == piece_words || i + 1 == words.size;
      std::string text;
      if (k == 0)
        text = fmt::format(
            "\n    private static final class {}${} {{\n        static final {}[] $words = {{\n",
            x.name, i / piece_words, type);
      text += fmt::format("{} {:>{}},{}", k % columns == 0 ? "           " : "", literal(value),
                          width, last || (k + 1) % columns == 0 ? "\n" : "");
      if (last)
        text += fmt::format(
            "        }};\n\n        static void fill() {{\n"
            "            for (int $i = {0}; $i <= {1}; ++$i) {2} = $words[$i - {0}];\n"
            "        }}\n    }}\n",
            i - k, i, element);
      return text;
    });
  }

  std::uint64_t room_ = piece_words;
};

/// The GNU assembler, for ELF on any processor. The file may be included in another.
class assembler : public language {
 public:
  assembler(sink& target, const source_code& source) : language(target, source) {
    comment_start = "/* ", comment_end = " */";
    parts_by_blank_lines = true;
  }

 private:
  /// Without this section the linker would make the stack executable.
  void close() override {
    out.write("\n\t.pushsection .note.GNU-stack, \"\", %progbits\n\t.popsection\n");
  }

  void declare(const declaration& x) override {
    if (x.is_symbol()) {
      out.write("\t.equ " + x.name + ", ");
      return initialise(x, "\n");
    }
    out.write(fmt::format(
        "\t.pushsection {1}\n\t.balign {2}\n\t.globl {0}\n\t.type {0}, %object\n{0}:\n", x.name,
        x.table.section.empty() ? ".rodata" : '"' + x.table.section + "\", \"a\"", x.alignment()));
    const series words = x.words.in_words(x.values);
    const spelling literal = [&](const mpz_class& value) { return x.word(value); };
    const std::size_t width = widest(words, literal), columns = columns_for(width);
    const std::uint64_t row = words.dimensions().empty() ? 1 : words.dimensions().back();
    const std::string directive =
        x.words.bits == 8 ? "\t.byte" : fmt::format("\t.{}byte", x.words.bits / 8);
    write_entries(out, words, [&](const mpz_class& value, std::uint64_t i) {
      const std::uint64_t k = i % row;
      return fmt::format("{} {:>{}}{}", k % columns == 0 ? directive : "", literal(value), width,
                         k + 1 == row || (k + 1) % columns == 0 ? "\n" : ",");
    });
    out.write(fmt::format("\t.size {0}, . - {0}\n\t.popsection\n", x.name));
  }
};

}  // namespace

void write_source(sink& out, const source_code& file) {
  if (file.format == "rust") return rust(out, file).write();
  if (file.format == "python") return python(out, file).write();
  if (file.format == "go") return go(out, file).write();
  if (file.format == "java") return java(out, file).write();
  if (file.format == "asm") return assembler(out, file).write();
  c_family(out, file).write();
}

}  // namespace zmod::tool
