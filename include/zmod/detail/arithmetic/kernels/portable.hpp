// The portable kernels. Tuned kernels must give the same results, and are tested against these.
#pragma once

#include "zmod/detail/integers/limbs.hpp"

namespace zmod::detail::portable {

constexpr double_limb limb_product(limb a, limb b) {
#if defined(__ARM_ARCH_ISA_THUMB) && __ARM_ARCH_ISA_THUMB == 1 && defined(__thumb__)
  // This core has no long multiplication, and the compiler's helper for it branches on a carry.
  const limb low = (a & 0xffff) * (b & 0xffff);
  const limb cross = (a >> 16) * (b & 0xffff) + (low >> 16);
  const limb other = (a & 0xffff) * (b >> 16) + (cross & 0xffff);
  return double_limb{(a >> 16) * (b >> 16) + (cross >> 16) + (other >> 16)} << 32 | a * b;
#else
  return double_limb{a} * b;
#endif
}

/// out + carry R = (a b + q m) / R for the q < R that makes it exact, where R is 2^(limb_bits n)
/// and `factor` is -1/m mod 2^limb_bits. For a < R and b < m the result is below 2m. `out` starts
/// as zeros and overlaps nothing. No branch or address depends on the values.
constexpr limb montgomery_product(limb* out, const limb* a, const limb* b, const limb* m,
                                  limb factor, size_t n) {
  limb carry = 0;
  for (size_t i = 0; i < n; ++i) {
    double_limb product = limb_product(a[i], b[0]) + out[0];
    const limb q = limb(product) * factor;
    double_limb sum = limb_product(q, m[0]) + limb(product);
    for (size_t j = 1; j < n; ++j)
      product = (product >> limb_bits) + limb_product(a[i], b[j]) + out[j],
      out[j - 1] = limb(sum = (sum >> limb_bits) + limb_product(q, m[j]) + limb(product));
    sum = (sum >> limb_bits) + (product >> limb_bits) + carry;
    out[n - 1] = limb(sum);
    carry = limb(sum >> limb_bits);
  }
  return carry;
}

}  // namespace zmod::detail::portable
