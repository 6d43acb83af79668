// r, r2, r3 = R, R^2, R^3 mod p for R = 2^256; minus_inverse = -1/p mod 2^64; barrett = floor(R^2 / p); root_of_unity = generator^((p - 1) / 2^two_adicity) mod p
// zmod table field --modulus 52435875175126190479447740508185965837690552500527637822603658699938581184513 --format c --name bls12_381_scalar
// Generated: change the command, not this file. Limbs start at the least significant.
#ifndef ZMOD_TABLE_bls12_381_scalar
#define ZMOD_TABLE_bls12_381_scalar

#include <stdint.h>

// clang-format off
static const uint64_t bls12_381_scalar_modulus[4] = {0xffffffff00000001, 0x53bda402fffe5bfe, 0x3339d80809a1d805, 0x73eda753299d7d48};
static const uint64_t bls12_381_scalar_r[4] = {0x00000001fffffffe, 0x5884b7fa00034802, 0x998c4fefecbc4ff5, 0x1824b159acc5056f};
static const uint64_t bls12_381_scalar_r2[4] = {0xc999e990f3f29c6d, 0x2b6cedcb87925c23, 0x05d314967254398f, 0x0748d9d99f59ff11};
static const uint64_t bls12_381_scalar_r3[4] = {0xc62c1807439b73af, 0x1b3e0d188cf06990, 0x73d13c71c7b5f418, 0x6e2a5bb9c8db33e9};
static const uint64_t bls12_381_scalar_minus_inverse = 18446744069414584319u;
static const uint64_t bls12_381_scalar_barrett[5] = {0x42737a020c0d6393, 0x65043eb4be4bad71, 0x38b5dcb707e08ed3, 0x355094edfede377c, 0x0000000000000002};
static const uint64_t bls12_381_scalar_two_adicity = 32u;
static const uint64_t bls12_381_scalar_generator[4] = {0x0000000000000007, 0x0000000000000000, 0x0000000000000000, 0x0000000000000000};
static const uint64_t bls12_381_scalar_root_of_unity[4] = {0x3829971f439f0d2b, 0xb63683508c2280b9, 0xd09b681922c813b4, 0x16a2a19edfe81f20};
static const uint64_t bls12_381_scalar_root_of_unity_inverse[4] = {0x0fb4d6e13cf19a78, 0x6f67d4a2b566f833, 0xed4f2f74a35d0168, 0x0538a6f66e19c653};
// clang-format on

#endif
