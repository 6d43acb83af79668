// The one seam between the algorithms and the kernels for particular CPUs.
//
// Each function here does its work with a tuned kernel if this CPU has one for these numbers, and
// says whether it did. If not, the caller takes the portable way.
#pragma once

#include "zmod/detail/arithmetic/kernels/adx.hpp"
#include "zmod/detail/arithmetic/kernels/carryless.hpp"
#include "zmod/detail/arithmetic/kernels/columns.hpp"
#include "zmod/detail/arithmetic/kernels/compact.hpp"
#include "zmod/detail/arithmetic/kernels/ifma_ring.hpp"
#include "zmod/detail/arithmetic/kernels/octet_ring.hpp"
#include "zmod/detail/arithmetic/kernels/portable.hpp"
#include "zmod/detail/arithmetic/kernels/quartet_ring.hpp"
#include "zmod/detail/arithmetic/kernels/trial_table.hpp"

namespace zmod::detail {

// These need a hosted library, so only batches include them.
struct avx2_lanes;
struct ifma_lanes;
// And only sieves include this.
struct avx2_progressions;

namespace tuned {

/// Whether a wide power is to be small rather than fast: on a 32-bit target, optimised for size.
template <natural U>
inline constexpr bool prefers_compact =
#ifdef __OPTIMIZE_SIZE__
    limb_bits == 32 && is_wide<U>;
#else
    false;
#endif

// Arithmetic modulo an odd m, on operands and with results in [0, m). Products are Montgomery's. No
// time depends on an operand.

template <size_t Bits>
ZMOD_DETAIL_INLINE constexpr bool sum([[maybe_unused]] wide<Bits>& out,
                                      [[maybe_unused]] const wide<Bits>& a,
                                      [[maybe_unused]] const wide<Bits>& b,
                                      [[maybe_unused]] const wide<Bits>& m) {
#if ZMOD_DETAIL_X86
  if constexpr (Bits <= x86::widest)
    if (!std::is_constant_evaluated()) return x86::sum(out.limbs, a.limbs, b.limbs, m.limbs), true;
#endif
  return false;
}

template <size_t Bits>
ZMOD_DETAIL_INLINE constexpr bool difference([[maybe_unused]] wide<Bits>& out,
                                             [[maybe_unused]] const wide<Bits>& a,
                                             [[maybe_unused]] const wide<Bits>& b,
                                             [[maybe_unused]] const wide<Bits>& m) {
#if ZMOD_DETAIL_X86
  if constexpr (Bits <= x86::widest)
    if (!std::is_constant_evaluated())
      return x86::difference(out.limbs, a.limbs, b.limbs, m.limbs), true;
#endif
  return false;
}

/// If `Spare` is 0, a may be any value below R.
template <size_t Bits, size_t Spare>
ZMOD_DETAIL_INLINE constexpr bool product([[maybe_unused]] wide<Bits>& out,
                                          [[maybe_unused]] const wide<Bits>& a,
                                          [[maybe_unused]] const wide<Bits>& b,
                                          [[maybe_unused]] const odd_modulus<Bits, Spare>& odd) {
#if ZMOD_DETAIL_X86
  if (std::is_constant_evaluated()) return false;
  if constexpr (Bits <= x86::widest) {
    if constexpr (Bits > 64 && Bits <= 64 * adx::register_limbs)
      if (cpu::has(cpu::adx)) return x86::product<adx::rows>(out, a, b, odd), true;
    return x86::product<x86::columns>(out, a, b, odd), true;
  } else if constexpr (Bits <= 16384) {
    if (cpu::has(cpu::adx))
      return adx::long_product(out.limbs, a.limbs, b.limbs, odd.m.limbs, odd.factor), true;
  }
#endif
  return false;
}

/// Sets x to x^(2^squarings) y.
template <size_t Bits, size_t Spare>
constexpr bool square_and_multiply([[maybe_unused]] wide<Bits>& x,
                                   [[maybe_unused]] size_t squarings,
                                   [[maybe_unused]] const wide<Bits>& y,
                                   [[maybe_unused]] const odd_modulus<Bits, Spare>& odd) {
#if ZMOD_DETAIL_X86
  if (std::is_constant_evaluated()) return false;
  if constexpr (Bits <= x86::widest) {
    if constexpr (Bits > 64 && Bits <= 64 * adx::register_limbs)
      if (cpu::has(cpu::adx))
        return x86::square_and_multiply<adx::rows>(x, squarings, y, odd), true;
    return x86::square_and_multiply<x86::columns>(x, squarings, y, odd), true;
  } else if constexpr (Bits <= 16384) {
    if (!cpu::has(cpu::adx)) return false;
    for (size_t i = 0; i <= squarings; ++i)
      adx::long_product(x.limbs, x.limbs, (i < squarings ? x : y).limbs, odd.m.limbs, odd.factor);
    return true;
  }
#endif
  return false;
}

/// As portable::division_steps.
template <size_t Count>
constexpr bool division_steps([[maybe_unused]] signed_limb& z, [[maybe_unused]] signed_limb& f,
                              [[maybe_unused]] signed_limb& g) {
#if ZMOD_DETAIL_X86
  if (!std::is_constant_evaluated()) return x86::division_steps<Count>(z, f, g), true;
#endif
  return false;
}

/// Sets `product` to that of the binary polynomials a and b.
template <word W>
constexpr bool carryless_product([[maybe_unused]] W a, [[maybe_unused]] W b,
                                 [[maybe_unused]] halves<W>& product) {
#if ZMOD_DETAIL_X86_VECTORS
  if (!std::is_constant_evaluated() && cpu::has(cpu::pclmul))
    return product = pclmul::carryless_product(a, b), true;
#endif
  return false;
}

/// Whether there is a ring for whole powers modulo an odd number of this many bits.
inline bool has_power_ring([[maybe_unused]] size_t bits) {
#if ZMOD_DETAIL_X86_VECTORS
  return bits > 512 && bits <= 8192 && cpu::has(cpu::ifma);
#else
  return false;
#endif
}

/// Calls use(ring) with that ring for m. It has products, and no sums.
template <natural U, class Use>
constexpr bool with_power_ring([[maybe_unused]] const U& m, [[maybe_unused]] Use use) {
#if ZMOD_DETAIL_X86_VECTORS
  if constexpr (bits_of<U> > 512 && bits_of<U> <= 8192)
    if (!std::is_constant_evaluated() && is_odd(m) && has_power_ring(bit_length(m)))
      return use(ifma_ring<bits_of<U>>(m)), true;
#endif
  return false;
}

/// How many computations a ring does in step, modulo one odd number of this many bits; 0 if there
/// is no such ring.
constexpr size_t lockstep_lanes([[maybe_unused]] size_t bits) {
#if ZMOD_DETAIL_X86_VECTORS
  if (std::is_constant_evaluated()) return 0;
  if (bits <= octet_ring<5>::most_bits && cpu::has(cpu::ifma)) return octet_ring<5>::lanes;
  // Up to 64 bits, four curves under AVX2 take longer than one after the other.
  if (bits > 64 && bits <= 128 && cpu::has(cpu::avx2)) return quartet_ring<5>::lanes;
#endif
  return 0;
}

/// Calls use(Ring<n>(m)) for the least n from `Limbs` to 5 that holds m.
template <template <size_t> class Ring, size_t Limbs, natural U, class Use>
void with_least_ring(const U& m, Use use) {
  if constexpr (Limbs < 5 && bits_of<U> - 1 >= Ring<Limbs>::most_bits)
    if (bit_length(m) > Ring<Limbs>::most_bits) return with_least_ring<Ring, Limbs + 1>(m, use);
  use(Ring<Limbs>(m));
}

/// Calls use(ring) with the ring of `lockstep_lanes` for m, which must exist. An m of 65 to 128
/// bits must have a type of 128, as `narrowest` gives it.
template <natural U, class Use>
void with_lockstep_ring([[maybe_unused]] const U& m, [[maybe_unused]] Use use) {
#if ZMOD_DETAIL_X86_VECTORS
  constexpr size_t words = word<U> ? 1 : bits_of<U> == 128 ? 2 : 3;
  if constexpr (words == 2)
    if (!cpu::has(cpu::ifma)) return with_least_ring<quartet_ring, 3>(m, use);
  with_least_ring<octet_ring, words>(m, use);
#endif
}

/// Calls use(table) with a table for trial division of the word n, as vector_trial_table is.
template <class Use>
constexpr bool with_trial_table([[maybe_unused]] u64 n, [[maybe_unused]] Use use) {
#if ZMOD_DETAIL_X86_VECTORS
  if (std::is_constant_evaluated()) return false;
  const auto with = [&](const auto* table) { return table != nullptr && (use(*table), true); };
  if (cpu::has(cpu::ifma)) return with(vector_trial_table<u64>::when_worthwhile());
  if (n >> 32 == 0 && cpu::has(cpu::avx2)) return with(vector_trial_table<u32>::when_worthwhile());
#endif
  return false;
}

/// Calls use(std::type_identity<L>) with lanes that each have their own odd modulus of type T.
template <integer T, class Use>
bool with_lanes([[maybe_unused]] Use use) {
#if ZMOD_DETAIL_X86_VECTORS
  if constexpr (standard_integer<T>) {
    using L = std::conditional_t<sizeof(T) <= 4, avx2_lanes, ifma_lanes>;
    if (cpu::has(L::feature)) return use(std::type_identity<L>{}), true;
  }
#endif
  return false;
}

/// Calls use(std::type_identity<K>) with a kernel that has the functions of portable_progressions.
template <class Use>
bool with_progressions([[maybe_unused]] Use use) {
#if ZMOD_DETAIL_X86_VECTORS
  if (cpu::has(cpu::avx2)) return use(std::type_identity<avx2_progressions>{}), true;
#endif
  return false;
}

}  // namespace tuned
}  // namespace zmod::detail
