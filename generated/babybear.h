// entry i = 440564289^(2^i) mod 2013265921
// zmod table squares --base 440564289 --modulus 2013265921 --size 28 --format c --name babybear_roots
// Generated: change the command, not this file.
#ifndef ZMOD_TABLE_babybear_roots
#define ZMOD_TABLE_babybear_roots

#include <stdint.h>

// clang-format off
static const uint32_t babybear_roots[28] = {
     440564289,  975630072, 1149491290, 1003846038, 1267047229,  570250684,  414040701,  195061667,
    1049899240, 1559589183, 1286330022, 1421947380, 2009781145, 1657000625,  298008106, 1282623253,
    1340477990,  341742893, 1753498361, 1732600167,  397765732, 1721589904,  760005850,  196396260,
    1592366214, 1728404513, 2013265920,          1,
};
// clang-format on

#endif
