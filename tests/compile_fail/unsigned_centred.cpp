// expect: the element type is too narrow
// values: unsigned int
#include <zmod/zmod.hpp>

constexpr auto& zetas = zmod::power_table<unsigned, 17, 3329, 128, zmod::centred>;
