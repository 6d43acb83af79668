// Each shape of sequence has terms that its modulus divides, so their gcd gives the modulus. A few
// entries then give the other parameters. Both are tried at several places, as any may be wrong.

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>

#include "audit/encoding.hpp"
#include "audit/recognisers.hpp"

namespace zmod::tool::audit {
namespace {

/// An order in which to read some of the entries.
struct walk {
  std::ptrdiff_t start;  ///< -1 if the table leaves out the sequence's first term.
  std::size_t size;
  bool bit_reversed = false, backwards = false;

  [[nodiscard]] std::size_t bits() const {
    return static_cast<std::size_t>(std::countr_zero(size));
  }
  [[nodiscard]] std::size_t position(std::size_t k) const {
    return static_cast<std::size_t>(start) + (bit_reversed ? reflected(k, bits())
                                              : backwards  ? size - 1 - k
                                                           : k);
  }
  /// The formula for k.
  [[nodiscard]] std::string index() const {
    if (backwards) return fmt::format("({} - i)", start + static_cast<std::ptrdiff_t>(size) - 1);
    const std::string i = shifted_index(-start);
    return bit_reversed
               ? fmt::format("bitrev({}, {})", start == 0 ? i : i.substr(1, i.size() - 2), bits())
               : i;
  }
};

/// The entries along a walk, as far as an encoding can be undone. Those that it cannot are 0.
struct sequence {
  const constant& table;
  walk along;
  encoding written;
  mpz_class m = 0;  ///< While this is 0, the terms are not reduced.

  mutable std::map<std::size_t, mpz_class> decoded = {};  ///< By position, if m is not 0.

  mpz_class operator[](std::size_t k) const {
    const std::size_t i = along.position(k);
    if (k >= along.size || i >= table.size()) return 0;
    if (m == 0) return written.unwrapped(table.values[i]);
    const auto [term, is_new] = decoded.try_emplace(i);
    if (is_new) term->second = written.residue(table.values[i], m).value_or(0);
    return term->second;
  }
  /// The first few places, and some more spread over the rest.
  [[nodiscard]] std::set<std::size_t> places() const {
    std::set<std::size_t> all;
    for (std::size_t k = 0; k < 6; ++k) all.insert({k, (along.size - 3) * (k + 1) / 6});
    return all;
  }
};

/// A sequence's parameters. Its term k is `first` times `term`, if a formula can say that.
struct fit {
  mpz_class first, base;
  std::string term, kind, words;
  bool is_powers = false;
};
using fits = std::vector<fit>;

/// Small powers look alike modulo anything, so they must wrap around a few times.
bool wraps(const mpz_class& first, const mpz_class& base, const sequence& g) {
  std::size_t count = 0;
  mpz_class x = centred_residue(first, g.m);
  for (std::size_t k = 1; k < g.along.size && count < 3; ++k) {
    x *= g.written.centred ? centred_residue(base, g.m) : base;
    if (abs(x) >= g.m || (g.written.centred && 2 * abs(x) > g.m)) ++count, x %= g.m;
  }
  return count == 3;
}

mpz_class power_term(const sequence& g, std::size_t k) {
  return g[k] * g[k + 2] - g[k + 1] * g[k + 1];
}

void fit_powers(const sequence& g, std::size_t k, fits& found) {
  const auto base = quotient_of(g[k + 1], g[k], g.m);
  const auto first = base ? quotient_of(g[k], power_of(*base, k, g.m), g.m) : std::nullopt;
  // If (base - 1)^2 = 0 the powers are an arithmetic progression, and those fit by accident.
  if (!first || (*base - 1) * (*base - 1) % g.m == 0) return;
  found.push_back({*first, *base, fmt::format("{}^{}", base->get_str(), g.along.index()),
                   fmt::format("powers --base {} --modulus {{}} --size {}{}", base->get_str(),
                               g.along.size, g.along.bit_reversed ? " --bit-reversed" : ""),
                   "powers of " + brief(*base), true});
}

mpz_class square_term(const sequence& g, std::size_t k) {
  return g[k] * g[k] * g[k + 2] - g[k + 1] * g[k + 1] * g[k + 1];
}

void fit_squares(const sequence& g, std::size_t k, fits& found) {
  const auto scale = quotient_of(g[k] * g[k], g[k + 1], g.m);
  const auto base = scale ? quotient_of(g[0], *scale, g.m) : std::nullopt;
  if (!base) return;
  numbers bases{*base};
  // Only the first term gives the base. If it is wrong, a near miss of it may be right.
  if (const mpz_class next = g[1] * *scale % g.m; k == 1 && g[0] * g[0] % g.m != next)
    for (const mpz_class& entry :
         slips_of(g.table.values[g.along.position(0)], g.table.hexadecimal ? 16 : 10))
      if (const auto x = g.written.residue(entry, g.m); x && *x * *x % g.m == next)
        bases.push_back(quotient_of(*x, *scale, g.m).value_or(0));
  for (const mpz_class& b : bases)
    found.push_back({*scale, b, fmt::format("{}^2^{}", b.get_str(), g.along.index()),
                     g.along.backwards ? ""
                                       : fmt::format("squares --base {} --modulus {{}} --size {}",
                                                     b.get_str(), g.along.size),
                     fmt::format("repeated squares of {}{}", brief(b),
                                 g.along.backwards ? ", from the last entry back," : "")});
}

/// Every window starts with the same entry. 0 if the sequence has no windows.
std::size_t window_length(const sequence& g) {
  for (std::size_t length = 2; length < g.along.size && g.along.size % length == 0; length *= 2)
    if (g[length] == g[0] || (2 * length < g.along.size && g[2 * length] == g[length]))
      return length;
  return 0;
}

mpz_class window_term(const sequence& g, std::size_t k) {
  const std::size_t length = window_length(g);
  if (length == 0) return 1;
  if (k % length + 2 < length) return power_term(g, k);
  const std::size_t row = k / length * length;
  if (row + length >= g.along.size) return 0;
  return g[row + length + 1] * g[row] - g[row + length - 1] * g[row + 1];
}

void fit_windows(const sequence& g, std::size_t k, fits& found) {
  const std::size_t length = window_length(g);
  const auto base = quotient_of(g[k + 1], g[k], g.m);
  if (k + 1 >= length || !base) return;
  const int width = std::countr_zero(length);
  found.push_back({g[k == 0 ? 0 : length], *base,
                   fmt::format("{0}^(i % {1} * {1}^(i // {1}))", base->get_str(), length),
                   fmt::format("windows --base {} --modulus {{}} --windows {} --width {}",
                               base->get_str(), g.along.size / length, width),
                   fmt::format("{}-bit windows of the powers of {}", width, brief(*base))});
}

/// The inverses of Step k + Step - 1: of every number, or of the odd ones.
template <std::size_t Step>
mpz_class inverse_term(const sequence& g, std::size_t k) {
  std::size_t j = k + 1;
  while (j < k + 6 && g[j] == 0) ++j;
  if (g[k] == 0 || g[j] == 0) return 0;
  return g[k] * (Step * k + Step - 1) - g[j] * (Step * j + Step - 1);
}

template <std::size_t Step>
void fit_inverses(const sequence& g, std::size_t k, fits& found) {
  const std::string x = Step == 1 ? g.along.index() : "(2 * i + 1)", m = symbol_of({g.m});
  if (g[k] == 0) return;
  found.push_back({g[k] * (Step * k + Step - 1) % g.m, 0,
                   fmt::format("(inverse({0}, {1}) if gcd({0}, {1}) == 1 else 0)", x, m),
                   Step == 1 ? fmt::format("inverses --modulus {{}} --size {}", g.along.size) : "",
                   Step == 1 ? "inverses" : "inverses of the odd numbers"});
}

/// Each factorial is k times the one before it, and each inverse k times the one after it.
template <bool Inverted>
mpz_class factorial_term(const sequence& g, std::size_t k) {
  return g[Inverted ? k + 1 : k] * (k + 1) - g[Inverted ? k : k + 1];
}

template <bool Inverted>
void fit_factorials(const sequence& g, std::size_t k, fits& found) {
  found.push_back({g[k == 0 ? 0 : 1], 0, "",
                   fmt::format("factorials --modulus {{}} --size {}{}", g.along.size,
                               Inverted ? " --inverted" : ""),
                   Inverted ? "inverses of factorials" : "factorials"});
}

/// Along the last row of Pascal's triangle, which may be the only one.
mpz_class binomial_term(const sequence& g, std::size_t k) {
  return k + 1 >= g.along.size ? mpz_class(0) : g[k + 1] * (k + 1) - g[k] * (g.along.size - 1 - k);
}

void fit_binomials(const sequence& g, std::size_t k, fits& found) {
  const std::size_t size = g.along.size;
  found.push_back({g[k == 0 ? 0 : size - 1], 0, "",
                   g.along.start == 0 ? fmt::format("binomials --modulus {{}} --row {}", size - 1)
                                      : fmt::format("binomials --modulus {{}} --size {}", size),
                   "binomial coefficients"});
}

struct shape {
  mpz_class (*term)(const sequence&, std::size_t);
  void (*fit_at)(const sequence&, std::size_t, fits&);
  std::vector<walk> walks;
};

std::vector<shape> shapes_for(const constant& table) {
  const std::size_t size = table.size();
  std::size_t low = 0, high = size;  // Without the zeros at the ends.
  while (low < high && table.values[low] == 0) ++low;
  while (low < high && table.values[high - 1] == 0) --high;
  if (high - low < least_table_size - 1) return {};
  const auto from = [](std::size_t start) { return static_cast<std::ptrdiff_t>(start); };
  std::vector<walk> powers{{0, high}};
  if (low > 0) powers.push_back({from(low), high - low});
  const std::size_t round = std::bit_floor(size), core = std::bit_floor(high - low + 1);
  if (round != size && size - round <= 2) powers.push_back({from(size - round), round});
  for (const walk each : {walk{0, round, true},
                          {from(size - round), round, true},
                          {from(low), core, true},
                          {from(low) - 1, core, true},
                          {0, core, true}})
    if (std::ranges::none_of(powers, [&](const walk& w) {
          return w.bit_reversed && w.start == each.start && w.size == each.size;
        }))
      powers.push_back(each);
  std::vector<walk> last_rows{{0, size}};
  const auto side = static_cast<std::size_t>(std::sqrt(size));
  if (side * side == size && side >= least_table_size)
    last_rows.push_back({from(size - side), side});
  return {
      {power_term, fit_powers, powers},
      {factorial_term<false>, fit_factorials<false>, {{0, size}}},
      {factorial_term<true>, fit_factorials<true>, {{0, size}}},
      {binomial_term, fit_binomials, last_rows},
      {square_term, fit_squares, {{from(low), high - low}, {from(low), high - low, false, true}}},
      {window_term, fit_windows, {{0, size}}},
      {inverse_term<1>, fit_inverses<1>, {{0, size}, {-1, size + 1}}},
      {inverse_term<2>, fit_inverses<2>, {{0, size}}}};
}

/// A wrong entry spoils a few terms, so the gcd passes over any that would take it below the
/// size of the entries.
std::set<mpz_class> common_divisors(const sequence& g, const shape& kind) {
  numbers terms, sizes;
  for (const std::size_t k : g.places()) {
    if (mpz_class term = abs(kind.term(g, k)); term != 0) terms.push_back(std::move(term));
    sizes.emplace_back(abs(g[k + 1]));
  }
  std::ranges::sort(sizes);
  const mpz_class floor = std::max<mpz_class>(sizes[sizes.size() * 3 / 4], 6);
  std::set<mpz_class> found;
  for (std::size_t start = 0; start < terms.size(); start += terms.size() > 6 ? 3U : 1U) {
    mpz_class m = 0, common;
    std::size_t witnesses = 0;
    for (std::size_t k = 0; k < terms.size(); ++k)
      if ((common = ::gcd(m, terms[(start + k) % terms.size()])) > floor) m = common, ++witnesses;
    if (witnesses >= 2 && 3 * witnesses >= terms.size()) found.insert(m);
  }
  // So few terms may have a small factor in common besides.
  for (const mpz_class& m : std::set(found))
    for (unsigned factor = 2; factor <= 12; ++factor)
      if (m % factor == 0 && m / factor > floor) found.insert(m / factor);
  return found;
}

void propose(judge& bench, const sequence& g, const fit& found, bool m_is_known) {
  const modulus m{g.m};
  const std::string symbol = symbol_of(m);
  const named_scale scale = name_scale(found.first, g.m, found.term.empty() ? 1 : g.along.size);
  proposal guess{{fmt::format("{} modulo {}", found.words, brief(g.m))}};
  explanation& text = guess.text;
  bind(text, m);
  if (!found.term.empty()) {
    guess.residue = found.term + scale.formula(symbol);
    guess.encode = [written = g.written, symbol](const std::string& x) {
      return written.formula(x, symbol);
    };
    text.formula = guess.encode(guess.residue);
  }
  std::string options;
  if (found.is_powers)
    text.details = g.along.bit_reversed ? "bit-reversed order; " : "natural order; ";
  if (scale.montgomery_bits != 0) {
    options += fmt::format(" --montgomery {}", scale.montgomery_bits);
    text.details += fmt::format("Montgomery radix 2^{}; ", scale.montgomery_bits);
  }
  if (scale.scale != 1)
    options += " --scale " + scale.scale.get_str(),
        text.details += fmt::format("scaled by {}; ", brief(scale.scale));
  if (scale.divisor != 1)
    options += " --normalised", text.details += fmt::format("divided by {}; ", scale.divisor);
  text.details += g.written.words();
  if (const auto more = g.written.options(); more && !found.kind.empty())
    text.command =
        "table " + fmt::format(fmt::runtime(found.kind), g.m.get_str()) + options + *more;
  if (found.is_powers)
    text.powers = {found.base,
                   quotient_of(scale.scale, scale.divisor, g.m).value_or(0),
                   "",
                   scale.montgomery_bits,
                   g.written.word_bits,
                   g.along.bit_reversed,
                   g.written.centred};
  if (text.powers && scale.divisor == 1) text.powers->scale = scale.scale;
  guess.entry_bits = std::log2(g.m.get_d() < 1e30 ? g.m.get_d() : 1e30);
  guess.cost = (m_is_known ? 0 : guess.entry_bits) +
               std::min(guess.entry_bits, information(found.base)) +
               (found.first == 1 ? 0 : guess.entry_bits);
  guess.first = static_cast<std::size_t>(std::max<std::ptrdiff_t>(g.along.start, 0));
  guess.skipped = g.along.start < 0 ? 1 : 0;
  if (g.along.bit_reversed || g.along.backwards)
    guess.end = guess.first + g.along.size - guess.skipped;
  if (found.term.empty()) guess.first = 0;
  if (!text.formula.empty() || !text.command.empty()) bench.consider(guess);
}

void try_modulus(judge& bench, const sequence& g, const shape& kind, bool m_is_known) {
  // A word that is too short for the modulus would hide the differences.
  if (g.written.word_bits != 0 && bit_length(g.m) > g.written.word_bits) return;
  fits found;
  std::vector<std::size_t> holding;
  std::size_t tried = 0;
  for (const std::size_t k : g.places()) {
    if ((g[k] != 0 || g[k + 1] != 0) && kind.term(g, k) % g.m == 0) holding.push_back(k);
    if (++tried == 5 && holding.empty()) return;  // One wrong entry spoils fewer.
  }
  if (3 * holding.size() < tried) return;
  for (std::size_t j = 0; j < std::min<std::size_t>(holding.size(), 6); ++j)
    kind.fit_at(g, holding[j], found);
  for (const fit& each : found)
    if (!each.is_powers || g.m == bench.where.given || wraps(each.first, each.base, g))
      propose(bench, g, each, m_is_known);
}

/// Whether most entries are companions of residues modulo m.
bool decodes(const numbers& sample, const encoding& written, const mpz_class& m) {
  if (bit_length(m) > written.bits) return false;
  std::size_t misses = 0;
  for (const mpz_class& entry : sample)
    if (!written.residue(entry, m) && ++misses > 2) return false;
  return true;
}

}  // namespace

void propose_sequences(judge& bench) {
  const constant& table = bench.table;
  const std::vector<shape> shapes = shapes_for(table);
  const numbers sample = sample_of(table, 16);
  if (shapes.empty() || sample.size() < 4) return;
  const auto each_walk = [&](const encoding& written, const auto& visit) {
    for (const shape& kind : shapes)
      for (const walk& along : kind.walks)
        if (!bench.is_settled()) visit(sequence{table, along, written}, kind);
  };
  const mpz_class& given = bench.where.given;
  const std::vector<encoding> encodings = encodings_for(table);
  for (const encoding& written : encodings) {
    if (written.is != encoding::form::plain) break;
    each_walk(written, [&](const sequence& g, const shape& kind) {
      std::set<mpz_class> possible = common_divisors(g, kind);
      if (given != 0 && (possible.empty() || possible.contains(given))) possible = {given};
      for (const mpz_class& m : possible)
        try_modulus(bench, {table, g.along, written, m}, kind, m == given);
    });
  }
  if (bench.best() || encodings.back().is == encoding::form::plain) return;
  // Powers that never wrap are the companions of something or other.
  const sequence bare{table, {0, table.size()}, {}};
  if (std::ranges::all_of(std::array{1U, 2U, 3U, 4U, 5U},
                          [&](std::size_t k) { return power_term(bare, k) == 0; }))
    return;
  numbers possible = companion_moduli(table);
  for (const candidate_modulus& m : bench.where.candidates)
    if (!m.binary) possible.push_back(m.value);
  // Several encodings give the same entries, and the judge keeps the one that is simplest to say.
  for (const mpz_class& m : possible) {
    for (const encoding& written : encodings) {
      if (written.is == encoding::form::plain || !decodes(sample, written, m)) continue;
      sequence g{table, {}, written, m};
      for (const shape& kind : shapes)
        for (const walk& along : kind.walks)
          g.along = along, try_modulus(bench, g, kind, m == given);
    }
  }
}

}  // namespace zmod::tool::audit
