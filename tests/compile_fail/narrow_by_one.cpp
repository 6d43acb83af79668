// expect: the element type is too narrow
// values: signed char
#include <zmod/zmod.hpp>

// Only the last entry, 128, does not fit.
constexpr auto& powers = zmod::power_table<signed char, 2, 251, 8>;
