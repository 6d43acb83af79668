// Sixteen Montgomery products at once, for odd moduli below 2^32, with AVX2.
#pragma once

#include "zmod/detail/arithmetic/kernels/avx2.hpp"

#if ZMOD_DETAIL_X86_VECTORS

#include <immintrin.h>

#include "zmod/detail/integers/natural.hpp"

namespace zmod::detail {

/// Each value has a 64-bit lane to itself, and R is 2^32.
struct avx2_lanes {
  using natural = u32;
  static constexpr unsigned feature = cpu::avx2;
  static constexpr size_t vectors = 4, count = 4 * vectors;

  struct words {
    alignas(32) u64 lane[count];
  };
  using values = words;

  values m, inverse;

  void set_modulus(size_t i, u32 modulus) {
    m.lane[i] = modulus, inverse.lane[i] = inverse_mod_radix(modulus);
  }
  void enter(values& x, size_t i, u32 a) const { x.lane[i] = (u64{a} << 32) % m.lane[i]; }
  static void set(values& x, size_t i, u32 a) { x.lane[i] = a; }
  static u32 get(const values& x, size_t i) { return u32(x.lane[i]); }

  /// As word_ring does it. A negative difference has its high half set, and that masks m.
  ZMOD_DETAIL_AVX2 void mul(values& out, const values& a, const values& b) const {
#pragma GCC unroll 4
    for (size_t j = 0; j < vectors; ++j) {
      const __m256i product = _mm256_mul_epu32(load(a, j), load(b, j));
      const __m256i multiple =
          _mm256_mul_epu32(_mm256_mul_epu32(product, load(inverse, j)), load(m, j));
      const __m256i rest =
          _mm256_sub_epi64(_mm256_srli_epi64(product, 32), _mm256_srli_epi64(multiple, 32));
      store(out, j,
            _mm256_add_epi64(rest, _mm256_and_si256(_mm256_srli_epi64(rest, 32), load(m, j))));
    }
  }

  /// In each lane, the entry of the table that two bits of its exponent choose.
  ZMOD_DETAIL_AVX2 static void choose(values& out, const values (&table)[4], const words& exponents,
                                      size_t bit) {
    const __m128i shift = _mm_cvtsi32_si128(int(62 - bit));
#pragma GCC unroll 4
    for (size_t j = 0; j < vectors; ++j) {
      const __m256i high = _mm256_sll_epi64(load(exponents, j), shift),
                    low = _mm256_add_epi64(high, high);
      store(out, j,
            by_sign(high, by_sign(low, load(table[0], j), load(table[1], j)),
                    by_sign(low, load(table[2], j), load(table[3], j))));
    }
  }

  static void run(const std::invocable auto& work) { avx2::run(work); }

 private:
  ZMOD_DETAIL_AVX2 static __m256i load(const words& x, size_t j) {
    return __m256i(avx2::load(x.lane + 4 * j));
  }
  ZMOD_DETAIL_AVX2 static void store(words& x, size_t j, __m256i value) {
    avx2::store(x.lane + 4 * j, avx2::quartet(value));
  }
  ZMOD_DETAIL_AVX2 static __m256i by_sign(__m256i sign, __m256i clear, __m256i set) {
    return _mm256_castpd_si256(_mm256_blendv_pd(
        _mm256_castsi256_pd(clear), _mm256_castsi256_pd(set), _mm256_castsi256_pd(sign)));
  }
};

}  // namespace zmod::detail

#endif
