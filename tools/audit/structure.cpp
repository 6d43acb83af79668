#include "audit/structure.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>

#include "audit/encoding.hpp"

namespace zmod::tool::audit {
namespace {

constexpr std::size_t most_denominator_bits = 24;
constexpr std::array small_primes{2U, 3U, 5U, 7U, 11U, 13U};

struct fraction {
  mpz_class top, bottom;

  [[nodiscard]] double cost() const {
    const auto bits = static_cast<double>(bit_length(top) + bit_length(bottom));
    return bits + 2 * std::log2(bits + 1);
  }
  [[nodiscard]] std::string words() const {
    return top.get_str() + (bottom == 1 ? "" : " / " + bottom.get_str());
  }
  [[nodiscard]] std::string formula(const std::string& m) const {
    if (bottom == 1) return top.get_str();
    return fmt::format("{}inverse({}, {})", top == 1 ? "" : top.get_str() + " * ", bottom.get_str(),
                       m);
  }
};

/// If x is a / b for a short a, then x / m is very near a fraction k / b. Words can tell that.
bool is_near_a_fraction(const mpz_class& x, const mpz_class& m) {
  std::uint64_t r0 = ~std::uint64_t{0}, r1 = low_word((x << 64) / m), t0 = 0, t1 = 1;
  while (t1 >> most_denominator_bits == 0) {
    if (std::min(r1, r0 - r1) <= 4 * (t0 + t1)) return true;
    t0 += r0 / r1 * t1, r0 %= r1;
    std::swap(r0, r1), std::swap(t0, t1);
  }
  return false;
}

/// The simplest a / b that is x modulo m, if it is far simpler than chance would have it. Euclid's
/// algorithm on m and x passes through all such pairs.
std::optional<fraction> simplest_fraction(const mpz_class& x, const mpz_class& m) {
  const std::size_t most = std::min<std::size_t>(bit_length(m) / 2, 72);
  if (bit_length(m) > most + 64 && !is_near_a_fraction(x, m)) return std::nullopt;
  mpz_class r0 = m, r1 = x, t0 = 0, t1 = 1, quotient;
  while (r1 != 0 && bit_length(t1) <= std::min<std::size_t>(most, most_denominator_bits)) {
    // Modulo a sparse prime, bytes that repeat or count are a fraction over 255.
    if (bit_length(r1) + bit_length(t1) <= most)
      return t1 % 255 == 0 ? std::nullopt : std::optional(fraction{r1 * sgn(t1), abs(t1)});
    mpz_tdiv_qr(quotient.get_mpz_t(), r0.get_mpz_t(), r0.get_mpz_t(), r1.get_mpz_t());
    mpz_submul(t0.get_mpz_t(), quotient.get_mpz_t(), t1.get_mpz_t());
    swap(r0, r1), swap(t0, t1);
  }
  return std::nullopt;
}

/// The k with root^k = x, for a root of a smooth order n. The library's logarithm would have to
/// factor all of m - 1 to learn that order.
mpz_class smooth_logarithm(const mpz_class& root, const mpz_class& x, const mpz_class& n,
                           const mpz_class& m) {
  mpz_class k = 0, known = 1;  // k is right modulo `known`.
  for (const unsigned q : small_primes) {
    for (; n / known % q == 0; known *= q) {
      const mpz_class rest = n / known / q, wanted = power_of(x, rest, m);
      for (unsigned digit = 1; digit < q && power_of(root, k * rest, m) != wanted; ++digit)
        k += known;
    }
  }
  return k;
}

std::string power_words(const mpz_class& n) {
  const std::size_t twos = trailing_zeros(n);
  if (twos <= 16) return n.get_str();
  return n == two_to(twos) ? fmt::format("2^{}", twos)
                           : fmt::format("({} * 2^{})", mpz_class(n >> twos).get_str(), twos);
}

}  // namespace

residue_structure::residue_structure(const mpz_class& m)
    : m_(m), symbol_(symbol_of({m})), is_prime_(tests_prime(m)) {
  for (const unsigned q : small_primes)
    while (is_prime_ && (m - 1) / smooth_ % q == 0) smooth_ *= q;
}

std::optional<meaning> residue_structure::explain(const mpz_class& x, std::size_t radix) {
  if (auto found = as_integer(x)) return found;
  for (const test property : {&residue_structure::as_fraction, &residue_structure::as_root_of_unity,
                              &residue_structure::as_square_root})
    if (auto found = in_any_form(x, radix, property)) return found;
  return as_power_of_two(x);
}

std::optional<meaning> residue_structure::explain_quickly(const mpz_class& x, bool with_roots) {
  if (auto found = in_any_form(x, 0, &residue_structure::as_fraction)) return found;
  if (auto found = in_any_form(x, 0, &residue_structure::as_square_root)) return found;
  return with_roots ? in_any_form(x, 0, &residue_structure::as_root_of_unity) : as_power_of_two(x);
}

std::optional<meaning> residue_structure::in_any_form(const mpz_class& x, std::size_t radix,
                                                      test property) {
  if (x >= m_ || 2 * x <= -m_) return std::nullopt;
  std::vector<std::size_t> radices = radices_of(m_);
  radices.insert(radices.begin(), 0);
  if (radix >= bit_length(m_) && std::ranges::count(radices, radix) == 0) radices.push_back(radix);
  std::optional<meaning> best;
  for (const std::size_t k : radices) {
    const auto [inverse, is_new] = inverse_radices_.try_emplace(k);
    if (is_new) inverse->second = quotient_of(1, two_to(k), m_).value_or(0);
    std::optional<meaning> found = (this->*property)(reduced(x * inverse->second, m_));
    if (!found || (best && best->cost <= found->cost + 2)) continue;
    if (k != 0)
      found->formula += fmt::format(" * 2^{}", k), found->words += fmt::format(", times 2^{}", k);
    found->formula = encoding{encoding::form::plain, x < 0}.formula(found->formula, symbol_);
    found->cost += 2, found->value = x;
    best = found;
  }
  return best;
}

/// (k m + a) / b, which is an exponent or a multiple rather than a residue.
std::optional<meaning> residue_structure::as_integer(const mpz_class& x) const {
  const std::optional<fraction> f =
      x % m_ == 0 ? fraction{0, 1} : simplest_fraction(reduced(x, m_), m_);
  if (!f || x <= 0 || x == m_) return std::nullopt;
  const mpz_class k = (x * f->bottom - f->top) / m_;
  meaning made{"", "an exponent from the modulus", f->cost() + 2, role::none, true, x};
  if (k > 1 && k < f->bottom && f->top == 1 - k) {
    made.formula = fmt::format("inverse({}, {} - 1)", f->bottom.get_str(), symbol_);
    made.words = fmt::format("the exponent that undoes the power {}", f->bottom.get_str()),
    made.loose = false;
    return made;
  }
  if (k == 0 || (k > 1 && f->bottom != 1)) return std::nullopt;
  made.formula = (k == 1 ? "" : k.get_str() + " * ") + symbol_;
  if (f->top != 0) made.formula += (f->top < 0 ? " - " : " + ") + mpz_class(abs(f->top)).get_str();
  if (f->bottom != 1) made.formula = fmt::format("({}) // {}", made.formula, f->bottom.get_str());
  if (f->bottom == 1) made.words = k == 1 ? "beside the modulus" : "from a multiple of the modulus";
  made.cost += information(k), made.loose = abs(f->top) >= f->bottom;
  return made;
}

std::optional<meaning> residue_structure::as_power_of_two(const mpz_class& x) {
  const std::size_t most = std::min<std::size_t>(8 * bit_length(m_), 1 << 13);
  const auto hash = [](const mpz_class& y) { return low_word(y % 0xFFFFFFFB) << 32 ^ low_word(y); };
  if (powers_of_two_.empty()) {
    mpz_class power = 1;
    for (std::size_t k = 0; k <= most; ++k, power = 2 * power % m_)
      powers_of_two_.try_emplace(hash(power), k);
  }
  const auto found = powers_of_two_.find(hash(x));
  if (found == powers_of_two_.end()) return std::nullopt;
  return meaning{fmt::format("2^{} % {}", found->second, symbol_),
                 fmt::format("2^{}", found->second),
                 std::log2(most) + 2,
                 role::radix,
                 false,
                 x};
}

std::optional<meaning> residue_structure::as_fraction(const mpz_class& x) const {
  const auto f = simplest_fraction(x, m_);
  if (!f || ::gcd(f->bottom, m_) != 1) return std::nullopt;
  return meaning{f->formula(symbol_), f->words(), f->cost(),
                 f->bottom == 1 ? role::generator : role::scale};
}

std::optional<meaning> residue_structure::as_square_root(const mpz_class& x) const {
  const auto f = is_prime_ ? simplest_fraction(x * x % m_, m_) : std::nullopt;
  if (!f) return std::nullopt;
  return meaning{fmt::format("{}sqrt({}, {})", 2 * x > m_ ? "-" : "", f->formula(symbol_), symbol_),
                 "a square root of " + f->words(), f->cost() + 3, role::root};
}

std::optional<meaning> residue_structure::as_root_of_unity(const mpz_class& x) const {
  if (x <= 1 || x + 1 == m_ || smooth_ <= 2 || power_of(x, smooth_, m_) != 1) return std::nullopt;
  const auto order_of = [&](const mpz_class& y) {
    mpz_class n = smooth_;
    for (const unsigned q : small_primes)
      while (n % q == 0 && power_of(y, n / q, m_) == 1) n /= q;
    return n;
  };
  const mpz_class n = order_of(x);
  const auto root_from = [&](unsigned g) {
    while (smooth_parts_.size() <= g)
      smooth_parts_.push_back(power_of(smooth_parts_.size(), (m_ - 1) / smooth_, m_));
    return power_of(smooth_parts_[g], smooth_ / n, m_);
  };
  const auto made = [&](unsigned g, const mpz_class& k) {
    return meaning{fmt::format("pow({0}, ({1} - 1) // {2}{3}, {1})", g, symbol_, power_words(n),
                               k == 1 ? "" : " * " + k.get_str()),
                   "a root of unity of order " + power_words(n),
                   static_cast<double>(bit_length(n) + 4), role::root};
  };
  std::optional<unsigned> first;  // That gives a root of this order.
  for (unsigned g = 2; g < 32 || (!first && g < 1000); ++g) {
    const mpz_class root = root_from(g);
    if (root == x) return made(g, 1);
    if (!first && root != 0 && order_of(root) == n) first = g;
  }
  if (!first) return std::nullopt;
  return made(*first, smooth_logarithm(root_from(*first), x, n, m_));
}

folding_constants::folding_constants(const mpz_class& polynomial, std::size_t most_exponent)
    : symbol_(hex_text(polynomial)), width_(bit_length(polynomial) - 1) {
  if (width_ < 16 || width_ > 64) return;
  const std::uint64_t mask = ~std::uint64_t{0} >> (64 - width_), low = low_word(polynomial) & mask;
  std::uint64_t x = low;
  for (std::size_t e = width_; e <= most_exponent && x != 0; ++e) {
    // Folds move whole bytes, and a reflected product is off by one bit.
    for (const bool turned : {false, true}) {
      if ((e + 1) % 8 > 2) break;
      const std::uint64_t y = turned ? reflected(x, width_) : x;
      const auto zeros = static_cast<std::size_t>(std::countr_zero(y));
      by_odd_part_.try_emplace(y >> zeros, power{e, zeros, turned});
    }
    x = (x << 1 & mask) ^ (x >> (width_ - 1) != 0 ? low : 0);
  }
}

std::optional<meaning> folding_constants::explain(const mpz_class& x) const {
  const std::size_t zeros = trailing_zeros(x);
  if (x <= 0 || bit_length(x) - zeros > 64) return std::nullopt;
  const auto found = by_odd_part_.find(low_word(x >> zeros));
  if (found == by_odd_part_.end() || zeros < found->second.zeros) return std::nullopt;
  const auto [e, own_zeros, turned] = found->second;
  const std::size_t shift = zeros - own_zeros;
  if (shift % 8 > 1) return std::nullopt;
  meaning made{fmt::format("gf2_pow(2, {}, {})", e, symbol_),
               fmt::format("the folding constant x^{}", e),
               std::log2(static_cast<double>(e)) + ((e + 1) % 32 <= 2 ? -1 : 1),
               role::crc,
               false,
               x};
  if (turned)
    made.formula = fmt::format("bitrev({}, {})", made.formula, width_), made.words += ", reflected";
  if (shift != 0) made.formula += fmt::format(" << {}", shift), made.cost += 1;
  return made;
}

}  // namespace zmod::tool::audit
