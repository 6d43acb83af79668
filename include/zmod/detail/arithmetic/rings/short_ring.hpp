// A modulus below 2^32 on a 64-bit CPU. A product of residues then fills only one limb, and
// multiplications alone reduce it: t mod m is m times the fractional part of t / m.
#pragma once

#include "zmod/detail/arithmetic/rings/ring.hpp"

#if ZMOD_DETAIL_INT128

namespace zmod::detail {

/// The first 128 bits of c / m, for c < m.
struct fraction {
  u64 high, low;

  constexpr fraction(u32 c, u32 m)
      : high(u64((u128{c} << 64) / m)), low(u64((u128{0 - high * m} << 64) / m)) {}
};

/// Holds a as a c mod m in an `Element`. `Signed` holds m, so that a sign tells when to add it.
///
/// A "part" is a fractional part in 64 bits. It may be too large by less than the step 1 / m
/// between two results, and so by 2^32 units. For an odd m, c is -2^64, after Plantard: then t / m
/// mod 2^64 is the part of t / c, as its product with m has the low limb t. For an even m, c is 1.
template <std::unsigned_integral Element, std::signed_integral Signed = std::int64_t>
class short_ring {
 public:
  using natural = u32;
  using element = Element;

  constexpr explicit short_ring(u32 m)
      : m_(m),
        scale_(is_odd(m) ? u32((m - (0 - m_) % m) % m) : 1, m),
        factor_(is_odd(m) ? inverse_mod_radix(m_) : scale_.high),
        rest_(is_odd(m) ? 0 : scale_.low) {}

  constexpr u32 modulus() const { return u32(m_); }
  constexpr u64 cost() const { return 1; }
  constexpr element one() const { return enter(1); }
  constexpr element enter(u32 a) const { return enter_integer(a); }
  constexpr u32 leave(element a) const { return mul(a, 1); }

  template <standard_integer A>
  constexpr element enter_integer(A a) const {
    const u64 high = scale_.high, low = scale_.low;
    if constexpr (sizeof(A) <= 4 && std::is_signed_v<A>) {  // As (a + 2^31) - 2^31.
      return whole_of_close((u32(a) ^ 1U << 31) * (high + 1) - (high << 31 | low >> 33));
    } else if constexpr (sizeof(A) <= 4) {
      return whole_of_close(a * (high + 1));
    } else if constexpr (has_spare_bit) {
      // There is room for the errors of two halves. That of a negative one is a shortfall.
      constexpr u64 shortfall = std::is_signed_v<A> ? u64{1} << 31 : 0;
      return whole(u32(a) * (high + 1) + u64(a >> 32) * ((high << 32 | low >> 32) + 1) + shortfall);
    } else if constexpr (std::is_signed_v<A>) {
      return whole(u64(a) * (high + (low >> 63)) + u64(i128{a} * std::int64_t(low) >> 64) + 2);
    } else {
      return whole(a * high + u64(u128{a} * low >> 64) + 2);
    }
  }

  constexpr element add(element a, element b) const { return lift(Unsigned(a) + b - Unsigned(m_)); }
  constexpr element sub(element a, element b) const { return lift(Unsigned(a) - b); }
  /// The work on b leaves a loop in which b is constant.
  constexpr element mul(element a, element b) const {
    u64 part = b * factor_;
    if (rest_ != 0) [[unlikely]]
      part += u64(u128{b} * rest_ >> 64) + 1;
    return whole_of_close(a * part);
  }
  constexpr element sqr(element a) const { return mul(a, a); }

 private:
  using Unsigned = std::make_unsigned_t<Signed>;
  static constexpr bool has_spare_bit = sizeof(Signed) == 4;

  constexpr element whole(u64 part) const { return element(u128{part} * m_ >> 64); }
  /// The same for a part that is too large by at most 2^32 units. With a spare bit it may be
  /// rounded up by as much again; then there is no wide product, and Clang vectorises it.
  constexpr element whole_of_close(u64 part) const {
#ifdef __clang__
    if constexpr (has_spare_bit) return element((u32(part >> 32) + 1) * m_ >> 32);
#endif
    return whole(part);
  }
  constexpr element lift(Unsigned x) const { return element(Signed(x) < 0 ? x + Unsigned(m_) : x); }

  u64 m_;
  fraction scale_;
  u64 factor_, rest_;
};

}  // namespace zmod::detail

#endif
