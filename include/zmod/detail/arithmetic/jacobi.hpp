// Jacobi's symbol by the binary algorithm: halve a while it is even, and take the smaller of a and
// n from the larger. The sign changes where bit 1 of a count of flips does.
#pragma once

#include "zmod/detail/arithmetic/gcd.hpp"

namespace zmod::detail {

/// (2/n) is -1 for n = 3 or 5 (mod 8).
template <word U>
constexpr U flips_of_halving(size_t times, U n) {
  return U(times << 1) & (n ^ n >> 1);
}

/// (a/n), for an odd n.
template <word U>
constexpr int word_jacobi(U a, U n, U flips = 0) {
  while (a != 0) {
    const size_t zeros = trailing_zeros(a);
    a >>= zeros;
    const U swap = U(0) - U(a < n), gap = a - n;
    flips ^= flips_of_halving(zeros, n) ^ (a & n & swap);  // Reciprocity.
    n += gap & swap, a = (gap ^ swap) - swap;
  }
  return n != 1 ? 0 : (flips & 2) != 0 ? -1 : 1;
}

/// Up to digit_bits halvings of that algorithm, decided from the lowest and the highest bits of
/// numbers that have `used` > 1 digits. The highest drift by less than one unit a step, so it stops
/// at a comparison that they cannot settle.
template <size_t Bits>
constexpr transition jacobi_steps(const signed_digits<Bits>& a, const signed_digits<Bits>& n,
                                  size_t used, limb& flips) {
  struct row {
    signed_limb high, low, of_a, of_n;
  };
  const size_t length = bit_length(limb(a.digits[used - 1] | n.digits[used - 1]));
  const auto ends = [&](const signed_limb* digits, signed_limb of_a) {
    return row{digits[used - 1] << (digit_bits - length) | digits[used - 2] >> length,
               digits[1] << digit_bits | digits[0], of_a, 1 - of_a};
  };
  row x = ends(a.digits, 1), y = ends(n.digits, 0);
  size_t left = digit_bits;
  while (true) {
    const size_t zeros = trailing_zeros(limb(x.low) | limb{1} << left);
    x.high >>= zeros, x.low >>= zeros, y.of_a <<= zeros, y.of_n <<= zeros, left -= zeros;
    flips ^= flips_of_halving(zeros, limb(y.low));
    if (left == 0) break;
    signed_limb swap = (x.high - y.high) >> (limb_bits - 1);
    if (limb(x.high - y.high) + 2 * limb_bits < 4 * limb_bits) [[unlikely]] {
      if (left < digit_bits) break;
      swap = a.value() < n.value() ? -1 : 0;  // No step is taken yet, so the whole numbers tell.
    }
    flips ^= limb(x.low & y.low & swap);
    const auto subtract = [swap](signed_limb& larger, signed_limb& smaller) {
      const limb gap = limb(larger) - limb(smaller), mask = limb(swap);
      smaller = signed_limb(limb(smaller) + (gap & mask)),
      larger = signed_limb((gap ^ mask) - mask);
    };
    subtract(x.high, y.high), subtract(x.low, y.low);
    subtract(x.of_a, y.of_a), subtract(x.of_n, y.of_n);
  }
  return {x.of_a << left, x.of_n << left, y.of_a << left, y.of_n << left};
}

/// (a/n), for an odd n.
template <natural U>
constexpr int jacobi_symbol(const U& a, const U& n) {
  if constexpr (word<U>) {
    return word_jacobi(a, n);
  } else if constexpr (is_wide<U>) {
    signed_digits<bits_of<U>> x(a), y(n);
    limb flips = 0;
    for (size_t used = x.count;; transform(x, y, jacobi_steps(x, y, used, flips))) {
      while (used > 1 && (x.digits[used - 1] | y.digits[used - 1]) == 0) --used;
      if (used == 1) return word_jacobi(limb(x.digits[0]), limb(y.digits[0]), flips);
      if (x.any_bits() == 0) return 0;
    }
  } else {
    return euclid_backend<U>::jacobi(a, n);
  }
}

struct jacobi_task {
  template <integer A, integer N, context C>
  static constexpr int run(const A& a, const N& n, C& ctx) {
    if (!ctx.require(is_positive(n), cause::bad_modulus)) return 0;
    const natural_t<N> odd = magnitude(n);
    if (!ctx.require(is_odd(odd), cause::even_modulus)) return 0;
    if (!ctx.spend(word_count(odd) * (word_count(odd) + 100))) return 0;
    return jacobi_symbol(reduce(a, odd), odd);
  }
};

}  // namespace zmod::detail
