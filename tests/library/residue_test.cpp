#include <iomanip>
#include <map>
#include <ranges>
#include <sstream>
#include <unordered_set>
#include <zmod/batch.hpp>

#include "support/checks.hpp"
#include "support/random.hpp"

using namespace zmod;
using test::big;

namespace {

template <class Make>
void check_ring(const mpz_class& m, Make make) {
  test::random_numbers random(7);
  const auto reduced = [&](const mpz_class& x) { return test::gmp_powmod(x, 1, m); };
  for (int i = 0; i < test::rounds(300); ++i) {
    const mpz_class x = random.awkward(300) - 5, y = m - random.awkward(70), e = random.awkward(90);
    const auto a = make(x), b = make(y);
    INFO(m << " " << x << " " << y);
    REQUIRE(big((a + b).value()) == reduced(x + y));
    REQUIRE(big((a - b).value()) == reduced(x - y));
    REQUIRE(big((a * b).value()) == reduced(x * y));
    REQUIRE(big((a * a).value()) == reduced(x * x));
    REQUIRE(big((-a).value()) == reduced(-x));
    REQUIRE(big(a.pow(e).value()) == test::gmp_powmod(x, e, m));
    REQUIRE((a + -a).value() == 0);
    REQUIRE(a.pow(0) == make(1));
    REQUIRE((a == b) == (reduced(x) == reduced(y)));
    REQUIRE(b.inverse().has_value() == (::gcd(y, m) == 1));
    if (b.inverse()) REQUIRE((a / b * b == a && b.pow(-2) * b * b == 1));
    const auto assigned = [&]<class T>(T n) {
      return big((decltype(make(x))(a) = n).value()) == reduced(big(n));
    };
    const auto n = narrow<std::uint64_t>(random.awkward(64));
    REQUIRE((assigned(n) && assigned(std::int64_t(n)) && assigned(std::uint32_t(n)) &&
             assigned(std::int32_t(n)) && assigned(std::int8_t(n))));
  }
}

template <auto... M>
void check_moduli() {
  (check_ring(big(M), [](const mpz_class& x) { return mod<M>(x); }), ...);
  (check_ring(big(M), [ring = modulus{M}](const mpz_class& x) { return ring(x); }), ...);
}

template <class T>
void check_dynamic(std::size_t bits) {
  using R = dynamic_mod<T>;
  static_assert(sizeof(R) == sizeof(T));
  const mpz_class most = (mpz_class(1) << bits) - 1;
  for (const mpz_class& m : {mpz_class(1), mpz_class(12), most, mpz_class(most - 1)}) {
    R::set_modulus(m);
    REQUIRE(big(R::modulus()) == m);
    check_ring(m, [](const mpz_class& x) { return R(x); });
  }
}

template <auto P>
void check_roots() {
  test::random_numbers random(8);
  const mpz_class p = big(P);
  for (int i = 0; i < 60; ++i) {
    const mpz_class x = i < 3 ? mpz_class(i - 1 + p) : random.awkward(400);
    const int symbol = mpz_jacobi(x.get_mpz_t(), p.get_mpz_t());
    const auto root = mod<P>(x).sqrt();
    INFO(x << " " << p);
    REQUIRE((mod<P>(x).jacobi() == symbol && root.has_value() == (symbol >= 0)));
    if (!root) continue;
    const mpz_class r = big(root->value());
    REQUIRE(((r * r - x) % p == 0 && 2 * r < p));
  }
}

template <class T>
std::optional<T> read(const char* text, std::ios::fmtflags base = std::ios::dec) {
  std::istringstream in(text);
  in.setf(base, std::ios::basefield);
  T x = 1;
  if (in >> x) return x;
  CHECK(x == 1);
  return std::nullopt;
}

}  // namespace

TEST_CASE("both kinds of residue agree with GMP") {
  check_moduli<1, 2, 250, 251, 256, 3329, 65535, 65536, 65537, 4294967295U, 4294967294U>();
  const mpz_class m = (mpz_class(5) << 200) - 2;
  check_ring(m, modulus(m));
  check_moduli<1ULL << 32, 1ULL << 63, UINT64_MAX, UINT64_MAX - 1>();
  check_moduli<~wide<128>{}, wide<128>(3) << 100, ~wide<255>{} - 18>();
  check_moduli<998244353, 2147483647, 2147483649U, 1000000>();
}

TEST_CASE("a dynamic modulus agrees with GMP") {
  check_dynamic<std::uint8_t>(8), check_dynamic<int>(31), check_dynamic<std::uint32_t>(32);
  check_dynamic<std::uint64_t>(64), check_dynamic<wide<128>>(128), check_dynamic<mpz_class>(200);
}

TEST_CASE("each tag has its own modulus, which must be set") {
  using A = dynamic_mod<int, struct first>;
  using B = dynamic_mod<int, struct second>;
  std::vector<A> zeros(3);
  CHECK((zeros[0] + zeros[1] * zeros[2]).value() == 0);
  CHECK_ERROR(bad_modulus, A(1));
  CHECK_ERROR(bad_modulus, ++zeros[0]);
  CHECK_ERROR(bad_modulus, zeros[0].pow(0));
  CHECK_ERROR(bad_modulus, A::modulus());
  A::set_modulus(7), B::set_modulus(10);
  CHECK_ERROR(bad_modulus, A::set_modulus(0));
  CHECK_ERROR(out_of_range, A::set_modulus(1LL << 40));
  CHECK(((zeros[0] + 13).value() == 6 && B(13).value() == 3));
  CHECK((A(2).sqrt() == 3 && A(2).order() == 3 && A(3).jacobi() == -1 && !B(2).order()));
}

TEST_CASE("square roots modulo constants") {
  check_roots<3>(), check_roots<13>(), check_roots<257>(), check_roots<998244353>();
  check_roots<0xffffffff00000001>(), check_roots<"2^224 - 2^96 + 1"_wide>();
  check_roots<"2^255 - 19"_wide>(), check_roots<"2^127 - 1"_wide>();
  CHECK_BOTH(mod<17>(2).sqrt() == 6 && !mod<17>(3).sqrt() && mod<17>(2).order() == 8);
  CHECK_BOTH(mod<2>(1).sqrt() == 1 && mod<15>(4).sqrt()->pow(2) == 4 && !mod<15>(2).sqrt());
}

TEMPLATE_TEST_CASE("symbols and inverses agree with GMP", "", std::uint32_t, std::uint64_t,
                   wide<128>, wide<256>, wide<960>) {
  constexpr std::size_t bits = digits_of<TestType>;
  test::random_numbers random(bits);
  for (int i = 0; i < test::rounds(3000); ++i) {
    const mpz_class common = i % 5 == 0 ? random.awkward(bits / 2) | 1 : mpz_class(1);
    const mpz_class n = ((random.awkward(bits) / common - 1) | 1) * common;
    if (n < 0) continue;
    const mpz_class a =
        (i % 3 == 0 ? mpz_class(n >> random.below(4)) : 0) - random.awkward(bits) * common;
    INFO(a << " " << n);
    const int symbol = mpz_jacobi(a.get_mpz_t(), n.get_mpz_t());
    REQUIRE((jacobi(a, narrow<TestType>(n)) == symbol && jacobi(a, n) == symbol));
    const auto inverted = inverse(a, narrow<TestType>(n));
    REQUIRE(inverted.has_value() == (symbol != 0));
    if (inverted) REQUIRE(big(*inverted) == test::gmp_powmod(a, -1, n));
  }
  CHECK_BOTH(jacobi(1001, 9907) == -1 && jacobi(0, 1) == 1 && jacobi(2, "2^255 - 19"_wide) == -1);
  CHECK_ERROR(bad_modulus, jacobi(1, 8));
  CHECK_ERROR(bad_modulus, jacobi(1, -7));
}

TEST_CASE("the habits of integers") {
  enum { seven = 7 };
  enum class small : std::uint8_t { seven = 7 };
  using F = mod<7>;
  CHECK_BOTH(F(3) * mod<7U>(4) == mod<seven>(5) && F(mod<wide<256>(7)>(9)) == mod<small::seven>(2));
  CHECK_BOTH(F::modulus() == 7 && F(3) && !F(7) && int(F(-1)) == 6 && wide<99>(F(-1)) == 6);
  CHECK_BOTH(F(2) < F(3) && F(7) < F(1) && F(-1) >= mod<7U>(6));
  static_assert(!std::convertible_to<F, int> && !std::totally_ordered_with<F, int>);
  CHECK_ERROR(out_of_range, std::uint8_t(mod<3329>(256)));

  std::map<mod<998244353>, int> counts{{5, 1}, {-1, 1}, {2, 1}};
  ++counts[998244355];
  CHECK((counts.size() == 3 && counts.begin()->second == 2 && counts.rbegin()->first == -1));
  CHECK(std::unordered_set<F>{1, 8, 2, -5}.size() == 2);
  CHECK(std::hash<F>()(1) != std::hash<F>()(2));

  constexpr mod<"2^521 - 1"_wide> x = 2;
  static_assert(pow_v<x, "521 * 2^500 + 3"_wide> == 8 && pow_v<x, -1> == "2^520"_wide);
}

TEST_CASE("streams") {
  using F = mod<1000003>;
  CHECK((read<F>(" 12\n") == 12 && read<F>("-1") == 1000002 && read<F>("+007x") == 7));
  CHECK(read<F>("100000300000000000000000000000000000005") == 5);
  CHECK(!(read<F>("") || read<F>("x") || read<F>("-") || read<F>("- 1")));
  using W = wide<70>;
  CHECK((read<W>("1180591620717411303423") == ~W() && read<W>("0xfF", std::ios::hex) == 255));
  CHECK((read<W>("0", std::ios::hex) == 0 && read<W>("178", std::ios::oct) == 15));
  CHECK(!(read<W>("1180591620717411303424") || read<W>("-1") || read<W>("0x", std::ios::hex) ||
          read<W>("18889465931478580854784000000")));
  std::stringstream both("25,3");
  auto x = modulus{11}(0), y = x;
  char comma = 0;
  CHECK((both >> x >> comma >> y && x == 3 && y == 3 && comma == ',' && both.eof()));
  std::ostringstream out;
  out << std::setw(4) << to_text(255, 16);
  CHECK(out.str() == "  ff");
}

TEMPLATE_TEST_CASE("batches of residues", "", mod<1000>, mod<998244353>, mod<~wide<127>{}>) {
  using R = TestType;
  const mpz_class m = big(R::modulus());
  std::vector<R> values;
  std::vector<int> exponents;
  for (int i = 0; i < 150; ++i) values.push_back(i * i * i - 1000), exponents.push_back(7 * i);
  std::vector<R> powers = values, inverses = values, shared = values;
  batch::powmod(powers, exponents, powers), batch::powmod(shared[1], exponents, shared);
  std::size_t non_units = batch::inverse(inverses, inverses);
  for (std::size_t i = 0; i < values.size(); ++i) {
    const mpz_class x = big(values[i].value());
    REQUIRE(powers[i] == test::gmp_powmod(x, exponents[i], m));
    REQUIRE(shared[i] == test::gmp_powmod(-999, exponents[i], m));
    REQUIRE(inverses[i] == (::gcd(x, m) == 1 ? test::gmp_powmod(x, -1, m) : 0));
    if (::gcd(x, m) != 1) --non_units;
  }
  CHECK(non_units == 0);
  CHECK_ERROR(bad_argument, batch::inverse(values, std::span(inverses).first(3)));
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
