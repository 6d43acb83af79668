// expect: run `zmod factor`
// values: primitive_root_task
#include <zmod/zmod.hpp>

using namespace zmod::literals;
constexpr auto r = 0x30644e72e131a029b85045b68181585d2833e84879b9709143e1f593f0000001_wide;
constexpr auto g = zmod::primitive_root_v<r>;
