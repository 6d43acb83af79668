// entry i = 3^-bitrev3(i) * 2^8 * 5 / 8 mod 17, centred on zero
// zmod table powers --base 3 --modulus 17 --size 8 --bit-reversed --inverted --montgomery 8 --scale 5 --normalised --centred --format c --name powers
// Generated: change the command, not this file.
#ifndef ZMOD_TABLE_powers
#define ZMOD_TABLE_powers

#include <stdint.h>

// clang-format off
static const int8_t powers[8] = {
     7, -6, -3,  5,  8, -2, -1, -4,
};
// clang-format on

#endif
