// expect: too_heavy_for_one_constant_evaluation_use_the_v_form
#include <zmod/zmod.hpp>

constexpr auto x = zmod::phi(18446743979220271189ULL);
