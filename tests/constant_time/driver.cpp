// Tells Valgrind that the secrets are undefined, so it reports any branch or address made of them.

#include <valgrind/memcheck.h>

#include <zmod/detail/arithmetic/kernels/cpu.hpp>

#include "secrets.hpp"

int main() {
  namespace cpu = zmod::detail::cpu;
  // Valgrind runs ADX instructions on any CPU, but does not say that it has them.
  for (const unsigned features : {cpu::known, cpu::known | cpu::adx}) {
    cpu::enabled = features;
    all_secrets s{};
    VALGRIND_MAKE_MEM_UNDEFINED(&s, sizeof s);
    s.curve_modulus = (zmod::wide<256>(1) << 255) - 19;
    compute_all(s, 3329);
  }
}
