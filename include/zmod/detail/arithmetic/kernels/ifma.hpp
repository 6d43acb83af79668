// Montgomery products in 52-bit limbs with AVX-512 IFMA.
// It uses assembly for its few special instructions, as <immintrin.h> is slow to include.
#pragma once

#include <concepts>

#include "zmod/detail/arithmetic/kernels/cpu.hpp"

#if ZMOD_DETAIL_X86_VECTORS

#define ZMOD_DETAIL_IFMA [[gnu::target("avx512f,avx512dq,avx512ifma")]]

namespace zmod::detail::ifma {

inline constexpr u64 limb_mask = (u64{1} << 52) - 1;

// Nothing here needs aligned memory: GCC 12 can misplace an over-aligned temporary in a function
// that is not compiled for AVX-512.
using vector [[gnu::vector_size(64)]] = u64;

ZMOD_DETAIL_IFMA inline vector load(const u64* words) {
  vector x;
  __builtin_memcpy(&x, words, sizeof x);
  return x;
}
ZMOD_DETAIL_IFMA inline void store(u64* words, vector x) { __builtin_memcpy(words, &x, sizeof x); }

/// Compiles `work`, and all that it calls, for this instruction set.
template <std::invocable F>
ZMOD_DETAIL_IFMA [[gnu::flatten]] inline auto run(F work) {
  return work();
}

// The sum, plus the low or the high 52 bits of the product of the low 52 bits of a and of b.
ZMOD_DETAIL_IFMA inline vector low(vector sum, vector a, vector b) {
  asm("vpmadd52luq %2, %1, %0" : "+v"(sum) : "v"(a), "v"(b));
  return sum;
}
ZMOD_DETAIL_IFMA inline vector high(vector sum, vector a, vector b) {
  asm("vpmadd52huq %2, %1, %0" : "+v"(sum) : "v"(a), "v"(b));
  return sum;
}

/// Lane i is x[order[i]].
ZMOD_DETAIL_IFMA inline vector permute(vector x, vector order) {
  asm("vpermq %0, %1, %0" : "+v"(x) : "v"(order));
  return x;
}

/// Bit i tells whether a[i] <= b[i].
ZMOD_DETAIL_IFMA inline u64 at_most(const vector& a, const vector& b) {
  unsigned char mask = 0;
  asm("vpcmpleuq %2, %1, %0" : "=k"(mask) : "v"(a), "v"(b));
  return mask;
}

/// a 2^104 mod m.
inline u64 times_radix(u64 a, u64 m) { return u64(((u128{a} << 40) % m << 64) % m); }

/// Row i has limb i of several numbers.
template <size_t Limbs, size_t Words>
using rows = u64[Limbs][Words];

/// a b / 2^(52 Limbs) mod m in eight lanes, each with an odd modulus; `factor` is -1/m mod 2^52.
/// The result is at most m + a b / 2^(52 Limbs). The lanes start at column `at`.
template <size_t Limbs, size_t Words>
ZMOD_DETAIL_IFMA inline void product_in_lanes(rows<Limbs, Words>& out, const rows<Limbs, Words>& a,
                                              const rows<Limbs, Words>& b,
                                              const rows<Limbs, Words>& m, const u64* factor,
                                              size_t at = 0) {
  vector t[2 * Limbs]{};
  const vector zero{};
#pragma GCC unroll 8
  for (size_t i = 0; i < Limbs; ++i) {
#pragma GCC unroll 8
    for (size_t j = 0; j < Limbs; ++j) {
      const vector x = load(a[i] + at), y = load(b[j] + at);
      t[i + j] = low(t[i + j], x, y), t[i + j + 1] = high(t[i + j + 1], x, y);
    }
  }
  // Each quotient digit makes the lowest limb a multiple of 2^52, so that limb's carry is the
  // limb rounded up, and need not wait for the digit.
#pragma GCC unroll 8
  for (size_t i = 0; i < Limbs; ++i) {
    const vector q = low(zero, t[i], load(factor + at));
    vector carry = (t[i] + limb_mask) >> 52;
    if constexpr (Limbs > 1) carry = low(carry, q, load(m[1] + at));
    t[i + 1] = high(t[i + 1], q, load(m[0] + at)) + carry;
#pragma GCC unroll 8
    for (size_t j = 1; j < Limbs; ++j) {
      t[i + j + 1] = high(t[i + j + 1], q, load(m[j] + at));
      if (j > 1) t[i + j] = low(t[i + j], q, load(m[j] + at));
    }
  }
#pragma GCC unroll 8
  for (size_t i = Limbs; i < 2 * Limbs - 1; ++i)
    t[i + 1] += t[i] >> 52, store(out[i - Limbs] + at, t[i] & limb_mask);
  store(out[Limbs - 1] + at, t[2 * Limbs - 1]);
}

/// out = (a b + q m) / R for R = 2^(52 used), which is below 2m if a b < R m. All have 8 Vectors
/// limbs, and `factor` is -1/m mod 2^52. A lane takes four terms of 52 bits
/// in each of at most 160 rounds, so it cannot overflow.
template <size_t Vectors>
  requires(Vectors <= 20)
ZMOD_DETAIL_IFMA inline void montgomery_product(u64* out, const u64* a, const u64* b, const u64* m,
                                                u64 factor, size_t used) {
  vector total[Vectors + 1]{}, bs[Vectors], ms[Vectors];
#pragma GCC unroll 20
  for (size_t j = 0; j < Vectors; ++j) bs[j] = load(b + 8 * j), ms[j] = load(m + 8 * j);
  // Lane 0 decides each quotient digit. It is computed apart, so that no digit waits for the
  // vectors of its own round.
  u64 lowest = 0;
  for (size_t i = 0; i < used; ++i) {
    const u128 first = u128{a[i]} * b[0] + lowest;
    const u64 q = u64(first) * factor & limb_mask;
    const u64 second = total[0][1] + (a[i] * b[1] & limb_mask) + (q * m[1] & limb_mask);
    lowest = u64((first + u128{q} * m[0]) >> 52) + second;
    const vector as = vector{} + a[i], qs = vector{} + q;
#pragma GCC unroll 20
    for (size_t j = 0; j < Vectors; ++j)
      asm("vpmadd52luq %2, %1, %0\n\tvpmadd52luq %4, %3, %0"
          : "+&v"(total[j])
          : "v"(as), "vm"(bs[j]), "v"(qs), "vm"(ms[j]));
#pragma GCC unroll 20
    for (size_t j = 0; j < Vectors; ++j)
      asm("valignq $1, %0, %1, %0" : "+v"(total[j]) : "v"(total[j + 1]));
#pragma GCC unroll 20
    for (size_t j = 0; j < Vectors; ++j) {
      vector high{};  // Summed apart, off the chain that the next digit waits for.
      asm("vpmadd52huq %2, %1, %0\n\tvpmadd52huq %4, %3, %0"
          : "+&v"(high)
          : "v"(as), "vm"(bs[j]), "v"(qs), "vm"(ms[j]));
      total[j] += high;
    }
  }
#pragma GCC unroll 20
  for (size_t j = 0; j < Vectors; ++j) store(out + 8 * j, total[j]);
  out[0] = lowest & limb_mask;
  for (size_t i = 1; i < used; ++i) out[i] = (lowest = (lowest >> 52) + out[i]) & limb_mask;
}

}  // namespace zmod::detail::ifma

#endif
