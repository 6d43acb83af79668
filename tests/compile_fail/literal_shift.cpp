// expect: shift_passes_the_64_bits_of_a_short_literal
#include <zmod/zmod.hpp>

using namespace zmod::literals;
constexpr auto p = (1_wide << 255) - 19;
