// expect: repeat or contradict
// values: 3329
#include <zmod/zmod.hpp>

constexpr auto& powers = zmod::power_table<int, 2, 3329, 4, zmod::shoup<16>, zmod::barrett<16>>;
