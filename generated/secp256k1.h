// r, r2, r3 = R, R^2, R^3 mod p for R = 2^256; minus_inverse = -1/p mod 2^64; barrett = floor(R^2 / p); root_of_unity = generator^((p - 1) / 2^two_adicity) mod p
// zmod table field --modulus 115792089237316195423570985008687907853269984665640564039457584007908834671663 --format c --name secp256k1
// Generated: change the command, not this file. Limbs start at the least significant.
#ifndef ZMOD_TABLE_secp256k1
#define ZMOD_TABLE_secp256k1

#include <stdint.h>

// clang-format off
static const uint64_t secp256k1_modulus[4] = {0xfffffffefffffc2f, 0xffffffffffffffff, 0xffffffffffffffff, 0xffffffffffffffff};
static const uint64_t secp256k1_r[4] = {0x00000001000003d1, 0x0000000000000000, 0x0000000000000000, 0x0000000000000000};
static const uint64_t secp256k1_r2[4] = {0x000007a2000e90a1, 0x0000000000000001, 0x0000000000000000, 0x0000000000000000};
static const uint64_t secp256k1_r3[4] = {0x002bb1e33795f671, 0x0000000100000b73, 0x0000000000000000, 0x0000000000000000};
static const uint64_t secp256k1_minus_inverse = 15580212934572586289u;
static const uint64_t secp256k1_barrett[5] = {0x00000001000003d1, 0x0000000000000000, 0x0000000000000000, 0x0000000000000000, 0x0000000000000001};
static const uint64_t secp256k1_two_adicity = 1u;
static const uint64_t secp256k1_generator[4] = {0x0000000000000003, 0x0000000000000000, 0x0000000000000000, 0x0000000000000000};
static const uint64_t secp256k1_root_of_unity[4] = {0xfffffffefffffc2e, 0xffffffffffffffff, 0xffffffffffffffff, 0xffffffffffffffff};
static const uint64_t secp256k1_root_of_unity_inverse[4] = {0xfffffffefffffc2e, 0xffffffffffffffff, 0xffffffffffffffff, 0xffffffffffffffff};
// clang-format on

#endif
