// expect: must be integers
// values: double
#include <zmod/zmod.hpp>

const int x = zmod::powmod(2, 1e9, 7);
