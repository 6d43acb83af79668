// expect: found no proof
#include <zmod/zmod.hpp>

using namespace zmod::literals;
static_assert(zmod::is_proven_prime_v<978341177662034816498604629897547007045239395151975149_wide>);
