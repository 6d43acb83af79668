// Facts that the compiler checks. Expected values are from PARI/GP.

#include <zmod/zmod.hpp>

#include "support/checks.hpp"

using namespace zmod;

namespace {

constexpr auto p25519 = (wide<256>(1) << 255) - 19;
constexpr auto p224 = (wide<256>(1) << 224) - (wide<256>(1) << 96) + 1;

/// The staged value, which uses the evaluator's arithmetic, and the CPU's agree with `expected`.
#define CHECK_CONSTANT(name, expected, ...)           \
  static_assert(name##_v<__VA_ARGS__> == (expected)); \
  CHECK((name(__VA_ARGS__) == (expected)))

struct matrix {
  int a, b, c, d;
};
constexpr matrix times(const matrix& x, const matrix& y) {
  return {x.a * y.a + x.b * y.c, x.a * y.b + x.b * y.d, x.c * y.a + x.d * y.c,
          x.c * y.b + x.d * y.d};
}

using permutation = std::array<unsigned, 5>;
constexpr permutation compose(const permutation& f, const permutation& g) {
  return {f[g[0]], f[g[1]], f[g[2]], f[g[3]], f[g[4]]};
}

}  // namespace

TEST_CASE("plain calls are constant expressions") {
  CHECK_BOTH(mulmod(INT64_MIN, INT64_MIN, UINT64_MAX) == 1ULL << 62);
  CHECK_BOTH(powmod(3, 1000, 18446744073709551614ULL) == 17772325680179647413ULL);
  CHECK_BOTH(powmod(0, 0, 5) == 1 && powmod(0, 0, 1) == 0 && powmod(-3, -1, 7) == 2);
  CHECK_BOTH(powmod(2, p25519 - 1, p25519) == 1);
  CHECK_BOTH(inverse(-486, 217) == 121 && !inverse(2, 10) && inverse(5, 1) == 0);
  CHECK_BOTH(is_prime(18446744073709551557ULL) && !is_prime(3825123056546413051) && !is_prime(-7));
  CHECK_BOTH(factor(3328).size() == 2 && factor(3328)[0] == prime_power<int>{2, 8} &&
             factor(1).empty());
  CHECK_BOTH(phi(360) == 96 && carmichael(561) == 80 && order(17, 3329) == 256 && !order(2, 4));
  CHECK_BOTH(primitive_root(1639197169) == 10 && !primitive_root(8) &&
             is_primitive_root(3, 998244353));
  CHECK_BOTH(*units(10).begin() == 1 && *primitive_roots(41).begin() == 6 &&
             primitive_roots(8).empty());
  CHECK_BOTH(root_of_unity(256, 3329) == 3061 && least_root_of_unity(512, 8380417) == 1753);
  CHECK_BOTH(cycle(2, 100) == power_cycle<int>{2, 20} && order_of_power(12, 8) == 3);
  CHECK_BOTH(discrete_log(14261, 26745, 50053) == 6364 && !discrete_log(2, 3, 8));
  CHECK_BOTH(sqrt_mod(-1, 3329) == 1600 && nth_roots(11, 4, 14).count() == 2);
  CHECK_BOTH(reduce_exponent(1000, 24) == 4 && power_tower({2, 2, 2, 2}, 100000) == 65536);
  CHECK_BOTH(zmod::gcd(-12, 18) == 6 && extended_gcd(7, 5).x == 3 &&
             crt(2, 3, 3, 5)->remainder == 8);
  CHECK_BOTH(*ntt_primes(20, 65536).begin() == 786433 && ntt_primes(19, 65536).empty());
}

TEST_CASE("powers in other monoids") {
  CHECK_BOTH(power(matrix{1, 1, 1, 0}, 30, times).b == 832040);
  CHECK_BOTH(power(matrix{1, 1, 1, 0}, 0, times, {1, 0, 0, 1}).b == 0);
  CHECK_BOTH(power(permutation{1, 0, 3, 4, 2}, 6, compose) == permutation{0, 1, 2, 3, 4});
  CHECK_BOTH(power(permutation{1, 0, 3, 4, 2}, 0x10000000000000001_wide, compose) ==
             permutation{1, 0, 4, 2, 3});
  CHECK(power(std::string("ab"), 3, std::plus<>{}) == "ababab");
}

TEST_CASE("constants reach every 64-bit modulus") {
  CHECK_CONSTANT(phi, 4294967278ULL * 4294967290ULL, 18446743979220271189ULL);
  CHECK_CONSTANT(phi, 2351473518ULL * 5567019096ULL, 13090697986362792343ULL);
  CHECK_CONSTANT(phi, 4294967291ULL * 4294967290ULL, 18446744030759878681ULL);
  CHECK_CONSTANT(carmichael, 80, 561);
  CHECK_CONSTANT(primitive_root, 11, 2400610585866217);
  CHECK_CONSTANT(primitive_root, 0, 1);
  CHECK_CONSTANT(order, 532676608, 31, 2130706433);
  CHECK_CONSTANT(is_primitive_root, false, 31, 2130706433);
  CHECK_CONSTANT(is_prime, false, 3825123056546413051);
  CHECK_CONSTANT(root_of_unity, 126434385580636287, 65536, 420125484881412097);
  CHECK_CONSTANT(least_root_of_unity, 17, 256, 3329);
  CHECK_CONSTANT(powmod, 17772325680179647413ULL, 3, 1000, 18446744073709551614ULL);
  CHECK_CONSTANT(inverse, 121, -486, 217);
  CHECK_CONSTANT(has_order, true, 1753, 512, 8380417);
  CHECK_CONSTANT(sqrt_mod, 1600, -1, 3329);
  static_assert(std::same_as<decltype(phi_v<short{9}>), const short>);
}

TEST_CASE("constants reach cryptographic sizes") {
  CHECK_CONSTANT(is_prime, true, p25519);
  CHECK_CONSTANT(is_prime, false, 318665857834031151167461_wide);
  CHECK_CONSTANT(inverse, p25519 / 2 + 1, 2, p25519);
  CHECK_CONSTANT(powmod, p25519 / 2 + 1, 2, -1, p25519);
  CHECK_CONSTANT(powmod, p25519 + 1, 2, p25519 - 1, p25519 * 2);
  CHECK_CONSTANT(primitive_root, 2, p25519);
  CHECK_CONSTANT(sqrt_mod, 123456789, 123456789ULL * 123456789, p224);
  CHECK_CONSTANT(order, 3156317949023244533760_wide, 3, 25250543627199760424969_wide);
  constexpr auto m61 = 0x1fffffffffffffff_wide;
  static_assert(phi_v<wide<384>(p25519) * m61, m61> == wide<384>(p25519 - 1) * (m61 - 1));
}

TEST_CASE("field constants") {
  constexpr auto field = field_constants_v<p25519, 32>;
  static_assert(field.limbs == 8 && field.r == 38 && field.r2 == 38 * 38 &&
                field.r3 == 38 * 38 * 38);
  static_assert(field.minus_inverse == 0x286bca1b && field.barrett == (wide<320>(1) << 257) + 76);
  static_assert(field.two_adicity == 2 && field.generator == 2);
  static_assert(field.root_of_unity ==
                0x2b8324804fc1df0b2b4d00993dfbd7a72f431806ad2fe478c4ee1b274a0ea0b0_wide);
  static_assert(field.root_of_unity_inverse == p25519 - field.root_of_unity);
  CHECK(field_constants(p25519).minus_inverse == 0x86bca1af286bca1b);
  CHECK_BOTH(montgomery_constants(3329, 16).minus_inverse == 3327 &&
             montgomery_constants(3329, 16).r == 2285);
  CHECK_BOTH(montgomery_constants(3329, 16).barrett == (1LL << 32) / 3329);
  CHECK(test::to_vector<int>(ntt_primes<int>(7, 8)) == std::vector{113, 97, 89, 73});
  CHECK(test::to_vector<int>(ntt_primes<int>(2, 1)) == std::vector{3, 2});
  CHECK(test::to_vector<int>(ntt_primes<int>(7, 8, prime_order::least_first)) ==
        std::vector{73, 89, 97, 113});
  CHECK(*ntt_primes(41, 65536, prime_order::least_first).begin() == 1099512938497);
  CHECK(ntt_primes<int>(4, 100).empty());
  static_assert(field_constants_v<p25519, 65147>.limbs == 4);
  static_assert(field_constants_v<p25519, 32, 65147, 3>.limbs == 8);
  static_assert(field_constants_v<3329, 13_wide>.generator == 3);
  CHECK(*ntt_primes(64, 1ULL << 32).begin() == 0xffffffff00000001);
}
