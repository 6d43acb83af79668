#include "audit/verdict.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "audit/recognisers.hpp"

namespace zmod::tool::audit {
namespace {

constexpr std::size_t most_columns = 8, most_rows = 64;
constexpr double least_magic = 24;

std::string order_words(const mpz_class& base, const mpz_class& m, std::size_t size) {
  if (::gcd(base, m) != 1) return "none";
  // A transform's root has a small order, which shows without factoring anything large.
  for (mpz_class n = 1; n <= 4 * size; n *= 2)
    if (power_of(base, n, m) == 1) return n.get_str();
  const auto order = quick_order(base, m);
  return order ? order->get_str() : "unknown";
}

std::optional<explanation> explain_table(const constant& table, const setting& where) {
  // The many keys and messages of tests are no tables.
  const bool is_message = table.in_test && table.width == 8 && table.size() < 128;
  if (table.size() < least_table_size || is_message) return std::nullopt;
  judge bench(table, where);
  const word_table words(table);
  propose_counting_tables(bench);
  if (!bench.is_settled()) propose_linear_tables(bench, words);
  if (!bench.is_settled()) propose_field_tables(bench, words);
  if (!bench.is_settled()) propose_sequences(bench);
  std::optional<explanation>& best = bench.best();
  // Many faults are likelier a layout that is regular for most of its length.
  if (!best || best->wrong.size() > 2)
    if (auto laid_out = explain_layout(table, where);
        laid_out && (!best || (laid_out->wrong.empty() && laid_out->notes.empty())))
      return laid_out;
  if (best && best->powers) {
    best->powers->order = order_words(best->powers->base, best->modulo.value, table.size());
    best->summary.insert(best->summary.find(" modulo"), " (order " + best->powers->order + ")");
  }
  return best;
}

/// `count` entries from `first` on, `step` apart.
constant part_of(const constant& whole, std::string name, std::size_t first, std::size_t count,
                 std::size_t step = 1) {
  constant part;
  part.name = std::move(name), part.place = whole.place;
  part.width = whole.width, part.is_signed = whole.is_signed, part.hexadecimal = whole.hexadecimal;
  part.declared = whole.declared, part.in_test = whole.in_test, part.is_data = whole.is_data;
  for (std::size_t i = first; part.size() < count; i += step) {
    if (const auto hole = whole.holes.find(i); hole != whole.holes.end())
      part.holes[part.size()] = hole->second;
    part.values.push_back(whole.values[i]), part.lines.push_back(whole.lines[i]);
  }
  return part;
}

verdict whole(explanation made, bool is_table) {
  verdict found{{}, true, made.lets, made.claim()};
  found.findings.push_back({std::nullopt, std::move(made), is_table});
  return found;
}

/// Takes over the lets of a part. False if a name would have two meanings.
bool merge_lets(std::vector<std::string>& all, const std::vector<std::string>& more) {
  for (const std::string& let : more) {
    const auto same_name =
        std::ranges::find_if(all, [&](const std::string& each) { return each[0] == let[0]; });
    if (same_name != all.end() && *same_name != let) return false;
    if (same_name == all.end()) all.push_back(let);
  }
  return true;
}

verdict by_limbs(const constant& subject, std::size_t length, const setting& where) {
  if (!subject.holes.empty() || subject.size() / length < least_table_size) return {};
  for (const limb_layout& layout : layouts_of(subject.values, length, subject.width)) {
    if (!layout.is_list() || (layout.top_first && layout.width % 8 != 0)) continue;
    constant joined = part_of(subject, fmt::format("{}, as {}", subject.name, layout.words()), 0,
                              subject.size() / length, length);
    joined.width = 0;
    for (std::size_t r = 0; r < joined.size(); ++r)
      joined.values[r] = layout.number(std::span(subject.values).subspan(r * length));
    if (auto made = explain_table(joined, where)) {
      verdict found{
          {}, true, made->lets, made->formula.empty() ? "" : layout.formula(made->formula)};
      found.findings.push_back({std::move(joined), std::move(made), true});
      return found;
    }
  }
  return {};
}

/// Each row, or each column, as a table of its own.
verdict by_lines(const constant& subject, std::size_t length, bool columns, const setting& where) {
  const std::size_t rows = subject.size() / length, count = columns ? length : rows;
  if (count < 2 || count > (columns ? most_columns : most_rows)) return {};
  verdict found{{}, true};
  std::vector<std::string> formulas;
  std::size_t explained = 0;
  for (std::size_t k = 0; k < count; ++k) {
    if (k == 3 && explained == 0) return {};
    constant part =
        columns
            ? part_of(subject, fmt::format("{}, column {}", subject.name, k + 1), k, rows, length)
            : part_of(subject, fmt::format("{}[{}]", subject.name, k), k * length, length);
    std::optional<explanation> made = explain_table(part, where);
    if (made) {
      ++explained;
      std::string formula = made->formula;
      std::vector<std::string> lets = made->lets;
      if (!columns) {
        const std::string index = fmt::format("(i % {})", length);
        for (std::string& let : lets) let = with_index(let, index);
        formula =
            fmt::format("({}){}", with_index(formula, index),
                        k + 1 < count ? fmt::format(" if i < {} else", (k + 1) * length) : "");
      }
      if (!made->formula.empty() && merge_lets(found.lets, lets)) formulas.push_back(formula);
    }
    found.findings.push_back({std::move(part), std::move(made), true});
  }
  if (explained == 0) return {};
  found.is_whole = explained == count;
  if (formulas.size() == count)
    found.claim = columns ? "[" + join(formulas, ", ") + "]" : join(formulas, " ");
  return found;
}

verdict as_tables(const constant& subject, const setting& where) {
  if (auto made = explain_table(subject, where)) return whole(std::move(*made), true);
  verdict found;
  const auto attempt = [&](const auto& way) {
    if (found.findings.empty() && !subject.in_test) found = way();
  };
  if (const std::size_t length = subject.columns(); length > 1) {
    attempt([&] { return length <= 256 ? by_limbs(subject, length, where) : verdict{}; });
    attempt([&] { return by_lines(subject, length, true, where); });
    attempt([&] { return by_lines(subject, length, false, where); });
  }
  if (subject.size() % 256 == 0 && subject.columns() != 256) {
    attempt([&] { return by_lines(subject, 256, false, where); });
    attempt([&] { return subject.rows.empty() ? by_lines(subject, 2, true, where) : verdict{}; });
  }
  return found;
}

/// Of all that decides whether an array is a table.
std::size_t hash_of(const constant& subject, const setting& where) {
  std::vector<std::uint64_t> words{subject.columns(), subject.holes.size(), subject.in_test};
  for (const mpz_class& x : subject.values) words.push_back(low_word(x) + bit_length(x));
  for (const candidate_modulus& m : where.candidates)
    if (standard_name(m).empty()) words.push_back(low_word(m.value));
  return std::hash<std::string_view>()(
      {reinterpret_cast<const char*>(words.data()), sizeof(std::uint64_t) * words.size()});
}

std::string literal_formula(const constant& part) {
  std::vector<std::string> items;
  for (const mpz_class& x : part.values) items.push_back(x.get_str());
  return items.size() == 1 ? items[0] : "[" + join(items, ", ") + "]";
}

double information_in(const constant& subject) {
  double sum = 0;
  for (const mpz_class& x : subject.values) sum += x == 0 ? 0 : information(x);
  return sum;
}

/// How many entries make one number: a row, one entry, or as many as a modulus nearby needs.
std::vector<std::size_t> number_lengths(const constant& subject, const setting& where) {
  std::vector<std::size_t> lengths{subject.columns(), 1};
  const std::size_t width = layouts_of(subject.values, 1, 0)[0].width;
  for (const candidate_modulus& m : where.candidates) {
    const std::size_t length = (bit_length(m.value) + width - 1) / width;
    if (m.is_local() && !m.binary && width > 8 && std::ranges::count(lengths, length) == 0)
      lengths.push_back(length);
  }
  if (subject.columns() == 1 || width == 8) lengths.erase(lengths.begin() + 1);
  std::erase_if(lengths, [&](std::size_t n) {
    return n == 0 || n >= subject.size() || subject.size() % n != 0;
  });
  return lengths;
}

}  // namespace

/// Each run of `length` entries as a number of its own. It gives up once most are not explained.
verdict examiner::by_numbers(const constant& subject, std::size_t length, std::string_view around,
                             setting where) {
  const std::size_t count = subject.size() / length;
  const double crowd = std::exchange(where.crowd, 0) + std::log2(static_cast<double>(count));
  where.is_dense = where.is_dense && count >= 4;
  const hints name("", subject.name + " " + std::string(around));
  verdict found{{}, true};
  std::map<numbers, std::string> formulas;
  std::vector<std::string> items;
  std::size_t unexplained = 0;
  bool claimable = count <= max_list_items && subject.holes.empty();
  for (std::size_t k = 0; k < count; ++k) {
    constant part = part_of(subject, fmt::format("{}[{}]", subject.name, k), k * length, length);
    const auto [formula, is_new] = formulas.try_emplace(part.values, literal_formula(part));
    if (is_new && information_in(part) >= 10) {
      if (auto made = numbers_.explain(part, name, where)) {
        formula->second = made->formula;
        claimable = claimable && merge_lets(found.lets, made->lets) && !uses_index(made->formula);
        found.findings.push_back({std::move(part), std::move(made)});
      } else if (++unexplained > 3 + 2 * found.findings.size()) {
        claimable = false;
        break;
      }
    }
    items.push_back(length == 1 || k + 1 == count
                        ? formula->second
                        : fmt::format("{} if i == {} else", formula->second, k));
  }
  // Matches support each other only where they are the rule.
  const bool is_the_rule = found.findings.size() >= 4 && found.findings.size() >= 3 * unexplained;
  unexplained += std::erase_if(found.findings, [&](const finding& each) {
    return !is_the_rule && each.meaning->evidence < crowd + 10;
  });
  found.is_whole = unexplained == 0 && !found.findings.empty();
  if (claimable && found.is_whole)
    found.claim = length == 1 ? "[" + join(items, ", ") + "]" : join(items, " ");
  return found;
}

verdict examiner::examine(const constant& subject, std::string_view around, const setting& where) {
  if (subject.size() >= least_table_size) {
    // Projects hold the same table many times over, and each file is looked at twice.
    const std::size_t key = hash_of(subject, where);
    if (verdict found = no_tables_.contains(key) ? verdict{} : as_tables(subject, where);
        !found.findings.empty())
      return found;
    no_tables_.insert(key);
  }
  if (auto made = numbers_.explain(subject, hints(subject.name, around), where))
    return whole(std::move(*made), false);
  if (subject.size() == 1 || subject.in_test) return {};
  for (const std::size_t length : number_lengths(subject, where))
    if (verdict found = by_numbers(subject, length, around, where); !found.findings.empty())
      return found;
  return {};
}

bool is_magic(const constant& subject) {
  if (subject.size() >= least_table_size) return true;
  return subject.declared && !subject.in_test && !subject.computed &&
         information_in(subject) >= least_magic;
}

}  // namespace zmod::tool::audit
