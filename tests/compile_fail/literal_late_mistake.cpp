// expect: or an exponent in it, is negative
#include <zmod/wide.hpp>

// The mistake shows only in a width that holds both powers.
using namespace zmod::literals;
constexpr auto p = "2^3000 - 2^3001"_wide;
