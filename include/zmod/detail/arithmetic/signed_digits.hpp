// Numbers as the binary gcd algorithms hold them. Those take a digit's worth of steps on single
// limbs, and then apply them all to the whole numbers as one matrix.
#pragma once

#include "zmod/detail/arithmetic/kernels/cpu.hpp"
#include "zmod/detail/arithmetic/kernels/portable.hpp"

namespace zmod::detail {

/// A limb holds three numbers of this many bits and their signs: 20, or 9.
inline constexpr size_t third_bits = (limb_bits - 4) / 3;
inline constexpr size_t digit_bits = 3 * third_bits;
inline constexpr limb digit_mask = (limb{1} << digit_bits) - 1;

/// Takes (f, g) to (u f + v g, q f + r g). In each row the sizes sum to at most 2^digit_bits.
struct transition {
  signed_limb u = 1, v = 0, q = 0, r = 1;
};

/// A number of a size below 2^(Bits + 1). Only its last digit may be negative.
template <size_t Bits>
struct signed_digits {
  static constexpr size_t count = ceil_div(Bits + 2, digit_bits);
  signed_limb digits[count]{};

  constexpr explicit signed_digits(const wide<Bits>& x) {
    for (size_t i = 0, bit = 0; bit < Bits; ++i, bit += digit_bits) {
      const size_t at = bit / limb_bits;
      const limb above = at + 1 < x.limb_count ? x.limbs[at + 1] : 0;
      digits[i] = signed_limb(
          (x.limbs[at] >> bit % limb_bits | above << 1 << (limb_bits - 1 - bit % limb_bits)) &
          digit_mask);
    }
  }

  /// Requires that it lies in [0, 2^Bits).
  constexpr wide<Bits> value() const {
    wide<Bits> x;
    for (size_t i = 0, bit = 0; bit < Bits; ++i, bit += digit_bits) {
      const size_t at = bit / limb_bits;
      x.limbs[at] |= limb(digits[i]) << bit % limb_bits;
      if (at + 1 < x.limb_count)
        x.limbs[at + 1] |= limb(digits[i]) >> 1 >> (limb_bits - 1 - bit % limb_bits);
    }
    return x;
  }

  /// All ones if it is negative, and otherwise zero.
  constexpr signed_limb sign() const {
    return signed_limb(mask_of(limb(digits[count - 1]) >> (limb_bits - 1)));
  }

  /// Zero only if it is zero.
  constexpr limb any_bits() const {
    signed_limb bits = 0;
    for (const signed_limb digit : digits) bits |= digit;
    return limb(bits);
  }

  /// Negates it where the mask `negate` is all ones, and then adds m where the mask `add` is.
  constexpr void adjust(signed_limb negate, signed_limb add, const signed_digits& m) {
    signed_limb sum = 0;
    for (size_t i = 0; i < count; ++i) {
      sum = (sum >> digit_bits) + ((digits[i] ^ negate) - negate) + (m.digits[i] & add);
      digits[i] = i + 1 < count ? sum & signed_limb(digit_mask) : sum;
    }
  }
};

/// (f, g) = (t (f, g) + (j, k) m) / 2^digit_bits, which must be exact. m may be left out.
template <size_t Bits, std::same_as<signed_digits<Bits>>... Modulus>
ZMOD_DETAIL_INLINE constexpr void transform(signed_digits<Bits>& f, signed_digits<Bits>& g,
                                            const transition& t, [[maybe_unused]] signed_limb j = 0,
                                            [[maybe_unused]] signed_limb k = 0,
                                            const Modulus&... m) {
  using portable::signed_product;
  constexpr size_t count = signed_digits<Bits>::count;
  signed_double_limb x = 0, y = 0;
  ZMOD_DETAIL_UNROLL
  for (size_t i = 0; i < count; ++i) {
    const signed_limb a = f.digits[i], b = g.digits[i];
    x += ((signed_product(t.u, a) + signed_product(t.v, b)) + ... + signed_product(j, m.digits[i]));
    y += ((signed_product(t.q, a) + signed_product(t.r, b)) + ... + signed_product(k, m.digits[i]));
    if (i > 0)
      f.digits[i - 1] = signed_limb(limb(x) & digit_mask),
                   g.digits[i - 1] = signed_limb(limb(y) & digit_mask);
    x >>= digit_bits, y >>= digit_bits;
  }
  f.digits[count - 1] = signed_limb(x), g.digits[count - 1] = signed_limb(y);
}

}  // namespace zmod::detail
