// Each file of generated/ against its compile-time twin.

#include <algorithm>
#include <zmod/zmod.hpp>

#include "../../generated/babybear.h"
#include "../../generated/bls12_381_scalar.h"
#include "../../generated/bn254_scalar.h"
#include "../../generated/falcon.h"
#include "../../generated/falcon_inverse.h"
#include "../../generated/gf256_antilog.h"
#include "../../generated/gf256_log.h"
#include "../../generated/goldilocks.h"
#include "../../generated/koalabear.h"
#include "../../generated/mldsa.h"
#include "../../generated/mldsa_plain.h"
#include "../../generated/mlkem.h"
#include "../../generated/mlkem_plain.h"
#include "../../generated/p25519.h"
#include "../../generated/p256.h"
#include "../../generated/p998244353.h"
#include "../../generated/secp256k1.h"
#include "support/checks.hpp"

using namespace zmod;
using std::uint64_t;
using std::ranges::equal;

namespace {

template <uint64_t P, std::size_t TwoAdicity>
constexpr auto& roots =
    square_table<uint64_t, root_of_unity_v<1ULL << TwoAdicity, P>, P, TwoAdicity + 1>;

#define CHECK_FIELD(name, p, ...)                                                                \
  do {                                                                                           \
    constexpr auto field = field_constants_v<p, 64 __VA_OPT__(, ) __VA_ARGS__>;                  \
    CHECK(equal(name##_modulus, to_limbs<uint64_t>(p)));                                         \
    CHECK(equal(name##_r, to_limbs<uint64_t>(field.r)));                                         \
    CHECK(equal(name##_r2, to_limbs<uint64_t>(field.r2)));                                       \
    CHECK(equal(name##_r3, to_limbs<uint64_t>(field.r3)));                                       \
    CHECK(equal(name##_barrett, to_limbs<uint64_t>(field.barrett)));                             \
    CHECK(equal(name##_generator, to_limbs<uint64_t>(field.generator)));                         \
    CHECK(equal(name##_root_of_unity, to_limbs<uint64_t>(field.root_of_unity)));                 \
    CHECK(equal(name##_root_of_unity_inverse, to_limbs<uint64_t>(field.root_of_unity_inverse))); \
    CHECK(name##_minus_inverse == field.minus_inverse);                                          \
    CHECK(name##_two_adicity == field.two_adicity);                                              \
  } while (false)

}  // namespace

TEST_CASE("twiddles") {
  CHECK(equal(mlkem_zetas, ntt_table<int, 17, 3329, 128, bit_reversed, montgomery<16>, centred>));
  CHECK(equal(mlkem_zetas_plain, ntt_table<int, 17, 3329, 128, bit_reversed>));
  CHECK(equal(mldsa_zetas,
              ntt_table<int, 1753, 8380417, 256, bit_reversed, montgomery<32>, centred>));
  CHECK(equal(mldsa_zetas_plain, ntt_table<unsigned, 1753, 8380417, 256, bit_reversed>));
  CHECK(equal(falcon_twiddles, ntt_table<int, 7, 12289, 1024, bit_reversed, montgomery<16>>));
  CHECK(equal(falcon_inverse_twiddles,
              ntt_table<int, 7, 12289, 1024, bit_reversed, inverted, montgomery<16>>));
  CHECK(equal(p998244353_roots, roots<998244353, 23>));
  CHECK(equal(babybear_roots, roots<2013265921, 27>));
  CHECK(equal(koalabear_roots, roots<2130706433, 24>));
  CHECK(equal(goldilocks_roots, roots<0xffffffff00000001, 32>));
  CHECK(equal(gf256_antilog, gf2_antilog_table<int, 3, 0x11b>));
  CHECK(equal(gf256_log, gf2_log_table<int, 3, 0x11b>));
}

TEST_CASE("fields") {
  CHECK_FIELD(p25519, 0x7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffed_wide);
  CHECK_FIELD(p256, 0xffffffff00000001000000000000000000000000ffffffffffffffffffffffff_wide, 65537,
              490463, 6700417);
  CHECK_FIELD(secp256k1, 0xfffffffffffffffffffffffffffffffffffffffffffffffffffffffefffffc2f_wide);
  CHECK_FIELD(bn254_scalar, 0x30644e72e131a029b85045b68181585d2833e84879b9709143e1f593f0000001_wide,
              11003, 237073, 405928799, 1670836401704629);
  CHECK_FIELD(bls12_381_scalar,
              0x73eda753299d7d483339d80809a1d80553bda402fffe5bfeffffffff00000001_wide, 125527,
              859267, 906349, 2508409, 2529403, 52437899);
}
