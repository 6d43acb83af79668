// Montgomery arithmetic for an odd modulus of several limbs.
#pragma once

#include "zmod/detail/arithmetic/kernels/select.hpp"
#include "zmod/detail/arithmetic/rings/ring.hpp"

namespace zmod::detail {

/// a 2^shift mod m.
template <size_t Shift, size_t Bits>
constexpr wide<Bits> shifted_mod(const wide<Bits>& a, const wide<Bits>& m) {
  return wide<Bits>(divide(wide<Bits + Shift>(a) << Shift, m).remainder);
}

/// Holds a as a R mod m, where R is 2^Bits.
template <size_t Bits>
class wide_ring {
 public:
  using natural = wide<Bits>;
  using element = wide<Bits>;

  constexpr explicit wide_ring(const natural& m)
      : m_(m), factor_(0 - inverse_mod_radix(m.limbs[0])), one_(-m % m) {}

  constexpr const natural& modulus() const { return m_; }
  constexpr u64 cost() const { return element::limb_count * element::limb_count + 2; }
  constexpr const element& one() const { return one_; }
  constexpr element enter(const natural& a) const { return shifted_mod<Bits>(a, m_); }
  constexpr natural leave(const element& a) const { return mul(1U, a); }
  constexpr element add(const element& a, const element& b) const { return sub(a, m_ - b); }
  constexpr element sub(const element& a, const element& b) const {
    // The borrow is as likely as not, so a mask is faster than a branch.
    element difference, correction;
    const limb mask = 0 - subtract_limbs(difference.limbs, a.limbs, b.limbs, a.limb_count);
    for (size_t i = 0; i < a.limb_count; ++i) correction.limbs[i] = m_.limbs[i] & mask;
    return difference += correction;
  }
  constexpr element mul(const element& a, const element& b) const {
    element out = a;
    if (tuned::square_and_multiply(out, 0, b, m_, factor_)) return out;
    out = {};
    if (portable::montgomery_product(out.limbs, a.limbs, b.limbs, m_.limbs, factor_,
                                     a.limb_count) ||
        out >= m_)
      out -= m_;
    return out;
  }
  constexpr element sqr(const element& a) const { return mul(a, a); }
  constexpr bool try_square_and_multiply(element& x, size_t squarings, const element& y) const {
    return tuned::square_and_multiply(x, squarings, y, m_, factor_);
  }

 private:
  natural m_;
  limb factor_;
  element one_;
};

}  // namespace zmod::detail
