// The ring of an odd modulus of several limbs.
#pragma once

#include "zmod/detail/arithmetic/rings/montgomery.hpp"
#include "zmod/detail/arithmetic/rings/ring.hpp"

namespace zmod::detail {

/// a 2^shift mod m.
template <size_t Shift, size_t Bits>
constexpr wide<Bits> shifted_mod(const wide<Bits>& a, const wide<Bits>& m) {
  return wide<Bits>(divide(wide<Bits + Shift>(a) << Shift, m).remainder);
}

/// Montgomery's arithmetic with the quickest set-up: values enter it by a division.
template <size_t Bits, size_t Spare = 0>
class wide_ring : public montgomery_arithmetic<Bits, Spare> {
 public:
  constexpr explicit wide_ring(const wide<Bits>& m)
      : montgomery_arithmetic<Bits, Spare>(m), one_(-m % m) {}

  constexpr const wide<Bits>& one() const { return one_; }
  constexpr wide<Bits> enter(const wide<Bits>& a) const {
    return shifted_mod<Bits>(a, this->modulus());
  }

 private:
  wide<Bits> one_;
};

}  // namespace zmod::detail
