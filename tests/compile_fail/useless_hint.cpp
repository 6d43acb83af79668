// expect: a known factor divides neither
// values: 3329, 11
#include <zmod/zmod.hpp>

static_assert(zmod::is_primitive_root_v<3, 3329, 11>);
