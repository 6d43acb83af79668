// The portable kernels. Tuned kernels must give the same results, and are tested against these.
#pragma once

#include "zmod/detail/arithmetic/masks.hpp"

namespace zmod::detail {

using signed_limb = std::make_signed_t<limb>;
#if ZMOD_DETAIL_INT128
using signed_double_limb = i128;
#else
using signed_double_limb = std::int64_t;
#endif

/// An odd m whose top `Spare` bits are zeros, and what Montgomery's products need of it. R is
/// 2^Bits.
template <size_t Bits, size_t Spare>
struct odd_modulus {
  wide<Bits> m;
  limb factor;  // -1/m mod 2^limb_bits

  constexpr explicit odd_modulus(const wide<Bits>& odd)
      : m(odd), factor(0 - inverse_mod_radix(odd.limbs[0])) {}
};

/// With a spare bit, a kernel may divide t by 2^limb_bits in a way that waits for one product and
/// not for two: it adds the lowest limb of t, times that power's inverse modulo m, to the other
/// limbs.
template <size_t Bits, size_t Spare>
  requires(Spare > 0)
struct odd_modulus<Bits, Spare> : odd_modulus<Bits, 0> {
  wide<Bits> fold{(wide<Bits + limb_bits>(this->m) * this->factor + 1U) >> limb_bits};

  using odd_modulus<Bits, 0>::odd_modulus;
};

}  // namespace zmod::detail

namespace zmod::detail::portable {

constexpr double_limb limb_product(limb a, limb b) {
#if defined(__ARM_ARCH_ISA_THUMB) && __ARM_ARCH_ISA_THUMB == 1 && defined(__thumb__)
  if (std::is_constant_evaluated()) return double_limb{a} * b;
  // This core has no long multiplication, and the compiler's helper for it branches on a carry.
  const limb low = (a & 0xffff) * (b & 0xffff);
  const limb cross = (a >> 16) * (b & 0xffff) + (low >> 16);
  const limb other = (a & 0xffff) * (b >> 16) + (cross & 0xffff);
  return double_limb{(a >> 16) * (b >> 16) + (cross >> 16) + (other >> 16)} << 32 | a * b;
#else
  return double_limb{a} * b;
#endif
}

constexpr signed_double_limb signed_product(signed_limb a, signed_limb b) {
#if defined(__ARM_ARCH_ISA_THUMB) && __ARM_ARCH_ISA_THUMB == 1 && defined(__thumb__)
  const limb excess = (mask_of(limb(a) >> 31) & limb(b)) + (mask_of(limb(b) >> 31) & limb(a));
  return signed_double_limb(limb_product(limb(a), limb(b)) - (double_limb{excess} << 32));
#else
  return signed_double_limb{a} * b;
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

/// `Count` of the division steps that division_steps.hpp describes, on one limb of f and g.
/// z is -1/2 - delta, so it is negative when delta is positive.
template <size_t Count>
constexpr void division_steps(signed_limb& z, signed_limb& f, signed_limb& g) {
  for (size_t i = 0; i < Count; ++i) {
    const auto positive = signed_limb(mask_of(limb(z) >> (limb_bits - 1)));
    const auto odd = signed_limb(mask_of(limb(g))), swap = positive & odd;
    const signed_limb addend = ((f ^ positive) - positive) & odd;
    f ^= (f ^ g) & swap, g = (g + addend) >> 1, z = (z ^ swap) - 1;
  }
}

}  // namespace zmod::detail::portable
