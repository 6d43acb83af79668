// Montgomery products with mulx, adcx and adox, which keep two carry chains going at once.
// No branch or address depends on the values.
#pragma once

#include "zmod/detail/arithmetic/kernels/x86.hpp"

#if ZMOD_DETAIL_X86

namespace zmod::detail::adx {

/// Up to this many limbs, the running total stays in registers.
inline constexpr size_t register_limbs = 6;

template <size_t N>
[[gnu::always_inline]] inline const limb (&as_array(const limb* a))[N] {
  return *static_cast<const limb(*)[N]>(static_cast<const void*>(a));
}

// clang-format off

// In registers. A step is the instructions for limb i of a, given the names of t[i] and t[i + 1].
#define ZMOD_DETAIL_BELOW_1(step) step(0, t0, t1)
#define ZMOD_DETAIL_BELOW_2(step) ZMOD_DETAIL_BELOW_1(step) step(1, t1, t2)
#define ZMOD_DETAIL_BELOW_3(step) ZMOD_DETAIL_BELOW_2(step) step(2, t2, t3)
#define ZMOD_DETAIL_BELOW_4(step) ZMOD_DETAIL_BELOW_3(step) step(3, t3, t4)
#define ZMOD_DETAIL_BELOW_5(step) ZMOD_DETAIL_BELOW_4(step) step(4, t4, t5)
#define ZMOD_DETAIL_STEPS_1(step) step(0, t0, top)
#define ZMOD_DETAIL_STEPS_2(step) ZMOD_DETAIL_BELOW_1(step) step(1, t1, top)
#define ZMOD_DETAIL_STEPS_3(step) ZMOD_DETAIL_BELOW_2(step) step(2, t2, top)
#define ZMOD_DETAIL_STEPS_4(step) ZMOD_DETAIL_BELOW_3(step) step(3, t3, top)
#define ZMOD_DETAIL_STEPS_5(step) ZMOD_DETAIL_BELOW_4(step) step(4, t4, top)
#define ZMOD_DETAIL_STEPS_6(step) ZMOD_DETAIL_BELOW_5(step) step(5, t5, top)
#define ZMOD_DETAIL_REGISTER(i, here, above) [here] "+&r"(t[i]),

// One statement on t[0..N]: `first`, `step` for each limb of a, and `last`. Then any further
// outputs, the inputs and the clobbers.
#define ZMOD_DETAIL_CHAIN_OF(n, first, step, last, ...)                                  \
  if constexpr (N == (n))                                                                \
    asm(first ZMOD_DETAIL_STEPS_##n(step) last                                           \
        : ZMOD_DETAIL_STEPS_##n(ZMOD_DETAIL_REGISTER) [top] "+&r"(t[n]) __VA_ARGS__)
#define ZMOD_DETAIL_CHAIN(...)                                                           \
  ZMOD_DETAIL_CHAIN_OF(1, __VA_ARGS__); ZMOD_DETAIL_CHAIN_OF(2, __VA_ARGS__);            \
  ZMOD_DETAIL_CHAIN_OF(3, __VA_ARGS__); ZMOD_DETAIL_CHAIN_OF(4, __VA_ARGS__);            \
  ZMOD_DETAIL_CHAIN_OF(5, __VA_ARGS__); ZMOD_DETAIL_CHAIN_OF(6, __VA_ARGS__)

#define ZMOD_DETAIL_MULTIPLY_ADD(i, here, above)  \
  "mulx 8*" #i "(%[a]), %[low], %[high] \n"       \
  "adcx %[low], %[" #here "]            \n"       \
  "adox %[high], %[" #above "]          \n"
#define ZMOD_DETAIL_MULTIPLY(i, here, above)        \
  "mulx 8*" #i "(%[a]), %[low], %[" #above "] \n"   \
  "adc %[low], %[" #here "]                   \n"
#define ZMOD_DETAIL_DOUBLE_AND_ADD_SQUARE(i, even, odd)  \
  "mov 8*" #i "(%[a]), %%rdx       \n"                   \
  "mulx %%rdx, %[low], %%rdx       \n"                   \
  "adcx %[" #even "], %[" #even "] \n"                   \
  "adox %[low], %[" #even "]       \n"                   \
  "adcx %[" #odd "], %[" #odd "]   \n"                   \
  "adox %%rdx, %[" #odd "]         \n"
#define ZMOD_DETAIL_THREE_SQUARES               \
  ZMOD_DETAIL_DOUBLE_AND_ADD_SQUARE(0, t0, t1)  \
  ZMOD_DETAIL_DOUBLE_AND_ADD_SQUARE(1, t2, t3)  \
  ZMOD_DETAIL_DOUBLE_AND_ADD_SQUARE(2, t4, t5)

// In memory. The assembler repeats `body` for n limbs, with .Lzmod_at as the offset of each.
#define ZMOD_DETAIL_EACH_LIMB(body)   \
  ".set .Lzmod_at, 0             \n"  \
  ".rept %c[n]                   \n"  \
  body                                \
  ".set .Lzmod_at, .Lzmod_at + 8 \n"  \
  ".endr                         \n"

/// t[0..N] = a b, for t that starts as zeros.
template <size_t N>
[[gnu::always_inline]] inline void first_row(limb* t, const limb* a, limb b) {
  limb low = 0;
  ZMOD_DETAIL_CHAIN("xor %k[low], %k[low] \n", ZMOD_DETAIL_MULTIPLY, "adc $0, %[top]",
                    , [low] "=&r"(low) : [a] "r"(a), "d"(b), "m"(as_array<N>(a)) : "cc");
}

/// t[0..N] += a b, which must not overflow.
template <size_t N>
[[gnu::always_inline]] inline void add_row(limb* t, const limb* a, limb b) {
  limb low = 0, high = 0;
  ZMOD_DETAIL_CHAIN("xor %k[low], %k[low] \n", ZMOD_DETAIL_MULTIPLY_ADD, "adc $0, %[top]",
                    , [low] "=&r"(low), [high] "=&r"(high)
                    : [a] "r"(a), "d"(b), "m"(as_array<N>(a)) : "cc");
}

/// t[0..7] = 2 t[0..7] + the squares of a[0..3].
[[gnu::always_inline]] inline void add_four_squares(limb* t, const limb* a) {
  limb low = 0;
  asm("xor %k[low], %k[low] \n"
      ZMOD_DETAIL_THREE_SQUARES
      ZMOD_DETAIL_DOUBLE_AND_ADD_SQUARE(3, t6, t7)
      : ZMOD_DETAIL_STEPS_6(ZMOD_DETAIL_REGISTER) [t6] "+&r"(t[6]), [t7] "+&r"(t[7]),
        [low] "=&r"(low)
      : [a] "r"(a), "m"(as_array<4>(a)) : "cc", "rdx");
}

/// The same for t[0..5] and a[0..2], as half of a total that the registers cannot hold. `doubled`
/// (0 or all ones) and `added` (0 or 1) are the carries of the two chains, in and out.
[[gnu::always_inline]] inline void add_three_squares(limb* t, const limb* a, limb& doubled,
                                                     limb& added) {
  limb low = 0;
  asm("xor %k[low], %k[low]       \n"
      "not %[low]                 \n"
      "adcx %[low], %[doubled]    \n"
      "adox %[low], %[added]      \n"
      ZMOD_DETAIL_THREE_SQUARES
      "mov $0, %k[added]          \n"
      "adox %[added], %[added]    \n"
      "sbb %[doubled], %[doubled] \n"
      : ZMOD_DETAIL_STEPS_6(ZMOD_DETAIL_REGISTER) [low] "=&r"(low), [doubled] "+&r"(doubled),
        [added] "+&r"(added)
      : [a] "r"(a), "m"(as_array<3>(a)) : "cc", "rdx");
}

/// t[0..N-1] += a b, in memory. Returns the limb that is carried out.
template <size_t N>
[[gnu::always_inline]] inline limb add_long_row(limb* t, const limb* a, limb b) {
  limb low = 0, high = 0, carry = 0;
  asm volatile(
      "xor %k[carry], %k[carry]                \n"
      ZMOD_DETAIL_EACH_LIMB(
        "mulx .Lzmod_at(%[a]), %[low], %[high] \n"
        "adcx .Lzmod_at(%[t]), %[low]          \n"
        "adox %[carry], %[low]                 \n"
        "mov %[low], .Lzmod_at(%[t])           \n"
        "mov %[high], %[carry]                 \n")
      "mov $0, %k[low]                         \n"
      "adcx %[low], %[carry]                   \n"
      "adox %[low], %[carry]                   \n"
      : [low] "=&r"(low), [high] "=&r"(high), [carry] "=&r"(carry)
      : [t] "r"(t), [a] "r"(a), "d"(b), [n] "i"(N) : "cc", "memory");
  return carry;
}

/// out = t - m if t, of N + 1 limbs, is at least m; and otherwise t.
template <size_t N>
[[gnu::always_inline]] inline void subtract_if_above(limb (&out)[N], const limb* t, limb top,
                                                     const limb (&m)[N]) {
  limb x = 0;
  asm volatile(
      "clc                           \n"
      ZMOD_DETAIL_EACH_LIMB(
        "mov .Lzmod_at(%[t]), %[x]   \n"
        "sbb .Lzmod_at(%[m]), %[x]   \n"
        "mov %[x], .Lzmod_at(%[out]) \n")
      "sbb $0, %[top]                \n"
      ZMOD_DETAIL_EACH_LIMB(
        "mov .Lzmod_at(%[out]), %[x] \n"
        "cmovc .Lzmod_at(%[t]), %[x] \n"
        "mov %[x], .Lzmod_at(%[out]) \n")
      : [x] "=&r"(x), [top] "+&r"(top), "=m"(out)
      : [t] "r"(t), [m] "r"(m), [out] "r"(out), [n] "i"(N) : "cc", "memory");
}

// clang-format on

/// t = a^2, for t that starts as zeros: twice the products of different limbs, plus the squares.
template <size_t N, size_t... Ix>
  requires(N == 4 || N == 6)
[[gnu::always_inline]] inline void square_into(limb (&t)[2 * N], const limb (&a)[N],
                                               std::index_sequence<0, Ix...>) {
  first_row<N - 1>(t + 1, a + 1, a[0]);
  (add_row<N - 1 - Ix>(t + 2 * Ix + 1, a + Ix + 1, a[Ix]), ...);
  if constexpr (N == 4) {
    add_four_squares(t, a);
  } else {
    limb doubled = 0, added = 0;
    add_three_squares(t, a, doubled, added), add_three_squares(t + 6, a + 3, doubled, added);
  }
}

/// Cancels limb `Row` of t, in a way that leaves t the same modulo m.
template <size_t Row, size_t N, size_t Spare>
[[gnu::always_inline]] inline void cancel(limb* t, const odd_modulus<64 * N, Spare>& odd) {
  if constexpr (Row < x86::folds<N, Spare>) {
    add_row<N>(t + Row + 1, odd.fold.limbs, t[Row]);
  } else {
    add_row<N>(t + Row, odd.m.limbs, t[Row] * odd.factor);
  }
}

/// t / R mod m. Only the low half needs reducing, and then the high half is added.
template <size_t N, size_t Spare, size_t... Ix>
[[gnu::always_inline]] inline x86::total<N> reduce(const limb (&t)[2 * N],
                                                   const odd_modulus<64 * N, Spare>& odd,
                                                   std::index_sequence<Ix...>) {
  limb low[2 * N] = {t[Ix]...};
  (cancel<Ix, N>(low, odd), ...);
  x86::total<N> sum{{low[N + Ix]...}};
  sum.top = x86::add<N>(sum.limbs, t + N);
  return sum;
}

/// Adds one row of a b. With a spare bit in m, N + 1 limbs hold the running total, so its lowest
/// limb is cancelled at once. Only just after the last fold can the total reach 3 m 2^64.
template <size_t Row, size_t N, size_t Spare>
[[gnu::always_inline]] inline void take_row(limb* t, limb a, const limb (&b)[N],
                                            const odd_modulus<64 * N, Spare>& odd) {
  Row == 0 ? first_row<N>(t, b, a) : add_row<N>(t + Row, b, a);
  if constexpr (Spare == 1 && Row > 0 && Row == x86::folds<N, Spare>) {
    const limb top[] = {std::exchange(t[Row + N], 0), 0};
    cancel<Row, N>(t, odd), x86::add<2>(t + Row + N, top);
  } else if constexpr (Spare > 0) {
    cancel<Row, N>(t, odd);
  }
}

template <size_t N, size_t Spare, size_t... Ix>
[[gnu::always_inline]] inline x86::total<N> short_product(const limb (&a)[N], const limb (&b)[N],
                                                          const odd_modulus<64 * N, Spare>& odd,
                                                          std::index_sequence<Ix...> each) {
  limb t[2 * N]{};
  (take_row<Ix>(t, a[Ix], b, odd), ...);
  if constexpr (Spare > 0) {
    return {{t[N + Ix]...}};
  } else {
    return reduce<N>(t, odd, each);
  }
}

/// The products that x86.hpp builds on, for up to `register_limbs` limbs.
struct rows {
  template <size_t N, size_t Spare>
  [[gnu::always_inline]] static x86::total<N> product(const limb (&a)[N], const limb (&b)[N],
                                                      const odd_modulus<64 * N, Spare>& odd) {
    return short_product(a, b, odd, std::make_index_sequence<N>{});
  }
  template <size_t N, size_t Spare>
  [[gnu::always_inline]] static x86::total<N> square(const limb (&a)[N],
                                                     const odd_modulus<64 * N, Spare>& odd) {
    if constexpr (N == 4 || N == 6) {
      limb t[2 * N]{};
      square_into(t, a, std::make_index_sequence<N - 1>{});
      return reduce<N>(t, odd, std::make_index_sequence<N>{});
    } else {
      return product(a, a, odd);
    }
  }
};

/// out = a b / R mod m for any number of limbs, with the running total in memory.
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

}  // namespace zmod::detail::adx

#endif
