// Tables over GF(2^k), for k up to 16, and squares modulo the polynomials of CRCs.

#include <algorithm>
#include <array>
#include <bit>

#include "audit/recognisers.hpp"

namespace zmod::tool::audit {
namespace {

using word_list = std::vector<std::uint64_t>;

constexpr std::size_t most_degree = 16;
constexpr std::uint64_t no_element = ~std::uint64_t{0};

std::string field_words(const modulus& f) {
  return fmt::format("in GF(2^{}) with the polynomial {}", bit_length(f.value) - 1, words_for(f));
}

/// In a field of 2^k elements, squaring k times changes nothing.
bool may_be_field(std::uint64_t f) {
  mpz_class x = 2;
  for (std::size_t k = 1; k < bit_length(f); ++k) x = binary_product(x, x, f);
  return x == 2;
}

/// The pairs of a generator and a polynomial of that degree that take entries to the next ones.
/// Where a plain product passes the degree by one bit, it differs from the next by the polynomial.
std::set<std::pair<std::uint64_t, std::uint64_t>> steps_of(const word_list& powers,
                                                           std::size_t degree) {
  std::set<std::pair<std::uint64_t, std::uint64_t>> found;
  const mpz_class beyond = two_to(2 * degree);
  std::set<std::uint64_t> generators{2, 3};
  generators.insert(powers[powers[0] == 1 ? 1 : 0]);
  for (const std::uint64_t g : generators) {
    std::map<std::uint64_t, std::size_t> votes;
    std::size_t cast = 0;
    for (std::size_t i = 0; i + 1 < powers.size() && cast < 8; ++i) {
      if (bit_length(powers[i]) + bit_length(g) != degree + 2 || powers[i + 1] >> degree != 0)
        continue;
      ++votes[low_word(binary_product(powers[i], g, beyond)) ^ powers[i + 1]], ++cast;
    }
    for (const auto& [f, count] : votes)
      if (f % 2 == 1 && 2 * count >= cast && (count >= 3 || !standard_name({f, true}).empty()))
        found.emplace(g, f);
    // A large generator seldom has so short a product, but a small field has few polynomials.
    if (cast >= 3 || g <= 3 || g >> degree != 0 || degree > 8) continue;
    for (std::uint64_t f = (1U << degree) + 1; f >> degree == 1; f += 2)
      if (binary_product(powers[2], g, f) == powers[3] ||
          binary_product(powers[4], g, f) == powers[5])
        found.emplace(g, f);
  }
  std::erase_if(found, [](const auto& step) { return !may_be_field(step.second); });
  return found;
}

void propose_powers(judge& bench, word_list t, const word_table& written) {
  // Round constants may stand in the top byte of a word.
  const auto shift = static_cast<std::size_t>(std::min(std::countr_zero(t[1] | t[2]),
                                                       std::countr_zero(t[0] | t[3]) + 8)) /
                     8 * 8 % 64;
  for (std::uint64_t& x : t) x >>= shift;
  word_list sorted(t.begin(), t.begin() + std::min<std::ptrdiff_t>(std::ssize(t), 256));
  std::ranges::sort(sorted);
  const std::size_t degree = bit_length(sorted[sorted.size() - (sorted.size() < 16 ? 1 : 3)]);
  if (degree < 3 || degree > most_degree) return;
  const std::size_t order = (std::size_t{1} << degree) - 1;
  for (const auto& [g, bits] : steps_of(t, degree)) {
    const modulus f{bits, true};
    for (const std::ptrdiff_t start : {0, 1, -1}) {
      const std::string exponent =
          start == 1 ? fmt::format("(i - 1) % {}", order) : shifted_index(-start);
      proposal guess{{fmt::format("powers of {} {}", g, field_words(f))},
                     2.0 * static_cast<double>(degree),
                     static_cast<double>(degree)};
      const std::string x = fmt::format("gf2_pow({}, {}, {})", g, exponent, hex_text(f.value));
      guess.text.formula = written.formula(shift == 0 ? x : fmt::format("{} << {}", x, shift));
      if (start == 0 && shift == 0)
        guess.text.command = fmt::format("table powers --base {} --polynomial {} --size {}", g,
                                         hex_text(f.value), t.size());
      if (t.size() == order) guess.end = order;
      bind(guess.text, f);
      bench.consider(guess);
    }
  }
}

/// A table of logarithms is the inverse of one of powers. Entry 0 may be anything, entry 1 may be
/// the group's order, and entry 0 may be left out.
void propose_logarithms(judge& bench, const word_list& t, const word_table& written) {
  const std::size_t size = std::bit_ceil(t.size()), skipped = size - t.size();
  const auto degree = static_cast<std::size_t>(std::countr_zero(size));
  if (skipped > 1 || degree > most_degree) return;
  word_list powers(size - 1, no_element);
  for (std::size_t x = 2; x < size; ++x)
    if (t[x - skipped] < powers.size()) powers[t[x - skipped]] = x;
  powers[0] = 1;
  for (const auto& [g, bits] : steps_of(powers, degree)) {
    const modulus f{bits, true};
    proposal guess{{fmt::format("logarithms to the base {} {}", g, field_words(f))},
                   2.0 * static_cast<double>(degree),
                   static_cast<double>(degree),
                   0,
                   t.size(),
                   skipped};
    std::string& formula = guess.text.formula;
    formula = written.formula(
        fmt::format("gf2_log({}, {}, {})", g, skipped == 0 ? "i" : "i + 1", hex_text(f.value)));
    const auto keep = [&](std::size_t i) {
      formula.insert(0, fmt::format("{} if i == {} else ", bench.table.values[i].get_str(), i));
    };
    if (t[1 - skipped] == size - 1) keep(1 - skipped);
    if (skipped == 0) keep(0);
    guess.text.command = fmt::format("table log --base {} --polynomial {}", g, hex_text(f.value));
    bind(guess.text, f);
    bench.consider(guess);
  }
}

/// x times its inverse is f + 1, and x + 1 times its inverse is f + 1 as well.
void propose_inverses(judge& bench, const word_list& t, const word_table& written) {
  const auto degree = static_cast<std::size_t>(std::countr_zero(t.size()));
  if (!std::has_single_bit(t.size()) || degree > most_degree) return;
  for (const std::uint64_t bits : {t[2] << 1 ^ 1, t[3] << 1 ^ t[3] ^ 1}) {
    const modulus f{bits, true};
    if (bits >> degree != 1 ||
        (binary_product(t[5], 5, bits) != 1 && binary_product(t[6], 6, bits) != 1))
      continue;
    proposal guess{{"inverses " + field_words(f)},
                   static_cast<double>(degree),
                   static_cast<double>(degree),
                   1,
                   t.size()};
    guess.first = t[0] == 0 ? 0 : 1;
    guess.text.formula =
        written.formula(fmt::format("gf2_pow(i, {}, {})", t.size() - 2, hex_text(f.value)));
    bind(guess.text, f);
    bench.consider(guess);
  }
}

/// x^(2^i) modulo a CRC's polynomial, which joins the CRCs of two messages.
void propose_squares(judge& bench, const word_list& t, const word_table& written) {
  if (!std::has_single_bit(t[0]) || t.size() > 256) return;
  for (const candidate_modulus& f : bench.where.candidates) {
    const std::size_t width = bit_length(f.value) - 1;
    if (!f.binary || width < 16 || width > 64 || bit_length(from_word(std::ranges::max(t))) > width)
      continue;
    for (std::size_t start = 0; start < 6; ++start) {
      for (const bool turned : {false, true}) {
        const std::uint64_t first = std::uint64_t{1} << (std::size_t{1} << start);
        if (first >> (width - 1) > 1 || t[0] != (turned ? reflected(first, width) : first))
          continue;
        const std::string x =
            fmt::format("gf2_pow(2, 2^{}, {})", shifted_index(static_cast<std::ptrdiff_t>(start)),
                        hex_text(f.value));
        proposal guess{{"repeated squares of x modulo the polynomial " + words_for(f),
                        turned ? "reflected" : ""},
                       32,
                       static_cast<double>(width),
                       0,
                       t.size()};
        guess.text.formula = written.formula(turned ? fmt::format("bitrev({}, {})", x, width) : x);
        guess.cost += 8 * 6;  // The first entries are single bits, whatever the polynomial.
        bind(guess.text, f);
        bench.consider(guess);
      }
    }
  }
}

/// A function of a byte that the tables of AES are packed from.
struct byte_map {
  const char *formula, *words;
  std::array<std::uint8_t, 256> values = {};
};

const std::array<byte_map, 3>& aes_maps(const formula_scope& engine) {
  static const auto maps = [&] {
    std::array<byte_map, 3> all{
        {{"xor(gf2_mul(gf2_pow(i, 254, 0x11B), 0x1F, 0x101), 0x63)", "the S-box of AES"},
         {"gf2_pow(gf2_mul(xor(i, 0x63), 0x4A, 0x101), 254, 0x11B)", "the inverse S-box of AES"},
         {"i", "the index"}}};
    for (byte_map& map : all) {
      formula entry(map.formula, engine);
      for (std::size_t i = 0; i < 256; ++i)
        map.values[i] = static_cast<std::uint8_t>(entry.at(i).number.get_ui());
    }
    return all;
  }();
  return maps;
}

/// The c below 16 for which one byte of most entries is c times the map.
std::optional<unsigned> multiplier_of(const word_list& t, std::size_t shift, const byte_map& map) {
  for (unsigned c = 0; c < 16; ++c) {
    std::size_t misses = 0;
    for (std::size_t i = 7; i < 256 && misses <= 2; i += 21)
      if (binary_product(map.values[i], c, 0x11B) != (t[i] >> shift & 0xFF)) ++misses;
    if (misses <= 2) return c;
  }
  return std::nullopt;
}

void propose_aes(judge& bench, const word_list& t, const word_table& written) {
  if (t.size() != 256) return;
  for (const byte_map& map : aes_maps(bench.where.engine)) {
    std::map<unsigned, mpz_class> places;  // Of the bytes with each multiplier, as their ones.
    std::vector<std::string> row, terms;
    std::size_t shift = 0;
    for (; shift < 64; shift += 8) {
      const auto c = multiplier_of(t, shift, map);
      if (!c) break;
      if (*c != 0) places[*c] += two_to(shift), row.insert(row.begin(), std::to_string(*c));
    }
    const bool is_index = &map == &aes_maps(bench.where.engine).back();
    if (shift < 64 || places.empty() || (is_index && places.size() == 1)) continue;
    const bool bare = row == std::vector<std::string>{"1"} && places[1] == 1;
    proposal guess{
        {bare ? map.words
              : fmt::format("{} times {} in GF(2^8), packed in bytes", map.words, join(row, ", "))},
        32,
        8,
        0,
        256};
    const bool once = places.size() == 1 || is_index;
    if (!once) guess.text.lets = {std::string("s_ = ") + map.formula};
    for (const auto& [c, ones] : places) {
      const std::string s = once ? map.formula : "s_";
      terms.push_back((c == 1 ? s : fmt::format("gf2_mul({}, {}, 0x11B)", s, c)) +
                      (ones == 1 ? "" : " * " + hex_text(ones)));
    }
    guess.text.formula = written.formula(join(terms, " + "));
    bind(guess.text, {0x11B, true});
    bench.consider(guess);
  }
}

}  // namespace

void propose_field_tables(judge& bench, const word_table& t) {
  propose_powers(bench, t.entries, t);
  propose_logarithms(bench, t.entries, t);
  propose_inverses(bench, t.entries, t);
  propose_squares(bench, t.entries, t);
  propose_aes(bench, t.entries, t);
}

}  // namespace zmod::tool::audit
