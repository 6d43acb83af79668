// expect: a division in the literal is inexact
#include <zmod/wide.hpp>

using namespace zmod::literals;
constexpr auto p = "2^255 / 3"_wide;
