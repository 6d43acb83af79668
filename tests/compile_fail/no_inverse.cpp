// expect: has no inverse
// values: 6, 9
#include <zmod/zmod.hpp>

constexpr int x = zmod::inverse_v<6, 9>;
