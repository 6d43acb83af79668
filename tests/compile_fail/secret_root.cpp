// expect: the modulus must be prime
// values: secret_modulus<15>
#include <zmod/ct.hpp>

constexpr auto root = zmod::ct::mod<15>(4).sqrt();
