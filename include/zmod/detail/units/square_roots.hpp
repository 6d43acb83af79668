// Square roots modulo a prime that the compiler knows. No branch or address depends on the value.
#pragma once

#include "zmod/detail/arithmetic/jacobi.hpp"
#include "zmod/detail/arithmetic/powers.hpp"
#include "zmod/detail/primes/primality.hpp"

namespace zmod::detail {

/// Above this many bits, the test of a prime would take a compiler too long.
inline constexpr size_t widest_constant_field = 768;

/// Whether the modulus is a constant odd prime within that limit.
template <class Modulus>
constexpr bool has_constant_field() {
  if constexpr (requires { typename Modulus::constant; }) {
    constexpr auto m = Modulus::constant::modulus;
    if constexpr (is_odd(m) && bit_length(m) <= widest_constant_field)
      return constant<is_prime_task, m>();
  }
  return false;
}

/// Tonelli and Shanks's method for p - 1 = 2^s d. With t = x^d, the square of x^((d + 1) / 2) is
/// x t, and t is a power of the g that has the order 2^s; half of that power corrects the root.
/// `Constant` has the odd prime `modulus` and its `ring`.
template <class Constant>
class square_roots {
  using U = std::remove_const_t<decltype(Constant::modulus)>;
  using element = typename decltype(Constant::ring)::element;
  static constexpr U p = Constant::modulus;
  static constexpr size_t s = trailing_zeros(U(p - 1U));
  static constexpr U d = p >> s;

 public:
  /// The smaller root, which exists if x is a square.
  static constexpr masked<element> smaller_root(const element& x) {
    constexpr auto& ring = Constant::ring;
    constexpr U half = d >> 1;
    const element w = now<ring_power_task>(ring, x, half);
    element root = ring.mul(w, x);
    if constexpr (s > 1) {
      limb bits[s]{};
      read_logarithm(ring.mul(root, w), s, bits);
      divide_out(root, bits + 1, s - 1, 0);
    }
    auto size = raw_limbs(ring.leave(root));
    constexpr decltype(size) bound(U((p >> 1) + 1U));
    const limb is_smaller =
        mask_of(subtract_limbs(size.limbs, size.limbs, bound.limbs, size.limb_count));
    return {choose(is_smaller, root, ring.sub({}, root)), equal_mask(ring.sqr(root), x)};
  }

 private:
  static constexpr u32 non_square() {
    u32 z = 2;
    while (jacobi_symbol(U(z), p) != -1) ++z;
    return z;
  }

  /// Entry i is g^(-2^i).
  struct inverse_powers {
    element at[s]{};

    constexpr inverse_powers() {
      at[0] = Constant::ring.enter(constant<powmod_task, non_square(), d, p>());
      for (size_t i = 1; i < s; ++i) at[i] = Constant::ring.sqr(at[i - 1]);
    }
  };
  static constexpr inverse_powers undo{};

  /// Divides t by (g^(2^from))^e, where the bits of e are given as masks.
  static constexpr void divide_out(element& t, const limb* bits, size_t count, size_t from) {
    for (size_t i = 0; i < count; ++i)
      t = choose(bits[i], Constant::ring.mul(t, undo.at[from + i]), t);
  }

  /// The bits of the e with t = (g^(2^(s - count)))^e: the lower half of them, and then the upper.
  /// That takes about s log s products, where one bit at a time would take s^2 / 2.
  static constexpr void read_logarithm(element t, size_t count, limb* bits) {
    if (count == 1) {
      bits[0] = ~equal_mask<element>(t, Constant::ring.one());
      return;
    }
    const size_t low = count / 2;
    element power = t;
    for (size_t i = low; i < count; ++i) power = Constant::ring.sqr(power);
    read_logarithm(power, low, bits);
    divide_out(t, bits, low, s - count);
    read_logarithm(t, count - low, bits + low);
  }
};

template <class Modulus>
auto diagnose_field() {
  static_assert(has_constant_field<Modulus>(),
                "zmod: the modulus must be prime, and of at most 768 bits, for a secret root");
  return true;
}

/// That root, or zero. The build stops unless the modulus has one.
template <class Modulus, size_t Bits>
constexpr masked<wide<Bits>> secret_root(const wide<Bits>& x) {
  static_cast<void>(sizeof(diagnose_field<Modulus>()));
  masked<wide<Bits>> root{};
  if constexpr (has_constant_field<Modulus>())
    root = square_roots<typename Modulus::constant>::smaller_root(x);
  return {choose(root.exists, root.value, wide<Bits>{}), root.exists};
}

}  // namespace zmod::detail
