// expect: does not have the order that the transform needs
// values: 3, 256, 3329
#include <zmod/zmod.hpp>

constexpr auto& zetas = zmod::ntt_table<short, 3, 3329, 128>;
