// Moduli below 2^32 on a 64-bit CPU. A product of residues then fills only one limb, and
// multiplications alone reduce it, with no correction after them.
#pragma once

#include "zmod/detail/arithmetic/rings/ring.hpp"

#if ZMOD_DETAIL_INT128

namespace zmod::detail {

/// Multiplies by a constant c modulo m, with c / m as a binary fraction of 128 bits: a c mod m is m
/// times the fractional part of a c / m. That part is cut to 64 bits and rounded up, by less than
/// the step 1 / m between two results.
class fraction {
 public:
  constexpr fraction(u32 c, u32 m)
      : high_(u64((u128{c} << 64) / m)), low_(u64((u128{0 - high_ * m} << 64) / m)) {}

  /// The fractional part of a c / m, as `remainder` needs it.
  template <standard_integer A>
  constexpr u64 part(A a) const {
    if constexpr (sizeof(A) <= 4) {  // Too large by less than 2^32 units, and m is below 2^32.
      return u64(a) * (high_ + 1) + (std::is_signed_v<A> ? u64{1} << 31 : 0);
    } else if constexpr (std::is_unsigned_v<A>) {
      return a * high_ + u64(u128{a} * low_ >> 64) + 2;
    } else {
      return u64(a) * (high_ + (low_ >> 63)) + u64(i128{a} * std::int64_t(low_) >> 64) + 2;
    }
  }
  /// The same with an error of at most one unit, so that it may be multiplied by a residue first.
  constexpr u64 close_part(u32 a) const { return a * high_ + u64(u128{a} * low_ >> 64) + 1; }

  static constexpr u32 remainder(u64 part, u32 m) { return u32(u128{part} * m >> 64); }

 private:
  u64 high_, low_;
};

/// Holds a as a c mod m in an `Element`. `Signed` holds m, so that a sign tells when to add it.
template <std::unsigned_integral Element, std::signed_integral Signed>
class short_sums {
 public:
  using natural = u32;
  using element = Element;

  constexpr short_sums(u32 m, u32 c) : m_(m), one_(Element(c)), scale_(c, m) {}

  constexpr u32 modulus() const { return u32(m_); }
  constexpr u64 cost() const { return 1; }
  constexpr element one() const { return one_; }
  constexpr element enter(u32 a) const { return enter_integer(a); }
  template <standard_integer A>
  constexpr element enter_integer(A a) const {
    return element(fraction::remainder(scale_.part(a), modulus()));
  }
  constexpr element add(element a, element b) const { return lift(Signed(a) - m() + Signed(b)); }
  constexpr element sub(element a, element b) const { return lift(Signed(a) - Signed(b)); }

 protected:
  constexpr Signed m() const { return Signed(m_); }
  constexpr element lift(Signed x) const { return element(x < 0 ? x + m() : x); }

  u64 m_;
  element one_;
  fraction scale_;
};

/// Any m, with c = 1. The work on the second factor leaves a loop in which that is constant.
template <std::unsigned_integral Element>
class fraction_ring : public short_sums<Element, std::int64_t> {
 public:
  constexpr explicit fraction_ring(u32 m) : short_sums<Element, std::int64_t>(m, m == 1 ? 0 : 1) {}

  constexpr u32 leave(Element a) const { return a; }
  constexpr Element mul(Element a, Element b) const {
    return Element(u128{a * this->scale_.close_part(b)} * this->m_ >> 64);
  }
  constexpr Element sqr(Element a) const { return mul(a, a); }
};

/// An odd m, with c = -2^64, after Plantard. For q = t / m mod 2^64 the low limb of q m is t, so
/// its high limb is -t / 2^64 mod m, and is below m.
template <std::signed_integral Signed>
class plantard_ring : public short_sums<u32, Signed> {
 public:
  constexpr explicit plantard_ring(u32 m)
      : short_sums<u32, Signed>(m, u32((m - (0 - u64{m}) % m) % m)),
        inverse_(inverse_mod_radix(u64{m})) {}

  constexpr u32 leave(u32 a) const { return high_limb(a * inverse_); }
  constexpr u32 mul(u32 a, u32 b) const { return high_limb(a * (b * inverse_)); }
  constexpr u32 sqr(u32 a) const { return mul(a, a); }

 private:
  constexpr u32 high_limb(u64 q) const {
#ifdef __clang__
    // Clang vectorises this form, which has no wide product. It rounds q up to 32 bits, and so adds
    // at most 2^32 m to t: no carry if m < 2^31.
    if constexpr (sizeof(Signed) == 4) return u32((u32(q >> 32) + 1) * this->m_ >> 32);
#endif
    return u32(u128{q} * this->m_ >> 64);
  }

  u64 inverse_;
};

}  // namespace zmod::detail

#endif
