// expect: has no primitive root
// values: primitive_root_task, 12
#include <zmod/zmod.hpp>

constexpr int x = zmod::primitive_root_v<12>;
