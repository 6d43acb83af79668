// Montgomery products with mulx, adcx and adox, which keep two carry chains going at once.
// No branch or address depends on the values.
#pragma once

#include <utility>

#include "zmod/detail/arithmetic/kernels/cpu.hpp"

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
#define ZMOD_DETAIL_TERMS_1 ZMOD_DETAIL_TERM(0, 1)
#define ZMOD_DETAIL_TERMS_2 ZMOD_DETAIL_TERMS_1 ZMOD_DETAIL_TERM(1, 2)
#define ZMOD_DETAIL_TERMS_3 ZMOD_DETAIL_TERMS_2 ZMOD_DETAIL_TERM(2, 3)
#define ZMOD_DETAIL_TERMS_4 ZMOD_DETAIL_TERMS_3 ZMOD_DETAIL_TERM(3, 4)
#define ZMOD_DETAIL_TERMS_5 ZMOD_DETAIL_TERMS_4 ZMOD_DETAIL_TERM(4, 5)
#define ZMOD_DETAIL_TERMS_6 ZMOD_DETAIL_TERMS_5 ZMOD_DETAIL_TERM(5, 6)
#define ZMOD_DETAIL_TOTAL_1 [t0] "+&r"(t[0]), [t1] "+&r"(t[1])
#define ZMOD_DETAIL_TOTAL_2 ZMOD_DETAIL_TOTAL_1, [t2] "+&r"(t[2])
#define ZMOD_DETAIL_TOTAL_3 ZMOD_DETAIL_TOTAL_2, [t3] "+&r"(t[3])
#define ZMOD_DETAIL_TOTAL_4 ZMOD_DETAIL_TOTAL_3, [t4] "+&r"(t[4])
#define ZMOD_DETAIL_TOTAL_5 ZMOD_DETAIL_TOTAL_4, [t5] "+&r"(t[5])
#define ZMOD_DETAIL_TOTAL_6 ZMOD_DETAIL_TOTAL_5, [t6] "+&r"(t[6])
#define ZMOD_DETAIL_FOR_EACH_SIZE(statement) \
  statement(1);                              \
  statement(2);                              \
  statement(3);                              \
  statement(4);                              \
  statement(5);                              \
  statement(6)

template <size_t N>
[[gnu::always_inline]] inline const limb (&as_array(const limb* a))[N] {
  return *static_cast<const limb(*)[N]>(static_cast<const void*>(a));
}

/// t[0..N] = t[0..N-1] + a b, which cannot overflow.
template <size_t N>
[[gnu::always_inline]] inline void add_row(limb* t, const limb* a, limb b) {
  limb low = 0, high = 0;
#define ZMOD_DETAIL_ROW(n)                                                          \
  if constexpr (N == (n))                                                           \
  asm("xor %k[t" #n "], %k[t" #n "]\n\t" ZMOD_DETAIL_TERMS_##n "adc $0, %[t" #n "]" \
      : ZMOD_DETAIL_TOTAL_##n, [low] "=&r"(low), [high] "=&r"(high)                 \
      : [a] "r"(a), "d"(b), "m"(as_array<N>(a))                                     \
      : "cc")
  ZMOD_DETAIL_FOR_EACH_SIZE(ZMOD_DETAIL_ROW);
}

#undef ZMOD_DETAIL_TERM
#define ZMOD_DETAIL_TERM(i, next) "adc 8*" #i "(%[a]), %[t" #i "]\n\t"

/// t[0..N] += a.
template <size_t N>
[[gnu::always_inline]] inline void add_in_registers(limb* t, const limb* a) {
#define ZMOD_DETAIL_SUM(n)                                 \
  if constexpr (N == (n))                                  \
  asm("clc\n\t" ZMOD_DETAIL_TERMS_##n "adc $0, %[t" #n "]" \
      : ZMOD_DETAIL_TOTAL_##n                              \
      : [a] "r"(a), "m"(as_array<N>(a))                    \
      : "cc")
  ZMOD_DETAIL_FOR_EACH_SIZE(ZMOD_DETAIL_SUM);
}

#undef ZMOD_DETAIL_TERM
#define ZMOD_DETAIL_TERM(i, next) "sbb 8*" #i "(%[a]), %[t" #i "]\n\t"

/// t[0..N] -= a. For t < 2a, that leaves t[N] all ones if it borrowed, and otherwise zero.
template <size_t N>
[[gnu::always_inline]] inline void subtract_in_registers(limb* t, const limb* a) {
#define ZMOD_DETAIL_DIFFERENCE(n)                          \
  if constexpr (N == (n))                                  \
  asm("clc\n\t" ZMOD_DETAIL_TERMS_##n "sbb $0, %[t" #n "]" \
      : ZMOD_DETAIL_TOTAL_##n                              \
      : [a] "r"(a), "m"(as_array<N>(a))                    \
      : "cc")
  ZMOD_DETAIL_FOR_EACH_SIZE(ZMOD_DETAIL_DIFFERENCE);
}

#undef ZMOD_DETAIL_TERM
#define ZMOD_DETAIL_TERM(i, even, odd)                          \
  "mov 8*" #i                                                   \
  "(%[a]), %%rdx\n\tmulx %%rdx, %[low], %%rdx\n\t"              \
  "adcx %[t" #even "], %[t" #even "]\n\tadox %[low], %[t" #even \
  "]\n\t"                                                       \
  "adcx %[t" #odd "], %[t" #odd "]\n\tadox %%rdx, %[t" #odd "]\n\t"

/// t[0..5] = 2 t[0..5] + the squares of a[0..2]. `doubled` and `added` are the carries of the two
/// chains, in and out; `doubled` is 0 or all ones, and `added` is 0 or 1.
[[gnu::always_inline]] inline void add_three_squares(limb* t, const limb* a, limb& doubled,
                                                     limb& added) {
  limb low = 0;
  asm("xor %k[low], %k[low]\n\tnot %[low]\n\tadcx %[low], %[doubled]\n\tadox %[low], "
      "%[added]\n\t" ZMOD_DETAIL_TERM(0, 0, 1) ZMOD_DETAIL_TERM(1, 2, 3) ZMOD_DETAIL_TERM(
          2, 4, 5) "mov $0, %k[added]\n\tadox %[added], %[added]\n\tsbb %[doubled], %[doubled]"
      : ZMOD_DETAIL_TOTAL_5, [low] "=&r"(low), [doubled] "+&r"(doubled), [added] "+&r"(added)
      : [a] "r"(a), "m"(as_array<3>(a))
      : "cc", "rdx");
}

/// t = a^2, for t that starts as zeros: twice the products of different limbs, plus the squares.
template <size_t N, size_t... Ix>
  requires(N == 4 || N == 6)
[[gnu::always_inline]] inline void square_into(limb (&t)[2 * N], const limb (&a)[N],
                                               std::index_sequence<Ix...>) {
  (add_row<N - 1 - Ix>(t + 2 * Ix + 1, a + Ix + 1, a[Ix]), ...);
  if constexpr (N == 4) {
    limb low = 0;
    asm("xor %k[low], %k[low]\n\t" ZMOD_DETAIL_TERM(0, 0, 1) ZMOD_DETAIL_TERM(1, 2, 3)
            ZMOD_DETAIL_TERM(2, 4, 5) ZMOD_DETAIL_TERM(3, 6, 7)
        : ZMOD_DETAIL_TOTAL_6, [t7] "+&r"(t[7]), [low] "=&r"(low)
        : [a] "r"(a), "m"(a)
        : "cc", "rdx");
  } else {
    limb doubled = 0, added = 0;
    add_three_squares(t, a, doubled, added), add_three_squares(t + 6, a + 3, doubled, added);
  }
}

#undef ZMOD_DETAIL_DIFFERENCE
#undef ZMOD_DETAIL_SUM
#undef ZMOD_DETAIL_ROW
#undef ZMOD_DETAIL_FOR_EACH_SIZE
#undef ZMOD_DETAIL_TOTAL_1
#undef ZMOD_DETAIL_TERMS_1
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

/// x = x y / R mod m, or x x / R if `square`.
template <size_t N, size_t... Ix>
[[gnu::always_inline]] inline void short_product(limb (&x)[N], bool square, const limb (&y)[N],
                                                 const limb (&m)[N], limb factor,
                                                 std::index_sequence<Ix...>) {
  limb t[2 * N]{};
  constexpr bool has_squaring = N == 4 || N == 6;
  if constexpr (has_squaring)
    if (square) square_into(t, x, std::make_index_sequence<N - 1>{});
  if (!has_squaring || !square) (add_row<N>(t + Ix, square ? x : y, x[Ix]), ...);
  // Only the low half needs reducing. That leaves at most m, and the high half is below m.
  const limb high[N] = {t[N + Ix]...};
  (add_row<N>(t + Ix, m, t[Ix] * factor), ...);
  limb sum[N + 1] = {t[N + Ix]..., 0};
  add_in_registers<N>(sum, high);
  limb reduced[N + 1] = {sum[Ix]..., sum[N]};
  subtract_in_registers<N>(reduced, m);
  (store_either(x[Ix], reduced[N], sum[Ix], reduced[Ix]), ...);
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
    if constexpr (N <= register_limbs) {
      short_product(x, i < squarings, y, m, factor, std::make_index_sequence<N>{});
    } else {
      long_product(x, x, i < squarings ? x : y, m, factor);
    }
  }
}

}  // namespace zmod::detail::adx

#endif
