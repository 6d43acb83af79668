// expect: has no inverse
// values: powmod_task, 2, 10
#include <zmod/zmod.hpp>

constexpr auto half = zmod::pow_v<zmod::mod<10>(2), -1>;
