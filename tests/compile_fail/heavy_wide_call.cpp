// expect: too_heavy_for_one_constant_evaluation_use_the_v_form
#include <zmod/zmod.hpp>

constexpr auto m = ~zmod::wide<2048>();
constexpr auto x = zmod::powmod(3, m, m);
