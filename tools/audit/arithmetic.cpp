#include "audit/arithmetic.hpp"

#include <zmod/gmp.hpp>

namespace zmod::tool::audit {

std::uint64_t low_word(const mpz_class& x) {
  std::uint64_t word = 0;
  for (int limb = 0; limb * GMP_NUMB_BITS < 64; ++limb)
    word |= std::uint64_t{mpz_getlimbn(x.get_mpz_t(), limb)} << limb * GMP_NUMB_BITS;
  return x < 0 ? 0 - word : word;
}

mpz_class from_word(std::uint64_t x) { return narrow<mpz_class>(x); }

std::uint64_t word_product(std::uint64_t a, std::uint64_t b, std::uint64_t m) {
  return mulmod(a, b, m);
}

mpz_class centred_residue(const mpz_class& x, const mpz_class& m) { return centred(x, m); }

mpz_class power_of(const mpz_class& a, const mpz_class& e, const mpz_class& m) {
  return powmod(a, e, m);
}

std::optional<mpz_class> quotient_of(const mpz_class& a, const mpz_class& b, const mpz_class& m) {
  const auto reciprocal = inverse(b, m);
  return reciprocal ? std::optional(reduced(a * *reciprocal, m)) : std::nullopt;
}

bool tests_prime(const mpz_class& n) { return n > 1 && is_prime(n); }

std::optional<mpz_class> quick_order(const mpz_class& a, const mpz_class& m) {
  try {
    return order(a, m, {effort{1U << 24}});
  } catch (const error&) {
    return std::nullopt;
  }
}

std::uint64_t reflected(std::uint64_t x, std::size_t bits) { return bitrev(x, bits); }

mpz_class binary_product(const mpz_class& a, const mpz_class& b, const mpz_class& f) {
  return gf2_mul(a, b, f);
}

}  // namespace zmod::tool::audit
