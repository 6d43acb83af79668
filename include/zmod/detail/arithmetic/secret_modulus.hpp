// The ring for secrets modulo a number that the compiler knows.
#pragma once

#include "zmod/detail/arithmetic/rings/secret_ring.hpp"
#include "zmod/detail/arithmetic/static_modulus.hpp"
#include "zmod/detail/integers/bytes.hpp"

namespace zmod::detail {

template <natural auto M>
struct constant_secret_ring {
  static constexpr auto modulus = M;
  static constexpr size_t bits = ceil_div(bit_length(M), limb_bits) * limb_bits;
  static constexpr secret_ring<bits, spare_bits<bits>(bit_length(M))> ring{wide<bits>(M | 1U)};
};

template <auto M>
auto diagnose_odd_modulus() {
  static_assert(is_odd(least_natural<M>), "zmod: the modulus must be odd");
  return true;
}

template <auto M>
struct secret_modulus {
  static_assert(sizeof(diagnose_modulus<M>()) != 0 && sizeof(diagnose_odd_modulus<M>()) != 0);
  using value_type = value_t<decltype(as_integer(M))>;
  using constant = constant_secret_ring<least_natural<M>>;
  using element = wide<constant::bits>;

  /// Those of the representative, least significant first.
  static constexpr auto bytes_of(const element& x) {
    std::array<std::uint8_t, ceil_div(bit_length(least_natural<M>), 8)> bytes{};
    repack(bytes.data(), constant::ring.leave(x).limbs, bytes.size());
    return bytes;
  }
};

/// Bytes from the least significant into that order, or back.
template <size_t Count>
constexpr std::array<std::uint8_t, Count> in_order(std::array<std::uint8_t, Count> bytes,
                                                   digit_order order) {
  if (order == digit_order::most_first) reverse(bytes);
  return bytes;
}

}  // namespace zmod::detail
