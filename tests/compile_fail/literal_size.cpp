// expect: more than 16,384 bits
#include <zmod/wide.hpp>

using namespace zmod::literals;
constexpr auto p = "2^2^64"_wide;
