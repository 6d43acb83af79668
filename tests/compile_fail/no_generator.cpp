// expect: the base is not a generator
// values: 2, 283, 51
#include <zmod/zmod.hpp>

constexpr auto& powers = zmod::gf2_antilog_table<int, 2, 0x11b>;
