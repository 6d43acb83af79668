// Chooses the ring for a modulus.
#pragma once

#include "zmod/detail/arithmetic/rings/evaluator_rings.hpp"
#include "zmod/detail/arithmetic/rings/split_ring.hpp"
#include "zmod/detail/arithmetic/rings/word_ring.hpp"
#include "zmod/detail/control/context.hpp"

namespace zmod::detail {

template <class T>
using tag = std::type_identity<T>;

template <natural U, bool Staged>
constexpr auto choose_odd_ring() {
  constexpr size_t bits = bits_of<U>;
  if constexpr (bits == 0) {
    return tag<division_ring<U>>{};
  } else if constexpr (Staged && bits <= limb_bits) {
    return tag<native_ring<U, double_limb>>{};
  } else if constexpr (word<U>) {
    return tag<word_ring<U>>{};
#if defined(__clang__) && defined(__BITINT_MAXWIDTH__)
  } else if constexpr (Staged && 2 * bits <= __BITINT_MAXWIDTH__) {
    __extension__ using Double = unsigned _BitInt(2 * bits);
    return tag<native_ring<U, Double>>{};
#endif
#if ZMOD_DETAIL_INT128
  } else if constexpr (Staged && bits <= widest_column_ring) {
    return tag<column_ring<bits>>{};
#endif
  } else {
    return tag<wide_ring<bits>>{};
  }
}

/// The ring for odd moduli of type U.
template <natural U, bool Staged = false>
using odd_ring = typename decltype(choose_odd_ring<U, Staged>())::type;

template <ring R>
inline constexpr bool takes_even_moduli = false;
template <natural U>
inline constexpr bool takes_even_moduli<division_ring<U>> = true;
template <natural U, class Double>
inline constexpr bool takes_even_moduli<native_ring<U, Double>> = true;

template <ring R>
using extended_to_even = std::conditional_t<takes_even_moduli<R>, R, split_ring<R>>;

/// The ring for all moduli of type U.
template <natural U, bool Staged = false>
using any_ring = extended_to_even<odd_ring<U, Staged>>;

/// f(n) with n in the narrowest of a few types that holds it. Factoring leaves ever smaller
/// numbers, and GMP's are often small, so this saves more than it costs in code.
template <natural U, class F>
constexpr auto narrowest(const U& n, F f) {
  constexpr size_t bits = bits_of<U> - 1;  // Unbounded wraps to the most.
  if constexpr (bits >= 64)
    if (bit_length(n) <= 64) return f(convert<u64>(n));
  if constexpr (bits >= 128)
    if (bit_length(n) <= 128) return f(convert<wide<128>>(n));
  if constexpr (bits >= 576)
    if (bit_length(n) <= 256) return f(convert<wide<256>>(n));
  return f(n);
}

}  // namespace zmod::detail
