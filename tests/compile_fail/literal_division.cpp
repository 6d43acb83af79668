// expect: wide_literal_has_an_inexact_division
#include <zmod/wide.hpp>

using namespace zmod::literals;
constexpr auto p = "2^255 / 3"_wide;
