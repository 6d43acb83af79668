#include "audit/encoding.hpp"

#include <algorithm>
#include <bit>
#include <set>

#include "reader/operators.hpp"

namespace zmod::tool::audit {
namespace {

using enum encoding::form;

mpz_class floor_quotient(const mpz_class& a, const mpz_class& b) { return (a - reduced(a, b)) / b; }

mpz_class as_word(const mpz_class& x, std::size_t bits, bool is_signed) {
  return bits == 0 ? x : wrapped(x, {static_cast<unsigned>(bits), is_signed});
}

/// The bits of the longest entries, leaving out a few that may be wrong.
std::size_t usual_bits(const numbers& sample) {
  std::vector<std::size_t> lengths;
  for (const mpz_class& x : sample) lengths.push_back(bit_length(x));
  std::ranges::sort(lengths);
  return lengths.empty() ? 0 : lengths[(lengths.size() - 1) * 7 / 8];
}

/// Any companion y of w bits has y m within m of a multiple of 2^w.
class companion_search {
 public:
  companion_search(const numbers& sample, std::size_t bits) : bits_(bits) {
    for (const mpz_class& y : sample) fractions_.push_back(low_word(y) << (64 - bits));
    std::ranges::sort(fractions_);
  }

  void add_to(numbers& found) {
    // If m^2 < 2^w, then m is a denominator in the continued fraction of y / 2^w.
    for (std::size_t k = 0; k < 3; ++k) {
      mpz_class a = two_to(64), b = from_word(fractions_[k]), before = 0, denominator = 1;
      for (; b != 0; a %= b, swap(a, b)) {
        before += a / b * denominator;
        swap(before, denominator);
        if (bit_length(denominator) < bits_) consider(low_word(denominator), found);
      }
    }
    // Otherwise the two closest entries differ by about x 2^w / m, for a small x.
    std::uint64_t gap = ~std::uint64_t{0};
    for (std::size_t k = 1; k < fractions_.size(); ++k)
      gap = std::min(gap, (fractions_[k] - fractions_[k - 1]) >> (64 - bits_));
    const double radix = two_to(bits_).get_d(), step = static_cast<double>(gap);
    std::uint64_t m = 2;
    for (double x = 1; budget_ > 0 && x * radix / (step + 2) < radix / 2; ++x, --budget_) {
      const double last = std::min(x * radix / std::max(step - 2, 1.0), radix / 2);
      m = std::max(m, static_cast<std::uint64_t>(x * radix / (step + 2)));
      for (; budget_ > 0 && static_cast<double>(m) <= last; ++m, --budget_) consider(m, found);
    }
  }

 private:
  void consider(std::uint64_t m, numbers& found) const {
    std::size_t misses = 0;
    for (const std::uint64_t y : fractions_)
      if (std::min(y * m, 0 - y * m) >> (64 - bits_) >= m && ++misses > fractions_.size() / 16)
        return;
    if (found.size() < 8 && std::ranges::count(found, from_word(m)) == 0)
      found.push_back(from_word(m));
  }

  std::vector<std::uint64_t> fractions_;  ///< y / 2^w, with 64 bits.
  std::size_t bits_;
  int budget_ = 1 << 15;
};

}  // namespace

mpz_class encoding::entry(const mpz_class& residue, const mpz_class& m) const {
  mpz_class x = centred ? centred_residue(residue, m) : reduced(residue, m);
  if (is == times_inverse) x = quotient_of(x, m, two_to(bits)).value_or(0);
  if (is == barrett || is == shoup)
    x = floor_quotient((x << bits) + (is == barrett ? mpz_class(m / 2) : 0), m);
  return as_word(x, word_bits, word_signed);
}

mpz_class encoding::unwrapped(const mpz_class& entry) const {
  return as_word(entry, word_bits, centred);
}

std::optional<mpz_class> encoding::residue(const mpz_class& written, const mpz_class& m) const {
  // Most trials fail, and this shows it in words: a companion times m is near a multiple of 2^bits.
  if (is != plain && bits <= 64 && bit_length(written) <= 64) {
    const std::uint64_t word = low_word(m), near = low_word(written) * word << (64 - bits);
    if (std::min(near, 0 - near) >> (64 - bits) >= word && (word_bits == 0 || word_bits >= bits))
      return std::nullopt;
  }
  if (is == plain && word_bits == 0 && mpz_cmpabs(written.get_mpz_t(), m.get_mpz_t()) >= 0)
    return std::nullopt;
  mpz_class x = unwrapped(written);
  if (is == times_inverse) x = as_word(x * m, bits, centred);
  if (is == barrett) x = (x * m + two_to(bits - 1)) >> bits;
  if (is == shoup) x = -(-x * m >> bits);
  if (centred ? 2 * x > m || -2 * x >= m : x < 0 || x >= m) return std::nullopt;
  if ((is == times_inverse ? as_word(written, word_bits, word_signed) : entry(x, m)) != written)
    return std::nullopt;
  return x < 0 ? x + m : x;
}

std::string encoding::formula(const std::string& residue, const std::string& m) const {
  std::string x = fmt::format(fmt::runtime(centred ? "centred({}, {})" : "{} % {}"), residue, m);
  // One call with the modulus last is reduced already.
  const bool is_call = residue.ends_with(", " + m + ")") &&
                       residue.find('(') < residue.find_first_of(" ^*-") &&
                       residue.find(") * ") == residue.npos;
  if (is_call && !centred) x = residue;
  if (is == times_inverse) x += fmt::format(" * inverse({}, 2^{})", m, bits);
  if (is == barrett) x = fmt::format("({0} * 2^{1} + {2} // 2) // {2}", x, bits, m);
  if (is == shoup) x += fmt::format(" * 2^{} // {}", bits, m);
  if (word_bits == 0) return x;
  return fmt::format(fmt::runtime(word_signed ? "signed({}, {})" : "{} % 2^{}"), x, word_bits);
}

std::optional<std::string> encoding::options() const {
  if (is == shoup && centred) return std::nullopt;
  const std::string sign = centred ? " --centred" : "";
  if (is == plain) return sign;
  return fmt::format("{} --{} {}", sign,
                     is == shoup     ? "shoup"
                     : is == barrett ? "barrett"
                                     : "times-inverse",
                     bits);
}

std::string encoding::words() const {
  std::string text = centred ? "centred on zero" : "unsigned";
  if (is == times_inverse) return text + fmt::format(", over the modulus mod 2^{}", bits);
  if (is != plain)
    text += fmt::format(", as {}-bit {} quotients", bits, is == shoup ? "Shoup" : "Barrett");
  if (word_bits == 0) return text;
  return text + fmt::format(", as {}-bit {}", word_bits,
                            word_signed ? "signed words" : "two's complement");
}

numbers sample_of(const constant& table, std::size_t count) {
  numbers sample;
  std::set<mpz_class> seen{0};
  // An odd step visits both members of pairs.
  const std::size_t step = table.size() / count | 1;
  for (std::size_t start = 0; start < std::min<std::size_t>(step, 8); ++start)
    for (std::size_t i = start; i < table.size() && sample.size() < count; i += step)
      if (seen.insert(table.values[i]).second) sample.push_back(table.values[i]);
  return sample;
}

std::vector<encoding> encodings_for(const constant& table) {
  const numbers sample = sample_of(table, 64);
  const std::size_t bits = usual_bits(sample), word = std::max<std::size_t>(std::bit_ceil(bits), 8);
  const bool negative = std::ranges::any_of(sample, [](const mpz_class& x) { return x < 0; });
  const bool fills_word =
      std::ranges::any_of(sample, [&](const mpz_class& x) { return bit_length(x) == word; });
  std::vector<encoding> all{{plain, false}};
  const auto add = [&](encoding::form is, std::size_t w) {
    if (negative) all.push_back({is, true, w});
    if (negative && bits + 1 == word) all.push_back({is, false, w, word, true});
    if (fills_word) all.push_back({is, true, w, word});
  };
  add(plain, 0);
  for (std::size_t w = bits + 2; w + 1 >= bits && w >= 7; --w) {
    for (const bool centred : {false, true}) {
      all.push_back({times_inverse, centred, w, w, false});
      if (negative) all.push_back({times_inverse, centred, w, w, true});
    }
    for (const encoding::form is : {barrett, shoup}) all.push_back({is, false, w}), add(is, w);
  }
  return all;
}

numbers companion_moduli(const constant& table) {
  const numbers sample = sample_of(table, 64);
  const std::size_t bits = usual_bits(sample);
  numbers found;
  if (sample.size() < least_table_size || bits <= 8) return found;
  for (std::size_t w = bits; w <= std::min<std::size_t>(bits + 1, 64); ++w) {
    numbers some;
    companion_search(sample, w).add_to(some);
    found.insert(found.end(), some.begin(), some.end());
  }
  return found;
}

word_table::word_table(const constant& table) {
  numbers negative;
  for (const mpz_class& x : table.values)
    if (x < 0) negative.emplace_back(x + 1);
  if (8 * negative.size() > table.size())
    signed_bits = std::clamp<std::size_t>(std::bit_ceil(usual_bits(negative) + 1), 8, 64);
  const std::uint64_t mask = ~std::uint64_t{0} >> (64 - signed_bits) % 64;
  for (const mpz_class& x : table.values) entries.push_back(low_word(x) & mask);
}

std::string word_table::formula(const std::string& bits) const {
  return signed_bits == 0 ? bits : fmt::format("signed({}, {})", bits, signed_bits);
}

std::string named_scale::formula(const std::string& m) const {
  std::string text = scale == 1 ? "" : " * " + scale.get_str();
  if (montgomery_bits != 0) text += fmt::format(" * 2^{}", montgomery_bits);
  return divisor == 1 ? text : text + fmt::format(" * inverse({}, {})", divisor, m);
}

named_scale name_scale(const mpz_class& x, const mpz_class& m, std::size_t size) {
  const std::size_t bits = bit_length(m), words = (bits + 63) / 64 * 64;
  // Modulo a small m most numbers are some power of two, so there only the likely ones count.
  const std::size_t most = bits > 16 ? 3 * words : bits > 10 ? 2 * bits + 8 : bits + 2;
  for (const std::size_t divisor : {std::size_t{1}, size}) {
    for (const std::size_t step : {8U, 1U}) {
      const mpz_class multiple = x * divisor % m;
      if (::gcd(m, from_word(divisor)) != 1) continue;
      mpz_class radix = 1;
      for (std::size_t k = 0; k <= (step == 8 ? 2 * words : most); k += step) {
        if ((k == 0 || k >= bits) && (radix == multiple || radix + multiple == m))
          return {radix == multiple ? 1 : -1, k, divisor};
        radix = (radix << step) % m;
      }
    }
  }
  return {x};
}

}  // namespace zmod::tool::audit
