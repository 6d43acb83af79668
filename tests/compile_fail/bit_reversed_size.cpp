// expect: bit_reversed needs
// values: 100
#include <zmod/zmod.hpp>

constexpr auto& powers = zmod::power_table<int, 2, 7, 100, zmod::bit_reversed>;
