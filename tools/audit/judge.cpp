#include "audit/judge.hpp"

#include <algorithm>
#include <bit>
#include <cmath>

#include "reader/literals.hpp"
#include "tables/request.hpp"

namespace zmod::tool::audit {
namespace {

constexpr double least_for_table = 14, least_for_wrong_entry = 18;

/// One proposal against one table.
class trial {
 public:
  trial(const constant& table, const proposal& guess, const setting& where)
      : table_(table),
        guess_(guess),
        made_(guess.text),
        names_(scope_of(made_, where)),
        first_(guess.first),
        end_(std::min(guess.end, table.size())),
        is_given_(made_.modulo.value == where.given) {}

  std::optional<explanation> run() {
    if (!evaluate()) return std::nullopt;
    std::size_t low = first_, high = end_;  // The first and the last entry that fit.
    while (low < high && !fits(low)) ++low;
    while (low < high && !fits(high - 1)) --high;
    if (low == high) return std::nullopt;
    set_aside(0, low), set_aside(high, table_.size());
    for (std::size_t i = low; i < high; ++i)
      if (!fits(i) && !excuse(i)) made_.wrong.push_back({i, expected(i)});
    std::ranges::sort(made_.wrong, {}, &mismatch::index);
    if (!is_convincing(low, high)) return std::nullopt;
    check_command();
    add_exceptions();
    return std::move(made_);
  }

 private:
  bool covers(std::size_t i) const { return i >= first_ && i < end_; }
  const mpz_class& expected(std::size_t i) const { return expected_[i - first_]; }
  bool fits(std::size_t i) const {
    return table_.values[i] == expected(i) && !table_.holes.contains(i);
  }

  numbers command_values() const {
    numbers values = table_values(made_.command, names_, 2 * table_.size(), false);
    values.erase(values.begin(), values.begin() + static_cast<std::ptrdiff_t>(guess_.skipped));
    return values;
  }

  /// Stops as soon as the guess is hopeless.
  bool evaluate() {
    if (made_.formula.empty()) {
      expected_ = command_values();
      end_ = std::min(end_, first_ + expected_.size());
      return true;
    }
    formula entry(made_.formula, names_);
    std::size_t misses = 0;
    for (std::size_t i = first_; i < end_; ++i) {
      expected_.push_back(entry.at(i).number);
      if (!fits(i) && table_.values[i] != 0 && ++misses > 8 + i / 4) return false;
    }
    return true;
  }

  void except(std::size_t i, std::string formula, const std::string& note) {
    exceptions_[i] = std::move(formula);
    made_.notes.push_back(fmt::format(
        "entry {} is {}{}", i, note, covers(i) ? "; the pattern gives " + brief(expected(i)) : ""));
  }

  /// An inverse transform ends by dividing by its length, often within its last twiddle.
  bool is_scale(std::size_t i) {
    if (!guess_.encode) return false;
    const std::size_t length = std::bit_floor(table_.size() + 1),
                      bits = bit_length(made_.modulo.value);
    const std::size_t radix = bits > 32 ? (bits + 63) / 64 * 64 : bits > 16 ? 32 : 16;
    const std::string m = symbol_of(made_.modulo);
    for (const std::size_t n : {length, 2 * length}) {
      for (const std::size_t k : {0 * radix, radix, 2 * radix}) {
        const std::string scale =
            fmt::format("{}inverse({}, {})", k == 0 ? "" : fmt::format("2^{} * ", k), n, m);
        for (const bool merged : {false, true}) {
          if (merged && (!covers(i) || bits < 11)) continue;
          const std::string text = guess_.encode(merged ? guess_.residue + " * " + scale : scale);
          if (formula(text, names_).at(i).number != table_.values[i]) continue;
          except(i, text,
                 fmt::format("{} {}", merged ? "multiplied by the scale" : "the scale", scale));
          return true;
        }
      }
    }
    return false;
  }

  /// Whether an entry that does not fit is so for a reason that can be named.
  bool excuse(std::size_t i) {
    const mpz_class &x = table_.values[i], &m = made_.modulo.value;
    if (const auto hole = table_.holes.find(i); hole != table_.holes.end()) {
      if (table_.is_data) return false;
      except(i, covers(i) ? expected(i).get_str() : "0", hole->second + ", which cannot be read");
      return true;
    }
    if (covers(i) && x == 0 && expected(i) + 1 == m && (m == 257 || m == 65537)) {
      except(i, "0", "0, as its word is too short");
      return true;
    }
    if (guess_.encode && covers(i) && abs(x - expected(i)) == m) {
      except(i, x.get_str(), brief(x) + ", congruent but out of range");
      return true;
    }
    return (i < first_ + 2 || i + 2 >= end_) && m % 2 == 1 && is_scale(i);
  }

  bool is_sentinel(const mpz_class& x) const {
    const bool all_ones = x > 0 && bit_length(x) % 8 == 0 && x + 1 == two_to(bit_length(x));
    return x == -1 || all_ones || (x != 0 && x == made_.modulo.value);
  }

  /// The entries before the first that fits, or after the last.
  void set_aside(std::size_t begin, std::size_t end) {
    // Where the length is a round one without it, an entry is no part of the pattern.
    const bool needed = std::has_single_bit(table_.size()) || guess_.end != SIZE_MAX;
    std::vector<std::size_t> zeros, others;
    for (std::size_t i = begin; i < end; ++i) {
      const mpz_class& x = table_.values[i];
      if (x == 0 && !table_.holes.contains(i)) {
        zeros.push_back(i), exceptions_[i] = "0";
      } else if (end - begin <= 8 && excuse(i)) {
        continue;
      } else if (is_sentinel(x)) {
        except(i, x.get_str(), "a sentinel, " + brief(x));
      } else if (covers(i) && end - begin <= 2 &&
                 (needed || table_.holes.contains(i) || slip_between(x, expected(i)) ||
                  abs(x - expected(i)) <= 2)) {
        made_.wrong.push_back({i, expected(i)});
      } else {
        others.push_back(i), exceptions_[i] = x.get_str();
      }
    }
    if (zeros == std::vector<std::size_t>{0}) {
      except(0, "0", "an unused 0");
    } else if (!zeros.empty()) {
      made_.notes.push_back(entries_named(zeros) + (zeros.size() == 1 ? " is" : " are") +
                            " 0, as padding or an end mark");
    }
    if (!others.empty())
      made_.notes.push_back(entries_named(others) + ": no part of the pattern, and not checked");
    others_ += others.size();
  }

  bool is_convincing(std::size_t low, std::size_t high) {
    const std::size_t faults = made_.wrong.size();
    std::set<mpz_class> proofs;
    std::size_t fitting = 0;
    for (std::size_t i = low; i < high; ++i) {
      if (fits(i)) ++fitting;
      if (fits(i) && proofs.size() < 64) proofs.insert(table_.values[i]);
    }
    if (8 * faults > fitting + faults || 7 * others_ > fitting + 7 || proofs.size() < 4)
      return false;
    // An entry that cannot be read may be a macro for several, and shift those after it.
    if (faults > 0 && !table_.is_data && !table_.holes.empty() &&
        table_.holes.begin()->first < made_.wrong.back().index)
      return false;
    made_.evidence = -guess_.cost - choice_cost(fitting + faults, faults) -
                     3 * static_cast<double>(std::min<std::size_t>(others_, 4));
    // Round numbers are common in tables of every kind, and rare among residues.
    const double least = guess_.encode && !is_given_ ? std::min(0.6 * guess_.entry_bits, 14.0) : 0;
    for (const mpz_class& x : proofs)
      if (const double bits = information(x); bits >= least)
        made_.evidence += std::min(guess_.entry_bits, bits);
    if (faults > 4) made_.evidence += choice_cost(fitting + faults, faults) / 2;
    return made_.evidence >= (faults == 0 ? least_for_table : least_for_wrong_entry);
  }

  /// The command must give what the formula does, but for two's complement.
  void check_command() {
    if (made_.command.empty()) return;
    numbers values;
    try {
      values = made_.formula.empty() ? expected_ : command_values();
    } catch (const failure& problem) {
      if (problem.code() == status::effort_spent) throw;
      return made_.command.clear();  // It has conditions that the formula has not.
    }
    made_.command_is_exact =
        exceptions_.empty() && guess_.skipped == 0 && values.size() == table_.size();
    for (std::size_t k = 0; k < std::min(values.size(), expected_.size()); ++k) {
      if (values[k] == expected_[k]) continue;
      made_.command_is_exact = false;
      const mpz_class gap = abs(values[k] - expected_[k]);
      if (bit_length(gap) < 8 || gap != two_to(bit_length(gap) - 1)) return made_.command.clear();
    }
  }

  /// Puts the entries that were set aside into the formula, a run of equal ones at a time.
  void add_exceptions() {
    std::string before;
    for (auto run = exceptions_.begin(); run != exceptions_.end();) {
      const auto& [first, value] = *run;
      std::size_t last = first;
      while (++run != exceptions_.end() && run->first == last + 1 && run->second == value) ++last;
      before +=
          fmt::format("{} if {} else ", value,
                      first == last               ? fmt::format("i == {}", first)
                      : last + 1 == table_.size() ? fmt::format("i >= {}", first)
                                                  : fmt::format("{} <= i <= {}", first, last));
    }
    if (!made_.formula.empty()) made_.formula.insert(0, before);
  }

  const constant& table_;
  const proposal& guess_;
  explanation made_;
  formula_scope names_;
  std::size_t first_, end_, others_ = 0;
  bool is_given_;
  numbers expected_;
  std::map<std::size_t, std::string> exceptions_;
};

auto demerits(const explanation& made) {
  return std::tuple(made.wrong.size() + made.notes.size(), made.wrong.size(),
                    !made.command_is_exact, made.command.empty(),
                    made.modulo.binary ? -made.evidence : 0,
                    made.command.size() + made.formula.size());
}

}  // namespace

void judge::consider(const proposal& guess) {
  if (!tried_.insert(join(guess.text.lets, ";") + guess.text.formula + guess.text.command).second)
    return;
  try {
    std::optional<explanation> made = trial(table, guess, where).run();
    if (!made || (made->formula != guess.text.formula && !verify(*made, table, where))) return;
    if (!best_ || demerits(*made) < demerits(*best_)) best_ = std::move(made);
  } catch (const failure& problem) {
    // A guess may have parameters that make no table.
    if (problem.code() == status::effort_spent) throw;
  }
}

formula_scope scope_of(const explanation& made, const setting& where) {
  formula_scope names = where.engine;
  for (const std::string& definition : made.lets) names.let(definition);
  return names;
}

bool verify(explanation& made, const constant& subject, const setting& where) {
  try {
    const numbers claimed = claimed_values(made.formula, subject, scope_of(made, where));
    made.wrong = mismatches(subject, claimed);
    if (!subject.is_data)
      std::erase_if(made.wrong,
                    [&](const mismatch& each) { return subject.holes.contains(each.index); });
    return claimed.size() == subject.size();
  } catch (const failure& problem) {
    if (problem.code() == status::effort_spent) throw;
    return false;
  }
}

std::string with_index(std::string_view formula, const std::string& index) {
  std::string made;
  for (std::size_t k = 0; k < formula.size(); ++k) {
    const bool alone = (k == 0 || !is_word_part(formula[k - 1])) &&
                       (k + 1 == formula.size() || !is_word_part(formula[k + 1]));
    made += alone && formula[k] == 'i' ? index : std::string(1, formula[k]);
  }
  return made;
}

std::string shifted_index(std::ptrdiff_t by) {
  return by == 0 ? "i" : fmt::format("(i {} {})", by < 0 ? '-' : '+', std::abs(by));
}

std::string entries_named(const std::vector<std::size_t>& indices) {
  std::vector<std::string> runs;
  for (std::size_t k = 0; k < indices.size(); ++k) {
    const std::size_t first = indices[k];
    while (k + 1 < indices.size() && indices[k + 1] == indices[k] + 1) ++k;
    if (runs.size() == 8) {
      runs.emplace_back("and more");
      break;
    }
    runs.push_back(first == indices[k] ? std::to_string(first)
                                       : fmt::format("{} to {}", first, indices[k]));
  }
  return (indices.size() == 1 ? "entry " : "entries ") + join(runs, ", ");
}

}  // namespace zmod::tool::audit
