// expect: wide_literal_has_a_negative_value
#include <zmod/wide.hpp>

using namespace zmod::literals;
constexpr auto p = "19 - 2^255"_wide;
