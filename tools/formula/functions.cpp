#include "formula/functions.hpp"

#include <algorithm>

#include "cli/explain.hpp"
#include "cli/supervisor.hpp"

namespace zmod::tool::lang {

/// A call refuses a known prime that it has no use for, but one formula makes many calls. So the
/// primes of --factors are offered only when a number resists.
class shared_monitor final : public monitor<mpz_class> {
 public:
  explicit shared_monitor(const arguments& limits) : clock(limits) {}

  bool proceed(const progress& now) override { return clock.proceed(now); }
  void found(const mpz_class& prime, unsigned exponent) override { clock.found(prime, exponent); }
  void gave_up(const mpz_class& unfactored) override { clock.gave_up(unfactored); }
  optional_number split(const mpz_class& n, std::uint32_t bound) override {
    for (const mpz_class& prime : clock.known().primes())
      if (n % prime == 0) return prime;
    return clock.split(n, bound);
  }

  supervisor clock;
};

namespace {

bool is_word(const mpz_class& x) { return x.fits_ulong_p(); }

/// Argument k, which is a number of bits or of items.
std::size_t count_at(const invocation& x, std::size_t k, const char* name, std::size_t least,
                     std::size_t most = max_number_bits) {
  if (x[k] < least || x[k] > most)
    refuse("{} must be from {} to {}, not {}", name, least, most, brief(x[k]));
  return x[k].get_ui();
}

const mpz_class& modulus_at(const invocation& x, std::size_t k) {
  if (x[k] <= 0) refuse("the modulus must be positive, not {}", brief(x[k]));
  return x[k];
}

const mpz_class& polynomial_at(const invocation& x, std::size_t k) {
  if (x[k] < 0) refuse("a binary polynomial cannot be negative, as {} is", brief(x[k]));
  if (x[k] == 0 && k + 1 == x.given.size()) refuse("it divides by the zero polynomial");
  return x[k];
}

// Modular arithmetic.

void call_inverse(const invocation& x) {
  const optional_number result = inverse(x[0], modulus_at(x, 1));
  if (!result) refuse("there is no inverse: {}", no_unit(x[0], x[1]));
  x.result.number = *result;
}

void call_pow(const invocation& x) {
  mpz_class& result = x.result.number;
  if (x[1] >= 0 && x[2] > 0) return x.library.power(x[0], x[1], x[2], result);
  if (x[2] == 0) refuse("the modulus is zero");
  const mpz_class m = abs(x[2]);
  const optional_number base = x[1] < 0 ? inverse(x[0], m) : x[0];
  if (!base) refuse("the power is negative, but {}", no_unit(x[0], m));
  x.library.power(*base, abs(x[1]), m, result);
  if (x[2] < 0 && result != 0) result -= m;  // As with %, the result has the sign of the modulus.
}

void call_sqrt(const invocation& x) {
  const optional_number result = sqrt_mod(x[0], modulus_at(x, 1), x.library.work());
  if (!result) refuse("{} is no square modulo {}", brief(x[0]), brief(x[1]));
  x.result.number = *result;
}

void call_log(const invocation& x) {
  const optional_number result = discrete_log(x[0], x[1], modulus_at(x, 2), x.library.work());
  if (!result) refuse("{} is no power of {} modulo {}", brief(x[1]), brief(x[0]), brief(x[2]));
  x.result.number = *result;
}

void call_order(const invocation& x) {
  const optional_number result = order(x[0], modulus_at(x, 1), x.library.work());
  if (!result) refuse("there is no order: {}", no_unit(x[0], x[1]));
  x.result.number = *result;
}

void call_phi(const invocation& x) { x.result.number = phi(modulus_at(x, 0), x.library.work()); }

void call_gcd(const invocation& x) { x.result.number = zmod::gcd(x[0], x[1]); }

void call_is_prime(const invocation& x) {
  x.result.number = is_prime(x[0], x.library.work()) ? 1 : 0;
}

void call_primitive_root(const invocation& x) {
  const optional_number result = primitive_root(modulus_at(x, 0), x.library.work());
  if (!result) refuse("{} has no primitive root", brief(x[0]));
  x.result.number = *result;
}

template <bool Least>
void call_root_of_unity(const invocation& x) {
  shared_monitor& work = x.library.work();
  const optional_number result =
      Least ? least_root_of_unity(x[0], x[1], work) : root_of_unity(x[0], x[1], work);
  if (!result)
    refuse("no element has the order {}, which does not divide {} - 1", brief(x[0]), brief(x[1]));
  x.result.number = *result;
}

/// A power of a polynomial in x with n coefficients modulo m, where x^n stands for w.
void call_extension_pow(const invocation& x) {
  using element = std::vector<mpz_class>;
  const element& base = list_of(*x.given[0]);
  const std::span<const mpz_class> w = x.given[2]->numbers();
  const mpz_class& m = modulus_at(x, 3);
  const std::size_t n = base.size();
  if (n == 0) refuse("the list is empty");
  if (w.size() > n) refuse("w has more coefficients than the list");
  if (x[1] < 0) refuse("the exponent is negative; in a field, add m^{} - 1 to it", n);
  check_list(n, std::min<std::uint64_t>(std::uint64_t{n} * bits_of(m), max_list_bits + 1));
  const auto add_product = [&](mpz_class& sum, const mpz_class& a, const mpz_class& b) {
    x.library.spend(bits_of(a) + bits_of(b));
    sum = (sum + mulmod(a, b, m)) % m;
  };
  const auto times = [&](const element& a, const element& b) {
    element product(2 * n - 1);
    for (std::size_t j = 0; j < n; ++j)
      for (std::size_t k = 0; k < n; ++k) add_product(product[j + k], a[j], b[k]);
    for (std::size_t j = n - 1; j-- > 0; product.pop_back())
      for (std::size_t k = 0; k < w.size(); ++k) add_product(product[j + k], product.back(), w[k]);
    return product;
  };
  element one(n);
  one[0] = 1 % m;
  x.result = formula_value(zmod::power(times(base, one), x[1], times, one));
}

// Binary polynomials.

void call_gf2_mul(const invocation& x) {
  x.result.number =
      gf2_mul(polynomial_at(x, 0), polynomial_at(x, 1), polynomial_at(x, 2), x.library.work());
}

void call_gf2_pow(const invocation& x) {
  x.result.number = gf2_pow(polynomial_at(x, 0), x[1], polynomial_at(x, 2), x.library.work());
}

void call_gf2_log(const invocation& x) {
  const optional_number result =
      gf2_log(polynomial_at(x, 0), polynomial_at(x, 1), polynomial_at(x, 2), x.library.work());
  if (!result)
    refuse("{} is no power of {} modulo the polynomial {}", brief(x[1]), brief(x[0]), brief(x[2]));
  x.result.number = *result;
}

void call_gf2_order(const invocation& x) {
  const optional_number result =
      gf2_order(polynomial_at(x, 0), polynomial_at(x, 1), x.library.work());
  if (!result) refuse("{} is no unit modulo the polynomial {}", brief(x[0]), brief(x[1]));
  x.result.number = *result;
}

void call_gf2_div(const invocation& x) {
  x.result.number = gf2_div(polynomial_at(x, 0), polynomial_at(x, 1), x.library.work());
}

void call_is_irreducible(const invocation& x) {
  x.result.number = x[0] != 0 && is_irreducible(polynomial_at(x, 0), x.library.work()) ? 1 : 0;
}

void call_xor(const invocation& x) {
  x.result.number = x[0];
  for (std::size_t k = 1; k < x.given.size(); ++k) x.result.number ^= x[k];
}

// Representation.

/// The second argument, a number of bits that the first fits.
std::size_t width_holding(const invocation& x) {
  const std::size_t bits = count_at(x, 1, "bits", 0);
  if (x[0] < 0 || bit_length(x[0]) > bits)
    refuse("{} does not fit {} bits; reduce it with % first", brief(x[0]), bits);
  return bits;
}

void call_bitrev(const invocation& x) {
  const std::size_t bits = width_holding(x);
  if (bits <= 64 && is_word(x[0]))
    return assign(x.result.number, zmod::bitrev(std::uint64_t{x[0].get_ui()}, bits));
  x.result.number = zmod::bitrev(x[0], bits);
}

void call_byteswap(const invocation& x) {
  const std::size_t bits = width_holding(x);
  if (bits % 8 != 0) refuse("bits must be a multiple of 8, not {}", bits);
  std::vector<unsigned char> bytes(bits / 8 + 1);
  mpz_export(bytes.data(), nullptr, -1, 1, 0, 0, x[0].get_mpz_t());
  mpz_import(x.result.number.get_mpz_t(), bits / 8, 1, 1, 0, 0, bytes.data());
}

void call_centred(const invocation& x) { x.result.number = zmod::centred(x[0], modulus_at(x, 1)); }

void call_signed(const invocation& x) {
  x.result.number = zmod::to_signed(x[0], count_at(x, 1, "bits", 1));
}

void call_limbs(const invocation& x) {
  const std::size_t bits = count_at(x, 1, "bits", 1),
                    count = count_at(x, 2, "count", 1, max_list_items);
  check_list(count, std::min<std::uint64_t>(std::uint64_t{bits} * count, max_list_bits + 1));
  const mpz_class outside = x[0] >> (bits * count - (x[0] < 0 ? 1 : 0));
  if (outside != 0 && outside != -1)
    refuse("{} does not fit {} limbs of {} bits", brief(x[0]), count, bits);
  const mpz_class mask = (mpz_class(1) << bits) - 1;
  std::vector<mpz_class> items;
  for (std::size_t k = 0; k < count; ++k) items.emplace_back(x[0] >> k * bits & mask);
  x.result = formula_value(std::move(items), bits);
}

void call_from_limbs(const invocation& x) {
  const std::vector<mpz_class>& items = list_of(*x.given[0]);
  const std::size_t bits = count_at(x, 1, "bits", 1);
  mpz_class& result = x.result.number = 0;
  for (auto item = items.rbegin(); item != items.rend(); ++item) {
    result = (result << bits) + *item;
    check_size(result);
  }
}

// As in Python.

void call_reversed(const invocation& x) {
  const std::vector<mpz_class>& items = list_of(*x.given[0]);
  x.result =
      formula_value(std::vector<mpz_class>(items.rbegin(), items.rend()), x.given[0]->limb_bits);
}

void call_len(const invocation& x) { assign(x.result.number, list_of(*x.given[0]).size()); }

void call_abs(const invocation& x) { x.result.number = abs(x[0]); }

void call_bit_length(const invocation& x) { assign(x.result.number, bit_length(x[0])); }

template <int Sign>
void call_extreme(const invocation& x) {
  x.result.number = x[0];
  for (std::size_t k = 1; k < x.given.size(); ++k)
    if (sgn(mpz_class(x[k] - x.result.number)) == Sign) x.result.number = x[k];
}

}  // namespace

const std::vector<function>& all_functions() {
  static const std::vector<function> functions{
      {"pow", "a, e, m", call_pow, 1},
      {"inverse", "a, m", call_inverse, 1},
      {"sqrt", "a, m", call_sqrt, 1},
      {"log", "a, target, m", call_log, 2},
      {"order", "a, m", call_order, 1},
      {"phi", "m", call_phi},
      {"gcd", "a, b", call_gcd, 1},
      {"is_prime", "n", call_is_prime},
      {"primitive_root", "m", call_primitive_root},
      {"root_of_unity", "n, p", call_root_of_unity<false>},
      {"least_root_of_unity", "n, p", call_root_of_unity<true>},
      {"extension_pow", "list, e, w, m", call_extension_pow},
      {"gf2_mul", "a, b, f", call_gf2_mul},
      {"gf2_pow", "a, e, f", call_gf2_pow},
      {"gf2_log", "a, target, f", call_gf2_log},
      {"gf2_order", "a, f", call_gf2_order},
      {"is_irreducible", "f", call_is_irreducible},
      {"gf2_div", "a, f", call_gf2_div},
      {"xor", "a, b, ...", call_xor},
      {"bitrev", "x, bits", call_bitrev},
      {"byteswap", "x, bits", call_byteswap},
      {"centred", "x, m", call_centred, 1},
      {"centered", "x, m", call_centred, 1},
      {"signed", "x, bits", call_signed, 1, true},
      {"limbs", "x, bits, count", call_limbs},
      {"from_limbs", "list, bits", call_from_limbs},
      {"reversed", "list", call_reversed},
      {"len", "list", call_len},
      {"abs", "x", call_abs},
      {"bit_length", "x", call_bit_length},
      {"min", "a, b, ...", call_extreme<-1>},
      {"max", "a, b, ...", call_extreme<1>}};
  return functions;
}

bool function::takes(std::size_t count) const {
  const auto commas = static_cast<std::size_t>(std::ranges::count(parameters, ','));
  return parameters.ends_with("...") ? count >= commas : count == commas + 1;
}

const std::map<std::string, mpz_class>& standard_primes() {
  static const auto by_name = [] {
    std::map<std::string, mpz_class> result;
    primes::for_each([&](const char* name, const auto& p) { result[name] = narrow<mpz_class>(p); });
    return result;
  }();
  return by_name;
}

engine::engine(arguments limits) : limits_(std::move(limits)) {}

engine::~engine() = default;

void engine::restart_clock() {
  if (work_) work_->clock.restart();
}

void engine::clear_progress() {
  if (work_) work_->clock.clear_progress();
}

shared_monitor& engine::work() {
  if (!work_) work_ = std::make_unique<shared_monitor>(limits_);
  work_->clock.primes_found.clear();
  return *work_;
}

void engine::poll() {
  unpolled_ = 0;
  work().clock.check_clock();
}

void engine::power(const mpz_class& a, const mpz_class& e, const mpz_class& m, mpz_class& result) {
  if (is_word(e) && is_word(m)) {
    result = zmod::powmod(mpz_fdiv_ui(a.get_mpz_t(), m.get_ui()), e.get_ui(), m.get_ui());
  } else {
    result = powmod(a, e, m, work());
  }
}

}  // namespace zmod::tool::lang
