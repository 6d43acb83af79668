// Constants with claims, which `zmod check examples/claims.c` verifies.
#include <stdint.h>

// zmod: let q = 3329
#define QINV (-3327)  // zmod: signed(inverse(q, 2^16), 16)

// zmod: table ntt --base 17 --modulus q --root-order 256 --size 8 --montgomery 16 --centred
const int16_t twiddles[8] = {-1044, -1103, 1223, 817, 573, -246, -853, -1185};

// zmod: limbs(2^512 % p256_field, 64, 4)
const uint64_t r2[4] = {0x3, 0xfffffffbffffffff, 0xfffffffffffffffe, 0x4fffffffd};
