// The ring of a modulus that the compiler knows.
#pragma once

#include "zmod/detail/arithmetic/rings/lasting_rings.hpp"
#include "zmod/detail/arithmetic/rings/select.hpp"
#include "zmod/detail/arithmetic/rings/short_ring.hpp"

namespace zmod::detail {

/// The least unsigned type of at least this many bits.
template <size_t Bits>
using least_unsigned = std::conditional_t<
    Bits <= 8, std::uint8_t,
    std::conditional_t<Bits <= 16, u16,
                       std::conditional_t<Bits <= 32, u32, natural_of_width<Bits>>>>;

/// An integer itself, or the value of an enumerator.
template <class T>
constexpr auto as_integer(const T& x) {
  if constexpr (std::is_enum_v<T>) {
    return +static_cast<std::underlying_type_t<T>>(x);
  } else {
    return x;
  }
}

/// M in the narrowest natural, so that one value is one template argument, whatever its type.
template <auto M>
inline constexpr auto least_natural = [] {
  constexpr auto m = is_positive(as_integer(M)) ? magnitude(as_integer(M)) : 1U;
  return convert<natural_t<least_unsigned<bit_length(m)>>>(m);
}();

template <natural auto M>
constexpr auto choose_static_ring() {
  using U = std::remove_const_t<decltype(M)>;
  using Stored = least_unsigned<bit_length(U(M - 1U))>;
  constexpr size_t bits = bit_length(M);
  if constexpr (bits <= 16) {  // It needs no long product, and vectors hold many of them.
    using Odd = word_ring<u32, u16>;
    using Ring = std::conditional_t<is_odd(M), Odd, split_ring<Odd>>;
    return tag<std::conditional_t<std::same_as<element_t<Ring>, Stored>, Ring,
                                  packed_ring<Ring, Stored>>>{};
#if ZMOD_DETAIL_INT128
  } else if constexpr (bits <= 32) {
    using Signed = std::conditional_t<bits <= 31, std::int32_t, std::int64_t>;
    return tag<short_ring<Stored, Signed>>{};
#endif
  } else if constexpr (!is_odd(M)) {
    return tag<packed_ring<split_ring<odd_ring<U>>, Stored>>{};
  } else if constexpr (word<U>) {
    return tag<lasting_ring<word_ring<U>>>{};
  } else {
    return tag<lasting_ring<wide_ring<bits_of<U>, spare_bits<bits_of<U>>(bits)>>>{};
  }
}

/// The narrowest and quickest arithmetic that M allows.
template <natural auto M>
struct constant_ring {
  static constexpr auto modulus = M;
  static constexpr typename decltype(choose_static_ring<M>())::type ring{M};
};

template <natural U>
constexpr size_t hash_of(const U& x) {
  u64 mixed = 0;
  for (size_t i = 0; 64 * i < bit_length(x); ++i)
    mixed = (mixed ^ word_at(x, i)) * 0x9e3779b97f4a7c15, mixed ^= mixed >> 32;
  return static_cast<size_t>(mixed);
}

template <auto M>
auto diagnose_modulus() {
  static_assert(is_positive(as_integer(M)), "zmod: the modulus must be positive");
  return true;
}

template <class A, class B>
auto diagnose_mixture() {
  static_assert(std::is_same_v<A, B>,
                "zmod: the residues have different moduli, or moduli of different types");
  return true;
}

/// Holds nothing. Equal moduli of different types have the same `constant`.
template <auto M>
struct static_modulus {
  static_assert(sizeof(diagnose_modulus<M>()) != 0);
  using value_type = value_t<decltype(as_integer(M))>;
  using constant = constant_ring<least_natural<M>>;

  static constexpr const auto& ring() { return constant::ring; }
  static constexpr const auto& checked_ring() { return ring(); }
  friend constexpr bool operator==(static_modulus, static_modulus) = default;
};

}  // namespace zmod::detail
