#include "reader/heading.hpp"

#include <algorithm>

#include "cli/failure.hpp"

namespace zmod::tool {
namespace {

constexpr std::string_view constant_words =
    "const constexpr constinit static final constant immutable readonly parameter localparam";

std::optional<std::size_t> index_of(const mpz_class& x) {
  return x.fits_uint_p() ? std::optional<std::size_t>(x.get_ui()) : std::nullopt;
}

std::optional<std::size_t> entry_index(std::span<const piece> pieces) {
  if (pieces.empty()) return std::nullopt;
  const bool is_case = pieces.size() == 1 || pieces[1].first->is_any(":");
  if (is_case && pieces[0].first->is == token::type::number) {
    const auto label = read_literal(pieces[0].first->text, false);
    return label ? index_of(label->value) : std::nullopt;
  }
  // A type before the name makes the brackets a size.
  const piece& last = pieces.back();
  const bool typed = pieces.size() > 2 && pieces[0].first->text != "assign" &&
                     !pieces[pieces.size() - 3].first->is_any(".");
  if (typed || !last.first->is_any("[") || last.inside.is != value::type::number)
    return std::nullopt;
  return index_of(last.inside.number);
}

/// Most languages put the type first. The others put a colon after the name, but for Go.
const token* name_among(std::span<const piece> pieces, const syntax& rules) {
  const token* name = nullptr;
  for (const piece& each : pieces) {
    const token& next = *each.first;
    if (next.is_any(":") && name != nullptr) break;
    // A macro may put a prefix on the name: NAMESPACE(zetas).
    if (name == &next - 1 && next.is_any("(") && each.last() == &next + 2 &&
        (&next + 1)->is_word() && rules.directives)
      name = &next + 1;
    if (next.is != token::type::word && next.is != token::type::string) continue;
    // Attributes follow the size, or stand out by their underscores.
    if (name != nullptr && (next.text.starts_with("__") || next.text == "PROGMEM")) continue;
    name = &next;
    if (rules.is == syntax::family::go && !is_among(next.text, "var const")) break;
    if (&each != &pieces.back() && (&each + 1)->first->is_any("[") && &each + 2 <= &pieces.back() &&
        (&each + 2)->first->is_word() && rules.directives && rules.is == syntax::family::c)
      break;
  }
  return name;
}

}  // namespace

heading read_heading(std::span<const piece> pieces, const token& sign, bool outermost,
                     const syntax& rules) {
  // What ends in a block is an earlier statement.
  for (std::size_t i = pieces.size(); i-- > 0;)
    if (pieces[i].first->is_any("{")) {
      pieces = pieces.subspan(i + 1);
      break;
    }
  heading made;
  made.start = pieces.empty() ? &sign : pieces[0].first;
  made.index = entry_index(pieces);
  const token* name = name_among(pieces, rules);
  if (name == nullptr) return made;
  const std::string quoted = quote(name->text);
  made.name = quoted.substr(1, quoted.size() - 2);
  if (name->is == token::type::string) return made;
  made.declared =
      !sign.is_any(":") &&
      (outermost || std::ranges::none_of(name->text, [](char c) { return c >= 'a' && c <= 'z'; }));
  for (const token* each = made.start; each < &sign && each < made.start + 64; ++each) {
    if (each->is == token::type::directive ||
        (each->is_word() && is_among(each->text, constant_words)))
      made.declared = true;
  }
  if (rules.is != syntax::family::script)
    made.type = type_among(made.start, std::min(&sign, made.start + 64), name);
  return made;
}

}  // namespace zmod::tool
