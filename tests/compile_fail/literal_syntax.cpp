// expect: wide_literal_is_not_an_integer_expression
#include <zmod/wide.hpp>

using namespace zmod::literals;
constexpr auto p = "2^255 - 1.9"_wide;
