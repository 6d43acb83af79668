// expect: no power of this order
// values: 4, 256, 3329
#include <zmod/zmod.hpp>

constexpr auto root = zmod::root_of_unity_from_v<4, 256, 3329>;
