// expect: the element type is too narrow
// values: signed char
#include <zmod/zmod.hpp>

constexpr auto& zetas = zmod::power_table<signed char, 17, 3329, 128>;
