// entry i = the least x with 2^x = i in GF(2^4) with the polynomial 0x13; entry 0 is 0
// zmod table log --polynomial 19 --format c --name gf16_log
// Generated: change the command, not this file.
#ifndef ZMOD_TABLE_gf16_log
#define ZMOD_TABLE_gf16_log

#include <stdint.h>

// clang-format off
static const uint8_t gf16_log[16] = {
     0,  0,  1,  4,  2,  8,  5, 10,  3, 14,  9,  7,  6, 13, 11, 12,
};
// clang-format on

#endif
