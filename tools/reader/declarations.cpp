// One pass over the brackets of any language. The text between two separators is an item: perhaps
// a heading and a sign, and then an expression. Brackets whose items are values are a list.

#include <algorithm>

#include "cli/failure.hpp"
#include "reader/collector.hpp"
#include "reader/literals.hpp"

namespace zmod::tool {
namespace {

constexpr std::size_t most_nesting = 200;

class parser {
 public:
  parser(const token_list& tokens, const syntax& rules, bool everything)
      : next_(tokens.data()), end_(next_ + tokens.size()), rules_(rules), found_(everything) {}

  std::vector<constant> run() {
    while (next_ != end_) {
      group({.outermost = true, .statements = true});
      if (next_ != end_) ++next_;  // A bracket that closes nothing.
    }
    return found_.finish();
  }

 private:
  struct scope {
    const heading* owner = nullptr;  ///< The declaration whose value this is part of.
    std::size_t depth = 0;
    bool outermost = false;
    bool statements = false;  ///< Its items are not the entries of a list.
  };

  struct item {
    std::vector<piece> pieces;
    std::size_t sign = 0;  ///< How many pieces the heading and the sign take.
    heading head;
  };

  /// Whether a new line starts a new statement, in a language that needs no semicolon.
  static bool ends_at_line(const token& last, const token& next) {
    if (last.is == token::type::symbol && !last.is_any(")]}>")) return false;
    if (next.is == token::type::symbol)
      return next.is_any("@#") || (last.is == token::type::number && next.is_any("([{."));
    return last.is != token::type::string || next.is != token::type::string;
  }

  bool is_sign(const token& next, const item& so_far) const {
    if (next.is != token::type::symbol) return false;
    if (next.text == "=" || next.text == ":=") return true;
    if (so_far.pieces.empty()) return false;
    const bool numbered = so_far.pieces[0].first->is == token::type::number;
    if (next.text == "<=")
      return rules_.is == syntax::family::verilog || (numbered && so_far.sign == 2);
    return so_far.pieces.size() == 1 && (next.text == ":" || next.text == "=>");
  }

  /// Whether a comma stands between the angle brackets of a type, as in array<int, 8>.
  bool is_in_type(const item& so_far) const {
    if (so_far.pieces.size() > 32) return false;
    int depth = 0;
    for (const piece& each : so_far.pieces)
      depth += each.first->is_any("<")       ? 1
               : each.first->is_any(">")     ? -1
               : each.first->is_symbol(">>") ? -2
                                             : 0;
    for (const token* ahead = next_; depth > 0 && ahead != end_ && ahead < next_ + 12; ++ahead)
      if (ahead->is_any(">") || ahead->is_symbol(">>")) return true;
    return false;
  }

  void read_item(item& read, const scope& around) {
    read.pieces.clear(), read.sign = 0;
    while (next_ != end_ && !next_->is_any(";)]}") && !(next_->is_any(",") && !is_in_type(read))) {
      const token& next = *next_;
      const token* last = read.pieces.empty() ? nullptr : read.pieces.back().last();
      if (last != nullptr && next.starts_line && ends_at_line(*last, next)) return;
      ++next_;
      if (next.is_any("([{")) {
        const bool declares = last != nullptr && is_among(last->text, "const var");
        const bool is_body = next.is_any("{") && last != nullptr &&
                             (last->is_any(")") || last->is_symbol("=>")) && read.sign == 0;
        value inside = group({read.sign != 0 ? &read.head
                              : is_body      ? nullptr
                                             : around.owner,
                              around.depth + 1, declares && around.outermost, declares});
        inside.first = &next, inside.last = next_ == end_ ? end_ - 1 : next_++;
        read.pieces.push_back({&next, std::move(inside)});
        continue;
      }
      // Past this many pieces a heading is no declaration, and reading it again would not be
      // linear.
      if (read.pieces.size() < 64 && is_sign(next, read)) {
        read.head = read_heading(read.pieces, next, around.outermost, rules_);
        read.sign = read.pieces.size() + 1;
        if (around.owner != nullptr && (next.is_any(":") || read.head.start->is_any(".[")))
          make_member(read.head, *around.owner);
      }
      read.pieces.push_back({&next});
    }
  }

  static void make_member(heading& member, const heading& owner) {
    member.declared = owner.declared;
    if (member.index && member.name.empty()) {
      member.name = owner.name;
    } else if (!owner.name.empty() && owner.name.size() < 100) {
      member.name = owner.name + "." + member.name;
    }
  }

  /// For a value without a sign: the name of the declaration around it, or the word before it.
  static heading heading_for(const token& first, const token& last, const scope& around) {
    heading made;
    if (around.owner != nullptr)
      made.name = around.owner->name, made.declared = around.owner->declared;
    for (const token* each = &first; around.owner == nullptr && each < &last && !each->is_any("({");
         ++each) {
      if (each->is_any(".") && !made.name.empty()) break;
      if (each->is_word() && each->text != "return") made.name = each->text.substr(0, 60);
    }
    return made;
  }

  /// Keeps what is of use in pieces that make no value together.
  void salvage(std::span<const piece> pieces, const scope& around) {
    for (const piece& each : pieces) {
      const bool long_literal = each.first->text.size() >= 8 && !each.first->is_word();
      if (each.inside.is == value::type::unknown && !long_literal) continue;
      const token& before = &each == pieces.data() ? *each.first : *(&each - 1)->last();
      const bool is_call = each.first->is_any("(") && before.is_word();
      found_.add(heading_for(before, *each.first, around),
                 evaluate(is_call ? std::span(&each - 1, 2) : std::span(&each, 1), names_, rules_));
    }
  }

  void declare(const item& read, const value& x, const scope& around, std::size_t found_before) {
    const std::span<const piece> pieces = read.pieces;
    if (x.is == value::type::unknown) {
      salvage(pieces.subspan(read.sign), {&read.head, around.depth});
      if (found_.count() == found_before && pieces.size() > read.sign &&
          !pieces[read.sign - 1].first->is_any(":"))
        found_.add_unknown(read.head, *pieces.back().last());
    }
    found_.add(read.head, x);
    if (!read.head.declared || read.head.index) return;
    const auto name =
        std::ranges::find(pieces, read.head.name, [](const piece& p) { return p.first->text; });
    if (name == pieces.end() || pieces[0].first->is == token::type::directive) return;
    const auto [known, is_new] = names_.try_emplace(name->first->text);
    if (is_new && x.is == value::type::number) {
      known->second = x;
    } else if (x.is != value::type::number || known->second.number != x.number) {
      known->second = {};
    }
  }

  /// A statement such as `constexpr T name{…}` declares without a sign.
  void add_unsigned(const value& x, const scope& around) {
    if (x.is == value::type::unknown) return;
    heading head = heading_for(*x.first, *x.last, around);
    if (around.owner == nullptr && x.first->is_word() &&
        is_among(x.first->text, "const constexpr static inline"))
      head.start = x.first, head.declared = true;
    found_.add(head, x);
  }

  value group(scope here) {
    if (here.depth > most_nesting)
      refuse("line {}: brackets are nested more than {} deep", next_[-1].line, most_nesting);
    std::vector<value> entries;
    for (item read; next_ != end_ && !next_->is_any(")]}");) {
      const std::size_t found_before = found_.count();
      read_item(read, here);
      value x = evaluate(std::span(read.pieces).subspan(read.sign), names_, rules_);
      if (read.sign != 0) {
        declare(read, x, here, found_before);
      } else if (!read.pieces.empty()) {
        if (x.is == value::type::unknown) salvage(read.pieces, here);
        entries.push_back(std::move(x));
      }
      here.statements = here.statements || read.sign != 0 || (next_ != end_ && next_->is_any(";"));
      if (next_ != end_ && next_->is_any(",;")) ++next_;
      if (!here.statements) continue;
      for (const value& each : entries) add_unsigned(each, here);
      entries.clear();
    }
    return list_of(std::move(entries), here);
  }

  value list_of(std::vector<value> entries, const scope& here) {
    if (entries.size() == 1) return std::move(entries[0]);
    const auto unknown =
        static_cast<std::size_t>(std::ranges::count(entries, value::type::unknown, &value::is));
    if (entries.empty() || 2 * unknown >= entries.size()) {
      for (const value& each : entries) add_unsigned(each, here);
      return {};
    }
    if (next_ == end_ && entries.size() >= least_table_size)
      refuse("the array that starts on line {} has no end: is the file cut short?",
             entries[0].first->line);
    value list;
    list.is = value::type::list, list.written = true;
    list.items = std::make_shared<const std::vector<value>>(std::move(entries));
    return list;
  }

  const token *next_, *end_;
  const syntax& rules_;
  collector found_;
  name_table names_;
};

}  // namespace

std::vector<constant> read_declarations(const token_list& tokens, const syntax& rules,
                                        bool everything) {
  return parser(tokens, rules, everything).run();
}

}  // namespace zmod::tool
