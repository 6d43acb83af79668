// expect: need the modulus of the table
// values: 3329
#include <zmod/zmod.hpp>

constexpr auto& powers = zmod::power_table<zmod::mod<7>, 17, 3329, 128>;
