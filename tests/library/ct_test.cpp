#include <zmod/ct.hpp>

#include "support/checks.hpp"
#include "support/random.hpp"

using namespace zmod;
using test::big;

TEMPLATE_TEST_CASE("secret arithmetic agrees with GMP", "", std::uint8_t, std::uint32_t,
                   std::uint64_t, wide<130>, wide<256>, wide<384>) {
  using T = TestType;
  constexpr std::size_t bits = std::numeric_limits<T>::digits;
  test::random_numbers random(bits);
  for (int i = 0; i < 300; ++i) {
    const mpz_class x = random.awkward(bits), y = random.awkward(bits),
                    n = random.awkward(bits) | 1;
    const mpz_class longer = random.awkward(700), negative = -random.awkward(63) - 1;
    const T a = narrow<T>(x), b = narrow<T>(y), m = narrow<T>(n);
    const auto reduced = [&](const mpz_class& value) { return test::gmp_powmod(value, 1, n); };
    INFO(x << " " << y << " " << n);
    REQUIRE(big(ct::addmod(a, b, m)) == reduced(x + y));
    REQUIRE(big(ct::submod(a, b, m)) == reduced(x - y));
    REQUIRE(big(ct::mulmod(a, b, m)) == reduced(x * y));
    REQUIRE(big(ct::powmod(a, b, m)) == test::gmp_powmod(x, y, n));
    REQUIRE(big(ct::reduce(narrow<wide<700>>(longer), m)) == reduced(longer));
    REQUIRE(big(ct::reduce(narrow<std::int64_t>(negative), m)) == reduced(negative));
    REQUIRE((ct::less(a, b).reveal() == (x < y) && ct::equal(a, b).reveal() == (x == y)));
    REQUIRE(ct::select(ct::choice(i), a, b) == (i % 2 == 1 ? a : b));
    REQUIRE(ct::to_limbs<std::uint32_t>(a) == to_limbs<std::uint32_t>(a));
    REQUIRE(ct::from_limbs<T>(to_limbs<std::uint8_t>(a)) == a);
    const mpz_class inverse = big(ct::inverse(a, m));
    REQUIRE((inverse == 0 || reduced(inverse * x) == 1));
    const mpz_class p = random.prime(bits - 1);
    if (x % p != 0) REQUIRE(big(ct::inverse(a, narrow<T>(p))) == test::gmp_powmod(x, -1, p));
  }
}

TEST_CASE("choices, tables and preconditions") {
  CHECK_BOTH(ct::powmod(3, 5, 7) == 5 && ct::powmod(0, 0, 1) == 0 && ct::inverse(0, 7) == 0);
  CHECK_BOTH(ct::less(-1, 0).reveal() && !ct::less(0, -1).reveal() && ct::less(-2, -1).reveal());
  CHECK_BOTH(((!ct::choice(false) & ct::choice(true)) | ct::choice(false)).reveal());
  CHECK_BOTH(ct::lookup(power_table<short, 2, 7, 3, centred>, 2) == -3);
  CHECK_BOTH(ct::lookup(std::array{5, 6}, 2) == 0);
  CHECK_ERROR(bad_modulus, ct::powmod(1, 1, 10));
  CHECK_ERROR(bad_modulus, ct::powmod(1, 1, -3));
  CHECK_ERROR(bad_argument, ct::powmod(1, -1, 3));
}
