// entry i = (-5)^i mod 170141183460469231731687303715884105727, centred on zero
// zmod table powers --base -5 --modulus 170141183460469231731687303715884105727 --size 3 --centred --format cpp --name wide
// Generated: change the command, not this file. Limbs start at the least significant.
#ifndef ZMOD_TABLE_wide
#define ZMOD_TABLE_wide

#include <cstdint>

// clang-format off
inline constexpr std::uint64_t wide[3][2] = {
    {0x0000000000000001, 0x0000000000000000}, {0xfffffffffffffffb, 0xffffffffffffffff},
    {0x0000000000000019, 0x0000000000000000},
};
// clang-format on

#endif
