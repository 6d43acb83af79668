#include "audit/recognise.hpp"

#include <algorithm>
#include <set>
#include <zmod/gmp.hpp>

namespace zmod::tool {
namespace {

using numbers = std::vector<mpz_class>;
using poller = std::function<void()>;

std::size_t reversed_index(std::size_t i, std::size_t size) {
  std::size_t reversed = 0;
  for (; size > 1; size /= 2, i /= 2) reversed = 2 * reversed + i % 2;
  return reversed;
}

/// The first few of the positions up to `last`, and some more spread over the rest.
std::set<std::size_t> samples(std::size_t last) {
  std::set<std::size_t> positions;
  for (std::size_t k = 0; k <= 8; ++k) positions.insert({std::min(k, last), last * k / 8});
  return positions;
}

/// If g is geometric modulo m, then m divides every g[i] g[i + 2] - g[i + 1]^2. A wrong entry
/// spoils three of these, so the gcd is taken from several starts, and passes over any term that
/// would take it below the size of the entries.
std::set<mpz_class> possible_moduli(const numbers& g, const poller& poll) {
  numbers sizes, terms;
  for (std::size_t i = 0; i < g.size() && i < 256; ++i) sizes.emplace_back(abs(g[i]));
  std::ranges::sort(sizes);
  const mpz_class floor = sizes[sizes.size() * 3 / 4];
  // A few values, or an arithmetic progression, fit some modulus by accident.
  std::size_t even_steps = 0;
  for (std::size_t i = 0; i + 2 < sizes.size(); ++i) {
    terms.emplace_back(abs(g[i] * g[i + 2] - g[i + 1] * g[i + 1]));
    if (g[i] + g[i + 2] == 2 * g[i + 1]) ++even_steps;
  }
  if (std::set(g.begin(), g.begin() + std::ssize(sizes)).size() < 6 ||
      2 * even_steps > terms.size())
    return {};
  std::set<mpz_class> moduli;
  for (const std::size_t start : samples(terms.size() - 1)) {
    mpz_class m = 0;
    std::size_t witnesses = 0;
    for (std::size_t k = 0; k < terms.size(); ++k) {
      poll();
      const mpz_class& term = terms[(start + k) % terms.size()];
      if (const mpz_class common = ::gcd(m, term); term != 0 && common > floor)
        m = common, ++witnesses;
    }
    if (witnesses >= 3) moduli.insert(m);
  }
  return moduli;
}

/// The bases and first entries that neighbouring entries suggest.
std::set<std::pair<mpz_class, mpz_class>> possible_starts(const numbers& g, const mpz_class& m) {
  std::set<std::pair<mpz_class, mpz_class>> starts;
  for (const std::size_t i : samples(g.size() - 2)) {
    const auto inverse = zmod::inverse(g[i], m);
    if (!inverse) continue;
    const mpz_class base = mulmod(g[i + 1], *inverse, m);
    const auto back = zmod::inverse(powmod(base, i, m), m);
    if (back) starts.emplace(base, mulmod(g[i], *back, m));
  }
  return starts;
}

/// Writes the first entry as a Montgomery radix if it is one. Modulo a small m most numbers are
/// some power of two, so there only whole words count.
void name_the_scale(power_pattern& pattern, const mpz_class& first) {
  const mpz_class& m = pattern.modulus;
  const std::size_t bits = mpz_sizeinbase(m.get_mpz_t(), 2), most = 2 * (bits + 63) / 64 * 64;
  pattern.scale = first + 1 == m && m > 2 ? -1 : first;
  if (abs(pattern.scale) == 1) return;
  for (const std::size_t step : {8U, 1U}) {
    mpz_class radix = 1;
    for (std::size_t k = step; k <= (step == 8 || bits > 16 ? most : bits + 2); k += step) {
      radix = (radix << step) % m;
      if (k < bits || (radix != first && radix + first != m)) continue;
      pattern.montgomery_bits = k, pattern.scale = radix == first ? 1 : -1;
      return;
    }
  }
}

/// Fills in the wrong entries, and says whether they are few enough.
bool compare(power_pattern& pattern, const mpz_class& first, const numbers& written,
             const poller& poll) {
  const mpz_class& m = pattern.modulus;
  numbers powers{first};
  while (powers.size() < written.size()) powers.emplace_back(powers.back() * pattern.base % m);
  poll();
  for (std::size_t i = 0; i < written.size(); ++i) {
    mpz_class right = powers[pattern.bit_reversed ? reversed_index(i, written.size()) : i];
    if (pattern.centred && 2 * right > m)
      right += (mpz_class(pattern.word_bits == 0 ? 0 : 1) << pattern.word_bits) - m;
    if (right == written[i]) continue;
    if (i == 0 && written[0] == 0) {
      pattern.unused_zero = right;
    } else {
      pattern.wrong.emplace_back(i, right);
    }
    if (pattern.wrong.size() > written.size() / 8) return false;
  }
  return true;
}

/// The entries by exponent, as the signed numbers that they stand for.
numbers by_exponent(const numbers& written, bool bit_reversed, unsigned word_bits) {
  numbers g;
  for (std::size_t i = 0; i < written.size(); ++i) {
    g.push_back(written[bit_reversed ? reversed_index(i, written.size()) : i]);
    if (word_bits != 0 && (g.back() >> (word_bits - 1)) == 1) g.back() -= mpz_class(1) << word_bits;
  }
  return g;
}

std::optional<power_pattern> recognise(const numbers& written, const mpz_class& modulus,
                                       const poller& poll) {
  std::optional<power_pattern> best;
  for (const unsigned word_bits : {0U, 8U, 16U, 32U, 64U, 128U, 256U}) {
    const auto is_negative_word = [&](const mpz_class& x) { return (x >> (word_bits - 1)) == 1; };
    if (word_bits != 0 && std::ranges::none_of(written, is_negative_word)) continue;
    for (const bool bit_reversed : {false, true}) {
      if (bit_reversed && !std::has_single_bit(written.size())) continue;
      const numbers g = by_exponent(written, bit_reversed, word_bits);
      for (const mpz_class& m : modulus == 0 ? possible_moduli(g, poll) : std::set{modulus}) {
        for (const auto& [base, first] : possible_starts(g, m)) {
          for (const bool centred : {false, true}) {
            power_pattern pattern{m, base, 1, 0, bit_reversed, centred, word_bits, {}, {}};
            if ((word_bits != 0 && !centred) || !compare(pattern, first, written, poll)) continue;
            if (best && best->wrong.size() <= pattern.wrong.size()) continue;
            name_the_scale(pattern, first);
            best = pattern;
            if (best->wrong.empty()) return best;
          }
        }
      }
    }
  }
  return best;
}

}  // namespace

std::vector<finding> best_reading(const array_readings& readings, const mpz_class& modulus,
                                  const poller& poll) {
  for (const auto& arrays : readings) {
    std::vector<finding> findings;
    for (const number_array& array : arrays)
      findings.push_back(
          {&array, array.readable ? recognise(array.values, modulus, poll) : std::nullopt});
    if (std::ranges::any_of(findings, [](const finding& each) { return each.pattern.has_value(); }))
      return findings;
  }
  return {{readings[0].data(), std::nullopt}};
}

}  // namespace zmod::tool
