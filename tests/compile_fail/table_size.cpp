// expect: from 1 to 2^20 entries
// values: 2000000
#include <zmod/zmod.hpp>

constexpr auto& powers = zmod::power_table<int, 2, 7, 2000000>;
