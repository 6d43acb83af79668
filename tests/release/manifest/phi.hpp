// entry i = phi(i); entry 0 is 0
// zmod table phi --size 20 --format cpp --name phi --type uint16_t
// Generated: change the command, not this file.
#ifndef ZMOD_TABLE_phi
#define ZMOD_TABLE_phi

#include <cstdint>

// clang-format off
inline constexpr std::uint16_t phi[20] = {
     0,  1,  1,  2,  2,  4,  2,  6,  4,  6,  4, 10,  4, 12,  6,  8,
     8, 16,  6, 18,
};
// clang-format on

#endif
