// Montgomery's arithmetic on limbs. No branch, address or division depends on an operand, so the
// rings for secrets and for public numbers share it.
#pragma once

#include "zmod/detail/arithmetic/kernels/select.hpp"

namespace zmod::detail {

/// How many of the top bits of m < 2^Bits are zeros, as far as it helps a kernel to know.
template <size_t Bits>
constexpr size_t spare_bits(size_t length) {
  return Bits - length >= 3 ? 3 : Bits - length;
}

/// Holds a as a R mod m, where R is 2^Bits, m is odd and its top `Spare` bits are zeros.
template <size_t Bits, size_t Spare>
class montgomery_arithmetic {
 public:
  using natural = wide<Bits>;
  using element = wide<Bits>;

  constexpr explicit montgomery_arithmetic(const natural& m) : odd_(m) {}

  constexpr const natural& modulus() const { return odd_.m; }
  constexpr u64 cost() const { return n * n + 2; }
  constexpr natural leave(const element& a) const { return mul(1U, a); }

  ZMOD_DETAIL_INLINE constexpr element add(const element& a, const element& b) const {
    element sum;
    if (!tuned::sum(sum, a, b, odd_.m)) settle(sum, add_limbs(sum.limbs, a.limbs, b.limbs, n));
    return sum;
  }
  ZMOD_DETAIL_INLINE constexpr element sub(const element& a, const element& b) const {
    element difference;
    if (tuned::difference(difference, a, b, odd_.m)) return difference;
    const limb borrow = subtract_limbs(difference.limbs, a.limbs, b.limbs, n);
    assign_if(mask_of(borrow), difference, difference + odd_.m);
    return difference;
  }
  ZMOD_DETAIL_INLINE constexpr element mul(const element& a, const element& b) const {
    return product(a, b, odd_);
  }
  /// The same for any a < R.
  constexpr element mul_unreduced(const natural& a, const element& b) const {
    return product<0>(a, b, odd_);
  }
  ZMOD_DETAIL_INLINE constexpr element sqr(const element& a) const { return mul(a, a); }
  constexpr bool try_square_and_multiply(element& x, size_t squarings, const element& y) const {
    return tuned::square_and_multiply(x, squarings, y, odd_);
  }

 private:
  static constexpr size_t n = element::limb_count;

  template <size_t Known>
  ZMOD_DETAIL_INLINE constexpr element product(const element& a, const element& b,
                                               const odd_modulus<Bits, Known>& odd) const {
    element x;
    if (!tuned::product(x, a, b, odd))
      settle(x,
             portable::montgomery_product(x.limbs, a.limbs, b.limbs, odd.m.limbs, odd.factor, n));
    return x;
  }

  /// Takes x + carry R, which is below 2m, modulo m.
  constexpr void settle(element& x, limb carry) const {
    element reduced;
    const limb borrow = subtract_limbs(reduced.limbs, x.limbs, odd_.m.limbs, n);
    assign_if(mask_of(carry | ~borrow), x, reduced);
  }

  odd_modulus<Bits, Spare> odd_;
};

}  // namespace zmod::detail
