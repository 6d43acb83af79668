// Twiddles in any layout. Whatever their order, they are s r^e for one root r of order n, so their
// n-th powers are all s^n. Entries are sorted into families, each with one encoding and one s;
// the formula then lists each entry's family and exponent.

#include <algorithm>
#include <bit>
#include <cmath>
#include <numeric>
#include <unordered_map>

#include "audit/recognisers.hpp"

namespace zmod::tool::audit {
namespace {

using word = std::uint64_t;

constexpr std::size_t most_order = 1 << 17, most_families = 6;
constexpr double least_first_gain = 24, least_gain = 12;

struct family {
  encoding written = {};
  word member = 0;  ///< One of its residues.
  std::size_t order = 0;
  double gain = 0;  ///< The evidence for it.
};

struct sample_entry {
  mpz_class value;
  double bits;  ///< Its information.
};
using sample = std::vector<sample_entry>;

sample weighed(const numbers& values) {
  sample made;
  for (const mpz_class& x : values) made.push_back({x, information(x)});
  return made;
}

/// The family in one encoding that accounts best for the entries. Round numbers are left out:
/// many tables have them, and modulo a sparse prime they are roots of unity.
family best_family(const sample& entries, const encoding& written, const mpz_class& modulus) {
  const word m = low_word(modulus);
  const auto least_bits = static_cast<double>(bit_length(modulus)) * 0.7;
  std::vector<word> residues;
  for (const auto& [value, bits] : entries)
    if (const auto x = bits < least_bits ? std::nullopt : written.residue(value, modulus))
      residues.push_back(low_word(*x));
  family best;
  for (const std::size_t odd : {1U, 3U, 9U}) {
    if (residues.size() < 4 || (m - 1) % odd != 0) break;
    std::vector<std::pair<word, word>> powers;
    for (const word x : residues) {
      word power = x;
      for (std::size_t k = 1; k < odd; ++k) power = word_product(power, x, m);
      powers.emplace_back(power, x);
    }
    for (std::size_t n = 2 * odd; n <= std::min<word>(most_order, m / 4) && (m - 1) % n == 0;
         n *= 2) {
      for (auto& [power, x] : powers) power = word_product(power, power, m);
      if (n < 8) continue;
      std::ranges::sort(powers);
      const double rarity = std::log2(static_cast<double>(m) / static_cast<double>(n));
      for (std::size_t start = 0, end = 0; start < powers.size(); start = end) {
        while (end < powers.size() && powers[end].first == powers[start].first) ++end;
        if (end - start < 4) continue;
        const double gain =
            static_cast<double>(end - start - 1) * rarity - choice_cost(powers.size(), end - start);
        if (gain > best.gain) best = {written, powers[start].second, n, gain};
      }
    }
  }
  return best;
}

family best_family(const sample& entries, const std::vector<encoding>& encodings,
                   const mpz_class& m) {
  family best;
  for (const encoding& written : encodings) {
    if (written.is != encoding::form::plain && bit_length(m) > written.bits) continue;
    if (const family found = best_family(entries, written, m); found.gain > best.gain) best = found;
  }
  return best;
}

/// Moduli that a table of twiddles shows by itself: m divides a^n - b^n for any two of them.
/// Its smallest entries are the likeliest to be no companions.
numbers hidden_moduli(const constant& table) {
  numbers some = sample_of(table, 24), found;
  if (some.size() < 16) return found;
  std::ranges::sort(some, {}, [](const mpz_class& x) { return mpz_class(abs(x)); });
  const std::size_t bits = bit_length(some[10]);
  if (bits <= 7 || bits > 64) return found;
  const unsigned long n =
      std::min(4 * std::bit_ceil(table.size()), std::bit_floor((1U << 14) / bits));
  const auto raised = [&](std::size_t k) {
    mpz_class power;
    mpz_pow_ui(power.get_mpz_t(), some[k].get_mpz_t(), n);
    return power;
  };
  for (const std::size_t first : {3U, 7U}) {
    mpz_class common;
    for (std::size_t k = first + 1; k < first + 5 && common != 1; ++k)
      common = ::gcd(common, raised(k) - raised(first));
    for (unsigned small = 2; small <= 257 && common > 1 && small < abs(some[10]); ++small)
      while (common % small == 0) common /= small;
    if (common > 1 && bit_length(common) <= 64) found.push_back(common);
  }
  return found;
}

class layout {
 public:
  layout(const constant& table, const mpz_class& m, const setting& where)
      : table_(table), where_(where), m_(m), symbol_(symbol_of({m})), places_(table.size()) {}

  std::optional<explanation> explain(const std::vector<encoding>& encodings) {
    find_families(encodings);
    std::vector<std::size_t> strangers;
    std::size_t members = 0;
    for (std::size_t i = 0; i < table_.size(); ++i) {
      if (is_member(i)) ++members;
      if (!is_member(i) && (table_.values[i] != 0 || table_.holes.contains(i)))
        strangers.push_back(i);
    }
    if (members < least_table_size || strangers.size() > 2 * members) return std::nullopt;
    std::vector<std::pair<std::size_t, place>> repairs;
    for (const std::size_t i : strangers)
      if (const auto right = repair(i)) repairs.emplace_back(i, *right);
    if (16 * repairs.size() > members) repairs.clear();
    for (const auto& [i, right] : repairs) places_[i] = right, std::erase(strangers, i);
    explanation made = describe();
    if (!strangers.empty())
      made.notes.push_back(entries_named(strangers) + ": no twiddles, and not checked");
    if (!verify(made, table_, where_)) return std::nullopt;
    return made;
  }

 private:
  struct place {
    std::size_t family = most_families, exponent = 0;
    auto operator<=>(const place&) const = default;
  };
  struct scaled_family {
    encoding written;
    mpz_class scale, inverse;
  };

  bool is_member(std::size_t i) const {
    return i < places_.size() && places_[i].family != most_families;
  }

  mpz_class entry_at(place at) const {
    const scaled_family& kind = families_[at.family];
    return kind.written.entry(kind.scale * power_of(root_, at.exponent, m_), m_);
  }

  std::optional<place> place_of(const mpz_class& entry) const {
    for (std::size_t f = 0; f < families_.size(); ++f) {
      const auto x = families_[f].written.residue(entry, m_);
      const auto found =
          x ? exponents_.find(low_word(*x * families_[f].inverse % m_)) : exponents_.end();
      if (found != exponents_.end()) return place{f, found->second};
    }
    return std::nullopt;
  }

  /// A power of two among the family's residues, or else one of them.
  mpz_class scale_of(const family& found) const {
    const mpz_class mark = power_of(from_word(found.member), order_, m_);
    for (const unsigned k : {0U, 16U, 32U, 64U, 48U, 96U, 128U})
      if (power_of(two_to(k), order_, m_) == mark) return two_to(k) % m_;
    return from_word(found.member);
  }

  void find_families(const std::vector<encoding>& encodings) {
    sample rest = weighed(sample_of(table_, 1024));
    std::vector<family> found;
    while (found.size() < most_families) {
      const family best = best_family(rest, encodings, m_);
      if (best.gain < (found.empty() ? least_first_gain : least_gain)) break;
      found.push_back(best);
      order_ = std::lcm(order_, best.order), gain_ += best.gain;
      const mpz_class mark = power_of(from_word(best.member), best.order, m_);
      std::erase_if(rest, [&](const sample_entry& entry) {
        const auto x = best.written.residue(entry.value, m_);
        return x && power_of(*x, best.order, m_) == mark;
      });
    }
    if (found.empty()) return;
    root_ = where_.engine.number(fmt::format("least_root_of_unity({}, {})", order_, symbol_));
    for (word e = 0, x = 1; e < order_; ++e, x = word_product(x, low_word(root_), low_word(m_)))
      exponents_[x] = e;
    for (const family& each : found) {
      const mpz_class scale = scale_of(each);
      families_.push_back({each.written, scale, quotient_of(1, scale, m_).value_or(0)});
    }
    for (std::size_t i = 0; i < table_.size(); ++i)
      places_[i] = place_of(table_.values[i]).value_or(place{});
  }

  /// What entry i would be if it stood to the entry `distance` away as the entries `period` apart
  /// from it do to theirs, and how many of those agree. Repeats and companions differ by 0.
  struct analogy {
    place predicted;
    std::size_t agreeing = 0, dissenting = 0, step = 0;
  };
  analogy analogy_for(std::size_t i, std::size_t distance, std::size_t period) const {
    std::map<place, std::size_t> votes;
    std::size_t cast = 0;
    for (std::size_t j = i - 4 * period, count = 0; count < 9; ++count, j += period) {
      if (!is_member(j) || !is_member(j + distance) ||
          places_[j + distance].family != places_[i + distance].family)
        continue;
      ++votes[{places_[j].family,
               (places_[j].exponent + order_ - places_[j + distance].exponent) % order_}],
          ++cast;
    }
    if (cast == 0) return {};
    const auto [step, count] =
        *std::ranges::max_element(votes, {}, [](const auto& each) { return each.second; });
    return {{step.family, (places_[i + distance].exponent + step.exponent) % order_},
            count,
            cast - count,
            step.exponent};
  }

  /// Tables hold other constants too, so a stranger is wrong only if its right value shows.
  std::optional<place> repair(std::size_t i) const {
    const mpz_class& x = table_.values[i];
    std::size_t company = 0;
    for (std::size_t j = i - 3; j != i + 4; ++j)
      if (j < table_.size() && j != i && !is_member(j) && table_.values[j] != 0) ++company;
    if (company > 0 || table_.holes.contains(i) || std::ranges::count(table_.values, x) > 1)
      return std::nullopt;
    for (std::size_t period = 1; period <= 64; period += period < 16 ? 1 : period) {
      for (std::size_t distance = 0 - std::size_t{32}; distance != 33; ++distance) {
        if (!is_member(i + distance)) continue;
        const analogy like = analogy_for(i, distance, period);
        if (like.agreeing < 4) continue;
        const bool certain = like.step == 0 && like.agreeing >= 7 && like.dissenting == 0 &&
                             i > 0 && i + 1 < table_.size();
        if (certain ||
            ((like.step == 0 || like.dissenting <= 1) && slip_between(x, entry_at(like.predicted))))
          return like.predicted;
      }
    }
    // Where twiddles are rare among numbers, a near miss of one is no accident.
    const numbers near = slips_of(x, table_.hexadecimal ? 16 : 10);
    if (std::max(bit_length(x), bit_length(m_)) <
        bit_length(near.size() * order_ * families_.size()) + 5)
      return std::nullopt;
    for (const mpz_class& entry : near)
      if (const auto found = place_of(entry)) return found;
    return std::nullopt;
  }

  /// The formula for item i of a list, which is shorter if the list repeats.
  static std::string listed(const std::vector<std::string>& items) {
    std::size_t period = 1;
    while (period < items.size() && !std::equal(items.begin() + static_cast<std::ptrdiff_t>(period),
                                                items.end(), items.begin()))
      period *= 2;
    if (period >= items.size()) return fmt::format("[{}][i]", join(items, ", "));
    return fmt::format(
        "[{}][i % {}]",
        join({items.begin(), items.begin() + static_cast<std::ptrdiff_t>(period)}, ", "), period);
  }

  explanation describe() const {
    explanation made{fmt::format("twiddles: powers of {} (order {}) modulo {}, by their exponents",
                                 brief(root_), order_, brief(m_))};
    std::vector<std::string> kinds, exponents, details;
    bool mixed = families_.size() > 1;
    for (std::size_t i = 0; i < table_.size(); ++i) {
      kinds.push_back(std::to_string(std::min(places_[i].family, families_.size())));
      exponents.push_back(is_member(i) ? std::to_string(places_[i].exponent)
                                       : table_.values[i].get_str());
      mixed = mixed || !is_member(i);
    }
    made.lets = {"e_ = " + listed(exponents)};
    if (mixed) made.lets.push_back("k_ = " + listed(kinds));
    for (std::size_t f = 0; f < families_.size(); ++f) {
      const encoding& written = families_[f].written;
      const std::string scale = name_scale(families_[f].scale, m_, 1).formula(symbol_);
      made.formula += written.formula(root_.get_str() + "^e_" + scale, symbol_);
      if (mixed)
        made.formula +=
            fmt::format(" if k_ == {} else {}", f, f + 1 == families_.size() ? "e_" : "");
      details.push_back((scale.empty() ? "" : "times" + scale.substr(2) + ", ") + written.words());
    }
    made.details = join(details, "; and ");
    made.evidence = gain_;
    bind(made, {m_});
    return made;
  }

  const constant& table_;
  const setting& where_;
  mpz_class m_, root_;
  std::string symbol_;
  std::size_t order_ = 1;
  double gain_ = 0;
  std::unordered_map<word, std::size_t> exponents_;
  std::vector<scaled_family> families_;
  std::vector<place> places_;
};

}  // namespace

std::optional<explanation> explain_layout(const constant& table, const setting& where) {
  const sample some = weighed(sample_of(table, 64));
  const auto is_byte = [](const sample_entry& x) { return bit_length(x.value) <= 8; };
  if (some.size() < 4 || table.size() > max_list_items || std::ranges::all_of(some, is_byte))
    return std::nullopt;
  const std::vector<encoding> encodings = encodings_for(table);
  numbers possible;
  for (const candidate_modulus& m : where.candidates)
    if (!m.binary) possible.push_back(m.value);
  for (const auto more :
       {hidden_moduli, companion_moduli, +[](const constant&) { return numbers{}; }}) {
    for (const mpz_class& m : possible)
      if (bit_length(m) <= 64 && m % 8 == 1 && best_family(some, encodings, m).gain >= least_gain &&
          tests_prime(m))
        if (auto made = layout(table, m, where).explain(encodings)) return made;
    possible = more(table);
  }
  return std::nullopt;
}

}  // namespace zmod::tool::audit
