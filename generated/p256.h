// r, r2, r3 = R, R^2, R^3 mod p for R = 2^256; minus_inverse = -1/p mod 2^64; barrett = floor(R^2 / p); root_of_unity = generator^((p - 1) / 2^two_adicity) mod p
// zmod table field --modulus 115792089210356248762697446949407573530086143415290314195533631308867097853951 --format c --name p256
// Generated: change the command, not this file. Limbs start at the least significant.
#ifndef ZMOD_TABLE_p256
#define ZMOD_TABLE_p256

#include <stdint.h>

// clang-format off
static const uint64_t p256_modulus[4] = {0xffffffffffffffff, 0x00000000ffffffff, 0x0000000000000000, 0xffffffff00000001};
static const uint64_t p256_r[4] = {0x0000000000000001, 0xffffffff00000000, 0xffffffffffffffff, 0x00000000fffffffe};
static const uint64_t p256_r2[4] = {0x0000000000000003, 0xfffffffbffffffff, 0xfffffffffffffffe, 0x00000004fffffffd};
static const uint64_t p256_r3[4] = {0xfffffffd0000000a, 0xffffffedfffffff7, 0x00000005fffffffc, 0x0000001800000001};
static const uint64_t p256_minus_inverse = 1u;
static const uint64_t p256_barrett[5] = {0x0000000000000003, 0xfffffffeffffffff, 0xfffffffefffffffe, 0x00000000ffffffff, 0x0000000000000001};
static const uint64_t p256_two_adicity = 1u;
static const uint64_t p256_generator[4] = {0x0000000000000006, 0x0000000000000000, 0x0000000000000000, 0x0000000000000000};
static const uint64_t p256_root_of_unity[4] = {0xfffffffffffffffe, 0x00000000ffffffff, 0x0000000000000000, 0xffffffff00000001};
static const uint64_t p256_root_of_unity_inverse[4] = {0xfffffffffffffffe, 0x00000000ffffffff, 0x0000000000000000, 0xffffffff00000001};
// clang-format on

#endif
