// Plain forms of what the library is to supply. Only functions.cpp includes this.
#pragma once

#include <utility>
#include <vector>

namespace zmod::tool::lang::stand_in {

/// Names, and values in hexadecimal.
inline const std::vector<std::pair<const char*, const char*>> primes{
    {"p256_field", "ffffffff00000001000000000000000000000000ffffffffffffffffffffffff"},
    {"p256_scalar", "ffffffff00000000ffffffffffffffffbce6faada7179e84f3b9cac2fc632551"},
    {"p384_field",
     "fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffe"
     "ffffffff0000000000000000ffffffff"},
    {"p384_scalar",
     "ffffffffffffffffffffffffffffffffffffffffffffffffc7634d81f4372ddf"
     "581a0db248b0a77aecec196accc52973"},
    {"p521_field",
     "1fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff"
     "ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff"
     "fff"},
    {"p521_scalar",
     "1fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff"
     "ffa51868783bf2f966b7fcc0148f709a5d03bb5c9b8899c47aebb6fb71e91386"
     "409"},
    {"secp256k1_field", "fffffffffffffffffffffffffffffffffffffffffffffffffffffffefffffc2f"},
    {"secp256k1_scalar", "fffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141"},
    {"curve25519_field", "7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffed"},
    {"curve25519_scalar", "1000000000000000000000000000000014def9dea2f79cd65812631a5cf5d3ed"},
    {"curve448_field",
     "fffffffffffffffffffffffffffffffffffffffffffffffffffffffeffffffff"
     "ffffffffffffffffffffffffffffffffffffffffffffffff"},
    {"curve448_scalar",
     "3fffffffffffffffffffffffffffffffffffffffffffffffffffffff7cca23e9"
     "c44edb49aed63690216cc2728dc58f552378c292ab5844f3"},
    {"bn254_field", "30644e72e131a029b85045b68181585d97816a916871ca8d3c208c16d87cfd47"},
    {"bn254_scalar", "30644e72e131a029b85045b68181585d2833e84879b9709143e1f593f0000001"},
    {"bls12_381_field",
     "1a0111ea397fe69a4b1ba7b6434bacd764774b84f38512bf6730d2a0f6b0f624"
     "1eabfffeb153ffffb9feffffffffaaab"},
    {"bls12_381_scalar", "73eda753299d7d483339d80809a1d80553bda402fffe5bfeffffffff00000001"},
    {"bls12_377_field",
     "1ae3a4617c510eac63b05c06ca1493b1a22d9f300f5138f1ef3622fba0948001"
     "70b5d44300000008508c00000000001"},
    {"bls12_377_scalar", "12ab655e9a2ca55660b44d1e5c37b00159aa76fed00000010a11800000000001"},
    {"pallas_field", "40000000000000000000000000000000224698fc094cf91b992d30ed00000001"},
    {"vesta_field", "40000000000000000000000000000000224698fc0994a8dd8c46eb2100000001"},
    {"jubjub_scalar", "e7db4ea6533afa906673b0101343b00a6682093ccc81082d0970e5ed6f72cb7"},
    {"stark_field", "800000000000011000000000000000000000000000000000000000000000001"},
    {"sm2_field", "fffffffeffffffffffffffffffffffffffffffff00000000ffffffffffffffff"},
    {"poly1305", "3fffffffffffffffffffffffffffffffb"},
    {"mlkem", "d01"},
    {"mldsa", "7fe001"},
    {"falcon", "3001"},
    {"babybear", "78000001"},
    {"koalabear", "7f000001"},
    {"mersenne31", "7fffffff"},
    {"goldilocks", "ffffffff00000001"}};

}  // namespace zmod::tool::lang::stand_in
