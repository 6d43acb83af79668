// expect: the modulus must be positive
// values: 2, 3, 0
#include <zmod/zmod.hpp>

constexpr int x = zmod::powmod_v<2, 3, 0>;
