// expect: a known factor is not prime
// values: 3329, 26
#include <zmod/zmod.hpp>

static_assert(zmod::is_primitive_root_v<3, 3329, 26>);
