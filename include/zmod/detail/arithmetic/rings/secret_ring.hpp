// The ring for secrets: masks in place of branches, and no division at all.
#pragma once

#include "zmod/detail/arithmetic/division_steps.hpp"
#include "zmod/detail/arithmetic/ring_power.hpp"

namespace zmod::detail {

/// Montgomery's arithmetic for a modulus that is odd and public.
template <size_t Bits, size_t Spare = 0>
class secret_ring : public montgomery_arithmetic<Bits, Spare> {
  using base = montgomery_arithmetic<Bits, Spare>;

 public:
  using element = wide<Bits>;
  using base::add, base::sub, base::mul, base::sqr, base::modulus;

  constexpr explicit secret_ring(const element& m) : base(m) {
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

  constexpr const element& one() const { return one_; }

  /// Any integer, taken an element's worth of limbs at a time from the top by Horner's rule.
  template <integer A>
  constexpr element enter(const A& a) const {
    constexpr size_t size = element::limb_count;
    auto raw = raw_limbs(a);
    const limb negative = sign_mask<A>(raw);
    if constexpr (traits_of<A>::is_signed) assign_if(negative, raw, -raw);
    element x;
    for (size_t from = (raw.limb_count - 1) / size * size;; from -= size) {
      element part;
      for (size_t i = 0; i < size && from + i < raw.limb_count; ++i)
        part.limbs[i] = raw.limbs[from + i];
      part = this->mul_unreduced(part, r2_);
      x = raw.limb_count > size ? add(mul(x, r2_), part) : part;
      if (from == 0) break;
    }
    if constexpr (traits_of<A>::is_signed) assign_if(negative, x, sub({}, x));
    return x;
  }

  /// 1 / x, or 0 if x is no unit. R^2 / (x R) is that inverse in this ring.
  constexpr element inverse(const element& x) const {
    const auto quotient = divide_by_steps<timing::constant>(r2_, x, modulus());
    return choose(quotient.exists, quotient.value, element{});
  }

  /// A power by fixed windows. Each look-up reads the whole table. The exponent's sign is public.
  template <fixed_integer E>
  constexpr element pow(const element& x, const E& exponent) const {
    if constexpr (traits_of<E>::is_signed)
      if (exponent < 0) fail::exponent_must_not_be_negative();
    const auto e = raw_limbs(exponent);
    constexpr size_t width = limb_bits == 32 || digits_of<E> <= 64 ? 2 : 4;
    element table[1 << width]{one_, x};
    for (size_t i = 2; i < 1 << width; ++i)
      table[i] = i % 2 == 0 ? sqr(table[i / 2]) : mul(table[i - 1], x);
    element result = one_;
    constexpr size_t windows = ceil_div(digits_of<E>, width);
    for (size_t k = windows; k-- > 0;) {
      const limb digit =
          e.limbs[k * width / limb_bits] >> k * width % limb_bits & ((1 << width) - 1);
      element entry;
      for (limb i = 0; i < 1 << width; ++i) assign_if(zero_mask(i ^ digit), entry, table[i]);
      square_and_multiply(*this, result, k + 1 < windows ? width : 0, entry);
    }
    return result;
  }

 private:
  element one_, r2_;
};

}  // namespace zmod::detail
