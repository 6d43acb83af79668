// Montgomery's arithmetic on limbs. No branch, address or division depends on an operand, so the
// rings for secrets and for public numbers share it.
#pragma once

#include "zmod/detail/arithmetic/kernels/select.hpp"

namespace zmod::detail {

/// How many of the top bits of m < 2^Bits are zeros, as far as it helps a kernel to know.
template <size_t Bits>
constexpr size_t spare_bits(size_t length) {
  return Bits - length < 2 ? Bits - length : 2;
}

/// Holds a as a R mod m, where R is 2^Bits, m is odd and its top `Spare` bits are zeros.
template <size_t Bits, size_t Spare>
class montgomery_arithmetic {
 public:
  using natural = wide<Bits>;
  using element = wide<Bits>;

  constexpr explicit montgomery_arithmetic(const natural& m)
      : m_(m), factor_(0 - inverse_mod_radix(m.limbs[0])) {}

  constexpr const natural& modulus() const { return m_; }
  constexpr u64 cost() const { return n * n + 2; }
  constexpr natural leave(const element& a) const { return mul(1U, a); }

  ZMOD_DETAIL_INLINE constexpr element add(const element& a, const element& b) const {
    element sum;
    if (!tuned::sum<Spare>(sum, a, b, m_)) settle(sum, add_limbs(sum.limbs, a.limbs, b.limbs, n));
    return sum;
  }
  ZMOD_DETAIL_INLINE constexpr element sub(const element& a, const element& b) const {
    element difference;
    if (tuned::difference(difference, a, b, m_)) return difference;
    const limb borrow = subtract_limbs(difference.limbs, a.limbs, b.limbs, n);
    assign_if(mask_of(borrow), difference, difference + m_);
    return difference;
  }
  /// a may be any value below R.
  ZMOD_DETAIL_INLINE constexpr element mul(const element& a, const element& b) const {
    element product;
    if (!tuned::product<Spare>(product, a, b, m_, factor_))
      settle(product,
             portable::montgomery_product(product.limbs, a.limbs, b.limbs, m_.limbs, factor_, n));
    return product;
  }
  constexpr element sqr(const element& a) const { return mul(a, a); }
  constexpr bool try_square_and_multiply(element& x, size_t squarings, const element& y) const {
    return tuned::square_and_multiply<Spare>(x, squarings, y, m_, factor_);
  }

 private:
  static constexpr size_t n = element::limb_count;

  /// Takes x + carry R, which is below 2m, modulo m.
  constexpr void settle(element& x, limb carry) const {
    element reduced;
    const limb borrow = subtract_limbs(reduced.limbs, x.limbs, m_.limbs, n);
    assign_if(mask_of(carry | ~borrow), x, reduced);
  }

  natural m_;
  limb factor_;
};

}  // namespace zmod::detail
