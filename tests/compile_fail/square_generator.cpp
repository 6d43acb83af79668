// expect: the base is not a generator
// values: 13
#include <zmod/zmod.hpp>

constexpr zmod::field_description<int> f{.modulus = 13, .generator = 4};
constexpr int root = zmod::field_constant_v<f, zmod::field_name::root_of_unity>;
