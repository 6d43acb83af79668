// The carry-less product of two words: that of the binary polynomials whose coefficients they hold.
#pragma once

#include "zmod/detail/arithmetic/kernels/cpu.hpp"
#include "zmod/detail/integers/natural.hpp"

namespace zmod::detail {

namespace portable {

/// By integer products. Of operands that keep only every fourth bit, a column sums at most 15
/// terms, so its carries stay in the three bits above it. The lowest four bits of a go apart, as
/// they would make 16.
template <class Double, word W>
constexpr Double spread_product(W a, W b) {
  constexpr Double k = ~Double{0} / 15;
  const Double low = a & 15, high = a ^ low;
  const Double a0 = high & k, a1 = high & 2 * k, a2 = high & 4 * k, a3 = high & 8 * k, b0 = b & k,
               b1 = b & 2 * k, b2 = b & 4 * k, b3 = b & 8 * k;
  return ((a0 * b0 ^ a1 * b3 ^ a2 * b2 ^ a3 * b1) & k) ^
         ((a0 * b1 ^ a1 * b0 ^ a2 * b3 ^ a3 * b2) & 2 * k) ^
         ((a0 * b2 ^ a1 * b1 ^ a2 * b0 ^ a3 * b3) & 4 * k) ^
         ((a0 * b3 ^ a1 * b2 ^ a2 * b1 ^ a3 * b0) & 8 * k) ^ low * b0 ^ low * b1 ^ low * b2 ^
         low * b3;
}

constexpr halves<u32> carryless_product(u32 a, u32 b) {
  const u64 product = spread_product<u64>(a, b);
  return {u32(product >> 32), u32(product)};
}

constexpr halves<u64> carryless_product(u64 a, u64 b) {
#if ZMOD_DETAIL_INT128
  const u128 product = spread_product<u128>(a, b);
  return {u64(product >> 64), u64(product)};
#else
  const u64 low = spread_product<u64>(u32(a), u32(b));
  const u64 high = spread_product<u64>(u32(a >> 32), u32(b >> 32));
  const u64 middle = spread_product<u64>(u32(a ^ a >> 32), u32(b ^ b >> 32)) ^ low ^ high;
  return {high ^ middle >> 32, low ^ middle << 32};
#endif
}

}  // namespace portable

#if ZMOD_DETAIL_X86_VECTORS
namespace pclmul {

template <word W>
inline halves<W> carryless_product(W a, W b) {
  using pair [[gnu::vector_size(16)]] = u64;
  pair x{a, 0};
  const pair y{b, 0};
  // Volatile, so that it is never moved before the test for the feature.
#ifdef __AVX__
  asm volatile("vpclmulqdq {$0, %1, %0, %0|%0, %0, %1, 0}" : "+x"(x) : "x"(y));
#else
  asm volatile("pclmulqdq {$0, %1, %0|%0, %1, 0}" : "+x"(x) : "x"(y));
#endif
  return {W(sizeof(W) == 8 ? x[1] : x[0] >> 32), W(x[0])};
}

}  // namespace pclmul
#endif

}  // namespace zmod::detail
