// Montgomery products for any x86-64. With one chain of carries, the fewest instructions are taken
// by summing each column of a b + q m in turn. No branch or address depends on the values.
#pragma once

#include "zmod/detail/arithmetic/kernels/x86.hpp"

#if ZMOD_DETAIL_X86

namespace zmod::detail::x86 {

// clang-format off

/// The sum of one column, in three limbs.
struct column {
  limb low = 0, middle = 0, high = 0;

  [[gnu::always_inline]] void add_product(limb a, const limb& b) {
    asm("mulq %[b]            \n"
        "add %%rax, %[low]    \n"
        "adc %%rdx, %[middle] \n"
        "adc $0, %[high]      \n"
        : [low] "+r"(low), [middle] "+r"(middle), [high] "+r"(high), "+a"(a)
        : [b] "m"(b) : "cc", "rdx");
  }
  [[gnu::always_inline]] void add(const column& other) {
    asm("add %[a], %[low]    \n"
        "adc %[b], %[middle] \n"
        "adc %[c], %[high]   \n"
        : [low] "+&r"(low), [middle] "+&r"(middle), [high] "+r"(high)
        : [a] "r"(other.low), [b] "r"(other.middle), [c] "re"(other.high) : "cc");
  }
};

// clang-format on

struct columns {
  template <size_t N, size_t Spare>
  [[gnu::always_inline]] static total<N> product(const limb (&a)[N], const limb (&b)[N],
                                                 const odd_modulus<64 * N, Spare>& odd) {
    return scan<false>(a, b, odd, std::make_index_sequence<2 * N - 1>{});
  }
  template <size_t N, size_t Spare>
  [[gnu::always_inline]] static total<N> square(const limb (&a)[N],
                                                const odd_modulus<64 * N, Spare>& odd) {
    return scan<true>(a, a, odd, std::make_index_sequence<2 * N - 1>{});
  }

 private:
  /// Adds a[i] b[K - i] for i from `From` up to `To`. The first product of a column is only stored.
  template <size_t K, size_t From, size_t To, bool First = false>
  [[gnu::always_inline]] static void add_terms(column& sum, const limb* a, const limb* b) {
    if constexpr (From < To) {
      if constexpr (First) {
        asm("mulq %[b]"
            : "=a"(sum.low), "=d"(sum.middle)
            : "0"(a[From]), [b] "m"(b[K - From])
            : "cc");
      } else {
        sum.add_product(a[From], b[K - From]);
      }
      add_terms<K, From + 1, To>(sum, a, b);
    }
  }

  /// Column K, which gives a limb of q or of the result. What waits on the one before comes last.
  template <bool Square, size_t K, size_t N, size_t Spare>
  [[gnu::always_inline]] static void add_column(column& carried, limb (&q)[N], total<N>& result,
                                                const limb* a, const limb* b,
                                                const odd_modulus<64 * N, Spare>& odd) {
    constexpr size_t from = K < N ? 0 : K - N + 1, to = K < N ? K + 1 : N, folded = folds<N, Spare>;
    column sum;
    if constexpr (Square) {
      constexpr size_t half = (K + 1) / 2;
      add_terms<K, from, half, true>(sum, a, a);
      if constexpr (from < half) sum.add(column(sum));
      if constexpr (K % 2 == 0) add_terms<K, half, half + 1, from == half>(sum, a, a);
    } else {
      add_terms<K, from, to, true>(sum, a, b);
    }
    if constexpr (K > 0 && folded > 0)
      add_terms<K - 1, (K < N ? 0 : K - N), (K < folded ? K : folded)>(sum, q, odd.fold.limbs);
    add_terms<K, (from > folded ? from : folded), (K < N ? K : N)>(sum, q, odd.m.limbs);
    if constexpr (K > 0) sum.add(carried);
    if constexpr (K < folded) {
      q[K] = sum.low;
    } else if constexpr (K < N) {
      sum.add_product(q[K] = sum.low * odd.factor, odd.m.limbs[0]);
    } else {
      result.limbs[K - N] = sum.low;
    }
    carried = {sum.middle, sum.high, 0};
  }

  template <bool Square, size_t N, size_t Spare, size_t... K>
  [[gnu::always_inline]] static total<N> scan(const limb (&a)[N], const limb (&b)[N],
                                              const odd_modulus<64 * N, Spare>& odd,
                                              std::index_sequence<K...>) {
    column carried;
    limb q[N];
    total<N> result;
    (add_column<Square, K>(carried, q, result, a, b, odd), ...);
    result.limbs[N - 1] = carried.low, result.top = carried.middle;
    return result;
  }
};

}  // namespace zmod::detail::x86

#endif
