// Binary polynomials, against their definitions. The large values are from PARI/GP.

#include <set>
#include <sstream>
#include <zmod/gmp.hpp>

#include "support/checks.hpp"
#include "support/kernels.hpp"
#include "support/random.hpp"

namespace {

using namespace zmod;
using namespace zmod::literals;
using std::uint32_t, std::uint64_t;
using test::big;

std::size_t length(const mpz_class& a) { return a == 0 ? 0 : mpz_sizeinbase(a.get_mpz_t(), 2); }

template <class T>
T naive_product(T a, T b) {
  T sum = 0;
  for (; b != 0; a <<= 1, b >>= 1)
    if ((b & 1) != 0) sum ^= a;
  return sum;
}

mpz_class naive_rest(mpz_class a, const mpz_class& f) {
  while (length(a) >= length(f)) a ^= f << (length(a) - length(f));
  return a;
}

uint32_t naive_mul(uint32_t a, uint32_t b, uint32_t f) {
  a = naive_product(a, b);
  while (std::bit_width(a) >= std::bit_width(f)) a ^= f << (std::bit_width(a) - std::bit_width(f));
  return a;
}

template <auto F>
void check_products(test::random_numbers& random) {
  using T = typename gf2<F>::value_type;
  const mpz_class f = big(F);
  for (int round = 0; round < 60; ++round) {
    const mpz_class a = random.awkward(length(f) + 9), b = random.awkward(length(f) - 1);
    const gf2<F> x = a, y = narrow<T>(b);
    REQUIRE(big((x * y).value()) == naive_rest(naive_product(a, b), f));
    REQUIRE(big((x - y).value()) == naive_rest(a ^ b, f));
    REQUIRE(x.pow(5) == x * x * x * x * x);
    if (y.inverse()) REQUIRE(x / y * y == x);
    const gf2<F> root = (x * x).sqrt().value();
    REQUIRE(root * root == x * x);
  }
}

template <uint32_t F>
void check_square_roots() {
  for (uint32_t a = 0; a < std::bit_floor(F); ++a) {
    std::optional<gf2<F>> least;
    for (uint32_t x = std::bit_floor(F); x-- > 0;)
      if (naive_mul(x, x, F) == a) least = x;
    REQUIRE(gf2<F>(a).sqrt() == least);
  }
}

constexpr auto ghash = "2^128 + 135"_wide;

TEST_CASE("products and quotients of binary polynomials, with each kernel") {
  test::with_each_kernel(detail::cpu::pclmul, [] {
    test::random_numbers random(1);
    for (int round = 0; round < 600; ++round) {
      const std::size_t bits = 1 + random.below(round % 2 == 0 ? 70 : 400);
      const mpz_class f = random.awkward(bits) + 1, a = random.awkward(2 * bits),
                      b = random.awkward(bits);
      REQUIRE(gf2_mul(a, b, f) == naive_rest(naive_product(a, b), f));
      REQUIRE((naive_product(gf2_div(a, f), f) ^ naive_rest(a, f)) == a);
      REQUIRE(gf2_pow(b, 3, f) == naive_rest(naive_product(naive_product(b, b), b), f));
    }
    check_products<0x11B>(random);
    check_products<0x800009>(random);
    check_products<0x104C11DB7>(random);
    check_products<0x142F0E1EBA9EA3693_wide>(random);
    check_products<0x4308c0111011401440411_wide>(random);
    check_products<ghash>(random);
    check_products<"2^163 + 201"_wide>(random);
  });
}

TEST_CASE("orders, logarithms, generators and irreducibility for every small polynomial") {
  for (uint32_t f = 1; f < 128; ++f) {
    INFO("f = " << f);
    const uint32_t size = std::bit_floor(f), one = f == 1 ? 0 : 1;
    bool irreducible = f > 1;
    for (uint32_t d = 2; d < size; ++d) irreducible &= naive_mul(f, 1, d) != 0;
    REQUIRE(is_irreducible(f) == irreducible);
    std::optional<uint32_t> generator;
    for (uint32_t a = size; a-- > 0;) {
      std::vector<std::optional<uint32_t>> logs(size);
      uint32_t power = one, count = 0;
      for (; !logs[power]; power = naive_mul(power, a, f)) logs[power] = count++;
      REQUIRE(gf2_order(a, f) == (power == one ? std::optional(count) : std::nullopt));
      if (power == one) REQUIRE(naive_mul(gf2_pow(a, -1, f), a, f) == one);
      if (power == one && count == size - 1) generator = a;
      if (a == naive_mul(2, 1, f)) REQUIRE(is_primitive_polynomial(f) == (generator == a));
      for (uint32_t h = a % 3; h < size; h += 3) REQUIRE(gf2_log(a, h, f) == logs[h]);
    }
    REQUIRE(gf2_generator(f) == generator);
  }
  []<uint32_t... F>(std::integer_sequence<uint32_t, F...>) {
    (check_square_roots<F>(), ...);
  }(std::integer_sequence<uint32_t, 1, 2, 3, 4, 10, 0x3C, 0x55, 0x101, 0x11B>{});
}

TEST_CASE("logarithms in large groups, cyclic or not") {
  CHECK(gf2_log(2, 123456789, 0x80000009) == 1194116665U);
  CHECK(gf2_log(2, 0x123456789abcdef, big("2^64 + 27"_wide)) == big(16874625502340647630U));
  // Two fields of 2^13 elements, and one of them twice: most units are no powers of x.
  const uint64_t f = naive_product<uint64_t>(naive_product<uint64_t>(0x201B, 0x2027), 0x201B);
  CHECK(gf2_order(2, f) == 2 * 8191U);
  std::set<uint64_t> powers;
  for (uint64_t k = 0; k < 2 * 8191; ++k) powers.insert(gf2_pow(2, k, f));
  for (uint64_t k = 1; k < 2 * 8191; k += 997) {
    CHECK(gf2_log(2, gf2_pow(2, k, f), f) == k);
    CHECK(gf2_log(2, gf2_pow(3, k, f), f).has_value() == powers.contains(gf2_pow(3, k, f)));
  }
}

TEST_CASE("binary fields in the compiler") {
  using aes = gf2<0x11B>;
  static_assert(sizeof(aes) == 1 && sizeof(gf2<0x104C11DB7>) == 4 && sizeof(gf2<ghash>) == 16);
  CHECK_BOTH(aes(0x57) * 0x83 == 0xC1 && 1 / aes(0x53) == 0xCA && !aes(0).inverse());
  CHECK_BOTH(aes(2).order() == 51 && aes(3).pow(-1) == 0xF6 && gf2_generator_v<0x11B> == 3);
  CHECK_BOTH(++aes(6) == 7 && aes(6)-- == 6 && -aes(5) == 5 && aes(0x11B) == 0);
  CHECK_BOTH(is_irreducible(0x11B) && !is_primitive_polynomial(0x11B));
  CHECK_BOTH(is_primitive_polynomial(0x104C11DB7) && !is_irreducible(0x11021));
  CHECK_BOTH(!is_primitive_polynomial(0) && !is_irreducible(0));
  CHECK_BOTH(is_irreducible(ghash));
  static constexpr auto h = 0x66e94bd4ef8a2c3b884cfa59ca342b2e_wide;
  CHECK_BOTH(gf2<ghash>(h).inverse() == 0xee45999b33176c4646c7c7aa703ce7b8_wide);
  CHECK_BOTH(gf2<ghash>(h).pow("2^100 + 7"_wide) == 0x35bba4c6e2463b48c2ddc22bc5080ef6_wide);
  static_assert(is_primitive_polynomial_v<ghash> && is_primitive_polynomial_v<"2^64 + 27"_wide>);
  static_assert(gf2_order_v<2, 0x11021> == 32767);
  static_assert(gf2_order_v<2, 0x4308c0111011401440411_wide> == 273);
  CHECK(gf2_order(2, 0x142F0E1EBA9EA3693_wide) == 8589606914U);
  CHECK(is_irreducible(big("2^571 + 2^10 + 37"_wide)));
  CHECK((std::ostringstream() << aes(0x100)).str() == "27");
  std::stringstream text("11a c1 200");
  aes a, b;
  CHECK((text >> std::hex >> a >> b && !(text >> b) && a == 1 && b == 0xC1));
  CHECK((std::hash<aes>()(a) != std::hash<aes>()(b) && a < b && int(b) == 0xC1));
  static_assert(std::integral_constant<aes, aes(3)>::value == 3);
}

TEST_CASE("binary polynomials refuse what has no meaning") {
  CHECK_ERROR(bad_modulus, gf2_mul(1, 1, 0));
  CHECK_ERROR(bad_argument, gf2_mul(-1, 1, 7));
  CHECK_ERROR(bad_argument, gf2_div(1, 0));
  CHECK_ERROR(bad_argument, is_irreducible(-7));
  CHECK_ERROR(not_a_unit, gf2_pow(3, -1, 5));
  CHECK_ERROR(not_a_unit, gf2<5>(1) / 3);
}

TEST_CASE("reversed bits and signed forms") {
  test::random_numbers random(2);
  for (int round = 0; round < 2000; ++round) {
    const std::size_t bits = 1 + random.below(round % 2 == 0 ? 8 : 200);
    const mpz_class radix = mpz_class(1) << bits, x = random.awkward(bits);
    mpz_class reversed = 0;
    for (std::size_t i = 0; i < bits; ++i) reversed = 2 * reversed + (x >> i & 1);
    REQUIRE(bitrev(x, bits) == reversed);
    REQUIRE(big(bitrev(narrow<wide<200>>(x), bits)) == reversed);

    const mpz_class y = random.awkward(bits + 3) - random.awkward(bits + 3), m = x + 1;
    const mpz_class word = to_signed(y, bits), least = centred(y, m);
    REQUIRE(((word - y) % radix == 0 && -radix <= 2 * word && 2 * word < radix));
    REQUIRE(((least - y) % m == 0 && -m < 2 * least && 2 * least <= m));
  }
  CHECK_BOTH(bitrev(1, 7) == 64 && bitrev(0, 0) == 0 && bitrev(1U << 31, 40) == 256);
  CHECK_BOTH(to_signed(62209U, 16) == -3327 && to_signed(-5, 64) == -5);
  CHECK_BOTH(to_signed(1ULL << 63, 64) == INT64_MIN && to_signed(std::uint8_t{255}, 8) == -1);
  CHECK_BOTH(centred(65536, 3329U) == -1044 && centred(2, 4) == 2 && centred(-1, ghash) == -1);
  CHECK_ERROR(bad_argument, bitrev(8, 3));
  CHECK_ERROR(bad_argument, bitrev(-1, 3));
  CHECK_ERROR(out_of_range, bitrev(1, 32));
  CHECK_ERROR(out_of_range, to_signed(~0U, 40));
  CHECK_ERROR(bad_argument, to_signed(1, 0));
  CHECK_ERROR(bad_modulus, centred(1, 0));
}

}  // namespace
