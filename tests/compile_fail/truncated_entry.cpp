// expect: cannot hold a result of the function
// values: int
#include <zmod/zmod.hpp>

constexpr auto& t = zmod::function_table<int, [](int i) { return i * 0.75; }, 4>;
