// expect: the modulus must be prime
// values: 2, 9
#include <zmod/zmod.hpp>

constexpr int x = zmod::root_of_unity_v<2, 9>;
