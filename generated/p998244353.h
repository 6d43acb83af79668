// entry i = 15311432^(2^i) mod 998244353
// zmod table squares --base 15311432 --modulus 998244353 --size 24 --format c --name p998244353_roots
// Generated: change the command, not this file.
#ifndef ZMOD_TABLE_p998244353_roots
#define ZMOD_TABLE_p998244353_roots

#include <stdint.h>

// clang-format off
static const uint32_t p998244353_roots[24] = {
     15311432, 267099868, 733596141, 565042129, 363395222, 996173970,  24514907, 629671588,
    968855178, 666702199, 350007156,  63912897, 584193783, 258648936, 166035806, 476477967,
    781712469, 922799308, 452798380, 929031873, 372528824, 911660635, 998244352,         1,
};
// clang-format on

#endif
