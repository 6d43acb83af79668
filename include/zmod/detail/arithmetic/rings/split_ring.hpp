// Any modulus, as an odd part and a power of two.
#pragma once

#include "zmod/detail/arithmetic/rings/ring.hpp"

namespace zmod::detail {

/// Works modulo the odd part of m in `Odd` and modulo 2^k by masking, and joins the two by the
/// Chinese remainder theorem only on leaving.
template <ring Odd>
class split_ring {
 public:
  using natural = ring_natural_t<Odd>;
  struct element {
    element_t<Odd> odd{};
    natural low{};

    friend bool operator==(const element&, const element&) = default;
    static constexpr bool has_members = true;
    constexpr void members(auto f) { f(odd, low); }
  };

  constexpr explicit split_ring(const natural& m)
      : m_(m), mask_((m - 1U) & ~m), odd_(m >> trailing_zeros(m)) {}

  constexpr const natural& modulus() const { return m_; }
  constexpr u64 cost() const { return odd_.cost() + product_cost(m_); }
  constexpr element one() const { return {odd_.one(), mask_ & 1U}; }
  constexpr element enter(const natural& a) const {
    return {odd_.enter(mask_ == 0U ? a : a % odd_.modulus()), a & mask_};
  }
  constexpr natural leave(const element& a) const {
    const natural rest = odd_.leave(a.odd), odd = odd_.modulus();
    return mask_ == 0U ? rest : rest + odd * ((a.low - rest) * inverse_mod_radix(odd) & mask_);
  }
  constexpr element add(const element& a, const element& b) const {
    return {odd_.add(a.odd, b.odd), (a.low + b.low) & mask_};
  }
  constexpr element sub(const element& a, const element& b) const {
    return {odd_.sub(a.odd, b.odd), (a.low - b.low) & mask_};
  }
  constexpr element mul(const element& a, const element& b) const {
    return {odd_.mul(a.odd, b.odd), low_product(a.low, b.low)};
  }
  constexpr element sqr(const element& a) const {
    return {odd_.sqr(a.odd), low_product(a.low, a.low)};
  }

 private:
  constexpr natural low_product(const natural& a, const natural& b) const {
    return word<natural> || mask_ != 0U ? a * b & mask_ : mask_;
  }

  natural m_, mask_;
  Odd odd_;
};

}  // namespace zmod::detail
