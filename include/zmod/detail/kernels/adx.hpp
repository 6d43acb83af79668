// Montgomery products with mulx, adcx and adox, which keep two carry chains going at once.
// No branch or address depends on the values.
#pragma once

#include <utility>

#include "zmod/detail/kernels/cpu.hpp"

#if ZMOD_DETAIL_X86

namespace zmod::detail::adx {

/// Up to this many limbs, the running total stays in registers.
inline constexpr size_t register_limbs = 6;

#define ZMOD_DETAIL_TERM(i, next) \
  "mulx 8*" #i                    \
  "(%[a]), %[low], %[high]\n\t"   \
  "adcx %[low], %[t" #i           \
  "]\n\t"                         \
  "adox %[high], %[t" #next "]\n\t"
#define ZMOD_DETAIL_TERMS_2 ZMOD_DETAIL_TERM(0, 1) ZMOD_DETAIL_TERM(1, 2)
#define ZMOD_DETAIL_TERMS_3 ZMOD_DETAIL_TERMS_2 ZMOD_DETAIL_TERM(2, 3)
#define ZMOD_DETAIL_TERMS_4 ZMOD_DETAIL_TERMS_3 ZMOD_DETAIL_TERM(3, 4)
#define ZMOD_DETAIL_TERMS_5 ZMOD_DETAIL_TERMS_4 ZMOD_DETAIL_TERM(4, 5)
#define ZMOD_DETAIL_TERMS_6 ZMOD_DETAIL_TERMS_5 ZMOD_DETAIL_TERM(5, 6)
#define ZMOD_DETAIL_TOTAL_2 [t0] "+&r"(t[0]), [t1] "+&r"(t[1]), [t2] "+&r"(t[2])
#define ZMOD_DETAIL_TOTAL_3 ZMOD_DETAIL_TOTAL_2, [t3] "+&r"(t[3])
#define ZMOD_DETAIL_TOTAL_4 ZMOD_DETAIL_TOTAL_3, [t4] "+&r"(t[4])
#define ZMOD_DETAIL_TOTAL_5 ZMOD_DETAIL_TOTAL_4, [t5] "+&r"(t[5])
#define ZMOD_DETAIL_TOTAL_6 ZMOD_DETAIL_TOTAL_5, [t6] "+&r"(t[6])
#define ZMOD_DETAIL_ROW(n)                                                                 \
  if constexpr (N == (n))                                                                  \
  asm("xor %k[low], %k[low]\n\t" ZMOD_DETAIL_TERMS_##n                                     \
      "mov $0, %k[low]\n\t"                                                                \
      "adcx %[low], %[t" #n                                                                \
      "]\n\t"                                                                              \
      "adox %[low], %[top]\n\t"                                                            \
      "adcx %[low], %[top]"                                                                \
      : ZMOD_DETAIL_TOTAL_##n, [top] "+&r"(t[N + 1]), [low] "=&r"(low), [high] "=&r"(high) \
      : [a] "r"(a), "d"(b), "m"(a)                                                         \
      : "cc")

/// t += a b, where t has N + 2 limbs.
template <size_t N>
[[gnu::always_inline]] inline void add_row(limb (&t)[N + 2], const limb (&a)[N], limb b) {
  limb low = 0, high = 0;
  ZMOD_DETAIL_ROW(2);
  ZMOD_DETAIL_ROW(3);
  ZMOD_DETAIL_ROW(4);
  ZMOD_DETAIL_ROW(5);
  ZMOD_DETAIL_ROW(6);
}

#define ZMOD_DETAIL_SUBTRACTION(n)                         \
  if constexpr (N == (n))                                  \
  asm("clc\n\t" ZMOD_DETAIL_TERMS_##n "sbb $0, %[t" #n "]" \
      : ZMOD_DETAIL_TOTAL_##n                              \
      : [a] "r"(a), "m"(a)                                 \
      : "cc")
#undef ZMOD_DETAIL_TERM
#define ZMOD_DETAIL_TERM(i, next) "sbb 8*" #i "(%[a]), %[t" #i "]\n\t"

/// t -= a, for t < 2a. Returns the top limb: all ones if that borrowed, and otherwise zero.
template <size_t N>
[[gnu::always_inline]] inline limb subtract_in_registers(limb (&t)[N + 1], const limb (&a)[N]) {
  ZMOD_DETAIL_SUBTRACTION(2);
  ZMOD_DETAIL_SUBTRACTION(3);
  ZMOD_DETAIL_SUBTRACTION(4);
  ZMOD_DETAIL_SUBTRACTION(5);
  ZMOD_DETAIL_SUBTRACTION(6);
  return t[N];
}

#undef ZMOD_DETAIL_SUBTRACTION
#undef ZMOD_DETAIL_ROW
#undef ZMOD_DETAIL_TOTAL_6
#undef ZMOD_DETAIL_TOTAL_5
#undef ZMOD_DETAIL_TOTAL_4
#undef ZMOD_DETAIL_TOTAL_3
#undef ZMOD_DETAIL_TOTAL_2
#undef ZMOD_DETAIL_TERMS_6
#undef ZMOD_DETAIL_TERMS_5
#undef ZMOD_DETAIL_TERMS_4
#undef ZMOD_DETAIL_TERMS_3
#undef ZMOD_DETAIL_TERMS_2
#undef ZMOD_DETAIL_TERM

/// t[0..N-1] += a b, in memory. Returns the limb that is carried out.
template <size_t N>
[[gnu::always_inline]] inline limb add_long_row(limb* t, const limb* a, limb b) {
  limb low = 0, high = 0, carry = 0;
  asm volatile(
      "xor %k[carry], %k[carry]\n\t"
      ".set .Lzmod_offset, 0\n\t"
      ".rept %c[n]\n\t"
      "mulx .Lzmod_offset(%[a]), %[low], %[high]\n\t"
      "adcx .Lzmod_offset(%[t]), %[low]\n\t"
      "adox %[carry], %[low]\n\t"
      "mov %[low], .Lzmod_offset(%[t])\n\t"
      "mov %[high], %[carry]\n\t"
      ".set .Lzmod_offset, .Lzmod_offset + 8\n\t"
      ".endr\n\t"
      "mov $0, %k[low]\n\t"
      "adcx %[low], %[carry]\n\t"
      "adox %[low], %[carry]"
      : [low] "=&r"(low), [high] "=&r"(high), [carry] "=&r"(carry)
      : [t] "r"(t), [a] "r"(a), "d"(b), [n] "i"(N)
      : "cc", "memory");
  return carry;
}

/// out = t - m if t, of N + 1 limbs, is at least m; and otherwise t.
template <size_t N>
[[gnu::always_inline]] inline void subtract_if_above(limb (&out)[N], const limb* t, limb top,
                                                     const limb (&m)[N]) {
  limb x = 0;
  asm volatile(
      "clc\n\t"
      ".set .Lzmod_offset, 0\n\t"
      ".rept %c[n]\n\t"
      "mov .Lzmod_offset(%[t]), %[x]\n\t"
      "sbb .Lzmod_offset(%[m]), %[x]\n\t"
      "mov %[x], .Lzmod_offset(%[out])\n\t"
      ".set .Lzmod_offset, .Lzmod_offset + 8\n\t"
      ".endr\n\t"
      "sbb $0, %[top]\n\t"
      ".set .Lzmod_offset, 0\n\t"
      ".rept %c[n]\n\t"
      "mov .Lzmod_offset(%[out]), %[x]\n\t"
      "cmovc .Lzmod_offset(%[t]), %[x]\n\t"
      "mov %[x], .Lzmod_offset(%[out])\n\t"
      ".set .Lzmod_offset, .Lzmod_offset + 8\n\t"
      ".endr"
      : [x] "=&r"(x), [top] "+&r"(top), "=m"(out)
      : [t] "r"(t), [m] "r"(m), [out] "r"(out), [n] "i"(N)
      : "cc", "memory");
}

/// One 8-byte store, which the next product's load is forwarded from at once. A compiler would
/// gather the limbs into a vector.
[[gnu::always_inline]] inline void store_either(limb& out, limb condition, limb if_set,
                                                limb if_clear) {
  asm("test %[condition], %[condition]\n\tcmovnz %[if_set], %[x]\n\tmov %[x], %[out]"
      : [out] "=m"(out), [x] "+&r"(if_clear)
      : [condition] "r"(condition), [if_set] "r"(if_set)
      : "cc");
}

template <size_t N, size_t... I>
[[gnu::always_inline]] inline void short_product(limb (&out)[N], const limb (&a)[N],
                                                 const limb (&b)[N], const limb (&m)[N],
                                                 limb factor, std::index_sequence<I...>) {
  limb t[N + 2]{};
  const auto round = [&](limb digit) __attribute__((always_inline)) {
    add_row<N>(t, b, digit);
    add_row<N>(t, m, t[0] * factor);
    ((t[I] = t[I + 1]), ...);
    t[N] = t[N + 1], t[N + 1] = 0;
  };
  (round(a[I]), ...);
  limb reduced[N + 1] = {t[I]..., t[N]};
  const limb keep = subtract_in_registers<N>(reduced, m);
  (store_either(out[I], keep, t[I], reduced[I]), ...);
}

template <size_t N>
inline void long_product(limb (&out)[N], const limb (&a)[N], const limb (&b)[N], const limb (&m)[N],
                         limb factor) {
  limb t[2 * N]{}, top = 0;
  for (size_t i = 0; i < N; ++i) {
    double_limb sum = double_limb{top} + add_long_row<N>(t + i, b, a[i]);
    sum += add_long_row<N>(t + i, m, t[i] * factor);
    t[i + N] = limb(sum), top = limb(sum >> limb_bits);
  }
  subtract_if_above<N>(out, t + N, top, m);
}

/// x = x^(2^squarings) y, in Montgomery's form and fully reduced.
template <size_t N>
  requires(N >= 2)
inline void square_and_multiply(limb (&x)[N], size_t squarings, const limb (&y)[N],
                                const limb (&m)[N], limb factor) {
  for (size_t i = 0; i <= squarings; ++i) {
    const limb(&b)[N] = i < squarings ? x : y;
    if constexpr (N <= register_limbs) {
      short_product(x, x, b, m, factor, std::make_index_sequence<N>{});
    } else {
      long_product(x, x, b, m, factor);
    }
  }
}

}  // namespace zmod::detail::adx

#endif
