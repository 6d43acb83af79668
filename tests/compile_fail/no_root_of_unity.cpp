// expect: no root of unity of this order
// values: 512, 3329
#include <zmod/zmod.hpp>

constexpr int x = zmod::root_of_unity_v<512, 3329>;
