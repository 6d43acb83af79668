// entry i = (-1)^i mod 18446744073709551616
// zmod table powers --base -1 --modulus 18446744073709551616 --size 2 --format c
// Generated: change the command, not this file.
#ifndef ZMOD_TABLE_table
#define ZMOD_TABLE_table

#include <stdint.h>

// clang-format off
static const uint64_t table[2] = {
                       1u, 18446744073709551615u,
};
// clang-format on

#endif
