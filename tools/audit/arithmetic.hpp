// The library's functions on mpz_class, compiled once for the whole audit.
#pragma once

#include <gmpxx.h>

#include <cstdint>
#include <optional>

#include "cli/number.hpp"

namespace zmod::tool::audit {

[[nodiscard]] inline std::size_t trailing_zeros(const mpz_class& x) {
  return x == 0 ? 0 : mpz_scan1(x.get_mpz_t(), 0);
}
[[nodiscard]] inline mpz_class two_to(std::size_t k) { return mpz_class(1) << k; }

/// In [0, m).
[[nodiscard]] inline mpz_class reduced(const mpz_class& x, const mpz_class& m) {
  mpz_class r;
  mpz_mod(r.get_mpz_t(), x.get_mpz_t(), m.get_mpz_t());
  return r;
}

/// The low 64 bits, in two's complement.
[[nodiscard]] std::uint64_t low_word(const mpz_class& x);
[[nodiscard]] mpz_class from_word(std::uint64_t x);
[[nodiscard]] std::uint64_t word_product(std::uint64_t a, std::uint64_t b, std::uint64_t m);

[[nodiscard]] mpz_class centred_residue(const mpz_class& x, const mpz_class& m);
/// For e >= 0.
[[nodiscard]] mpz_class power_of(const mpz_class& a, const mpz_class& e, const mpz_class& m);
/// a / b modulo m, if b is a unit.
[[nodiscard]] std::optional<mpz_class> quotient_of(const mpz_class& a, const mpz_class& b,
                                                   const mpz_class& m);
[[nodiscard]] bool tests_prime(const mpz_class& n);

/// The order of a unit, if a moment's search finds it.
[[nodiscard]] std::optional<mpz_class> quick_order(const mpz_class& a, const mpz_class& m);

/// The bits of x in reverse. It must have no more than that many.
[[nodiscard]] std::uint64_t reflected(std::uint64_t x, std::size_t bits);
/// The product of binary polynomials modulo f.
[[nodiscard]] mpz_class binary_product(const mpz_class& a, const mpz_class& b, const mpz_class& f);

}  // namespace zmod::tool::audit
