// An assembler's data and symbols, rewritten as the declarations of other languages.

#include <algorithm>
#include <span>
#include <utility>

#include "cli/failure.hpp"
#include "reader/literals.hpp"
#include "reader/stages.hpp"

namespace zmod::tool {
namespace {

using token_span = std::span<const token>;

class rewriter {
 public:
  token_list run(token_span rest) {
    while (!rest.empty()) {
      const auto end = std::find_if(rest.begin() + 1, rest.end(),
                                    [](const token& each) { return each.starts_line; });
      const token_span line(rest.begin(), end);
      if (!data(line)) {
        close();
        if (!symbol(line)) out_.insert(out_.end(), line.begin(), line.end());
      }
      rest = rest.subspan(line.size());
    }
    close();
    return std::move(out_);
  }

 private:
  static bool is_label(token_span line) {
    return line.size() > 1 && line[0].is_word() && line[1].is_any(":");
  }

  /// The length of the directive that starts `line`, if it is one for data. The names that need a
  /// point before them are C's types without it.
  static std::size_t directive_length(token_span line) {
    if (line.size() > 2 && line[0].is_any(".") && data_directive_width(line[1].text) &&
        !line[2].is_any("=["))
      return 2;
    const bool bare = line.size() > 1 && line[0].text.size() <= 3 &&
                      (line[0].text.starts_with('d') || line[0].text.starts_with('D'));
    return bare && data_directive_width(line[0].text) && !line[1].is_any("=.[") ? 1 : 0;
  }

  bool data(token_span line) {
    if (line.size() > 3 && line[0].text == "DATA") return go_data(line);
    const token_span unmarked = line.subspan(line[0].is_any(".") ? 1 : 0);
    std::size_t skipped = 0;
    if (is_label(unmarked)) {
      skipped = 2;
    } else if (line[0].is_word() && directive_length(line) == 0 &&
               (line.size() == 1 || directive_length(line.subspan(1)) == 1)) {
      skipped = 1;
    }
    if (skipped != 0) {
      close();
      label_ = unmarked[0], label_.offset = line[0].offset, fresh_ = true;
      line = unmarked.subspan(skipped);
    }
    const std::size_t length = directive_length(line);
    if (length == 0) return false;
    append(line[0], *data_directive_width(line[length - 1].text), line.subspan(length));
    return true;
  }

  /// DATA name<>+8(SB)/8, $value
  bool go_data(token_span line) {
    const auto name = std::ranges::find_if(line.subspan(1), &token::is_word);
    const auto value = std::ranges::find_if(line, [](const token& t) { return t.is_any("$"); });
    if (name == line.end() || value == line.end()) return false;
    if (name->text != label_.text) close(), label_ = *name;
    append(line[0], 0, {value + 1, line.end()});
    return true;
  }

  void append(const token& start, unsigned width, token_span values) {
    if (open_ && width != width_) close();
    if (!open_) {
      // A claim may stand above the label or below it, and a new one goes above the data.
      token type = start, name = start;
      type.is = name.is = token::type::word;
      type.starts_line = true, name.starts_line = false;
      type.text = width == 8    ? "u8"
                  : width == 16 ? "u16"
                  : width == 32 ? "u32"
                  : width == 64 ? "u64"
                                : "data";
      name.text = label_.text.empty() ? "data" : label_.text;
      if (std::exchange(fresh_, false) && label_.line + 1 >= start.line)
        type.offset = label_.offset, type.line = label_.line;
      token keyword = type;
      keyword.text = "const", type.starts_line = false;
      out_.insert(out_.end(),
                  {start.symbol(";"), keyword, type, name, start.symbol("="), start.symbol("{")});
      open_ = true, width_ = width;
    }
    out_.insert(out_.end(), values.begin(), values.end());
    if (!out_.back().is_any(",")) out_.push_back(out_.back().symbol(","));
  }

  void close() {
    if (open_) out_.insert(out_.end(), {out_.back().symbol("}"), out_.back().symbol(";")});
    open_ = false;
  }

  /// .equ NAME, value and NAME equ value
  bool symbol(token_span line) {
    const bool gnu = line.size() > 4 && line[0].is_any(".") &&
                     is_among(line[1].text, "equ set equiv") && line[3].is_any(",");
    if (!gnu && (line.size() < 3 || !is_among(line[1].text, "equ EQU"))) return false;
    token keyword = line[0], name = line[gnu ? 2 : 0];
    keyword.is = token::type::word, keyword.text = "const", name.starts_line = false;
    out_.insert(out_.end(), {keyword.symbol(";"), keyword, name, name.symbol("=")});
    out_.insert(out_.end(), line.begin() + (gnu ? 4 : 2), line.end());
    out_.push_back(line.back().symbol(";"));
    return true;
  }

  token_list out_;
  token label_;
  unsigned width_ = 0;
  bool open_ = false, fresh_ = false;
};

}  // namespace

token_list with_data_as_arrays(const token_list& tokens) { return rewriter().run(tokens); }

}  // namespace zmod::tool
