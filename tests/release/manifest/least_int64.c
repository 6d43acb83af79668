// entry i = x / 18446744073709551617 mod 2^64, where x = 1^i * 9223372036854775808 mod 18446744073709551617, centred on zero
// zmod table powers --base 1 --modulus 18446744073709551617 --size 1 --scale 9223372036854775808 --centred --times-inverse 64 --format c
// Generated: change the command, not this file.
#ifndef ZMOD_TABLE_table
#define ZMOD_TABLE_table

#include <stdint.h>

// clang-format off
static const int64_t table[1] = {
              INT64_MIN,
};
// clang-format on

#endif
