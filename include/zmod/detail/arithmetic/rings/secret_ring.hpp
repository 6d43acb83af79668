// Montgomery arithmetic on secrets: masks in place of branches, and no division at all.
#pragma once

#include "zmod/detail/arithmetic/kernels/select.hpp"
#include "zmod/detail/integers/natural.hpp"

namespace zmod::detail {

/// Hides a value from the optimiser, which would otherwise turn a mask back into a branch.
inline limb opaque(limb x) {
#ifdef __GNUC__
  asm("" : "+r"(x));
  return x;
#else
  const volatile limb hidden = x;
  return hidden;
#endif
}

/// All ones if the lowest bit is set, and otherwise zero.
constexpr limb mask_of(limb bit) {
  return std::is_constant_evaluated() ? 0 - (bit & 1) : opaque(0 - (opaque(bit) & 1));
}

/// All ones if x is zero, and otherwise zero.
constexpr limb zero_mask(limb x) {
  if (!std::is_constant_evaluated()) x = opaque(x);
  return mask_of((~x & (x - 1)) >> (limb_bits - 1));
}

template <size_t Bits>
constexpr void assign_if(limb mask, wide<Bits>& to, const wide<Bits>& from) {
  for (size_t i = 0; i < to.limb_count; ++i) to.limbs[i] ^= (to.limbs[i] ^ from.limbs[i]) & mask;
}

template <integer T>
using raw_limbs_t =
    wide<ceil_div(traits_of<T>::digits + traits_of<T>::is_signed, limb_bits) * limb_bits>;

/// The limbs of x, in two's complement. Unlike a conversion, this checks nothing.
template <integer T>
constexpr raw_limbs_t<T> raw_limbs(const T& x) {
  raw_limbs_t<T> raw;
  for (size_t i = 0; i < raw.limb_count; ++i) {
    if constexpr (is_wide<T>) {
      raw.limbs[i] = x.limbs[i];
    } else {
      raw.limbs[i] = static_cast<limb>(x >> i * limb_bits);
    }
  }
  return raw;
}

template <integer T>
constexpr T from_raw_limbs(const raw_limbs_t<T>& raw) {
  if constexpr (is_wide<T>) {
    T x;
    for (size_t i = 0; i < raw.limb_count; ++i) x.limbs[i] = raw.limbs[i];
    return x;
  } else if constexpr (sizeof(T) > sizeof(limb)) {
    return static_cast<T>(double_limb{raw.limbs[1]} << limb_bits | raw.limbs[0]);
  } else {
    return static_cast<T>(raw.limbs[0]);
  }
}

/// Copies the lowest `bytes` bytes of a number into words of another width, which start as zeros.
template <std::unsigned_integral To, std::unsigned_integral From>
constexpr void repack(To* to, const From* from, size_t bytes) {
  for (size_t i = 0; i < bytes; ++i)
    to[i / sizeof(To)] |=
        To(To(from[i / sizeof(From)] >> i % sizeof(From) * 8 & 0xff) << i % sizeof(To) * 8);
}

/// All ones if these limbs of a T are negative.
template <integer T>
constexpr limb sign_mask(const raw_limbs_t<T>& raw) {
  return traits_of<T>::is_signed ? mask_of(raw.limbs[raw.limb_count - 1] >> (limb_bits - 1)) : 0;
}

/// Holds a as a R mod m, where R is 2^Bits and m is odd and public.
template <size_t Bits>
class secret_ring {
 public:
  using element = wide<Bits>;
  static constexpr size_t n = element::limb_count;

  constexpr explicit secret_ring(const element& m)
      : m_(m), factor_(0 - inverse_mod_radix(m.limbs[0])) {
    // Doubling the top bit of m gives R mod m. R^2 is R in this ring: 2 to the power Bits.
    const size_t top = m.bit_width() - 1;
    one_.limbs[top / limb_bits] = top == 0 ? 0 : limb{1} << top % limb_bits;
    for (size_t bit = top; bit < Bits; ++bit) one_ = add(one_, one_);
    r2_ = one_;
    for (size_t i = bit_length(u64{Bits}); i-- > 0;) {
      r2_ = sqr(r2_);
      if (Bits >> i & 1) r2_ = add(r2_, r2_);
    }
  }

  constexpr const element& modulus() const { return m_; }
  constexpr const element& one() const { return one_; }

  /// Any integer, taken n limbs at a time from the top by Horner's rule.
  template <integer A>
  constexpr element enter(const A& a) const {
    auto raw = raw_limbs(a);
    const limb negative = sign_mask<A>(raw);
    if constexpr (traits_of<A>::is_signed) assign_if(negative, raw, -raw);
    element x;
    for (size_t from = (raw.limb_count - 1) / n * n;; from -= n) {
      element part;
      for (size_t i = 0; i < n && from + i < raw.limb_count; ++i)
        part.limbs[i] = raw.limbs[from + i];
      x = raw.limb_count > n ? add(mul(x, r2_), mul(part, r2_)) : mul(part, r2_);
      if (from == 0) break;
    }
    if constexpr (traits_of<A>::is_signed) assign_if(negative, x, sub({}, x));
    return x;
  }
  constexpr element leave(const element& a) const { return mul(1U, a); }

  constexpr element add(const element& a, const element& b) const {
    element sum;
    const limb carry = add_limbs(sum.limbs, a.limbs, b.limbs, n);
    return below_modulus(sum, carry);
  }
  constexpr element sub(const element& a, const element& b) const {
    element difference;
    const limb borrow = subtract_limbs(difference.limbs, a.limbs, b.limbs, n);
    assign_if(mask_of(borrow), difference, difference + m_);
    return difference;
  }
  /// a may be any value below R.
  constexpr element mul(const element& a, const element& b) const {
    element product = a;
    if (tuned::square_and_multiply(product, 0, b, m_, factor_)) return product;
    product = {};
    const limb carry =
        portable::montgomery_product(product.limbs, a.limbs, b.limbs, m_.limbs, factor_, n);
    return below_modulus(product, carry);
  }
  constexpr element sqr(const element& a) const { return mul(a, a); }

  /// x^e for e < 2^length, by fixed windows. Each look-up reads the whole table.
  template <size_t ExponentBits>
  constexpr element pow(const element& x, const wide<ExponentBits>& e, size_t length) const {
    constexpr size_t width = limb_bits == 32 || ExponentBits <= 64 ? 2 : 4;
    element table[1 << width]{one_, x};
    for (size_t i = 2; i < 1 << width; ++i)
      table[i] = i % 2 == 0 ? sqr(table[i / 2]) : mul(table[i - 1], x);
    element result = one_;
    const size_t windows = ceil_div(length, width);
    for (size_t k = windows; k-- > 0;) {
      const limb digit =
          e.limbs[k * width / limb_bits] >> k * width % limb_bits & ((1 << width) - 1);
      element entry;
      for (limb i = 0; i < 1 << width; ++i) assign_if(zero_mask(i ^ digit), entry, table[i]);
      const size_t squarings = k + 1 < windows ? width : 0;
      if (tuned::square_and_multiply(result, squarings, entry, m_, factor_)) continue;
      for (size_t i = 0; i < squarings; ++i) result = sqr(result);
      result = mul(result, entry);
    }
    return result;
  }

 private:
  /// x + carry R, which is below 2m, modulo m.
  constexpr element below_modulus(element x, limb carry) const {
    element reduced;
    const limb borrow = subtract_limbs(reduced.limbs, x.limbs, m_.limbs, n);
    assign_if(mask_of(carry | ~borrow), x, reduced);
    return x;
  }

  element m_;
  limb factor_;
  element one_, r2_;
};

}  // namespace zmod::detail
