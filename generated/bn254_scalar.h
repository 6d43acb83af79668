// r, r2, r3 = R, R^2, R^3 mod p for R = 2^256; minus_inverse = -1/p mod 2^64; barrett = floor(R^2 / p); root_of_unity = generator^((p - 1) / 2^two_adicity) mod p
// zmod table field --modulus 21888242871839275222246405745257275088548364400416034343698204186575808495617 --format c --name bn254_scalar
// Generated: change the command, not this file. Limbs start at the least significant.
#ifndef ZMOD_TABLE_bn254_scalar
#define ZMOD_TABLE_bn254_scalar

#include <stdint.h>

// clang-format off
static const uint64_t bn254_scalar_modulus[4] = {0x43e1f593f0000001, 0x2833e84879b97091, 0xb85045b68181585d, 0x30644e72e131a029};
static const uint64_t bn254_scalar_r[4] = {0xac96341c4ffffffb, 0x36fc76959f60cd29, 0x666ea36f7879462e, 0x0e0a77c19a07df2f};
static const uint64_t bn254_scalar_r2[4] = {0x1bb8e645ae216da7, 0x53fe3ab1e35c59e3, 0x8c49833d53bb8085, 0x0216d0b17f4e44a5};
static const uint64_t bn254_scalar_r3[4] = {0x5e94d8e1b4bf0040, 0x2a489cbe1cfbb6b8, 0x893cc664a19fcfed, 0x0cf8594b7fcc657c};
static const uint64_t bn254_scalar_minus_inverse = 14042775128853446655u;
static const uint64_t bn254_scalar_barrett[5] = {0x20703a6be1de9259, 0x144852009e880ae6, 0xb074a58680730147, 0x4a47462623a04a7a, 0x0000000000000005};
static const uint64_t bn254_scalar_two_adicity = 28u;
static const uint64_t bn254_scalar_generator[4] = {0x0000000000000005, 0x0000000000000000, 0x0000000000000000, 0x0000000000000000};
static const uint64_t bn254_scalar_root_of_unity[4] = {0x9bd61b6e725b19f0, 0x402d111e41112ed4, 0x00e0a7eb8ef62abc, 0x2a3c09f0a58a7e85};
static const uint64_t bn254_scalar_root_of_unity_inverse[4] = {0x723942779d18157e, 0xec9d51f8fd399d5d, 0x6117635d49d5387f, 0x01b775199c229cd5};
// clang-format on

#endif
