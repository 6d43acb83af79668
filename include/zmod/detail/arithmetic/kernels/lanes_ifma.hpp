// Thirty-two Montgomery products at once, for odd moduli below 2^64, with AVX-512 IFMA.
#pragma once

#include "zmod/detail/arithmetic/kernels/ifma.hpp"

#if ZMOD_DETAIL_X86_VECTORS

#include <initializer_list>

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
    words low, high;
  };

  values m;
  words factor;

  void set_modulus(size_t i, u64 modulus) {
    set(m, i, modulus), factor.lane[i] = 0 - inverse_mod_radix(modulus);
  }
  void enter(values& x, size_t i, u64 a) const { set(x, i, ifma::times_radix(a, get(m, i))); }
  /// The instructions read only the low 52 bits of an operand, so the low limb needs no mask.
  static void set(values& x, size_t i, u64 a) { x.low.lane[i] = a, x.high.lane[i] = a >> 52; }
  static u64 get(const values& x, size_t i) {
    return x.high.lane[i] << 52 | (x.low.lane[i] & ifma::limb_mask);
  }

  ZMOD_DETAIL_IFMA void mul(values& out, const values& a, const values& b) const {
#pragma GCC unroll 4
    for (size_t i = 0; i < count; i += 8)
      ifma::two_limb_product(out.low.lane + i, out.high.lane + i, from(a, i), from(b, i),
                             from(m, i), factor.lane + i);
  }

  /// In each lane, the entry of the table that two bits of its exponent choose.
  ZMOD_DETAIL_IFMA static void choose(values& out, const values (&table)[4], const words& exponents,
                                      size_t bit) {
#pragma GCC unroll 4
    for (size_t j = 0; j < vectors; ++j) {
      const auto odd = (at(exponents, j) >> bit & 1) != 0,
                 upper = (at(exponents, j) >> bit & 2) != 0;
      for (words values::* half : {&values::low, &values::high})
        ifma::store((out.*half).lane + 8 * j,
                    upper ? (odd ? at(table[3].*half, j) : at(table[2].*half, j))
                          : (odd ? at(table[1].*half, j) : at(table[0].*half, j)));
    }
  }

  template <std::invocable F>
  static void run(F work) {
    ifma::run(work);
  }

 private:
  static ifma::two_limbs from(const values& x, size_t i) {
    return {x.low.lane + i, x.high.lane + i};
  }
  ZMOD_DETAIL_IFMA static ifma::vector at(const words& x, size_t j) {
    return ifma::load(x.lane + 8 * j);
  }
};

}  // namespace zmod::detail

#endif
