#include <cstdio>
#include <zmod/zmod.hpp>

#ifdef EXTRAS
#include <zmod/gmp.hpp>
#include <zmod/theorems.hpp>

#include "m221.hpp"
#include "threes.hpp"

using namespace zmod::literals;
static_assert(zmod::is_proven_prime_v<"2^221 - 3"_wide>);
static_assert(zmod::holds<zmod::theorems::euler, 1, 30>);
#endif

constexpr auto& zetas = zmod::ntt_table<short, 17, 3329, 128, zmod::bit_reversed>;

int main() {
  std::printf("%d\n", zetas[1]);
#ifdef EXTRAS
  std::printf("%d %s\n", threes[2], zmod::mulmod(-1, 1, mpz_class(1) << 64).get_str().c_str());
#endif
}
