#include "audit/catalogue.hpp"

#include <algorithm>

#include "audit/encoding.hpp"
#include "audit/judge.hpp"

namespace zmod::tool::audit {
namespace {

std::size_t rounded_up(std::size_t bits, std::size_t width) {
  return (bits + width - 1) / width * width;
}

std::uint32_t low_piece(const mpz_class& x) {
  return static_cast<std::uint32_t>(low_word(x) & 0xFFFFF);
}

/// Writes the formulas of one shelf.
class author {
 public:
  explicit author(const modulus& m)
      : p_(m.value), m_(symbol_of(m)), bits_(bit_length(p_)), radices_(radices_of(p_)) {}

  void write_core() {
    add_with_limbs({m_, "the modulus", 0, role::modulus, true});
    add_with_limbs(
        {fmt::format("({} - 1) // 2", m_), "half the modulus, rounded down", 3, role::none, true});
    double cost = 1;
    for (const std::size_t k : radices_) {
      add_residue(
          {fmt::format("2^{}", k), fmt::format("the Montgomery radix 2^{}", k), cost, role::radix},
          true);
      add_residue(
          {fmt::format("2^{}", 2 * k), fmt::format("the square of the Montgomery radix 2^{}", k),
           cost + 0.5, role::radix},
          true);
      add({fmt::format("2^{} - {}", k, m_), fmt::format("the modulus taken from 2^{}", k), cost + 2,
           role::none, true});
      add_inverses(k, cost + (bits_ > 64 ? 2 : 0));
      ++cost;
    }
    for (const std::size_t width : {64U, 32U, 16U}) add_inverses(width, width == 16 ? 3 : 1.5);
  }

  void write_rest() {
    write_neighbours();
    write_radices();
    write_quotients();
    if (tests_prime(p_)) write_roots();
  }

  /// The forms in which CRC code holds its polynomial and Barrett's quotient.
  void write_binary() {
    const std::size_t w = bits_ - 1;
    const std::string low = hex_text(p_ - two_to(w));
    add({m_, "the polynomial", 1, role::crc});
    add({low, "the polynomial, without its top bit", 1, role::crc});
    add({fmt::format("bitrev({}, {})", low, w), "the polynomial, reflected", 1, role::crc});
    const auto add_forms = [&](const std::string& x, const std::string& words, double cost) {
      for (const std::string& form :
           {x, fmt::format("bitrev({}, {})", x, w + 1), fmt::format("bitrev({}, 64)", x)})
        for (const std::string& cut : {std::string(), fmt::format(" % 2^{}", w)})
          add({form + cut, words + (form == x ? "" : ", reflected"), cost, role::crc});
    };
    add_forms(m_, "the polynomial", 3);
    for (const std::size_t shift : std::set<std::size_t>{16, 32 - w % 32, 64 - w % 64})
      add({fmt::format("{} << {}", m_, shift), "the polynomial, shifted", 4, role::crc});
    for (const std::size_t k : std::set<std::size_t>{2 * w, w + 32, w + 63, w + 64})
      add_forms(fmt::format("gf2_div(2^{}, {})", k, m_),
                fmt::format("Barrett's quotient of x^{}", k), 4);
  }

  std::vector<meaning> written;

 private:
  void add(meaning made) { written.push_back(std::move(made)); }

  void add_limbs(const meaning& whole, std::size_t width) {
    const std::size_t count = rounded_up(bits_, width) / width;
    for (std::size_t k = 0; k < count && bits_ > 64 && bits_ <= 800; ++k)
      add({fmt::format("limbs({}, {}, {})[{}]", whole.formula, width, count, k),
           fmt::format("limb {} of {}", k, whole.words), whole.cost + 3, role::none, true});
  }

  void add_with_limbs(const meaning& whole) {
    add(whole), add_limbs(whole, 64), add_limbs(whole, 32);
  }

  /// `x` is a product that is still to be reduced.
  void add_residue(const meaning& x, bool with_limbs = false) {
    const auto add_as = [&](const encoding& form, const std::string& words, double cost) {
      add({form.formula(x.formula, m_), x.words + words, x.cost + cost,
           cost > 1 ? role::companion : x.is});
    };
    const meaning whole{encoding{}.formula(x.formula, m_), x.words, x.cost, x.is};
    with_limbs ? add_with_limbs(whole) : add(whole);
    if (bits_ > 64) return;
    using enum encoding::form;
    add_as({plain, true}, ", centred", 0.5);
    if (x.cost > 5 || bits_ > 32) return;
    const std::size_t w = radices_[0];
    add_as({times_inverse, true, w, w, true}, ", over the modulus", 2);
    add_as({times_inverse, false, w, w, false}, ", over the modulus", 3);
    add_as({times_inverse, false, 2 * w, 2 * w, false}, ", in Plantard's form", 3);
    add_as({shoup, false, w}, ", as Shoup's quotient", 4);
    for (const std::size_t k : {w - 1, w}) add_as({barrett, true, k}, ", as Barrett's quotient", 4);
  }

  void add_inverses(std::size_t k, double cost) {
    for (const std::string sign : {"", "-"}) {
      const std::string x = fmt::format("inverse({}{}, 2^{})", sign, m_, k);
      const std::string words = fmt::format("{}1 over the modulus, modulo 2^{}", sign, k);
      add({x, words, cost, role::inverse});
      if (k <= 64) add({fmt::format("signed({}, {})", x, k), words, cost + 0.5, role::inverse});
    }
  }

  void write_neighbours() {
    for (const int a : {-1, -2, 1})
      add({fmt::format("{} {} {}", m_, a < 0 ? '-' : '+', std::abs(a)), "beside the modulus", 3,
           role::none, true});
    add_limbs({"2 * " + m_, "twice the modulus", 4}, 64);
    for (const int k : {2, 4, -1})
      add({fmt::format("{} * {}", k, m_), "a multiple of the modulus", 4, role::none, true});
    add({m_ + "^2", "the square of the modulus", 4, role::none, true});
    add({fmt::format("({} + 1) // 2", m_), "one half", 3, role::scale});
    for (const unsigned d : {3U, 4U, 6U, 8U, 16U}) {
      const mpz_class rest = p_ % d;
      add({fmt::format("({} - {}) // {}", m_, rest.get_str(), d), "an exponent from the modulus",
           5});
      add({fmt::format("({} + {}) // {}", m_, mpz_class(d - rest).get_str(), d),
           "an exponent from the modulus", 5});
    }
    for (const char* more : {"", " + 1"})
      add({fmt::format("{}^2 // 16{}", m_, more), "an exponent from the square of the modulus", 6});
    const std::size_t s = trailing_zeros(p_ - 1);
    const std::string odd = fmt::format("({} - 1) // 2^{}", m_, s);
    add({odd, "the odd part t of the modulus less 1", 4});
    add({odd + " // 2", "(t - 1) / 2, for the odd part t of the modulus less 1", 4});
    add({odd + " // 2 + 1", "(t + 1) / 2, for the odd part t of the modulus less 1", 5});
    add({fmt::format("bit_length(({0} - 1) & (1 - {0})) - 1", m_),
         "the power of two in the modulus less 1", 1, role::adicity});
  }

  void write_radices() {
    double cost = 0;
    for (const std::size_t k : radices_) {
      const std::string form = fmt::format(", times 2^{}", k);
      add_residue({fmt::format("2^{}", 3 * k),
                   fmt::format("the cube of the Montgomery radix 2^{}", k), cost + 3, role::radix});
      add_residue({fmt::format("2^-{}", k),
                   fmt::format("the inverse of the Montgomery radix 2^{}", k), cost + 4,
                   role::radix});
      for (const std::size_t j : {1U, 2U})
        add_residue({fmt::format("-2^{}", j * k), fmt::format("-1, times 2^{}", j * k), cost + 4,
                     role::radix});
      for (unsigned c = 2; c <= 32 && bits_ > 16; ++c)
        add_residue(
            {fmt::format("{} * 2^{}", c, k), std::to_string(c) + form, cost + 7, role::generator});
      add_residue(
          {fmt::format("inverse(2, {}) * 2^{}", m_, k), "one half" + form, cost + 5, role::scale});
      cost += 2;
    }
    for (std::size_t n = 64; n <= 4096 && bits_ <= 64; n *= 2)
      for (const std::size_t k : {0 * radices_[0], radices_[0], 2 * radices_[0], 3 * radices_[0]})
        add_residue(
            {fmt::format("{}inverse({}, {})", k == 0 ? "" : fmt::format("2^{} * ", k), n, m_),
             fmt::format("the scale {} that ends an inverse transform",
                         k == 0 ? fmt::format("1 / {}", n) : fmt::format("2^{} / {}", k, n)),
             n >= 128 && n <= 512 ? 4.0 : 6.0, role::scale});
    // Limbs that do not fill their words.
    for (const std::size_t width : {26U, 28U, 29U, 30U, 31U, 51U, 52U, 56U, 58U, 60U, 62U}) {
      const std::size_t k = rounded_up(bits_ + 1, width);
      add_inverses(width, 5);
      if (bits_ <= 30) continue;
      add_limbs({m_, "the modulus", 3}, width);
      add_residue(
          {fmt::format("2^{}", k), fmt::format("the Montgomery radix 2^{}", k), 6, role::radix});
      add_residue({fmt::format("2^{}", 2 * k),
                   fmt::format("the square of the Montgomery radix 2^{}", k), 6, role::radix});
    }
  }

  void write_quotients() {
    std::map<std::size_t, double> costs;
    for (std::size_t k = bits_ + 6; k <= bits_ + 66 && bits_ <= 64; ++k) costs[k] = 7;
    for (const std::size_t k : radices_)
      for (const std::size_t top :
           {k, 2 * k, k + bits_ - 2, k + bits_ - 1, k + 32, k + 64, 2 * bits_})
        costs[top] = 4;
    for (const auto& [k, cost] : costs) {
      add({fmt::format("2^{} // {}", k, m_),
           fmt::format("Barrett's factor for 2^{}, rounded down", k), cost, role::barrett});
      add({fmt::format("2^{} // {} + 1", k, m_),
           fmt::format("Barrett's factor for 2^{}, rounded up", k), cost, role::barrett});
    }
  }

  void add_root(const std::string& x, const std::string& words, double cost) {
    add_residue({x, words, cost, role::root});
    for (const std::size_t k : radices_)
      add_residue({fmt::format("{} * 2^{}", x, k), fmt::format("{}, times 2^{}", words, k),
                   cost + 1.5, role::root});
  }

  void write_roots() {
    const std::size_t s = trailing_zeros(p_ - 1);
    const auto add_both = [&](const std::string& x, const std::string& n, double cost) {
      add_root(x, "a root of unity of order " + n, cost);
      add_root(fmt::format("inverse({}, {})", x, m_), "a root of unity of order " + n, cost + 1.5);
    };
    if (bits_ <= 64 || !standard_name({p_}).empty())
      add({fmt::format("primitive_root({})", m_), "the least primitive root", 1, role::generator});
    for (std::size_t k = 2; k <= s && bits_ <= 64; ++k) {
      const std::string n = k <= 16 ? two_to(k).get_str() : fmt::format("2^{}", k);
      if (k <= 13) add_both(fmt::format("least_root_of_unity({}, {})", n, m_), n, 4);
      add_both(fmt::format("root_of_unity({}, {})", n, m_), n, k == s ? 3 : 6);
    }
    // Wide fields take theirs from some small number that is no square.
    double cost = 5;
    for (unsigned g = 2; g <= 31 && s > 2 && cost < 8; ++g) {
      if (power_of(g, p_ / 2, p_) == 1) continue;
      add_both(fmt::format("pow({0}, ({1} - 1) // 2^{2}, {1})", g, m_, s), fmt::format("2^{}", s),
               cost);
      add_root(fmt::format("pow({}, 2^{}, {})", g, s, m_),
               fmt::format("{}^(2^{}), of odd order", g, s), cost + 1);
      cost += 0.3;
    }
    for (const unsigned n : {3U, 4U})
      for (unsigned g = 2; g <= 7 && (p_ - 1) % n == 0; ++g)
        add_both(fmt::format("pow({0}, ({1} - 1) // {2}, {1})", g, m_, n), std::to_string(n), 5);
  }

  mpz_class p_;
  std::string m_;
  std::size_t bits_;
  std::vector<std::size_t> radices_;
};

}  // namespace

std::vector<std::size_t> radices_of(const mpz_class& m) {
  const std::size_t bits = bit_length(m);
  if (bits <= 16) return {16, 32};
  if (rounded_up(bits, 32) == rounded_up(bits, 64)) return {rounded_up(bits, 64)};
  if (bits <= 32) return {32, 64};
  return {rounded_up(bits, 64), rounded_up(bits, 32)};
}

fingerprint::fingerprint(const mpz_class& x) {
  const std::size_t bits = bit_length(x);
  pieces.fill(low_piece(x));
  if (bits > 40) pieces[1] = low_piece(x >> (bits - 20)) | 1U << 20;
  if (bits > 128) pieces[2] = low_piece(x >> 64) | 1U << 21;
}

catalogue::catalogue(const modulus& m, shelf which, const formula_scope& engine) {
  author writer(m);
  m.binary               ? writer.write_binary()
  : which == shelf::core ? writer.write_core()
                         : writer.write_rest();
  explanation bound;
  bind(bound, m);
  const formula_scope names = scope_of(bound, {engine});
  for (meaning& each : writer.written) {
    try {
      each.value = names.number(each.formula);
    } catch (const formula_error&) {
      continue;  // As the inverse of an even modulus.
    }
    const auto [kept, is_new] = meanings_.try_emplace(each.value, each);
    const bool loose = each.loose || kept->second.loose;
    if (each.cost < kept->second.cost) kept->second = each;
    kept->second.loose = loose;
  }
  for (const auto& [value, each] : meanings_) {
    const auto pieces = fingerprint(value).pieces;
    for (const std::uint32_t piece : std::set(pieces.begin(), pieces.end()))
      by_piece_.emplace(piece, &each);
  }
}

const meaning* catalogue::find(const mpz_class& x) const {
  for (auto [each, end] = by_piece_.equal_range(low_piece(x)); each != end; ++each)
    if (each->second->value == x) return each->second;
  return nullptr;
}

std::vector<const meaning*> catalogue::resembling(const fingerprint& x) const {
  std::vector<const meaning*> found;
  for (const std::uint32_t piece : x.pieces)
    for (auto [each, end] = by_piece_.equal_range(piece); each != end; ++each)
      if (std::ranges::count(found, each->second) == 0) found.push_back(each->second);
  return found;
}

}  // namespace zmod::tool::audit
