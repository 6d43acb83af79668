// entry i = 1791270792^(2^i) mod 2130706433
// zmod table squares --base 1791270792 --modulus 2130706433 --size 25 --format c --name koalabear_roots
// Generated: change the command, not this file.
#ifndef ZMOD_TABLE_koalabear_roots
#define ZMOD_TABLE_koalabear_roots

#include <stdint.h>

// clang-format off
static const uint32_t koalabear_roots[25] = {
    1791270792, 1760025929,  542991299, 1213133211, 1364057261,  339671193, 1816824389,  373019801,
    1848593786, 1168510561, 1047035213,  809067698, 1989134074, 2000983452,  860702919,  665670555,
     392596362,  699882112, 1548376985,  170455089,  148625052, 1748172362, 2113994754, 2130706432,
             1,
};
// clang-format on

#endif
