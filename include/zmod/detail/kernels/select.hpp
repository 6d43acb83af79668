// The one seam between the algorithms and the kernels for particular CPUs.
#pragma once

#include "zmod/detail/kernels/adx.hpp"
#include "zmod/detail/kernels/compact.hpp"
#include "zmod/detail/kernels/portable.hpp"
#include "zmod/wide.hpp"

namespace zmod::detail {

/// Sets x to x^(2^squarings) y in Montgomery's form, in [0, m), if this CPU has a kernel for it,
/// and says whether it did. R is 2^Bits, and `factor` is -1/m mod 2^limb_bits. Its time does not
/// depend on x or y.
template <size_t Bits>
constexpr bool tuned_square_and_multiply([[maybe_unused]] wide<Bits>& x,
                                         [[maybe_unused]] size_t squarings,
                                         [[maybe_unused]] const wide<Bits>& y,
                                         [[maybe_unused]] const wide<Bits>& m,
                                         [[maybe_unused]] limb factor) {
#if ZMOD_DETAIL_X86
  if constexpr (Bits >= 128 && Bits <= 16384) {
    if (!std::is_constant_evaluated() && cpu::has(cpu::adx)) {
      adx::square_and_multiply(x.limbs, squarings, y.limbs, m.limbs, factor);
      return true;
    }
  }
#endif
  return false;
}

/// Whether whole powers modulo a number of this many bits are faster in ifma_ring here.
inline bool prefers_ifma([[maybe_unused]] size_t bits) {
#if ZMOD_DETAIL_X86_VECTORS
  return bits > 512 && cpu::has(cpu::ifma);
#else
  return false;
#endif
}

}  // namespace zmod::detail
