// r, r2, r3 = R, R^2, R^3 mod p for R = 2^128; minus_inverse = -1/p mod 2^32; barrett = floor(R^2 / p); root_of_unity = generator^((p - 1) / 2^two_adicity) mod p
// zmod table field --modulus 170141183460469231731687303715884105727 --format c --name p --limb-bits 32
// Generated: change the command, not this file. Limbs start at the least significant.
#ifndef ZMOD_TABLE_p
#define ZMOD_TABLE_p

#include <stdint.h>

// clang-format off
static const uint32_t p_modulus[4] = {0xffffffff, 0xffffffff, 0xffffffff, 0x7fffffff};
static const uint32_t p_r[4] = {0x00000002, 0x00000000, 0x00000000, 0x00000000};
static const uint32_t p_r2[4] = {0x00000004, 0x00000000, 0x00000000, 0x00000000};
static const uint32_t p_r3[4] = {0x00000008, 0x00000000, 0x00000000, 0x00000000};
static const uint32_t p_minus_inverse = 1;
static const uint32_t p_barrett[5] = {0x00000004, 0x00000000, 0x00000000, 0x00000000, 0x00000002};
static const uint32_t p_two_adicity = 1;
static const uint32_t p_generator[4] = {0x0000002b, 0x00000000, 0x00000000, 0x00000000};
static const uint32_t p_root_of_unity[4] = {0xfffffffe, 0xffffffff, 0xffffffff, 0x7fffffff};
static const uint32_t p_root_of_unity_inverse[4] = {0xfffffffe, 0xffffffff, 0xffffffff, 0x7fffffff};
// clang-format on

#endif
