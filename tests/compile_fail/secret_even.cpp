// expect: the modulus must be odd
// values: diagnose_odd_modulus, 16
#include <zmod/ct.hpp>

constexpr zmod::ct::mod<16> x = 1;
