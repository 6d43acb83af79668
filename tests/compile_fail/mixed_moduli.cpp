// expect: different moduli
// values: static_modulus<11>
#include <zmod/zmod.hpp>

constexpr auto x = zmod::mod<7>(1) + zmod::mod<11>(1);
