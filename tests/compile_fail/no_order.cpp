// expect: has no order
// values: 6, 9
#include <zmod/zmod.hpp>

constexpr int x = zmod::order_v<6, 9>;
