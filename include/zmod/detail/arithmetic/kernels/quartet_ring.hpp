// Four computations in step, modulo the same odd number, on a CPU with AVX2.
#pragma once

#include "zmod/detail/arithmetic/kernels/avx2.hpp"
#include "zmod/detail/integers/natural.hpp"

#if ZMOD_DETAIL_X86_VECTORS

namespace zmod::detail {

/// As octet_ring, in limbs of 28 bits. A factor's limb may have 32, so sums carry nothing.
///
/// With M = 2^most_bits, a product of values below 6 M is below 1.6 M. What is subtracted must be
/// such a product, or a value that was set.
template <size_t Limbs>
class quartet_ring {
  static constexpr size_t width = 28;
  static constexpr u64 mask = (u64{1} << width) - 1;
  using quartet = avx2::quartet;

 public:
  static constexpr size_t lanes = 4;
  static constexpr size_t most_bits = width * Limbs - 6;
  struct element {
    u64 limbs[Limbs][lanes];
  };

  template <natural U>
  explicit quartet_ring(const U& m) {
    const wide<192> multiple = convert<wide<192>>(m) << (most_bits + 2 - bit_length(m));
    for (u64& lane : factor_) lane = 0 - inverse_mod_radix(word_at(m, 0));
    for (size_t j = 0; j < Limbs; ++j) {
      for (u64& lane : m_.limbs[j]) lane = bit_field(m, width * j, width);
      // Each limb borrows 1 from the next, and so exceeds that limb of any product.
      for (u64& lane : zero_.limbs[j])
        lane = bit_field(multiple, width * j, width) + (j + 1 < Limbs ? mask + 1 : 0) - u64{j > 0};
    }
  }

  static auto run(const std::invocable auto& work) { return avx2::run(work); }

  static u64 cost() { return Limbs * Limbs / 2; }

  /// Requires a < 2^52, and a < m.
  static void set(element& x, size_t lane, u64 a) {
    x.limbs[0][lane] = a & mask, x.limbs[1][lane] = a >> width;
  }

  /// A number that is the product x in that lane, modulo m.
  static auto get(const element& x, size_t lane) {
    u64 limbs[Limbs];
    for (size_t j = 0; j < Limbs; ++j) limbs[j] = x.limbs[j][lane];
    return join_limbs<(Limbs < 5 ? 128 : 192), width>(limbs);
  }

  ZMOD_DETAIL_AVX2 element across(element x) const {
    for (size_t distance = lanes / 2; distance > 0; distance /= 2) {
      element other;
      for (size_t j = 0; j < Limbs; ++j)
        for (size_t i = 0; i < lanes; ++i) other.limbs[j][i] = x.limbs[j][i ^ distance];
      x = mul(x, other);
    }
    return x;
  }

  ZMOD_DETAIL_AVX2 element add(const element& a, const element& b) const {
    element out;
#pragma GCC unroll 5
    for (size_t j = 0; j < Limbs; ++j) avx2::store(out.limbs[j], at(a, j) + at(b, j));
    return out;
  }
  ZMOD_DETAIL_AVX2 element sub(const element& a, const element& b) const {
    element out;
#pragma GCC unroll 5
    for (size_t j = 0; j < Limbs; ++j)
      avx2::store(out.limbs[j], at(a, j) + at(zero_, j) - at(b, j));
    return out;
  }
  ZMOD_DETAIL_AVX2 element mul(const element& a, const element& b) const {
    return product<false>(a, b);
  }
  ZMOD_DETAIL_AVX2 element sqr(const element& a) const { return product<true>(a, a); }

 private:
  ZMOD_DETAIL_AVX2 static quartet at(const element& x, size_t j) { return avx2::load(x.limbs[j]); }

  /// Montgomery's product, column by column. A square takes each pair of different limbs once.
  template <bool Square>
  ZMOD_DETAIL_AVX2 element product(const element& a, const element& b) const {
    element out;
    quartet digits[Limbs]{}, carry{};
#pragma GCC unroll 9
    for (size_t k = 0; k < 2 * Limbs - 1; ++k) {
      quartet sum{};
#pragma GCC unroll 5
      for (size_t i = 0; i < Limbs; ++i) {
        if (i > k || k - i >= Limbs) continue;
        if (!Square || 2 * i <= k)
          sum += avx2::times(Square && 2 * i < k ? 2 * at(a, i) : at(a, i), at(b, k - i));
        if (i < k) sum += avx2::times(digits[i], at(m_, k - i));
      }
      sum += carry;
      if (k < Limbs) {
        digits[k] = avx2::times(sum, avx2::load(factor_)) & mask;
        sum += avx2::times(digits[k], at(m_, 0));
      } else {
        avx2::store(out.limbs[k - Limbs], sum & mask);
      }
      carry = sum >> width;
    }
    avx2::store(out.limbs[Limbs - 1], carry);
    return out;
  }

  element m_, zero_;  // The second is a multiple of m, from 2 M to 4 M.
  u64 factor_[lanes];
};

}  // namespace zmod::detail

#endif
