// Rings for the compiler's evaluator, where every statement and call is dear and arithmetic on
// the widest built-in type is no dearer than on the narrowest.
#pragma once

#include <utility>

#include "zmod/detail/arithmetic/rings/wide_ring.hpp"

namespace zmod::detail {

/// Any modulus of type U, in a built-in type `Double` that holds its square.
template <natural U, class Double>
class native_ring {
 public:
  using natural = U;
  using element = Double;

  constexpr explicit native_ring(const U& m) : modulus_(m), m_(enter(m)) {}

  constexpr const U& modulus() const { return modulus_; }
  constexpr u64 cost() const { return word<U> ? 1 : 2 + bits_of<U> / 512; }
  constexpr Double one() const { return 1U % m_; }
  constexpr Double enter(const U& a) const {
    Double x = 0;
    for (size_t bit = 0; bit < bits_of<U>; bit += 64) x |= Double(word_at(a, bit / 64)) << bit;
    return x;
  }
  constexpr U leave(Double a) const {
    return natural_traits<U>::assemble(ceil_div(bits_of<U>, 64),
                                       [&](size_t i) { return static_cast<u64>(a >> 64 * i); });
  }
  constexpr Double add(Double a, Double b) const { return (a + b) % m_; }
  constexpr Double sub(Double a, Double b) const { return (a + m_ - b) % m_; }
  constexpr Double mul(Double a, Double b) const { return a * b % m_; }
  constexpr Double sqr(Double a) const { return a * a % m_; }

 private:
  U modulus_;
  Double m_;
};

#if ZMOD_DETAIL_INT128

/// The widest modulus whose column sums fit 128 bits: twice 127 terms of 120 bits, and a carry.
inline constexpr size_t widest_column_ring = 127 * 60 - 8;

/// Montgomery arithmetic for an odd modulus in 60-bit limbs, so that each column of a product is
/// one expression with no carries inside it. R exceeds 256 m, which leaves room never to reduce
/// fully: a product of values below 16 m is below 2 m.
template <size_t Bits, class = std::make_index_sequence<ceil_div(Bits + 8, 60)>>
class column_ring;

template <size_t Bits, size_t... L>
class column_ring<Bits, std::index_sequence<L...>> {
  static constexpr size_t n = sizeof...(L);
  static constexpr u128 mask = (u128{1} << 60) - 1;

 public:
  using natural = wide<Bits>;
  struct element {
    u128 limbs[n]{};
  };

  constexpr explicit column_ring(const natural& m)
      : modulus_(m), m_(split(m)), factor_((0 - inverse_mod_radix(m.limbs[0])) & mask) {}

  constexpr const natural& modulus() const { return modulus_; }
  constexpr u64 cost() const { return 2 + n + n * n / 10; }
  constexpr element one() const { return enter(1U); }
  constexpr element enter(const natural& a) const {
    return split(shifted_mod<60 * n>(a, modulus_));
  }
  constexpr natural leave(const element& a) const {
    const natural x = join_limbs<Bits, 60>(mul(a, element{{1}}).limbs);  // At most m.
    return x == modulus_ ? natural{} : x;
  }
  constexpr element add(const element& a, const element& b) const {
    u128 sum = 0;
    return {{((sum = (sum >> 60) + a.limbs[L] + b.limbs[L]) & mask)...}};
  }
  constexpr element sub(const element& a, const element& b) const {
    i128 sum = 0;  // Adding 4 m keeps the total positive.
    return {
        {(u128(sum = (sum >> 60) + i128(a.limbs[L] + 4 * m_.limbs[L] - b.limbs[L])) & mask)...}};
  }
  constexpr element mul(const element& a, const element& b) const {
    return reduce({product_column<L>(a, b, std::make_index_sequence<L + 1>{})...,
                   product_column<n + L>(a, b, std::make_index_sequence<n - 1 - L>{})...});
  }
  constexpr element sqr(const element& a) const {
    return reduce({square_column<L>(a, std::make_index_sequence<(L + 1) / 2>{})...,
                   square_column<n + L>(a, std::make_index_sequence<(n - 1 - L) / 2>{})...});
  }

 private:
  /// The least i with a term a[i] b[K - i] in column K.
  template <size_t K>
  static constexpr size_t first = K < n ? 0 : K - n + 1;

  template <size_t Ix>
  using index = std::integral_constant<size_t, Ix>;

  static constexpr element split(const natural& a) { return {{bit_field(a, 60 * L, 60)...}}; }

  template <size_t K, size_t First = first<K>, size_t Last = K - First, size_t... Ix>
  static constexpr u128 product_column([[maybe_unused]] const element& a,
                                       [[maybe_unused]] const element& b,
                                       std::index_sequence<Ix...>) {
    return (0 + ... + (a.limbs[index<First + Ix>::value] * b.limbs[index<Last - Ix>::value]));
  }

  template <size_t K, size_t... Ix>
  static constexpr u128 square_column(const element& a, std::index_sequence<Ix...> terms) {
    return 2 * product_column<K>(a, a, terms) + (K % 2 == 0 ? a.limbs[K / 2] * a.limbs[K / 2] : 0);
  }

  constexpr element reduce(const u128 (&t)[2 * n]) const {
    element q;
    u128 sum = 0;
    ((sum = (sum >> 60) + t[L] + product_column<L>(q, m_, std::make_index_sequence<L>{}),
      q.limbs[L] = sum * factor_ & mask, sum += q.limbs[L] * m_.limbs[0]),
     ...);
    return {{((sum = (sum >> 60) + t[n + L] +
                     product_column<n + L>(q, m_, std::make_index_sequence<n - 1 - L>{})) &
              mask)...}};
  }

  natural modulus_;
  element m_;
  u128 factor_;
};

#endif

}  // namespace zmod::detail
