#include "reader/collector.hpp"

#include <algorithm>

#include "cli/failure.hpp"

namespace zmod::tool {
namespace {

/// Below this a number amid code can match too much to be worth keeping.
constexpr std::size_t least_loose_bits = 25;

extent extent_of(const token& first, const token& last) {
  return {first.offset,
          last.offset + static_cast<std::uint32_t>(last.borrowed ? 1 : last.text.size()),
          first.line, last.line};
}

std::string text_of(const value& x) {
  std::string text;
  for (const token* each = x.first; each <= x.last && text.size() < 64; ++each) text += each->text;
  return quote(text);
}

/// Appends the numbers of `x`. False if some list has both lists and other things in it.
bool flatten(const value& x, constant& into) {
  if (into.width == 0 && x.is_signed) into.is_signed = true;
  if (into.width == 0) into.width = x.width;
  if (x.is != value::type::list) {
    if (x.is == value::type::unknown) into.holes.emplace(into.size(), text_of(x));
    into.values.push_back(x.number);
    into.lines.push_back(x.first->line);
    into.hexadecimal = into.hexadecimal || x.hexadecimal;
    return true;
  }
  const auto lists = std::ranges::count(*x.items, value::type::list, &value::is);
  if (lists == 0) into.rows.push_back(into.size());
  return (lists == 0 || lists == std::ssize(*x.items)) &&
         std::ranges::all_of(*x.items, [&](const value& item) { return flatten(item, into); });
}

bool is_long(const mpz_class& x) { return mpz_sizeinbase(x.get_mpz_t(), 2) >= least_loose_bits; }

}  // namespace

void collector::add(const heading& head, const value& x) {
  const bool named = head.start != nullptr && !head.name.empty();
  if (x.is == value::type::unknown) return;
  if (x.is == value::type::number && !head.index && !(named && everything_)) {
    const bool own = x.written && (named || !(x.last->borrowed || x.computed));
    if (!own || !((named && head.declared) || is_long(x.number))) return;
  }
  constant made;
  if (head.type) made.width = head.type->width, made.is_signed = head.type->is_signed;
  made.computed = x.computed;
  if (!flatten(x, made) || (!made.holes.empty() && made.size() < least_table_size &&
                            !(named && everything_ && head.declared))) {
    for (std::size_t i = 0; i < x.items->size(); ++i) {
      heading member{fmt::format("{}[{}]", head.name, i), nullptr, {}, head.declared, {}};
      if (head.name.empty() || head.name.size() > 200) member.name = head.name;
      add(member, (*x.items)[i]);
    }
    return;
  }
  if (made.rows.size() == 1) made.rows.clear();
  made.name = !head.name.empty() ? head.name : made.size() == 1 ? "number" : "array";
  made.place = extent_of(named ? *head.start : *x.first, *x.last);
  made.declared = head.declared;
  if (continues_run(head, made)) return;
  const bool wanted = (named && (head.declared || everything_)) || (named && head.index == 0U) ||
                      made.size() >= least_table_size || std::ranges::any_of(made.values, is_long);
  if (!wanted || (!named && x.first->borrowed)) return;
  if (head.index == 0U) runs_[head.name] = found_.size();
  found_.push_back(std::move(made));
}

bool collector::continues_run(const heading& head, const constant& entry) {
  const auto run = head.index ? runs_.find(head.name) : runs_.end();
  if (run == runs_.end()) return false;
  constant& array = found_[run->second];
  if (*head.index * entry.size() != array.size() || !entry.holes.empty() ||
      entry.place.first_line > array.place.last_line + 16)
    return false;
  if (entry.size() > 1 && array.rows.empty()) array.rows.push_back(0);
  if (entry.size() > 1) array.rows.push_back(array.size());
  array.values.insert(array.values.end(), entry.values.begin(), entry.values.end());
  array.lines.insert(array.lines.end(), entry.lines.begin(), entry.lines.end());
  array.place.end = entry.place.end, array.place.last_line = entry.place.last_line;
  return true;
}

void collector::add_unknown(const heading& head, const token& last) {
  if (!everything_) return;
  constant& made = found_.emplace_back();
  made.name = head.name;
  made.place = extent_of(*head.start, last);
}

}  // namespace zmod::tool
