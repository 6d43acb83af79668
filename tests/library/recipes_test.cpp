// Each line of formulas.txt as a constant in C++, and the named constants of fields.

#include <algorithm>
#include <zmod/zmod.hpp>

#include "support/checks.hpp"
#include "support/vectors.hpp"

namespace {

using namespace zmod;
using test::as_text;
using namespace zmod::literals;
using std::int64_t, std::size_t, std::uint32_t, std::uint64_t;

constexpr int q = 3329;
constexpr auto bls = 0x73eda753299d7d483339d80809a1d80553bda402fffe5bfeffffffff00000001_wide;
constexpr auto bn254 = 0x30644e72e131a029b85045b68181585d2833e84879b9709143e1f593f0000001_wide;
constexpr auto secp256k1 = "2^256 - 2^32 - 977"_wide;
constexpr auto p256 = "2^256 - 2^224 + 2^192 + 2^96 - 1"_wide;
constexpr auto curve25519 = "2^255 - 19"_wide;
constexpr uint64_t goldilocks = 0xffffffff00000001, crc32 = 0x104C11DB7;

template <auto P, auto G, field_name Name, uint32_t Montgomery = 0>
constexpr auto from_generator =
    field_constant_v<field_description<decltype(+P)>{P, G, 64, Montgomery}, Name>;

template <auto Function, size_t Size = 8>
constexpr auto& listed = function_table<int64_t, Function, Size>;

constexpr int64_t zeta(size_t i) { return powmod(17, bitrev(i, 7), q); }

template <auto... Constants>
std::vector<std::string> texts() {
  return {as_text(Constants)...};
}

TEST_CASE("every formula as a constant expression") {
  using enum field_name;
  using aes = gf2<0x11B>;
  static constexpr size_t layout[] = {1, 2, 4, 5, 3, 6, 7, 8};
  const std::vector<std::string> found = texts<
      to_signed(inverse_v<q, 65536>, 16), centred(65536, q), ntt_scale<int, q, 128, montgomery<32>>,
      power_table<int, 1, q, 1, zmod::barrett<26>>[0],

      field_constant_v<field_description<wide<256>>{bn254}, half>,
      field_constant_v<field_description<wide<256>>{bls}, odd_part>,
      from_generator<goldilocks, 14293326489335486720U, root_of_unity>,
      from_generator<bls, 7, delta>, from_generator<secp256k1, 3, cube_root>,
      to_limbs<uint64_t>(from_generator<bls, 7, root_of_unity, 256>),

      to_limbs<uint64_t, 5>(from_generator<curve25519, 2, sqrt_minus_one>, 51),
      to_limbs<uint32_t>(field_constant_v<field_description<wide<256>>{p256}, r2>,
                         digit_order::most_first),

      listed<[](size_t i) {
        return i == 0
                   ? 0
                   : ntt_table<int, 1753, 8380417, 256, bit_reversed, montgomery<32>, centred>[i];
      }>,
      listed<[](int i) {
        return i == 7 ? ntt_scale<int, 97, 8, montgomery<32>> : powmod(8, -bitrev(7 - i, 3), 97);
      }>,

      listed<[](size_t i) { return centred(zeta(layout[i]), q); }>,
      listed<[](size_t i) { return centred(zeta(2 + i / 4) << 16, q); }>, listed<[](size_t i) {
        return to_signed(centred(zeta(1 + i / 2) << 16, q) * (i % 2 == 1 ? inverse_v<q, 65536> : 1),
                         16);
      }>,
      listed<[](size_t i) { return i < 6 ? zeta(1 + i) : 0; }>, listed<[](size_t i) {
        return ntt_table<uint32_t, 17, q, 128, bit_reversed, scaled<-1>, montgomery<32>,
                         times_inverse<32>>[1 + i];
      }>,

      listed<[](size_t i) {
        return field_constant_v<field_description<int>{2013265921}, subgroup_generators>[i];
      }>,

      gf2_power_table<int, 2, 0x11B, 10>, gf2_inverse_table<int, 0x11B, 8>,
      gf2_product_table<int, 14, 0x11B, 8>,
      listed<[](int i) { return gf2_mul(aes(i).pow(254).value(), 0x1F, 0x101) ^ 0x63; }>,

      listed<[](size_t i) { return crc_table<uint32_t, 32, 0x04C11DB7, reflected>[i]; }>,
      listed<[](int i) { return bitrev(gf2_pow(2, 1 << i, crc32), 32); }>,
      bitrev(gf2_pow(2, 4 * 128 + 32, crc32), 32) << 1, gf2_div("2^64"_wide, crc32)>();
  const auto expected = test::read_vectors("formulas");
  REQUIRE(found.size() == expected.size());
  for (size_t i = 0; i < found.size(); ++i) {
    INFO(expected[i].query);
    CHECK(found[i] == expected[i].answer);
  }
}

TEST_CASE("named constants cost only what they need") {
  using enum field_name;
  // This prime is 2^8 q r + 1 for two primes of 100 bits, so nothing can factor p - 1 here.
  constexpr auto hard = 0x6000000000000000000002a1cc0000000000000000022db6fb01_wide;
  constexpr auto root = from_generator<hard, 3, root_of_unity>;
  static_assert(powmod_v<root, 128, hard> == hard - 1);
  static_assert(field_constant_v<field_description<decltype(+hard)>{hard}, non_residue> == 3);
  // Nor need the modulus be prime for these.
  static_assert(field_constant_v<field_description<int>{.modulus = 1001, .limb_bits = 7}, r> ==
                16384 % 1001);
  static_assert(
      field_constant_v<field_description<int>{.modulus = 1001, .limb_bits = 7}, barrett> == 268167);
  static_assert(
      field_constant_v<field_description<int>{.modulus = 1001, .limb_bits = 7}, minus_inverse> ==
      39);

  const auto value_of = [](const field_description<int>& described, field_name name) {
    int64_t value = -1;
    for_each_field_constant(described, std::array{name},
                            [&](field_name, size_t, const auto& x) { value = narrow<int64_t>(x); });
    return value;
  };
  CHECK(value_of({13}, cube_root_squared) == 9);
  CHECK(value_of({13, 5}, sqrt_minus_one) == 8);
  CHECK_ERROR(wrong_order, value_of({13, 5}, cube_root));
  CHECK_ERROR(wrong_order, value_of({13, 5}, generator));
  CHECK_ERROR(wrong_order, value_of({13, 4}, root_of_unity));
  CHECK_ERROR(wrong_order, value_of({13, 0}, root_of_unity));
  CHECK_ERROR(wrong_order, value_of({11}, sqrt_minus_one));
  CHECK_ERROR(not_prime, value_of({9}, non_residue));
  CHECK_ERROR(bad_modulus, value_of({10}, r));
  CHECK_ERROR(bad_argument, value_of({13, 2, 65}, r));
}

}  // namespace
