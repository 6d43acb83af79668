// expect: the literal is not an integer expression
#include <zmod/wide.hpp>

using namespace zmod::literals;
constexpr auto p = "2^255 - 1.9"_wide;
