#include "claims/claims.hpp"

#include <algorithm>

#include "cli/number.hpp"
#include "reader/operators.hpp"
#include "tables/request.hpp"

namespace zmod::tool {
namespace {

std::uint32_t start_of(const constant& each) { return each.place.begin; }

bool holds(const constant& subject, const mpz_class& written, const mpz_class& claimed) {
  if (written == claimed) return true;
  const unsigned width = subject.width;
  if (width == 0 || wrapped(written, {width, written < 0}) != written) return false;
  return wrapped(written, {width, subject.is_signed.value_or(claimed < 0)}) == claimed;
}

}  // namespace

bool starts_with_word(std::string_view claim, std::string_view word) {
  return claim.starts_with(word) &&
         (claim.size() == word.size() || claim[word.size()] == ' ' || claim[word.size()] == '\t');
}

std::vector<std::span<const constant>> subjects_of(const file_contents& contents,
                                                   std::string_view text) {
  const std::vector<constant>& all = contents.constants;
  std::vector<std::span<const constant>> subjects;
  for (const claim& each : contents.claims) {
    auto subject = std::ranges::lower_bound(all, each.place.end, {}, start_of);
    const bool leads =
        subject != all.end() && text.find_first_not_of(" \t", each.place.end) >= start_of(*subject);
    if (!leads && subject != all.begin() && subject[-1].place.last_line >= each.place.first_line)
      --subject;
    if (subject == all.end()) {
      subjects.emplace_back();
    } else {
      subjects.emplace_back(std::ranges::equal_range(all, start_of(*subject), {}, start_of));
    }
  }
  return subjects;
}

numbers claimed_values(std::string_view claim, const constant& subject,
                       const formula_scope& names) {
  if (starts_with_word(claim, "table")) {
    // Wide entries stand whole in some languages, and as limbs in others.
    const std::size_t most = std::max(2 * subject.size(), max_list_items);
    numbers entries = table_values(claim, names, most, false);
    return entries.size() >= subject.size() ? entries : table_values(claim, names, most);
  }
  formula meaning(claim, names);
  if (!meaning.uses_index()) {
    const formula_value& value = meaning.value();
    if (value.list) return *value.list;
    if (subject.size() == 1) return {value.number};
    refuse(
        "the claim is one number, but {} has {} entries: use i, a list, or limbs(x, bits, count)",
        subject.name, subject.size());
  }
  if (subject.size() == 1) refuse("the claim uses i, but {} is one number", subject.name);
  numbers values;
  for (std::uint64_t i = 0; values.size() < subject.size(); ++i) {
    const formula_value& entry = meaning.at(i);
    if (!entry.list) {
      values.push_back(entry.number);
    } else if (entry.list->empty()) {
      refuse("the claim gives an empty list at i = {}", i);
    } else {
      values.insert(values.end(), entry.list->begin(), entry.list->end());
    }
  }
  return values;
}

std::vector<mismatch> mismatches(const constant& subject, const numbers& claimed) {
  std::vector<mismatch> found;
  for (std::size_t i = 0; i < std::min(subject.size(), claimed.size()); ++i)
    if (subject.holes.contains(i) || !holds(subject, subject.values[i], claimed[i]))
      found.push_back({i, claimed[i]});
  return found;
}

std::string spelled(const mpz_class& x, const constant& like) {
  return like.hexadecimal ? hex_text(x) : x.get_str();
}

}  // namespace zmod::tool
