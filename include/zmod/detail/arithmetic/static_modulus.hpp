// The ring of a modulus that the compiler knows.
#pragma once

#include "zmod/detail/arithmetic/rings/packed_ring.hpp"
#include "zmod/detail/arithmetic/rings/select.hpp"

namespace zmod::detail {

/// The least unsigned type of at least this many bits.
template <size_t Bits>
using least_unsigned = std::conditional_t<
    Bits <= 8, std::uint8_t,
    std::conditional_t<Bits <= 16, u16,
                       std::conditional_t<Bits <= 32, u32, natural_of_width<Bits>>>>;

template <auto M>
constexpr auto make_static_ring() {
  constexpr natural_t<decltype(M)> m = is_positive(M) ? magnitude(M) : 1U;
  constexpr size_t bits = bit_length(m);
  using V = natural_t<least_unsigned<bits>>;
  using Odd = std::conditional_t<bits <= 16, word_ring<u32, u16>, odd_ring<V>>;
  using Ring = std::conditional_t<is_odd(m), Odd, split_ring<Odd>>;
  using Stored = least_unsigned<bit_length(decltype(m)(m - 1U))>;
  return std::conditional_t<std::same_as<element_t<Ring>, Stored>, Ring, packed_ring<Ring, Stored>>(
      convert<V>(m));
}

template <auto M>
auto diagnose_modulus() {
  static_assert(is_positive(M), "zmod: the modulus must be positive");
  return true;
}

template <class A, class B>
auto diagnose_mixture() {
  static_assert(std::same_as<A, B>,
                "zmod: the residues have different moduli, or moduli of different types");
  return true;
}

/// Holds nothing, and works in the narrowest arithmetic that M allows, whatever M's type.
template <auto M>
struct static_modulus {
  static_assert(sizeof(diagnose_modulus<M>()) != 0);
  using value_type = value_t<decltype(M)>;
  static constexpr auto prepared = make_static_ring<M>();

  static constexpr const auto& ring() { return prepared; }
  friend constexpr bool operator==(static_modulus, static_modulus) = default;
};

}  // namespace zmod::detail
