// Division modulo an odd number by the steps of Bernstein and Yang, "Fast constant-time gcd
// computation and modular inversion". A step takes (delta, f, g), with an odd f, to
//
//   (1 - delta, g, (g - f) / 2)              if delta > 0 and g is odd,
//   (1 + delta, f, (g + (g mod 2) f) / 2)    otherwise.
//
// From (1/2, m, x) they lead to g = 0 and f = +-gcd(m, x).
#pragma once

#include "zmod/detail/arithmetic/kernels/select.hpp"
#include "zmod/detail/arithmetic/signed_digits.hpp"

namespace zmod::detail {

/// Enough steps for 0 <= x <= m <= 2^bits. John Harrison proved this bound in HOL Light.
constexpr size_t most_division_steps(size_t bits) { return ceil_div(9437 * bits + 1, 4096); }

/// The next k = third_bits steps, which depend only on the lowest k bits of f and g. Steps are
/// linear, so each row of the matrix rides in the upper two thirds of the limb that it describes.
/// Its entries lie in (-2^k, 2^k], and no sum overflows, as the two rows are never parallel.
ZMOD_DETAIL_INLINE constexpr transition packed_steps(signed_limb& z, limb f, limb g) {
  constexpr size_t k = third_bits;
  constexpr signed_limb unit = signed_limb{1} << k;
  signed_limb x = (signed_limb(f) & (unit - 1)) + (unit << (k + 1));
  signed_limb y = (signed_limb(g) & (unit - 1)) + (unit << (2 * k + 2));
  if (!tuned::division_steps<k>(z, x, y)) portable::division_steps<k>(z, x, y);
  constexpr signed_limb half = (unit << (k + 1)) - unit;
  const signed_limb v = (x + half) >> (2 * k + 2), r = (y + half) >> (2 * k + 2);
  return {((x + unit) >> (k + 1)) - (v << (k + 1)), v, ((y + unit) >> (k + 1)) - (r << (k + 1)), r};
}

/// The next digit_bits steps, from the lowest digits of f and g.
constexpr transition digit_of_steps(signed_limb& z, limb f, limb g) {
  transition all;
  ZMOD_DETAIL_UNROLL
  for (int third = 0; third < 3; ++third) {
    const transition t = packed_steps(z, f, g);
    const limb next = (limb(t.u) * f + limb(t.v) * g) >> third_bits;
    g = (limb(t.q) * f + limb(t.r) * g) >> third_bits, f = next;
    all = {t.u * all.u + t.v * all.q, t.u * all.v + t.v * all.r, t.q * all.u + t.r * all.q,
           t.q * all.v + t.r * all.r};
  }
  return all;
}

/// (d, e) = t (d, e) / 2^digit_bits mod m, with both in (-2m, m) before and after. Adding m to a
/// negative one brings it into (-m, m); then less than 2^digit_bits m is taken off each sum, so
/// that the division is exact.
template <size_t Bits>
ZMOD_DETAIL_INLINE constexpr void transform_modulo(signed_digits<Bits>& d, signed_digits<Bits>& e,
                                                   const transition& t,
                                                   const signed_digits<Bits>& m, limb inverse) {
  const signed_limb d_sign = d.sign(), e_sign = e.sign();
  const auto multiple = [&](signed_limb of_d, signed_limb of_e) {
    const signed_limb lift = (of_d & d_sign) + (of_e & e_sign);
    const limb low = limb(of_d) * limb(d.digits[0]) + limb(of_e) * limb(e.digits[0]);
    return lift - signed_limb((low * inverse + limb(lift)) & digit_mask);
  };
  transform(d, e, t, multiple(t.u, t.v), multiple(t.q, t.r), m);
}

enum class timing { constant, variable };

/// A result, and a mask that says whether it means anything.
template <class T>
struct masked {
  T value;
  limb exists;
};

/// a / x mod m, which exists if x is a unit. Requires an odd m, and a, x < m. In constant time, no
/// branch or address depends on a or x.
template <timing Time, size_t Bits>
constexpr masked<wide<Bits>> divide_by_steps(const wide<Bits>& a, const wide<Bits>& x,
                                             const wide<Bits>& m) {
  const signed_digits<Bits> modulus(m);
  const limb inverse = inverse_mod_radix(m.limbs[0]);
  // Throughout, d x = f a and e x = g a (mod m).
  signed_digits<Bits> f = modulus, g(x), d(wide<Bits>{}), e(a);
  signed_limb z = -1;
  for (size_t done = 0, most = most_division_steps(m.bit_width()); done < most;
       done += digit_bits) {
    if constexpr (Time == timing::variable)
      if (g.any_bits() == 0) break;
    const transition t = digit_of_steps(z, limb(f.digits[0]), limb(g.digits[0]));
    transform(f, g, t), transform_modulo(d, e, t, modulus, inverse);
  }
  const signed_limb negative = f.sign();
  d.adjust(0, d.sign(), modulus), d.adjust(negative, 0, modulus), d.adjust(0, d.sign(), modulus);
  f.adjust(negative, 0, modulus), f.digits[0] ^= 1;
  return {d.value(), zero_mask(f.any_bits())};
}

}  // namespace zmod::detail
