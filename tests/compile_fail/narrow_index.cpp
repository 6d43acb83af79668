// expect: parameter is too narrow
// values: unsigned char, 300
#include <zmod/zmod.hpp>

constexpr auto& t = zmod::function_table<int, [](std::uint8_t i) { return i; }, 300>;
