#include <zmod/gmp.hpp>

#include "support/queries.hpp"
#include "support/random.hpp"

using namespace zmod;

TEST_CASE("the expected values hold in GMP's integers") {
  CHECK(test::check_vectors<mpz_class>() > 1390);
}

TEST_CASE("expression templates are integers too") {
  const mpz_class p = (mpz_class(1) << 127) - 1;
  static_assert(std::same_as<decltype(powmod(p + 1, p - 1, p * p)), mpz_class>);
  CHECK(powmod(p + 3, p - 1, p + 0) == 1);
  CHECK(powmod(-p - 2, -1, 7) == 2);  // -(2^127 + 1) = 4 (mod 7)
  CHECK(phi(p * 3) == 2 * (p - 1));
  CHECK(zmod::gcd(p * 6, p * 10) == 2 * p);
  CHECK(primitive_root(p - 0) == 43);
  CHECK((modulus(p * 2)(p + 2) * 2).value() == 4);
  CHECK(power_tower(std::vector<mpz_class>{2, 3, 4}, p) == mpz_class(1) << 81);
  CHECK(extended_gcd(p, 10).x == 3);
}

TEST_CASE("a power too long for one call of GMP is the same") {
  test::random_numbers random(1);
  const mpz_class m = random.uniform(16000), a = random.uniform(15000), e = random.uniform(4500);
  CHECK(powmod(a, e, m) == test::gmp_powmod(a, e, m));
}

TEST_CASE("factoring climbs through each method") {
  test::random_numbers random(2);
  const mpz_class large = random.prime(300);
  for (const std::size_t bits : {8U, 20U, 30U, 42U}) {
    const mpz_class p = random.prime(bits), q = random.prime(bits + 1);
    for (const unsigned k : {1U, 2U, 7U}) {
      const mpz_class n = p * test::gmp_powmod(q, k, large * large) * large * large * large;
      CHECK(factor(n) == factorization<mpz_class>{{p, 1}, {q, k}, {large, 3}});
    }
  }
  // 2 * 3 * ... * 379 + 1 is prime, and only p - 1 can find it.
  mpz_class smooth;
  mpz_primorial_ui(smooth.get_mpz_t(), 379);
  CHECK(factor((smooth + 1) * large, effort{1U << 28}).size() == 2);
}

TEST_CASE("a hard number meets the effort limit, unless the question needs no factors") {
  test::random_numbers random(3);
  const mpz_class p = random.prime(150), q = random.prime(151);
  const effort little{100'000};
  CHECK_ERROR(effort_exceeded, factor(p * q, little));
  CHECK(phi(p * q, {little, p}) == (p - 1) * (q - 1));
  CHECK_FALSE(primitive_root(p * q, little));
  mpz_class prime = (p * q << 20) + 1;
  while (mpz_probab_prime_p(prime.get_mpz_t(), 30) == 0) prime += p * q << 20;
  CHECK_ERROR(effort_exceeded, primitive_root(prime, little));
  CHECK_FALSE(is_primitive_root(4, prime, little));
  CHECK(order(-1, prime, little) == 2);
  const auto root = least_root_of_unity(16, prime, effort{1U << 24});
  CHECK(has_order(root.value(), 16, prime, little));
  CHECK(sqrt_mod(49, prime, little) == 7);
  CHECK(discrete_log(3, 243, prime, little) == 5);
}
