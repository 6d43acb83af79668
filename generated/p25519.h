// r, r2, r3 = R, R^2, R^3 mod p for R = 2^256; minus_inverse = -1/p mod 2^64; barrett = floor(R^2 / p); root_of_unity = generator^((p - 1) / 2^two_adicity) mod p
// zmod table field --modulus 57896044618658097711785492504343953926634992332820282019728792003956564819949 --format c --name p25519
// Generated: change the command, not this file. Limbs start at the least significant.
#ifndef ZMOD_TABLE_p25519
#define ZMOD_TABLE_p25519

#include <stdint.h>

// clang-format off
static const uint64_t p25519_modulus[4] = {0xffffffffffffffed, 0xffffffffffffffff, 0xffffffffffffffff, 0x7fffffffffffffff};
static const uint64_t p25519_r[4] = {0x0000000000000026, 0x0000000000000000, 0x0000000000000000, 0x0000000000000000};
static const uint64_t p25519_r2[4] = {0x00000000000005a4, 0x0000000000000000, 0x0000000000000000, 0x0000000000000000};
static const uint64_t p25519_r3[4] = {0x000000000000d658, 0x0000000000000000, 0x0000000000000000, 0x0000000000000000};
static const uint64_t p25519_minus_inverse = 9708812670373448219u;
static const uint64_t p25519_barrett[5] = {0x000000000000004c, 0x0000000000000000, 0x0000000000000000, 0x0000000000000000, 0x0000000000000002};
static const uint64_t p25519_two_adicity = 2u;
static const uint64_t p25519_generator[4] = {0x0000000000000002, 0x0000000000000000, 0x0000000000000000, 0x0000000000000000};
static const uint64_t p25519_root_of_unity[4] = {0xc4ee1b274a0ea0b0, 0x2f431806ad2fe478, 0x2b4d00993dfbd7a7, 0x2b8324804fc1df0b};
static const uint64_t p25519_root_of_unity_inverse[4] = {0x3b11e4d8b5f15f3d, 0xd0bce7f952d01b87, 0xd4b2ff66c2042858, 0x547cdb7fb03e20f4};
// clang-format on

#endif
