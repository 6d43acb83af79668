// Which instruction sets the kernels may use. Define ZMOD_PORTABLE to leave all of them out.
#pragma once

#include "zmod/detail/integers/limbs.hpp"

#if defined(__x86_64__) && defined(__GNUC__) && ZMOD_DETAIL_INT128 && !defined(__ILP32__) && \
    !defined(ZMOD_PORTABLE)
#define ZMOD_DETAIL_X86 1
#else
#define ZMOD_DETAIL_X86 0
#endif

// MinGW does not align the stack for vectors, and a kernel may have vector registers turned off.
#if ZMOD_DETAIL_X86 && defined(__SSE2__) && !defined(_WIN32)
#define ZMOD_DETAIL_X86_VECTORS 1
#else
#define ZMOD_DETAIL_X86_VECTORS 0
#endif

// For the small functions and short loops whose numbers should stay in registers.
#if ZMOD_DETAIL_X86 && defined(__OPTIMIZE__) && !defined(__OPTIMIZE_SIZE__)
#define ZMOD_DETAIL_INLINE [[gnu::always_inline]]
#define ZMOD_DETAIL_UNROLL _Pragma("GCC unroll 10")
#else
#define ZMOD_DETAIL_INLINE
#define ZMOD_DETAIL_UNROLL
#endif

namespace zmod::detail::cpu {

inline constexpr unsigned known = 1, adx = 2, avx2 = 4, ifma = 8, pclmul = 16;

#if ZMOD_DETAIL_X86

/// The features in use; 0 until they are first asked for. Tests set it to force a kernel.
inline unsigned enabled = 0;

/// As Intel's manual prescribes: a vector extension counts only if the system saves its registers.
[[gnu::cold]] inline unsigned detect() {
  unsigned a = 0, b = 0, c = 0, d = 0;
  const auto cpuid = [&](unsigned leaf) {
    asm volatile("cpuid" : "=a"(a), "=b"(b), "=c"(c), "=d"(d) : "a"(leaf), "c"(0));
  };
  const auto all = [](unsigned bits, unsigned wanted) { return (bits & wanted) == wanted; };
  if (cpuid(0); a < 7) return known;
  unsigned saved = 0;
  cpuid(1);
  const unsigned carryless = all(c, 1U << 1) ? pclmul : 0;  // PCLMULQDQ
  if (all(c, 1U << 27 | 1U << 28))                          // OSXSAVE, AVX
    asm volatile("xgetbv" : "=a"(saved), "=d"(d) : "c"(0));
  cpuid(7);
  return known | carryless | (all(b, 1U << 8 | 1U << 19) ? adx : 0) |  // BMI2, ADX
         (all(b, 1U << 5) && all(saved, 0x06) ? avx2 : 0) |
         (all(b, 3U << 16 | 1U << 21) && all(saved, 0xe6) ? ifma : 0);  // AVX512F, DQ and IFMA
}

inline bool has(unsigned feature) {
  unsigned features = __atomic_load_n(&enabled, __ATOMIC_RELAXED);
  if (features == 0) [[unlikely]]
    __atomic_store_n(&enabled, features = detect(), __ATOMIC_RELAXED);
  return (features & feature) != 0;
}

#endif

}  // namespace zmod::detail::cpu
