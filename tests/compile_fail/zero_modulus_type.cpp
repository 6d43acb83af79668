// expect: the modulus must be positive
// values: diagnose_modulus, 0
#include <zmod/zmod.hpp>

constexpr zmod::mod<0> x = 1;
