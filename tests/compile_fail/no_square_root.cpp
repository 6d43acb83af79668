// expect: has no square root
// values: 2, 5
#include <zmod/zmod.hpp>

constexpr int x = zmod::sqrt_mod_v<2, 5>;
