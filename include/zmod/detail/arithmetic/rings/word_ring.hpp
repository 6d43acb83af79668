// Montgomery arithmetic for an odd modulus of one word.
#pragma once

#include "zmod/detail/arithmetic/rings/ring.hpp"

namespace zmod::detail {

/// Holds a as a R mod m, where R is 2^(width of W). W may be u16 under a natural of u32.
template <word U, std::unsigned_integral W = U>
class word_ring {
 public:
  using natural = U;
  using element = W;

  constexpr explicit word_ring(U m)
      : m_(W(m)), inverse_(inverse_mod_radix(W(m))), one_(W(W(0U - m_) % m_)) {}

  constexpr U modulus() const { return m_; }
  constexpr u64 cost() const { return sizeof(W) > sizeof(limb) ? 4 : 1; }
  constexpr W one() const { return one_; }
  constexpr W enter(U a) const {
    if constexpr (sizeof(W) < sizeof(U)) {
      return W(a * one_ % m_);
    } else {
      return mul_mod<U>(a, one_, m_);
    }
  }
  constexpr U leave(W a) const { return divide_by_radix({0, a}); }
  constexpr W add(W a, W b) const { return sub(a, W(m_ - b)); }
  constexpr W sub(W a, W b) const {
    // Both candidates are computed first, so that compilers choose with a conditional move.
    const W plain = W(a - b), wrapped = W(W(a + m_) - b);
    return a < b ? wrapped : plain;
  }
  constexpr W mul(W a, W b) const { return divide_by_radix(full_product(a, b)); }
  /// The same for any a < R.
  constexpr W mul_unreduced(W a, W b) const { return mul(a, b); }
  constexpr W sqr(W a) const { return divide_by_radix(full_product(a, a)); }

 private:
  /// t / R mod m, for t < m R. With q = t / m mod R, the low halves of t and q m are equal, so
  /// the high halves subtract exactly; nothing overflows, even when m has its top bit set.
  constexpr W divide_by_radix(halves<W> t) const {
    return sub(t.high, full_product(W(U{t.low} * inverse_), m_).high);
  }

  W m_, inverse_, one_;
};

}  // namespace zmod::detail
