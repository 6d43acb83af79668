// Seeded properties, against GMP.

#include <set>

#include "support/checks.hpp"
#include "support/factors.hpp"
#include "support/random.hpp"

using namespace zmod;
using std::uint64_t;
using test::big, test::check_factors, test::gmp_is_prime;

namespace {

template <integer T>
T draw(test::random_numbers& random, bool any_sign = false) {
  const mpz_class size = random.awkward(digits_of<T>);
  const bool minus = any_sign && detail::traits_of<T>::is_signed && random.below(2) == 0;
  return narrow<T>(minus ? mpz_class(-size - 1) : size);
}

template <integer A, integer E, integer M>
void check_powers(int rounds) {
  test::random_numbers random(sizeof(A) * 7 + sizeof(M));
  for (int i = 0; i < test::rounds(rounds); ++i) {
    const A a = draw<A>(random, true);
    const E e = draw<E>(random, true);
    const M m = draw<M>(random);
    if (m == 0) continue;
    INFO(big(a) << " " << big(e) << " " << big(m));
    const bool unit = ::gcd(big(a), big(m)) == 1;
    CHECK(big(mulmod(a, e, m)) == test::gmp_powmod(big(a) * big(e), 1, big(m)));
    CHECK(inverse(a, m).has_value() == unit);
    if (unit) CHECK(big(*inverse(a, m)) == test::gmp_powmod(big(a), -1, big(m)));
    if (unit || e >= 0) CHECK(big(powmod(a, e, m)) == test::gmp_powmod(big(a), big(e), big(m)));
    if (!unit && e < 0) CHECK_ERROR(not_a_unit, powmod(a, e, m));
  }
}

}  // namespace

TEST_CASE("powers in every mix of types") {
  check_powers<std::int16_t, std::int64_t, std::uint16_t>(3000);
  check_powers<std::int64_t, std::int32_t, std::uint32_t>(3000);
  check_powers<std::int64_t, std::int64_t, uint64_t>(5000);
  check_powers<wide<200>, wide<130>, std::int64_t>(2000);
#if ZMOD_DETAIL_INT128
  check_powers<detail::i128, detail::i128, detail::u128>(2000);
  check_powers<detail::u128, int, detail::i128>(2000);
#endif
  check_powers<wide<521>, std::int64_t, wide<255>>(1000);
  check_powers<wide<256>, wide<256>, wide<256>>(1000);
  check_powers<wide<384>, wide<384>, wide<384>>(500);
  check_powers<wide<512>, wide<512>, wide<521>>(200);
  check_powers<wide<1024>, wide<1024>, wide<1024>>(100);
  check_powers<wide<2048>, wide<300>, wide<2048>>(60);
  check_powers<wide<4096>, wide<100>, wide<4096>>(40);
}

TEMPLATE_TEST_CASE("the operators of wide", "", wide<7>, wide<64>, wide<65>, wide<255>, wide<576>) {
  constexpr std::size_t bits = std::numeric_limits<TestType>::digits;
  const mpz_class mask = (mpz_class(1) << bits) - 1;
  test::random_numbers random(bits);
  for (int i = 0; i < test::rounds(3000); ++i) {
    const mpz_class x = random.awkward(bits), y = random.awkward(bits);
    const TestType a = from_text<TestType>(x.get_str()), b = from_text<TestType>(y.get_str(16), 16);
    const uint64_t shift = random.below(bits + 70);
    const auto same = [&](const TestType& ours, const mpz_class& theirs) {
      return to_text(ours) == mpz_class(theirs & mask).get_str();
    };
    INFO(x << " " << y << " " << shift);
    REQUIRE((same(a + b, x + y) && same(a - b, x - y) && same(a * b, x * y) && same(~a, ~x)));
    REQUIRE((same(a & b, x & y) && same(a | b, x | y) && same(a ^ b, x ^ y) && same(-a, -x)));
    REQUIRE((same(a << shift, x << shift) && same(a >> shift, x >> shift)));
    REQUIRE(((a < b) == (x < y) && (a == b) == (x == y) && same(zmod::gcd(a, b), ::gcd(x, y))));
    if (y != 0) REQUIRE((same(a / b, x / y) && same(a % b, x % y)));
  }
}

TEST_CASE("primality") {
  test::random_numbers random(4);
  for (int i = 0; i < test::rounds(40000); ++i) {
    const mpz_class n = random.awkward(64) | 1;
    if (is_prime(narrow<uint64_t>(n)) != gmp_is_prime(n)) FAIL(n);
  }
  for (int i = 0; i < test::rounds(300); ++i) {
    const mpz_class p = random.prime(8 + random.below(118));
    CHECK(is_prime(narrow<wide<256>>(p)));
    // p (2p - 1) is often a strong pseudoprime, and p (p + 2) a Lucas pseudoprime.
    CHECK_FALSE(is_prime(narrow<wide<256>>(p * (2 * p - 1))));
    CHECK_FALSE(is_prime(narrow<wide<256>>(p * (p + 2))));
  }
  int pseudoprimes = 0;
  for (mpz_class p = 3'000'000'001; pseudoprimes < 300; p += 4) {
    if (!gmp_is_prime(p) || !gmp_is_prime(2 * p - 1)) continue;
    if (is_prime(narrow<uint64_t>(p * (2 * p - 1)))) FAIL(p);
    ++pseudoprimes;
  }
  // Squares of the Wieferich primes pass the test to base 2, and these pass the Lucas test.
  for (const int n :
       {1093 * 1093, 3511 * 3511, 10877, 27971, 29681, 30739, 31631, 39059, 72389, 73919})
    CHECK_FALSE(is_prime(n));
}

TEST_CASE("factoring") {
  test::random_numbers random(5);
  for (int i = 0; i < test::rounds(3000); ++i) {
    check_factors<uint64_t>(random.awkward(64) | 1);
    check_factors<std::uint32_t>(random.prime(11 + random.below(6)) *
                                 random.prime(11 + random.below(6)));
    const std::size_t bits = 11 + random.below(22);
    check_factors<uint64_t>(random.prime(bits) * random.prime(i % 2 == 0 ? bits : 64 - bits));
    const mpz_class p = random.prime(11 + random.below(2)), q = random.prime(11 + random.below(10));
    check_factors<uint64_t>(i % 3 == 0   ? mpz_class(p * p * q * q)
                            : i % 3 == 1 ? mpz_class(q * q * q)
                                         : p * p * p * p * p);
  }
  for (int i = 0; i < test::rounds(20); ++i) {
    check_factors<wide<128>>(random.uniform(96) + 1);
    mpz_class many = 1;
    while (many < mpz_class(1) << 230) many *= random.prime(11 + random.below(15));
    check_factors<wide<256>>(many);
  }
  mpz_class primorial;  // The most primes that the width can hold.
  mpz_primorial_ui(primorial.get_mpz_t(), 101);
  check_factors<wide<128>>(primorial);
  check_factors<uint64_t>(614889782588491410);
  check_factors<std::uint32_t>(223092870);
}

TEST_CASE("logarithms and roots in larger groups") {
  test::random_numbers random(6);
  for (int i = 0; i < test::rounds(400); ++i) {
    const mpz_class p = random.prime(i % 2 == 0 ? 12 : 30);
    const mpz_class whole = (i % 2 == 0 ? mpz_class(p * p * p) : p) << random.below(20);
    const auto m = narrow<uint64_t>(whole), a = random.below(m), x = random.below(m);
    const auto target = narrow<uint64_t>(test::gmp_powmod(big(a), big(x), whole));
    INFO(a << " " << x << " " << m);
    const auto [tail, period] = cycle(a, m);
    CHECK(discrete_log(a, target, m) == (x < tail ? x : tail + (x - tail) % period));

    const uint64_t n = 1 + random.below(12), base = a | 1;
    const mpz_class power = test::gmp_powmod(big(base), big(n), whole);
    std::set<uint64_t> roots;
    for (const uint64_t root : nth_roots(power, n, m))
      if (test::gmp_powmod(big(root), big(n), whole) != power || !roots.insert(root).second)
        FAIL(root);
    CHECK(roots.contains(base));
  }
}
