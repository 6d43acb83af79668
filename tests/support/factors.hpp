// Factorisations, judged by GMP.
#pragma once

#include "support/checks.hpp"
#include "support/random.hpp"

namespace zmod::test {

inline bool gmp_is_prime(const mpz_class& n) { return mpz_probab_prime_p(n.get_mpz_t(), 30) != 0; }

/// The primes are GMP's primes, ascending, and make n.
template <integer T>
void check_factors(const mpz_class& n) {
  INFO(n);
  mpz_class rest = n, last = 1;
  for (const auto& [p, exponent] : factor(narrow<T>(n))) {
    REQUIRE((big(p) > last && gmp_is_prime(big(p))));
    last = big(p);
    REQUIRE(mpz_remove(rest.get_mpz_t(), rest.get_mpz_t(), last.get_mpz_t()) == exponent);
  }
  REQUIRE(rest == 1);
}

}  // namespace zmod::test
