// The one seam between the algorithms and the kernels for particular CPUs.
#pragma once

#include "zmod/detail/kernels/portable.hpp"
#include "zmod/wide.hpp"

namespace zmod::detail {

/// a b / R mod m, in [0, m), where R is 2^Bits and `factor` is -1/m mod 2^limb_bits.
template <size_t Bits>
constexpr wide<Bits> montgomery_mul(const wide<Bits>& a, const wide<Bits>& b, const wide<Bits>& m,
                                    limb factor) {
  wide<Bits> out;
  if (portable::montgomery_product(out.limbs, a.limbs, b.limbs, m.limbs, factor, out.limb_count) ||
      compare_limbs(out.limbs, m.limbs, out.limb_count) >= 0)
    subtract_limbs(out.limbs, out.limbs, m.limbs, out.limb_count);
  return out;
}

}  // namespace zmod::detail
