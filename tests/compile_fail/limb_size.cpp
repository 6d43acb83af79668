// expect: a known factor is not prime
// values: 3329, 48
#include <zmod/zmod.hpp>

constexpr auto field = zmod::field_constants_v<3329, 48>;
