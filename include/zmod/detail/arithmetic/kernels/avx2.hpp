// What the kernels for AVX2 share. It does without <immintrin.h>, which is slow to include.
#pragma once

#include <concepts>

#include "zmod/detail/arithmetic/kernels/cpu.hpp"

#if ZMOD_DETAIL_X86_VECTORS

#define ZMOD_DETAIL_AVX2 [[gnu::target("avx2")]]

namespace zmod::detail::avx2 {

using octet [[gnu::vector_size(32)]] = u32;
using quartet [[gnu::vector_size(32)]] = u64;
using signed_octet [[gnu::vector_size(32)]] = int;

// Nothing here needs aligned memory.
ZMOD_DETAIL_AVX2 inline octet load(const u32* from) {
  octet x;
  __builtin_memcpy(&x, from, sizeof x);
  return x;
}
ZMOD_DETAIL_AVX2 inline quartet load(const u64* from) {
  quartet x;
  __builtin_memcpy(&x, from, sizeof x);
  return x;
}
ZMOD_DETAIL_AVX2 inline void store(u32* to, octet x) { __builtin_memcpy(to, &x, sizeof x); }
ZMOD_DETAIL_AVX2 inline void store(u64* to, quartet x) { __builtin_memcpy(to, &x, sizeof x); }

/// Compiles `work`, and all that it calls, for this instruction set.
template <std::invocable F>
ZMOD_DETAIL_AVX2 [[gnu::flatten]] inline auto run(F work) {
  return work();
}

/// Bit i is the top bit of x[i].
ZMOD_DETAIL_AVX2 inline unsigned signs(octet x) {
  using floats [[gnu::vector_size(32)]] = float;
  return unsigned(__builtin_ia32_movmskps256(floats(x)));
}

/// Bit i tells whether a[i] <= b[i].
ZMOD_DETAIL_AVX2 inline u64 at_most(const octet& a, const octet& b) { return signs(octet(a <= b)); }

/// The products of the low halves.
ZMOD_DETAIL_AVX2 inline quartet times(quartet a, quartet b) {
  return quartet(__builtin_ia32_pmuludq256(signed_octet(a), signed_octet(b)));
}

}  // namespace zmod::detail::avx2

#endif
