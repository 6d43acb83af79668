// expect: the modulus must be odd
#include <zmod/zmod.hpp>

constexpr auto field = zmod::field_constants_v<2>;
