// Products modulo a large odd modulus on a CPU with AVX-512 IFMA.
#pragma once

#include "zmod/detail/arithmetic/kernels/ifma.hpp"
#include "zmod/detail/integers/natural.hpp"

#if ZMOD_DETAIL_X86_VECTORS

namespace zmod::detail {

/// R exceeds 4m, so products of values below 2m stay below 2m with no final subtraction.
template <size_t Bits>
class ifma_ring {
  static constexpr size_t vectors = ceil_div(Bits + 2, 52 * 8);

 public:
  using natural = wide<Bits>;
  struct element {
    u64 limbs[8 * vectors]{};
  };

  explicit ifma_ring(const natural& m)
      : m_(split(m)),
        modulus_(m),
        used_(ceil_div(m.bit_width() + 2, 52)),
        factor_((0 - inverse_mod_radix(m.limbs[0])) & ifma::limb_mask) {}

  const natural& modulus() const { return modulus_; }
  u64 cost() const { return used_ * used_ / 4 + 2; }
  element one() const { return enter(1U); }
  element enter(const natural& a) const {
    return split(natural(divide(wide<2 * Bits + 64>(a) << 52 * used_, modulus_).remainder));
  }
  natural leave(const element& a) const {
    const natural x = join_limbs<Bits, 52>(mul(a, element{{1}}).limbs);  // At most m.
    return x == modulus_ ? natural{} : x;
  }
  element mul(const element& a, const element& b) const {
    element product;
    ifma::montgomery_product<vectors>(product.limbs, a.limbs, b.limbs, m_.limbs, factor_, used_);
    return product;
  }
  element sqr(const element& a) const { return mul(a, a); }

 private:
  static element split(const natural& a) {
    element x;
    for (size_t i = 0; i < 8 * vectors; ++i) x.limbs[i] = bit_field(a, 52 * i, 52);
    return x;
  }

  element m_;
  natural modulus_;
  size_t used_;
  u64 factor_;
};

}  // namespace zmod::detail

#endif
