#include "audit/chance.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "cli/failure.hpp"
#include "reader/literals.hpp"
#include "reader/syntax.hpp"

namespace zmod::tool::audit {
namespace {

double lg(std::size_t n) { return std::log2(static_cast<double>(std::max<std::size_t>(n, 1))); }

/// As its odd part and a shift, or as a sum of powers of two with signs. The fewest such terms are
/// the bits in which x and 3x differ.
double plain_cost(const mpz_class& x) {
  const mpz_class changes = x ^ (3 * x);
  const std::size_t bits = bit_length(x), zeros = trailing_zeros(x);
  const double place = lg(bits) + 1;
  return std::min({static_cast<double>(bits), static_cast<double>(bits - zeros) + place,
                   static_cast<double>(mpz_popcount(changes.get_mpz_t())) * place});
}

std::optional<slip> digit_slip(std::string_view found, std::string_view right, std::size_t base) {
  const std::size_t places = std::max(found.size(), right.size());
  while (!found.empty() && !right.empty() && found[0] == right[0])
    found.remove_prefix(1), right.remove_prefix(1);
  while (!found.empty() && !right.empty() && found.back() == right.back())
    found.remove_suffix(1), right.remove_suffix(1);
  const double cost = lg(places * base);
  if (found.size() == 1 && right.size() == 1) return slip{cost, "a digit differs"};
  if (found.size() == 2 && right.size() == 2 && found[0] == right[1] && found[1] == right[0])
    return slip{cost, "two digits are swapped"};
  if (found.size() + right.size() != 1) return std::nullopt;
  return slip{cost + 1, found.empty() ? "a digit is missing" : "a digit is extra"};
}

std::optional<slip> limb_slip(const mpz_class& found, const mpz_class& right, std::size_t width) {
  const std::size_t count = (std::max(bit_length(found), bit_length(right)) + width - 1) / width;
  if (count < 2) return std::nullopt;
  const mpz_class mask = two_to(width) - 1;
  std::vector<std::pair<mpz_class, mpz_class>> differing;
  for (std::size_t k = 0; k < count && differing.size() <= 2; ++k) {
    const mpz_class a = found >> k * width & mask, b = right >> k * width & mask;
    if (a != b) differing.emplace_back(a, b);
  }
  if (differing.size() == 1) {
    const auto& [a, b] = differing[0];
    const auto digit = slip_between(a, b, width);
    return digit ? slip{digit->cost + lg(count), digit->what}
                 : slip{static_cast<double>(width) + lg(count), "a limb differs"};
  }
  if (differing.size() == 2 && differing[0].first == differing[1].second &&
      differing[0].second == differing[1].first)
    return slip{2 * lg(count) + 2, "two limbs are swapped"};
  return std::nullopt;
}

struct vocabulary {
  std::string_view names;      ///< The last word of a name, or its last two joined.
  std::string_view fragments;  ///< Anywhere in the name or beside it.
};

/// In the order of `role`.
constexpr std::array<vocabulary, 12> vocabularies{{
    {"", ""},
    {"p q n l q1 mod modulus prime order ell", "modulus prime order"},
    {"p q mod modulus prime", ""},
    {"inv qinv pinv ninv minv invq n0 m0 p0 k0 mu q0i p0i n0inv m0inv invneg neginv qprime pprime "
     "nprime q1prime",
     "inv -1 prime mont"},
    {"", "inv prime mont barr shoup plant twist"},
    {"r r2 r3 rr mont montsq rsq rsquare rsquared rmodq r2modq", "mont mod 2^ radix r2 one"},
    {"v barrett mu", "barr div recip floor round magic"},
    {"root zeta omega psi unity", "root zeta omega psi unity sqrt beta lambda twiddle frob"},
    {"f ninv invn div", "inv scale mont / half"},
    {"generator", ""},
    {"adicity", ""},
    {"poly polynomial", "crc poly fold"},
}};

std::vector<std::string> words_of(std::string_view name) {
  std::vector<std::string> words(1);
  for (std::size_t k = 0; k < name.size(); ++k) {
    const bool parts = name[k] == '_' || !is_word_part(name[k]);
    const bool hump = k > 0 && name[k] >= 'A' && name[k] <= 'Z' && name[k - 1] >= 'a';
    if ((parts || hump) && !words.back().empty()) words.emplace_back();
    if (!parts) words.back() += name[k];
  }
  for (std::string& word : words) word = lower_case(word);
  constexpr std::string_view forms = "str string hex limbs bytes words element value le be 32 64";
  while (words.size() > 1 && (words.back().empty() || is_among(words.back(), forms)))
    words.pop_back();
  return words;
}

}  // namespace

double information(const mpz_class& x) {
  mpz_class size = abs(x);
  double bits = plain_cost(size) + 1;
  // Bytes or words that repeat, and bytes that count.
  if (bits > 16)
    bits = std::min({bits, plain_cost(size ^ (size >> 8)) + 4, plain_cost(size ^ (size >> 32)) + 4,
                     bit_length(size) > 96 ? plain_cost(size * 255 * 255) : bits});
  if (size == 0 || size % 100 != 0) return bits;
  while (size % 10 == 0) size /= 10;
  return std::min(bits, static_cast<double>(bit_length(size) + 3));
}

double choice_cost(std::size_t n, std::size_t k) {
  const auto log_factorial = [](std::size_t j) { return std::lgamma(static_cast<double>(j + 1)); };
  return (log_factorial(n) - log_factorial(k) - log_factorial(n - k)) / std::log(2.0);
}

std::optional<slip> slip_between(const mpz_class& found, const mpz_class& right,
                                 std::size_t limb_bits) {
  if (found == right) return std::nullopt;
  if (found == -right) return slip{4, "the sign differs"};
  if (sgn(found) * sgn(right) < 0) return std::nullopt;
  const mpz_class a = abs(found), b = abs(right);
  for (const int base : {10, 16})
    if (const auto digit = digit_slip(a.get_str(base), b.get_str(base), base == 10 ? 10 : 16))
      return digit;
  if (limb_bits != 0) return limb_slip(a, b, limb_bits);
  if (bit_length(b) <= 64) return std::nullopt;
  const auto narrow = limb_slip(a, b, 32);
  return narrow ? narrow : limb_slip(a, b, 64);
}

numbers slips_of(const mpz_class& x, int base) {
  const std::string digits = mpz_class(abs(x)).get_str(base);
  numbers found;
  for (std::size_t k = 0; k < digits.size(); ++k) {
    std::string other = digits;
    for (const char digit : std::string_view("0123456789abcdef", base == 10 ? 10 : 16))
      if ((other[k] = digit) != digits[k]) found.emplace_back(other, base);
    if (k == 0 || digits[k - 1] == digits[k]) continue;
    other[k] = digits[k - 1], other[k - 1] = digits[k];
    found.emplace_back(other, base);
  }
  for (mpz_class& each : found) each *= sgn(x);
  return found;
}

hints::hints(std::string_view name, std::string_view around)
    : text_(lower_case(name) + " " + lower_case(around)) {
  const std::vector<std::string> words = words_of(name);
  last_word_ = words.back();
  if (words.size() > 1) last_two_ = words[words.size() - 2] + last_word_;
  // MINUS_ONE_MOD_P is no name for p.
  is_derived_ = std::any_of(words.begin(), words.end() - 1, [](const std::string& word) {
    return is_among(word, "minus plus neg sub half mod max two twice div");
  });
}

bool hints::names(role which) const {
  const std::string_view names = vocabularies[static_cast<std::size_t>(which)].names;
  if (is_derived_ && (which == role::modulus || which == role::prime)) return false;
  return is_among(last_word_, names) || is_among(last_two_, names);
}

bool hints::suggests(role which) const {
  std::string_view rest = vocabularies[static_cast<std::size_t>(which)].fragments;
  while (!rest.empty()) {
    const std::string_view fragment = rest.substr(0, rest.find(' '));
    if (text_.find(fragment) != std::string::npos) return true;
    rest.remove_prefix(std::min(fragment.size() + 1, rest.size()));
  }
  return false;
}

}  // namespace zmod::tool::audit
