// Binary polynomials modulo one of them. Bit i of a natural is its coefficient of x^i.
#pragma once

#include "zmod/detail/arithmetic/kernels/select.hpp"
#include "zmod/detail/arithmetic/rings/ring.hpp"

namespace zmod::detail {

template <word W>
constexpr halves<W> carryless_product(W a, W b) {
  if (halves<W> product{}; tuned::carryless_product(a, b, product)) return product;
  return portable::carryless_product(a, b);
}

/// The product of polynomials of so many words each, cut at that length.
template <natural U>
constexpr halves<U> carryless_product(const U& a, const U& b, [[maybe_unused]] size_t words) {
  if constexpr (word<U>) {
    return carryless_product(a, b);
  } else {
    const auto accumulate_in = [&](auto& sum, size_t n) -> halves<U> {
      for (size_t i = 0; i < n; ++i) {
        const u64 factor = word_at(b, i);
        if (factor == 0) continue;  // The polynomials of standards have only low terms.
        for (size_t j = 0; j < n; ++j) {
          const halves<u64> term = carryless_product(factor, word_at(a, j));
          sum[i + j] ^= term.low, sum[i + j + 1] ^= term.high;
        }
      }
      return {natural_traits<U>::assemble(n, [&](size_t i) { return sum[n + i]; }),
              natural_traits<U>::assemble(n, [&](size_t i) { return sum[i]; })};
    };
    if constexpr (bits_of<U> == 0) {
      typename natural_traits<U>::template list<u64, 0> sum(2 * words);
      return accumulate_in(sum, words);
    } else {
      u64 sum[bits_of<U> / 32]{};
      return accumulate_in(sum, bits_of<U> / 64);
    }
  }
}

/// GF(2)[x] modulo f. An element is its own remainder, so U needs room for the degree of f, but
/// not for its leading term.
///
/// It reduces by Barrett's method, which for polynomials is exact. So that products are cut
/// between words, f is first shifted up to the degree w of whole words; `tail_` is that multiple
/// and `reciprocal_` is x^2w divided by it, both without their x^w.
template <natural U>
class binary_ring {
 public:
  using natural = U;
  using element = U;

  /// Requires f != 0.
  template <detail::natural V>
  constexpr explicit binary_ring(const V& f)
      : degree_(bit_length(f) - 1),
        words_(ceil_div(degree_, 64)),
        shift_(degree_ == 0 ? 0 : (bits_of<U> != 0 ? bits_of<U> : 64 * words_) - degree_),
        tail_(convert<U>(V(f ^ V(1U) << degree_)) << shift_) {
    // Newton's step for 1 / f is r^2 f here, and doubles the number of correct terms.
    for (size_t correct = 1; !is_short() && correct < degree_; correct *= 2)
      reciprocal_ = leading_product(product(reciprocal_, reciprocal_).high, tail_) ^ tail_;
  }

  constexpr size_t degree() const { return degree_; }
  /// f, without its leading term if U has no room for that.
  constexpr U modulus() const {
    return tail_ >> shift_ | (degree_ == bits_of<U> && degree_ != 0 ? U(0U) : U(U(1U) << degree_));
  }
  constexpr u64 cost() const {
    const u64 words = bits_of<U> == 0 ? words_ : bits_of<U> / 64;
    return (word<U> ? 8 : 12 * words * words + 16 * words + 16) * (64 / limb_bits);
  }
  constexpr U one() const { return degree_ == 0 ? 0U : 1U; }
  constexpr U enter(const U& a) const { return a; }
  constexpr U leave(const U& a) const { return a; }
  constexpr U add(const U& a, const U& b) const { return a ^ b; }
  constexpr U sub(const U& a, const U& b) const { return a ^ b; }
  constexpr U sqr(const U& a) const { return mul(a, a); }
  constexpr U mul(const U& a, const U& b) const {
    if constexpr (word<U>)
      if (is_short() || b < 16) return shift_and_add(a, b);
    const halves<U> whole = product(shift_ == 0 ? a : U(a << shift_), b);
    const U rest = whole.low ^ product(leading_product(whole.high, reciprocal_), tail_).low;
    return shift_ == 0 ? rest : U(rest >> shift_);
  }

 private:
  /// Whether a loop over the bits is faster than three products.
  constexpr bool is_short() const { return word<U> && degree_ <= 16; }

  constexpr U shift_and_add(U a, U b) const {
    U sum = 0;
    for (a <<= shift_; b != 0; b >>= 1)
      sum ^= a & (0 - (b & 1)), a = a << 1 ^ (tail_ & (0 - (a >> (bits_of<U> - 1))));
    return sum >> shift_;
  }

  constexpr halves<U> product(const U& a, const U& b) const {
    return carryless_product(a, b, words_);
  }
  /// a (x^w + b) divided by x^w.
  constexpr U leading_product(const U& a, const U& b) const { return a ^ product(a, b).high; }

  size_t degree_, words_, shift_;
  U tail_, reciprocal_{};
};

}  // namespace zmod::detail
