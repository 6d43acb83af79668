// entry i = i^-1 mod 10; 0 where i is no unit
// zmod table inverses --modulus 10 --format c --name inverses --type int32
// Generated: change the command, not this file.
#ifndef ZMOD_TABLE_inverses
#define ZMOD_TABLE_inverses

#include <stdint.h>

// clang-format off
static const int32_t inverses[10] = {
    0, 1, 0, 7, 0, 0, 0, 3, 0, 9,
};
// clang-format on

#endif
