// expect: modulus_must_be_positive
#include <zmod/zmod.hpp>

constexpr int x = zmod::powmod(2, 3, 0);
