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
    REQUIRE(big(ct::inverse(a, m)) == (::gcd(x, n) == 1 ? test::gmp_powmod(x, -1, n) : 0));
    const mpz_class p = random.prime(bits - 1);
    if (x % p != 0) REQUIRE(big(ct::inverse(a, narrow<T>(p))) == test::gmp_powmod(x, -1, p));
  }
}

namespace {

template <auto P>
void check_field() {
  using F = ct::mod<P>;
  static_assert(!std::equality_comparable<F> && F::modulus() == P);
  const mpz_class p = big(P);
  test::random_numbers random(9);
  for (int i = 0; i < 100; ++i) {
    const mpz_class x = i < 3 ? mpz_class(p - i) : random.awkward(560), y = p - random.awkward(8);
    const auto is = [&](const F& a, const mpz_class& expected) {
      return big(a.value()) == test::gmp_powmod(expected, 1, p);
    };
    const auto bytes = to_bytes<70>(x, digit_order::most_first);
    const F a = F::from_bytes(bytes, digit_order::most_first), b = narrow<std::int16_t>(y - p);
    INFO(x << " " << y << " " << p);
    REQUIRE(
        (is(a + b, x + y) && is(b - a, y - x) && is(-a * b, -x * y) && is(2 - a * a, 2 - x * x)));
    REQUIRE(is(a.pow(1000 * i), test::gmp_powmod(x, 1000 * i, p)));
    REQUIRE(is(a.inverse(), x % p == 0 ? 0 : test::gmp_powmod(x, -1, p)));
    const auto [root, exists] = a.sqrt();
    REQUIRE(exists.reveal() == (mpz_jacobi(x.get_mpz_t(), p.get_mpz_t()) >= 0));
    REQUIRE((is(root * root, exists.reveal() ? x : 0) && 2 * big(root.value()) < p));
    for (const auto order : {digit_order::most_first, digit_order::least_first})
      REQUIRE(from_bytes<mpz_class>(a.to_bytes(order), order) == x % p);
    F first = a, second = b;
    ct::swap_if(ct::choice(i), first, second);
    REQUIRE((is(first, i % 2 == 1 ? y : x) && is(second, i % 2 == 1 ? x : y)));
    REQUIRE(ct::equal(a, b).reveal() == ((x - y) % p == 0));
  }
}

}  // namespace

TEST_CASE("secret residues agree with GMP") {
  check_field<3329>(), check_field<0xffffffff00000001>(), check_field<"2^255 - 19"_wide>();
  check_field<"2^256 - 2^32 - 977"_wide>(), check_field<"2^521 - 1"_wide>();
  using F = ct::mod<17>;
  CHECK_BOTH((F(3).inverse() * 2).value() == 12 && F(2).sqrt().value.value() == 6);
  CHECK_BOTH(ct::lookup(std::array<F, 2>{4, -1}, 1).value() == 16 && ct::equal(F(18), 1).reveal());
  CHECK_BOTH(ct::mod<15>(2).inverse().value() == 8 && ct::mod<15>(3).inverse().value() == 0);
  static_assert(ct::mod<"2^521 - 1"_wide>().to_bytes(digit_order::most_first).size() == 66);
}

TEST_CASE("choices, tables and preconditions") {
  CHECK_BOTH(ct::powmod(3, 5, 7) == 5 && ct::powmod(0, 0, 1) == 0 && ct::inverse(0, 7) == 0);
  CHECK_BOTH(ct::less(-1, 0).reveal() && !ct::less(0, -1).reveal() && ct::less(-2, -1).reveal());
  CHECK_BOTH(((ct::choice(true) & !ct::choice(false)) | ct::choice(false)).reveal());
  CHECK_BOTH(ct::lookup(power_table<short, 2, 7, 3, centred>, 2) == -3);
  CHECK_BOTH(ct::lookup(std::array{5, 6}, 2) == 0);
  CHECK_ERROR(bad_modulus, ct::powmod(1, 1, 10));
  CHECK_ERROR(bad_modulus, ct::powmod(1, 1, -3));
  CHECK_ERROR(bad_argument, ct::powmod(1, -1, 3));
}
