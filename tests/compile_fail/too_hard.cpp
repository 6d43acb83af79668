// expect: `zmod prove P --format cpp`
// values: primitive_root_task
#include <zmod/zmod.hpp>

using namespace zmod::literals;
constexpr auto g =
    zmod::primitive_root_v<978341177662034816498604629897547007045239395151975149_wide>;
