// expect: or an exponent in it, is negative
#include <zmod/wide.hpp>

using namespace zmod::literals;
constexpr auto p = "19 - 2^255"_wide;
