#include <zmod/zmod.hpp>

#include "support/checks.hpp"

using namespace zmod;

TEST_CASE("a modulus must be positive") {
  const int m = GENERATE(0, -7, INT32_MIN);
  CHECK_ERROR(bad_modulus, mulmod(1, 1, m));
  CHECK_ERROR(bad_modulus, powmod(1, 1, m));
  CHECK_ERROR(bad_modulus, inverse(1, m));
  CHECK_ERROR(bad_modulus, factor(m));
  CHECK_ERROR(bad_modulus, phi(m));
  CHECK_ERROR(bad_modulus, carmichael(m));
  CHECK_ERROR(bad_modulus, order(1, m));
  CHECK_ERROR(bad_modulus, has_order(1, 1, m));
  CHECK_ERROR(bad_modulus, cycle(1, m));
  CHECK_ERROR(bad_modulus, primitive_root(m));
  CHECK_ERROR(bad_modulus, is_primitive_root(1, m));
  CHECK_ERROR(bad_modulus, primitive_roots(m));
  CHECK_ERROR(bad_modulus, units(m));
  CHECK_ERROR(bad_modulus, powers(1, m));
  CHECK_ERROR(bad_modulus, root_of_unity(1, m));
  CHECK_ERROR(bad_modulus, discrete_log(1, 1, m));
  CHECK_ERROR(bad_modulus, sqrt_mod(1, m));
  CHECK_ERROR(bad_modulus, reduce_exponent(1, m));
  CHECK_ERROR(bad_modulus, power_tower({1}, m));
  CHECK_ERROR(bad_modulus, crt(1, 2, 1, m));
  CHECK_ERROR(bad_modulus, modulus(m));
  CHECK_ERROR(bad_modulus, montgomery_constants(m));
}

TEST_CASE("other preconditions") {
  CHECK_ERROR(not_a_unit, powmod(2, -1, 10));
  CHECK_ERROR(not_prime, root_of_unity(2, 9));
  CHECK_ERROR(not_prime, least_root_of_unity(2, 9));
  CHECK_ERROR(not_prime, field_constants(9));
  CHECK_ERROR(bad_modulus, montgomery_constants(10));
  CHECK_ERROR(bad_argument, montgomery_constants(11, 48));
  CHECK_ERROR(bad_argument, root_of_unity(0, 7));
  CHECK_ERROR(bad_argument, nth_roots(1, -1, 7));
  CHECK_ERROR(bad_argument, reduce_exponent(-1, 7));
  CHECK_ERROR(bad_argument, power_tower({2, -1}, 7));
  CHECK_ERROR(bad_argument, power(2, 0, std::plus<>{}));
  CHECK_ERROR(bad_argument, extended_gcd(0, 3));
  CHECK_ERROR(bad_argument, addition_chain(0));
  CHECK_ERROR(out_of_range, zmod::gcd(INT64_MIN, 0));
  CHECK_ERROR(out_of_range, crt(0, 1ULL << 40, 0, (1ULL << 40) + 1));
  CHECK_ERROR(out_of_range, crt(0, short{200}, 0, short{201}));
  CHECK_ERROR(out_of_range, ntt_primes<int>(32, 2));
  CHECK_THROWS_WITH(phi(0), "the modulus must be positive");
}

TEST_CASE("known factors are verified, and may be partial") {
  CHECK(phi(3 * 1031 * 1033, {1031}) == 2 * 1030 * 1032);
  CHECK(primitive_root(3329, {2, 13, 13, 3329}) == 3);
  CHECK(order(2, 7 * 11, std::vector{5, 7}) == 30);
  CHECK(factor(35, {7, effort{0}}).size() == 2);
  CHECK_ERROR(bad_hint, factor(35, {35}));
  CHECK_ERROR(bad_hint, factor(35, {3}));
  CHECK_ERROR(bad_hint, factor(35, {-5}));
  CHECK_ERROR(bad_hint, factor(35, {1}));
  CHECK_ERROR(bad_hint, factor(35, {0}));
  CHECK_ERROR(bad_hint, factor(35, {18446744073709551557ULL}));
  CHECK_ERROR(bad_hint, phi(35, {11}));
  CHECK_ERROR(bad_hint, is_primitive_root(3, 3329, {4}));
  CHECK_ERROR(bad_hint, is_primitive_root(3, 3329, {5}));
  CHECK_ERROR(bad_hint, root_of_unity(2, 3329, {5}));
  CHECK_ERROR(bad_hint, discrete_log(3, 9, 3329, {5}));
}

TEST_CASE("a spent effort is an error, never none") {
  constexpr std::uint64_t safe_prime = 18446744073709550147ULL;
  CHECK_ERROR(effort_exceeded, discrete_log(2, 3, safe_prime, effort{1'000'000}));
  CHECK_ERROR(effort_exceeded, least_root_of_unity(1ULL << 32, 0xffffffff00000001, effort{1000}));
  constexpr auto semiprime = wide<128>(18446744073709551557ULL) * 18446744073709551533ULL;
  CHECK_ERROR(effort_exceeded, order(2, semiprime, effort{10'000}));
  CHECK(factor(18446743979220271189ULL, effort{0}).size() == 2);
}
