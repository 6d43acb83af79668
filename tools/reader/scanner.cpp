// Cuts text into tokens, and keeps the comments that are claims.

#include <algorithm>

#include "cli/failure.hpp"
#include "reader/literals.hpp"
#include "reader/stages.hpp"

namespace zmod::tool {
namespace {

constexpr std::size_t most_tokens = std::size_t{1} << 24;
constexpr std::string_view claim_mark = "zmod:";

/// A comment's words on one line, without the stars that frame a block.
std::string on_one_line(std::string_view body) {
  std::string text;
  for (bool first = true; !body.empty(); first = false) {
    const std::size_t end = std::min(body.find('\n'), body.size());
    std::string_view line = trimmed(body.substr(0, end));
    if (!first && (line == "*" || line.starts_with("* "))) line = trimmed(line.substr(1));
    if (!line.empty()) text.append(text.empty() ? "" : " ").append(line);
    body.remove_prefix(std::min(end + 1, body.size()));
  }
  return text;
}

class scanner {
 public:
  scanner(std::string_view text, const syntax& rules) : text_(text), rest_(text), rules_(rules) {}

  scanned_text run() {
    while (!rest_.empty()) {
      if (result_.tokens.size() == most_tokens)
        refuse("the file has more than {} tokens", most_tokens);
      if (rest_[0] == '\n') starts_line_ = true, in_data_ = false;
      if (static_cast<unsigned char>(rest_[0]) <= ' ') {
        skip(1);
      } else if (is_word_part(rest_[0])) {
        word();
      } else if (!directive() && !comment() && !string()) {
        symbol();
      }
    }
    return std::move(result_);
  }

 private:
  using enum syntax::family;

  std::uint32_t offset() const { return static_cast<std::uint32_t>(text_.size() - rest_.size()); }
  char at(std::size_t i) const { return i < rest_.size() ? rest_[i] : '\n'; }
  std::size_t to_line_end() const { return std::min(rest_.find('\n'), rest_.size()); }
  std::size_t word_end(std::size_t i) const {
    while (is_word_part(at(i))) ++i;
    return i;
  }

  void skip(std::size_t length) {
    length = std::min(length, rest_.size());
    for (std::size_t i = 0; i < length; ++i) line_ += rest_[i] == '\n' ? 1U : 0U;
    rest_.remove_prefix(length);
  }

  void add(token::type is, std::string_view text, std::size_t length) {
    result_.tokens.push_back({text, offset(), line_, is, starts_line_});
    starts_line_ = false;
    skip(length);
  }

  /// A number goes on after the quote of 1'000 or 8'hFF, and after the point of 1.5.
  void word() {
    const bool is_number = is_digit(rest_[0]) || rest_[0] == '\'';
    std::size_t length = word_end(1);
    while (is_number && ((at(length) == '\'' && is_word_part(at(length + 1))) ||
                         (at(length) == '.' && is_digit(at(length + 1)))))
      length = word_end(length + 1);
    const std::string_view text = rest_.substr(0, length);
    if (rules_.is == unknown && !is_number && data_directive_width(text))
      in_data_ = (text[0] | 0x20) == 'd' ? starts_line_ || result_.tokens.back().is_any(".:")
                                         : !starts_line_ && result_.tokens.back().is_any(".");
    add(is_number ? token::type::number : token::type::word, text, length);
  }

  bool directive() {
    if (rest_.starts_with("#[") || rest_.starts_with("#![")) {
      if (rest_.starts_with("#[test]") || rest_.starts_with("#[cfg(test)]"))
        result_.first_test = std::min(result_.first_test, offset());
      if (constexpr std::string_view mark = "#[cfg(test)]\nmod ";
          rest_.starts_with(mark) && at(word_end(mark.size())) != ';')
        result_.test_module = std::min(result_.test_module, offset());
      if (rules_.is == script) return false;
      skip(std::min(rest_.find_first_of("]\n"), rest_.size() - 1) + 1);
      return true;
    }
    if (!rules_.directives || !starts_line_ || std::string_view("#`%").find(rest_[0]) == npos)
      return false;
    std::size_t start = 1;
    while (rest_[0] == '#' && (at(start) == ' ' || at(start) == '\t')) ++start;
    const std::string_view name = rest_.substr(start, word_end(start) - start);
    // Where # may start a comment, "# if" is likelier to be prose.
    if (start > 1 && rules_.is != c && name != "define") return false;
    if (!is_among(name, "define assign undef if ifdef ifndef elif elsif else endif include pragma"))
      return false;
    add(token::type::directive, name, start + name.size());
    return true;
  }

  bool starts_line_comment() const {
    const char first = rest_[0];
    if (std::string_view("/#;@-").find(first) == npos) return false;
    const std::string_view mark = rest_.substr(0, first == '/' || first == '-' ? 2 : 1);
    // Without a file's ending, only their place tells an assembler's comments from code.
    if (rules_.is == unknown && (first == ';' || first == '@' || mark == "--"))
      return in_data_ || (starts_line_ && at(mark.size()) == ' ');
    if (mark.size() < 2 && (first == '/' || first == '-')) return false;
    if (!is_among(mark, rules_.line_comments)) return false;
    if (first != '#' || starts_line_ || rules_.is == script) return true;
    // An immediate operand, #4, and the pasting of tokens are no comments.
    return (at(1) == ' ' || rest_.substr(1).starts_with(claim_mark)) && text_[offset() - 1] != '#';
  }

  bool comment() {
    const bool block = rules_.block_comments && rest_.starts_with("/*");
    if (!block && !starts_line_comment()) return false;
    const std::size_t end = block ? std::min(rest_.find("*/", 2), rest_.size()) : to_line_end();
    std::string_view body = rest_.substr(0, end);
    body.remove_prefix(std::min(body.find_first_not_of("/*#;@-!< \t\n"), body.size()));
    extent place{offset(), 0, line_, 0};
    skip(block ? end + 2 : end);
    place.end = offset(), place.last_line = line_;
    if (body.size() >= claim_mark.size() && (body[0] | 0x20) == 'z' &&
        lower_case(body.substr(0, claim_mark.size())) == claim_mark &&
        !body.substr(claim_mark.size()).starts_with(':'))
      result_.claims.push_back({on_one_line(body.substr(claim_mark.size())), place});
    return true;
  }

  /// The closing quote of a string that may span lines, or nothing.
  std::string_view long_quote() const {
    if (rest_.starts_with(R"(""")") || rest_.starts_with("'''")) return rest_.substr(0, 3);
    if (rest_[0] == '`' && (rules_.is == go || (rules_.is == c && !rules_.directives))) return "`";
    const std::string_view before = text_.substr(0, offset());
    if (rules_.is == c && rest_.starts_with("\"(") && before.ends_with('R')) return ")\"";
    return rules_.is == c && rest_[0] == '"' && before.ends_with("r#") ? "\"#" : "";
  }

  bool string() {
    const char quote = rest_[0];
    if (quote != '"' && quote != '\'' && quote != '`') return false;
    if (const std::string_view closer = long_quote(); !closer.empty()) {
      const std::size_t opening = closer.size() == 3 ? 3 : 1;
      const std::size_t end = std::min(rest_.find(closer, opening), rest_.size());
      add(token::type::string, rest_.substr(opening, end - opening), end + closer.size());
      return true;
    }
    if (quote == '\'' && rules_.is == verilog) {
      is_word_part(at(1)) ? word() : skip(1);
      return true;
    }
    const bool lifetime = quote == '\'' && offset() > 0 && at(2) != '\'' &&
                          (text_[offset() - 1] == '<' || text_[offset() - 1] == '&');
    // Not looking again where a quote found no end keeps the scan linear.
    std::uint32_t& unclosed = unclosed_[quote == '"' ? 0 : 1];
    if (quote == '`' || lifetime || offset() < unclosed) return false;
    std::size_t end = 1;
    while (at(end) != quote && at(end) != '\n') end += at(end) == '\\' ? 2U : 1U;
    if (at(end) != quote) return unclosed = offset() + static_cast<std::uint32_t>(end), false;
    add(token::type::string, rest_.substr(1, end - 1), end + 1);
    return true;
  }

  void symbol() {
    if (rest_.starts_with("\\\n") || rest_.starts_with("\u00a0")) return skip(2);
    if (rest_[0] == '`') return skip(1);  // Verilog marks the use of a macro so.
    if (rest_.starts_with("\u2212")) return add(token::type::symbol, "-", 3);
    const char first = rest_[0], second = at(1);
    const bool pair = (second == first && std::string_view("<>*:&|/#+").find(first) != npos) ||
                      (second == '=' && std::string_view("=!<>:+-*/%&|^").find(first) != npos) ||
                      (second == '>' && (first == '=' || first == '-'));
    add(token::type::symbol, rest_.substr(0, pair ? 2 : 1), pair ? 2 : 1);
  }

  std::string_view text_, rest_;
  const syntax& rules_;
  scanned_text result_;
  std::uint32_t line_ = 1, unclosed_[2] = {};
  bool starts_line_ = true, in_data_ = false;
};

}  // namespace

scanned_text scan(std::string_view text, const syntax& rules) { return scanner(text, rules).run(); }

}  // namespace zmod::tool
