// In a table of products i c modulo a binary polynomial, t[i ^ j] = t[i] ^ t[j], and each t[2^k]
// is x times the one before. Where that step overflows, it shows the polynomial. A CRC table is
// the case c = x^width, and its slices have higher powers of x.

#include <algorithm>
#include <bit>
#include <utility>

#include "audit/recognisers.hpp"

namespace zmod::tool::audit {
namespace {

using word = std::uint64_t;
using basis = std::vector<word>;  // The entries at 1, 2, 4, ...

constexpr std::size_t most_exponent = 1 << 13;

word mask_of(std::size_t bits) { return ~word{0} >> (64 - bits); }

word swapped_bytes(word x, std::size_t bits) {
  word result = 0;
  for (std::size_t k = 0; k < bits; k += 8) result = result << 8 | (x >> k & 0xFF);
  return result;
}

template <class T>
std::pair<T, std::size_t> commonest(const std::vector<T>& votes) {
  std::map<T, std::size_t> counts;
  for (const T& each : votes) ++counts[each];
  if (counts.empty()) return {};
  return *std::ranges::max_element(counts, {}, [](const auto& each) { return each.second; });
}

/// The basis that most entries of a row agree on.
std::optional<basis> basis_of(std::span<const word> row) {
  basis found;
  for (std::size_t bit = 1; bit < row.size(); bit *= 2) {
    std::vector<word> votes;
    for (std::size_t k = 0, i = 0; k < 7; ++k, i = (5 * i + 3) % row.size())
      votes.push_back(row[i] ^ row[i ^ bit]);
    const auto [value, count] = commonest(votes);
    if (count < 4) return std::nullopt;
    found.push_back(value);
  }
  return found;
}

struct orientation {
  std::size_t width;
  bool reflected;
  std::size_t swapped_bits;  ///< Of the word whose bytes are reversed, if one is.

  [[nodiscard]] basis undo(basis row) const {
    for (word& x : row) {
      if (swapped_bits != 0) x = swapped_bytes(x, swapped_bits);
      if (reflected && x <= mask_of(width)) x = audit::reflected(x, width);
    }
    if (reflected) std::ranges::reverse(row);
    return row;
  }
};

/// The polynomial without its top bit, if every step of every row is a product with x.
std::optional<word> polynomial_of(const std::vector<basis>& rows, std::size_t width) {
  std::optional<word> low;
  for (const basis& row : rows) {
    for (std::size_t k = 0; k + 1 < row.size(); ++k) {
      const word rest = (row[k] << 1 & mask_of(width)) ^ row[k + 1];
      const bool overflows = (row[k] >> (width - 1)) != 0;
      if (row[k] > mask_of(width) || rest != (overflows ? low.value_or(rest) : 0))
        return std::nullopt;
      if (overflows) low = rest;
    }
  }
  // Without an overflow, the first row can only be taken for the plain CRC table.
  return low.value_or(rows[0][0]);
}

class linear_table {
 public:
  linear_table(std::vector<basis> rows, orientation turned, word low)
      : rows_(std::move(rows)),
        turned_(turned),
        low_(low),
        f_{two_to(turned.width) + from_word(low), true},
        index_bits_(rows_[0].size()),
        length_(std::size_t{1} << index_bits_) {}

  void propose(judge& bench, const word_table& written) {
    const std::size_t width = turned_.width;
    std::string index = rows_.size() == 1 ? "i" : fmt::format("i % {}", length_);
    if (turned_.reflected) index = fmt::format("bitrev({}, {})", index, index_bits_);
    proposal guess{{}, 0, static_cast<double>(width), 0, bench.table.size()};
    explanation& text = guess.text;
    const std::string factor = name_factors(text, guess.cost);
    text.formula = fmt::format("gf2_mul({}, {}, {})", index, factor, hex_text(f_.value));
    if (turned_.reflected)
      text.formula = fmt::format("bitrev({}, {})", text.formula, width),
      text.details += "; reflected";
    if (turned_.swapped_bits != 0)
      text.formula = fmt::format("byteswap({}, {})", text.formula, turned_.swapped_bits),
      text.details += "; bytes swapped";
    text.formula = written.formula(text.formula);
    if (rows_.size() == 1 && rows_[0][0] == low_ && index_bits_ == 8 && turned_.swapped_bits == 0)
      text.command =
          fmt::format("table crc --width {} --polynomial {}{}", width, hex_text(from_word(low_)),
                      turned_.reflected ? " --reflected" : "");
    text.details.insert(0, rows_.size() == 1 ? fmt::format("{} bits at a time", index_bits_)
                                             : fmt::format("{} rows, {} bits at a time",
                                                           rows_.size(), index_bits_));
    bind(text, f_);
    guess.cost += static_cast<double>(width);
    bench.consider(guess);
  }

 private:
  std::string per_row(const std::vector<std::string>& values) const {
    return values.size() == 1 ? values[0]
                              : fmt::format("[{}][i // {}]", join(values, ", "), length_);
  }

  /// For each row, the e >= width with c = x^e.
  std::optional<std::vector<std::size_t>> exponents() const {
    std::map<word, std::size_t> powers;
    for (const basis& row : rows_) powers[row[0]] = 0;
    word x = low_;
    // In a small field everything is some power of x.
    const std::size_t most = turned_.width > 16 ? most_exponent : turned_.width > 8 ? 256 : 8;
    for (std::size_t e = turned_.width; e <= most; ++e) {
      if (const auto found = powers.find(x); found != powers.end() && found->second == 0)
        found->second = e;
      x = (x << 1 & mask_of(turned_.width)) ^ (x >> (turned_.width - 1) != 0 ? low_ : 0);
    }
    std::vector<std::size_t> all;
    for (const basis& row : rows_) all.push_back(powers[row[0]]);
    return std::ranges::count(all, 0) == 0 ? std::optional(all) : std::nullopt;
  }

  /// The formula for each row's c.
  std::string name_factors(explanation& text, double& cost) const {
    const std::string f = hex_text(f_.value), row = fmt::format("i // {}", length_);
    std::vector<std::string> values;
    if (const auto powers = exponents()) {
      text.summary = fmt::format("a table for the {}-bit CRC with the polynomial {}", turned_.width,
                                 words_for(f_));
      for (const std::size_t e : *powers)
        values.push_back(e < 200 ? fmt::format("2^{}", e)
                                 : fmt::format("gf2_pow(2, {}, {})", e, f));
      return per_row(values);
    }
    text.summary = "products modulo the polynomial " + words_for(f_);
    bool multiples = rows_.size() > 2;
    for (std::size_t r = 0; r < rows_.size(); ++r) {
      values.push_back(hex_text(from_word(rows_[r][0])));
      multiples = multiples &&
                  binary_product(r, from_word(rows_[1][0]), f_.value) == from_word(rows_[r][0]);
    }
    cost += static_cast<double>(turned_.width);
    if (rows_.size() == 1) text.summary = "products with " + values[0] + text.summary.substr(8);
    if (!multiples) return per_row(values);
    return rows_[1][0] == 1 ? row : fmt::format("gf2_mul({}, {}, {})", row, values[1], f);
  }

  std::vector<basis> rows_;
  orientation turned_;
  word low_;
  modulus f_;
  std::size_t index_bits_, length_;
};

void try_rows(judge& bench, std::size_t length, const word_table& written) {
  const std::span<const word> entries = written.entries;
  std::vector<basis> rows;
  word used = 0;
  for (std::size_t start = 0; start < entries.size(); start += length) {
    const auto row = basis_of(entries.subspan(start, length));
    if (!row) return;
    rows.push_back(*row);
    for (const word x : *row) used |= x;
  }
  // Shifts, and masks that spread bits, are linear too, but their basis has no bit twice.
  const auto overlaps = [](const basis& row) {
    word seen = 0;
    return std::ranges::any_of(row,
                               [&](word x) { return (std::exchange(seen, seen | x) & x) != 0; });
  };
  if (std::ranges::none_of(rows, overlaps)) return;
  for (const std::size_t swapped_bits : {0U, 16U, 32U, 64U}) {
    if (swapped_bits != 0 && used > mask_of(swapped_bits)) continue;
    const auto bits = static_cast<std::size_t>(
        std::bit_width(swapped_bits == 0 ? used : swapped_bytes(used, swapped_bits)));
    for (const std::size_t width : std::set{std::max<std::size_t>(std::bit_ceil(bits), 8), bits}) {
      for (const bool is_reflected : {false, true}) {
        const orientation turned{width, is_reflected, swapped_bits};
        std::vector<basis> upright;
        for (const basis& row : rows) upright.push_back(turned.undo(row));
        if (const auto low = polynomial_of(upright, width);
            low && *low != 0 && *low <= mask_of(width) && (swapped_bits == 0 || *low % 2 == 1))
          linear_table(std::move(upright), turned, *low).propose(bench, written);
      }
    }
  }
}

/// Each byte of an entry is the index times a constant of its own, in one GF(2^8).
void try_packed(judge& bench, const word_table& written) {
  const std::optional<basis> whole = basis_of(written.entries);
  std::vector<basis> lanes;
  for (std::size_t shift = 0; whole && shift < 64 && std::ranges::max(*whole) >> shift != 0;
       shift += 8) {
    lanes.push_back(*whole);
    for (word& x : lanes.back()) x = x >> shift & 0xFF;
  }
  const auto low = lanes.size() > 1 ? polynomial_of(lanes, 8) : std::nullopt;
  if (!low || *low % 2 == 0) return;
  const modulus f{from_word(0x100 + *low), true};
  proposal guess{
      {"products modulo the polynomial " + words_for(f) + ", packed in bytes"}, 80, 8, 0, 256};
  std::vector<std::string> terms;
  for (const basis& lane : lanes)
    terms.push_back(fmt::format("gf2_mul(i, {:#x}, {})", lane[0], hex_text(f.value)));
  guess.text.formula = written.formula(fmt::format("from_limbs([{}], 8)", join(terms, ", ")));
  bind(guess.text, f);
  bench.consider(guess);
}

}  // namespace

void propose_linear_tables(judge& bench, const word_table& written) {
  const constant& table = bench.table;
  for (const std::size_t length :
       std::set<std::size_t, std::greater<>>{table.size(), table.columns(), 256, 16})
    if (length >= 16 && std::has_single_bit(length) && table.size() % length == 0 && !bench.best())
      try_rows(bench, length, written);
  if (table.size() == 256 && !bench.best()) try_packed(bench, written);
}

}  // namespace zmod::tool::audit
