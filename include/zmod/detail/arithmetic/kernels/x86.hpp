// Modular arithmetic from what every x86-64 has: chains of carries, and conditional moves.
// No branch or address depends on the values.
#pragma once

#include <utility>

#include "zmod/detail/arithmetic/kernels/carries.hpp"
#include "zmod/detail/arithmetic/kernels/portable.hpp"

#if ZMOD_DETAIL_X86

namespace zmod::detail::x86 {

/// Up to this many bits, arithmetic is straight-line code.
inline constexpr size_t widest = 576;

/// A number below 2m: N limbs, and one more bit unless m has one to spare.
template <size_t N>
struct total {
  limb limbs[N];
  limb top = 0;
};

/// Limb by limb. A vector load would have to wait for the narrower stores before it.
template <size_t N>
[[gnu::always_inline]] inline void copy(limb (&to)[N], const limb (&from)[N]) {
  ZMOD_DETAIL_UNROLL
  for (size_t i = 0; i < N; ++i) to[i] = opaque(from[i]);
}

/// out = t + m where the mask is all ones, and t where it is zero.
template <size_t N>
[[gnu::always_inline]] inline void add_if(limb (&out)[N], limb (&t)[N], limb mask,
                                          const limb (&m)[N]) {
  limb addend[N];
  mask = opaque(mask);
  ZMOD_DETAIL_UNROLL
  for (size_t i = 0; i < N; ++i) addend[i] = opaque(m[i] & mask);
  add<N>(t, addend), copy(out, t);
}

/// out = t mod m.
template <size_t Bits, size_t Spare, size_t N>
[[gnu::always_inline]] inline void settle(limb (&out)[N], total<N>& t,
                                          const odd_modulus<Bits, Spare>& odd) {
  const limb borrow = subtract<N>(t.limbs, odd.m.limbs);
  add_if(out, t.limbs, (Spare > 0 ? 0 : t.top) + borrow, odd.m.limbs);
}

template <size_t N>
[[gnu::always_inline]] inline void difference(limb (&out)[N], const limb (&a)[N],
                                              const limb (&b)[N], const limb (&m)[N]) {
  limb t[N];
  copy(t, a), add_if(out, t, subtract<N>(t, b), m);
}

/// As a - (m - b), so that a running sum waits for only two chains.
template <size_t N>
[[gnu::always_inline]] inline void sum(limb (&out)[N], const limb (&a)[N], const limb (&b)[N],
                                       const limb (&m)[N]) {
  limb room[N];
  copy(room, m), subtract<N>(room, b), difference(out, a, room, m);
}

/// How many of the lowest limbs of a product are folded. The last two get Montgomery's own step,
/// which shrinks all that the folds add to m / 2^64.
template <size_t N, size_t Spare>
inline constexpr size_t folds = Spare > 0 && N > 2 ? N - 2 : 0;

// A `Multiplier` has `product` and `square`, which give Montgomery's product as a total.

/// out = a b / R mod m, where b is a if `Square`.
template <class Multiplier, bool Square, size_t Bits, size_t Spare>
[[gnu::always_inline]] inline void multiply(limb (&out)[Bits / 64], const wide<Bits>& a,
                                            const wide<Bits>& b,
                                            const odd_modulus<Bits, Spare>& odd) {
  if constexpr (Square) {
    auto t = Multiplier::square(a.limbs, odd);
    settle(out, t, odd);
  } else {
    auto t = Multiplier::product(a.limbs, b.limbs, odd);
    settle(out, t, odd);
  }
}

/// The one copy of that which a program needs.
template <class Multiplier, bool Square, size_t Bits, size_t Spare>
[[gnu::noinline]] void call_multiply(limb (&out)[Bits / 64], const wide<Bits>& a,
                                     const wide<Bits>& b, const odd_modulus<Bits, Spare>& odd) {
  multiply<Multiplier, Square>(out, a, b, odd);
}

/// out = a b / R mod m. Where the compiler sees that a is b, it is a square.
template <class Multiplier, size_t Bits, size_t Spare>
[[gnu::always_inline]] inline void product(wide<Bits>& out, const wide<Bits>& a,
                                           const wide<Bits>& b,
                                           const odd_modulus<Bits, Spare>& odd) {
  limb t[Bits / 64];
  if constexpr (Bits <= 128) {
    multiply<Multiplier, false>(t, a, b, odd);
  } else if (const bool square = &a == &b; __builtin_constant_p(square) && square) {
    call_multiply<Multiplier, true>(t, a, b, odd);
  } else {
    call_multiply<Multiplier, false>(t, a, b, odd);
  }
  copy(out.limbs, t);
}

/// x = x^(2^squarings) y. With three spare bits, the square of a number below 2m is below 2m again.
template <class Multiplier, size_t Bits, size_t Spare>
[[gnu::noinline]] void square_and_multiply(wide<Bits>& x, size_t squarings, const wide<Bits>& y,
                                           const odd_modulus<Bits, Spare>& odd) {
  for (; squarings > 0; --squarings) {
    if constexpr (Spare >= 3) {
      copy(x.limbs, Multiplier::square(x.limbs, odd).limbs);
    } else {
      multiply<Multiplier, true>(x.limbs, x, x, odd);
    }
  }
  call_multiply<Multiplier, false>(x.limbs, x, y, odd);
}

// clang-format off

/// As portable::division_steps, with four dependent instructions in each.
template <size_t Count>
[[gnu::always_inline]] inline void division_steps(signed_limb& z, signed_limb& f, signed_limb& g) {
  limb sum = 0, other = 0, positive = 0;
  asm(".rept %c[count]            \n"
      "lea (%[g], %[f]), %[sum]   \n"
      "mov %[g], %[other]         \n"
      "sub %[f], %[other]         \n"
      "mov %[z], %[positive]      \n"
      "shr $63, %[positive]       \n"
      "cmovnz %[other], %[sum]    \n"  // g - f if delta > 0, and otherwise g + f.
      "mov %[z], %[other]         \n"
      "not %[other]               \n"
      "test %[g], %[positive]     \n"  // If delta > 0 and g is odd, they change places.
      "cmovnz %[g], %[f]          \n"
      "cmovnz %[other], %[z]      \n"
      "test $1, %b[g]             \n"
      "cmovnz %[sum], %[g]        \n"
      "sar $1, %[g]               \n"
      "sub $1, %[z]               \n"
      ".endr                      \n"
      : [z] "+r"(z), [f] "+r"(f), [g] "+r"(g), [sum] "=&r"(sum), [other] "=&r"(other),
        [positive] "=&r"(positive)
      : [count] "i"(Count) : "cc");
}

// clang-format on

}  // namespace zmod::detail::x86

#endif
