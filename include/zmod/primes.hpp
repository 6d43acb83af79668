// The primes of standards and of well-known curves and fields.
//
// NAME_field is the modulus of a curve's coordinates, and NAME_scalar the order of its group. A
// large prime is the narrowest wide<64k> that holds it, as its `_wide` literal would be.
//
// The library knows the large factors of each p - 1 and of its proof, and finds them by value. So
// whatever factors p - 1 works at once, whether the prime is named or written out. Those factors
// are verified whenever they are used. <zmod/proof.hpp> shows how any other prime joins them.
#pragma once

#include "zmod/wide.hpp"

namespace zmod::primes {

// NIST P-256, P-384 and P-521
inline constexpr auto p256_field =
    detail::from_hex("ffffffff00000001000000000000000000000000ffffffffffffffffffffffff");
inline constexpr auto p256_scalar =
    detail::from_hex("ffffffff00000000ffffffffffffffffbce6faada7179e84f3b9cac2fc632551");
inline constexpr auto p384_field = detail::from_hex(
    "ffffffffffffffffffffffffffffffff"
    "fffffffffffffffffffffffffffffffeffffffff0000000000000000ffffffff");
inline constexpr auto p384_scalar = detail::from_hex(
    "ffffffffffffffffffffffffffffffff"
    "ffffffffffffffffc7634d81f4372ddf581a0db248b0a77aecec196accc52973");
inline constexpr auto p521_field = detail::from_hex(
    "1ff"
    "ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff"
    "ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff");
inline constexpr auto p521_scalar = detail::from_hex(
    "1ff"
    "fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffa"
    "51868783bf2f966b7fcc0148f709a5d03bb5c9b8899c47aebb6fb71e91386409");

// secp256k1
inline constexpr auto secp256k1_field =
    detail::from_hex("fffffffffffffffffffffffffffffffffffffffffffffffffffffffefffffc2f");
inline constexpr auto secp256k1_scalar =
    detail::from_hex("fffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141");

// Curve25519 and Curve448, with their Edwards forms
inline constexpr auto curve25519_field =
    detail::from_hex("7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffed");
inline constexpr auto curve25519_scalar =
    detail::from_hex("1000000000000000000000000000000014def9dea2f79cd65812631a5cf5d3ed");
inline constexpr auto curve448_field = detail::from_hex(
    "ffffffffffffffffffffffffffffffffffffffffffffffff"
    "fffffffeffffffffffffffffffffffffffffffffffffffffffffffffffffffff");
inline constexpr auto curve448_scalar = detail::from_hex(
    "3fffffffffffffffffffffffffffffffffffffffffffffff"
    "ffffffff7cca23e9c44edb49aed63690216cc2728dc58f552378c292ab5844f3");

// Curves for pairings and proof systems
inline constexpr auto bn254_field =
    detail::from_hex("30644e72e131a029b85045b68181585d97816a916871ca8d3c208c16d87cfd47");
inline constexpr auto bn254_scalar =
    detail::from_hex("30644e72e131a029b85045b68181585d2833e84879b9709143e1f593f0000001");
inline constexpr auto bls12_381_field = detail::from_hex(
    "1a0111ea397fe69a4b1ba7b6434bacd7"
    "64774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab");
inline constexpr auto bls12_381_scalar =
    detail::from_hex("73eda753299d7d483339d80809a1d80553bda402fffe5bfeffffffff00000001");
inline constexpr auto bls12_377_field = detail::from_hex(
    "1ae3a4617c510eac63b05c06ca1493b"
    "1a22d9f300f5138f1ef3622fba094800170b5d44300000008508c00000000001");
inline constexpr auto bls12_377_scalar =
    detail::from_hex("12ab655e9a2ca55660b44d1e5c37b00159aa76fed00000010a11800000000001");
inline constexpr auto pallas_field =
    detail::from_hex("40000000000000000000000000000000224698fc094cf91b992d30ed00000001");
inline constexpr auto vesta_field =
    detail::from_hex("40000000000000000000000000000000224698fc0994a8dd8c46eb2100000001");
inline constexpr auto jubjub_scalar =
    detail::from_hex("e7db4ea6533afa906673b0101343b00a6682093ccc81082d0970e5ed6f72cb7");
inline constexpr auto stark_field =
    detail::from_hex("800000000000011000000000000000000000000000000000000000000000001");

// SM2 and Poly1305
inline constexpr auto sm2_field =
    detail::from_hex("fffffffeffffffffffffffffffffffffffffffff00000000ffffffffffffffff");
inline constexpr auto poly1305 = detail::from_hex("3fffffffffffffffffffffffffffffffb");

// Lattice schemes
inline constexpr auto mlkem = 3329;
inline constexpr auto mldsa = 8380417;
inline constexpr auto falcon = 12289;

// Small fields of proof systems
inline constexpr auto babybear = 2013265921;
inline constexpr auto koalabear = 2130706433;
inline constexpr auto mersenne31 = 2147483647;
inline constexpr std::uint64_t goldilocks = 0xffffffff00000001;

/// Calls visit(name, prime) for each of them, in this order.
template <class Visit>
  requires std::invocable<Visit&, const char*, int>
constexpr void for_each(Visit visit) {
  visit("p256_field", p256_field);
  visit("p256_scalar", p256_scalar);
  visit("p384_field", p384_field);
  visit("p384_scalar", p384_scalar);
  visit("p521_field", p521_field);
  visit("p521_scalar", p521_scalar);
  visit("secp256k1_field", secp256k1_field);
  visit("secp256k1_scalar", secp256k1_scalar);
  visit("curve25519_field", curve25519_field);
  visit("curve25519_scalar", curve25519_scalar);
  visit("curve448_field", curve448_field);
  visit("curve448_scalar", curve448_scalar);
  visit("bn254_field", bn254_field);
  visit("bn254_scalar", bn254_scalar);
  visit("bls12_381_field", bls12_381_field);
  visit("bls12_381_scalar", bls12_381_scalar);
  visit("bls12_377_field", bls12_377_field);
  visit("bls12_377_scalar", bls12_377_scalar);
  visit("pallas_field", pallas_field);
  visit("vesta_field", vesta_field);
  visit("jubjub_scalar", jubjub_scalar);
  visit("stark_field", stark_field);
  visit("sm2_field", sm2_field);
  visit("poly1305", poly1305);
  visit("mlkem", mlkem);
  visit("mldsa", mldsa);
  visit("falcon", falcon);
  visit("babybear", babybear);
  visit("koalabear", koalabear);
  visit("mersenne31", mersenne31);
  visit("goldilocks", goldilocks);
}

}  // namespace zmod::primes
