// Chains of carries over up to nine limbs, on any x86-64.
#pragma once

#include "zmod/detail/arithmetic/kernels/cpu.hpp"

#if ZMOD_DETAIL_X86

namespace zmod::detail::x86 {

// `add` is t += a, and returns the carry. `subtract` is t -= a, and returns all ones if it
// borrowed. Clang makes the best chains from its built-in functions, but GCC sends their limbs
// through memory.
#ifdef __clang__

template <size_t N>
[[gnu::always_inline]] inline limb add(limb* t, const limb* a) {
  unsigned char carry = 0;
  ZMOD_DETAIL_UNROLL
  for (size_t i = 0; i < N; ++i) {
    unsigned long long x = 0;
    carry = __builtin_ia32_addcarryx_u64(carry, t[i], a[i], &x), t[i] = x;
  }
  return carry;
}

template <size_t N>
[[gnu::always_inline]] inline limb subtract(limb* t, const limb* a) {
  unsigned char borrow = 0;
  ZMOD_DETAIL_UNROLL
  for (size_t i = 0; i < N; ++i) {
    unsigned long long x = 0;
    borrow = __builtin_ia32_subborrow_u64(borrow, t[i], a[i], &x), t[i] = x;
  }
  return 0 - limb{borrow};
}

#else

// clang-format off

#define ZMOD_DETAIL_ABOVE_0_OF_1(f)
#define ZMOD_DETAIL_ABOVE_0_OF_2(f) f(1)
#define ZMOD_DETAIL_ABOVE_0_OF_3(f) f(1) f(2)
#define ZMOD_DETAIL_ABOVE_0_OF_4(f) f(1) f(2) f(3)
#define ZMOD_DETAIL_ABOVE_0_OF_5(f) f(1) f(2) f(3) f(4)
#define ZMOD_DETAIL_ABOVE_0_OF_6(f) f(1) f(2) f(3) f(4) f(5)
#define ZMOD_DETAIL_ABOVE_0_OF_7(f) f(1) f(2) f(3) f(4) f(5) f(6)
#define ZMOD_DETAIL_ABOVE_0_OF_8(f) f(1) f(2) f(3) f(4) f(5) f(6) f(7)
#define ZMOD_DETAIL_ABOVE_0_OF_9(f) f(1) f(2) f(3) f(4) f(5) f(6) f(7) f(8)

#define ZMOD_DETAIL_ADC(i) "adc %[a" #i "], %[t" #i "] \n"
#define ZMOD_DETAIL_SBB(i) "sbb %[a" #i "], %[t" #i "] \n"
#define ZMOD_DETAIL_TOTAL(i) , [t##i] "+&r"(t[i])
#define ZMOD_DETAIL_OPERAND(i) , [a##i] "rm"(same(a[i]))

// One statement on t and a: `first` for limb 0, `step` for each other, and `last`.
#define ZMOD_DETAIL_CARRIES_OF(n, first, step, last, result)                            \
  if constexpr (N == (n))                                                               \
    asm(first " %[a0], %[t0] \n" ZMOD_DETAIL_ABOVE_0_OF_##n(step) last                  \
        : result ZMOD_DETAIL_TOTAL(0) ZMOD_DETAIL_ABOVE_0_OF_##n(ZMOD_DETAIL_TOTAL)     \
        : [a0] "rm"(same(a[0])) ZMOD_DETAIL_ABOVE_0_OF_##n(ZMOD_DETAIL_OPERAND) : "cc")
#define ZMOD_DETAIL_CARRIES(...)                                                        \
  ZMOD_DETAIL_CARRIES_OF(1, __VA_ARGS__); ZMOD_DETAIL_CARRIES_OF(2, __VA_ARGS__);       \
  ZMOD_DETAIL_CARRIES_OF(3, __VA_ARGS__); ZMOD_DETAIL_CARRIES_OF(4, __VA_ARGS__);       \
  ZMOD_DETAIL_CARRIES_OF(5, __VA_ARGS__); ZMOD_DETAIL_CARRIES_OF(6, __VA_ARGS__);       \
  ZMOD_DETAIL_CARRIES_OF(7, __VA_ARGS__); ZMOD_DETAIL_CARRIES_OF(8, __VA_ARGS__);       \
  ZMOD_DETAIL_CARRIES_OF(9, __VA_ARGS__)

/// A copy, so that an unoptimised build needs no register for the address of each operand.
[[gnu::always_inline]] inline limb same(limb x) { return x; }

template <size_t N>
[[gnu::always_inline]] inline limb add(limb* t, const limb* a) {
  bool carry = false;
  ZMOD_DETAIL_CARRIES("add", ZMOD_DETAIL_ADC, "", "=@ccc"(carry));
  return carry;
}

template <size_t N>
[[gnu::always_inline]] inline limb subtract(limb* t, const limb* a) {
  limb mask = 0;
  ZMOD_DETAIL_CARRIES("sub", ZMOD_DETAIL_SBB, "sbb %[mask], %[mask]", [mask] "=r"(mask));
  return mask;
}

// clang-format on

#endif

}  // namespace zmod::detail::x86

#endif
