// Thirty-two Montgomery products at once, for odd moduli below 2^64, with AVX-512 IFMA.
#pragma once

#include "zmod/detail/arithmetic/kernels/ifma.hpp"

#if ZMOD_DETAIL_X86_VECTORS

#include "zmod/detail/integers/natural.hpp"

namespace zmod::detail {

/// A value is two 52-bit limbs, R is 2^104, and no product is reduced fully.
struct ifma_lanes {
  using natural = u64;
  static constexpr unsigned feature = cpu::ifma;
  static constexpr size_t vectors = 4, count = 8 * vectors;

  struct words {
    alignas(64) u64 lane[count];
  };
  struct values {
    alignas(64) ifma::rows<2, count> limbs;
  };

  values m;
  words factor;

  void set_modulus(size_t i, u64 modulus) {
    set(m, i, modulus), factor.lane[i] = 0 - inverse_mod_radix(modulus);
  }
  void enter(values& x, size_t i, u64 a) const { set(x, i, ifma::times_radix(a, get(m, i))); }
  /// The instructions read only the low 52 bits of an operand, so the low limb needs no mask.
  static void set(values& x, size_t i, u64 a) { x.limbs[0][i] = a, x.limbs[1][i] = a >> 52; }
  static u64 get(const values& x, size_t i) {
    return x.limbs[1][i] << 52 | (x.limbs[0][i] & ifma::limb_mask);
  }

  ZMOD_DETAIL_IFMA void mul(values& out, const values& a, const values& b) const {
#pragma GCC unroll 4
    for (size_t i = 0; i < count; i += 8)
      ifma::product_in_lanes(out.limbs, a.limbs, b.limbs, m.limbs, factor.lane, i);
  }

  /// In each lane, the entry of the table that two bits of its exponent choose.
  ZMOD_DETAIL_IFMA static void choose(values& out, const values (&table)[4], const words& exponents,
                                      size_t bit) {
#pragma GCC unroll 4
    for (size_t j = 0; j < vectors; ++j) {
      const auto odd = (at(exponents.lane, j) >> bit & 1) != 0,
                 upper = (at(exponents.lane, j) >> bit & 2) != 0;
#pragma GCC unroll 2
      for (size_t row = 0; row < 2; ++row)
        ifma::store(out.limbs[row] + 8 * j,
                    upper ? (odd ? at(table[3].limbs[row], j) : at(table[2].limbs[row], j))
                          : (odd ? at(table[1].limbs[row], j) : at(table[0].limbs[row], j)));
    }
  }

  template <std::invocable F>
  static void run(F work) {
    ifma::run(work);
  }

 private:
  ZMOD_DETAIL_IFMA static ifma::vector at(const u64* row, size_t j) {
    return ifma::load(row + 8 * j);
  }
};

}  // namespace zmod::detail

#endif
