#include <ranges>
#include <sstream>

#include "support/checks.hpp"
#include "support/random.hpp"

using namespace zmod;
using test::big;

namespace {

template <class Make>
void check_ring(const mpz_class& m, Make make) {
  test::random_numbers random(7);
  const auto reduced = [&](const mpz_class& x) { return test::gmp_powmod(x, 1, m); };
  for (int i = 0; i < 300; ++i) {
    const mpz_class x = random.awkward(300) - 5, y = m - random.awkward(70), e = random.awkward(90);
    const auto a = make(x), b = make(y);
    INFO(m << " " << x << " " << y);
    REQUIRE(big((a + b).value()) == reduced(x + y));
    REQUIRE(big((a - b).value()) == reduced(x - y));
    REQUIRE(big((a * b).value()) == reduced(x * y));
    REQUIRE(big((-a).value()) == reduced(-x));
    REQUIRE(big(a.pow(e).value()) == test::gmp_powmod(x, e, m));
    REQUIRE((a + -a).value() == 0);
    REQUIRE(a.pow(0) == make(1));
    REQUIRE((a == b) == (reduced(x) == reduced(y)));
    REQUIRE(b.inverse().has_value() == (::gcd(y, m) == 1));
    if (b.inverse()) REQUIRE((a / b * b == a && b.pow(-2) * b * b == 1));
  }
}

template <auto... M>
void check_moduli() {
  (check_ring(big(M), [](const mpz_class& x) { return mod<M>(x); }), ...);
  (check_ring(big(M), [ring = modulus{M}](const mpz_class& x) { return ring(x); }), ...);
}

}  // namespace

TEST_CASE("both kinds of residue agree with GMP") {
  check_moduli<1, 2, 250, 251, 256, 3329, 65535, 65536, 65537, 4294967295U, 4294967294U>();
  const mpz_class m = (mpz_class(5) << 200) - 2;
  check_ring(m, modulus(m));
  check_moduli<1ULL << 32, 1ULL << 63, UINT64_MAX, UINT64_MAX - 1>();
  check_moduli<~wide<128>{}, wide<128>(3) << 100, ~wide<255>{} - 18>();
}

TEST_CASE("residues are constant expressions, and mix with integers") {
  using F = mod<7>;
  CHECK_BOTH(F(3).pow(-1) == 5 && (1 / F(3)).value() == 5 && 2 - F(3) == -1 && 4 + F(5) * 2 == 0);
  CHECK_BOTH(F().value() == 0 && (++F(6)).value() == 0 && (F(0)--).value() == 0 &&
             F(3).modulus() == 7);
  CHECK_BOTH((modulus{10}(7) * 3).value() == 1 && modulus{10}.value() == 10);
  static_assert(sizeof(mod<3329>) == 2 && sizeof(mod<998244353ULL>) == 4);
  static_assert(sizeof(mod<251>) == 1 && sizeof(mod<256>) == 1 && sizeof(mod<1000>) == 2 &&
                sizeof(mod<1ULL << 32>) == 4 && sizeof(mod<wide<256>(3) << 100>) == 16);
  std::ostringstream out;
  out << F(-1);
  CHECK(out.str() == "6");
}

TEST_CASE("misuse of residues is an error") {
  CHECK_ERROR(mixed_moduli, modulus{7}(1) + modulus{11}(1));
  CHECK_ERROR(mixed_moduli, modulus{7}(1) == modulus{11}(1));
  CHECK_ERROR(not_a_unit, mod<10>(1) / 2);
  CHECK_ERROR(not_a_unit, modulus{10}(2).pow(-1));
}

static_assert(std::ranges::forward_range<decltype(units(10))>);
static_assert(std::ranges::forward_range<decltype(powers(2, 10))>);
static_assert(std::ranges::contiguous_range<decltype(factor(10))>);
static_assert([](const auto& range) { return range.begin() != range.end(); }(units(10)));
