// A wide power in the least code and stack, for builds that optimise a 32-bit target for size.
#pragma once

#include "zmod/detail/arithmetic/kernels/portable.hpp"
#include "zmod/detail/integers/natural.hpp"

namespace zmod::detail::compact {

/// x + carry R, which is below 2m, modulo m.
template <size_t Bits>
constexpr void settle(wide<Bits>& x, limb carry, const wide<Bits>& m) {
  if (carry != 0 || x >= m) x -= m;
}

/// a b mod m for b < m, by doubling and adding. It is slow, but has no division.
template <natural A, size_t Bits>
constexpr wide<Bits> multiply(const A& a, const wide<Bits>& b, const wide<Bits>& m) {
  wide<Bits> x;
  for (size_t i = bit_length(a); i-- > 0;) {
    settle(x, add_limbs(x.limbs, x.limbs, x.limbs, x.limb_count), m);
    if (test_bit(a, i)) settle(x, add_limbs(x.limbs, x.limbs, b.limbs, x.limb_count), m);
  }
  return x;
}

/// a^e mod m, or (-a)^e if `minus`. Products are Montgomery's if m is odd.
template <natural A, natural E, size_t Bits>
constexpr wide<Bits> power(const A& a, bool minus, const E& e, const wide<Bits>& m) {
  const bool odd = m.limbs[0] % 2 != 0;
  const limb factor = 0 - inverse_mod_radix(m.limbs[0]);
  const auto times = [&](const wide<Bits>& x, const wide<Bits>& y) {
    wide<Bits> z = odd ? wide<Bits>{} : multiply(x, y, m);
    if (odd)
      settle(z,
             portable::montgomery_product(z.limbs, x.limbs, y.limbs, m.limbs, factor, z.limb_count),
             m);
    return z;
  };
  wide<Bits> unit;
  unit.limbs[0] = 1;
  wide<Bits> one = unit;
  settle(one, 0, m);
  for (size_t i = 0; odd && i < Bits; ++i)
    settle(one, add_limbs(one.limbs, one.limbs, one.limbs, one.limb_count), m);
  wide<Bits> base = multiply(a, one, m);
  if (minus) settle(base = m - base, 0, m);
  return times(unit, binary_power(base, e, times, one));
}

}  // namespace zmod::detail::compact
