// Every function, in the types that the other tests use least.

#include <zmod/zmod.hpp>

#include "support/checks.hpp"

using namespace zmod;

namespace {

template <integer T>
constexpr bool answers_in() {
  const T m = 101, two = 2, composite = 100;
  return std::same_as<decltype(powmod(2, 3, m)), T> && powmod(two, m, m) == 2 &&
         mulmod(m, two, composite) == 2 && inverse(two, m) == 51 && is_prime(m) &&
         factor(composite)[1].prime == 5 && phi(composite) == 40 &&
         carmichael(composite, {two}) == 20 && order(two, m) == 100 && primitive_root(m) == 2 &&
         is_primitive_root(two, m) && *++units(composite).begin() == 3 &&
         *++primitive_roots(m).begin() == 3 && root_of_unity(4, m) == 10 &&
         least_root_of_unity(5, m) == 36 && cycle(two, composite).period == 20 &&
         discrete_log(two, 27, m) == 7 && sqrt_mod(-1, m) == 10 &&
         nth_roots(1, two, composite).count() == 4 && reduce_exponent(m, composite) == 21 &&
         power_tower({two, two, two}, m) == 16 && zmod::gcd(composite, two) == 2 &&
         extended_gcd(two, m).x == 51 && crt(1, two, 2, T(5))->remainder == 7 &&
         *++powers(two, m).begin() == 2 && (modulus(m)(two).pow(m) / two).value() == 1 &&
         field_constants(m, 8).r == 54 && to_text(m) == "101" &&
         addition_chain(composite).size() == 8;
}

template <integer T>
constexpr bool constants_in() {
  constexpr T m = 101;
  return powmod_v<2, m, m> == 2 && primitive_root_v<m> == 2 && sqrt_mod_v<-1, m> == 10 &&
         mod<m>(m + 1) == 1 && power_table<T, T(2), m, 9, montgomery<1>>[6] == 27 &&
         log_table<int, 2, m>[27] == 7 && ntt_table<T, least_root, m, 2>[1] == 10;
}

}  // namespace

TEMPLATE_TEST_CASE("small and odd types", "", signed char, unsigned short, wide<7>, wide<65>) {
  CHECK_BOTH(answers_in<TestType>());
  static_assert(constants_in<TestType>());
}

#if ZMOD_DETAIL_INT128
TEST_CASE("128-bit integers") {
  using detail::i128, detail::u128;
  CHECK_BOTH(answers_in<i128>());
  static_assert(constants_in<u128>());
  static constexpr i128 p = ~u128{0} >> 1, least = -p - 1;
  CHECK_BOTH(powmod(least, 3, p) == p - 1 && inverse(least, p) == p - 1);
  static_assert(power_table<i128, -3, p, 3, centred>[1] == -3 && is_prime_v<p>);
}
#endif
