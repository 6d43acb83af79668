// Single modular operations on naturals, with no set-up. Operands lie in [0, m).
#pragma once

#include "zmod/detail/integers/binary_power.hpp"

namespace zmod::detail {

template <class W>
struct halves {
  W high, low;
};

constexpr halves<u16> full_product(u16 a, u16 b) {
  return {u16(u32{a} * b >> 16), u16(u32{a} * b)};
}
constexpr halves<u32> full_product(u32 a, u32 b) { return {u32(u64{a} * b >> 32), a * b}; }

constexpr halves<u64> full_product(u64 a, u64 b) {
#if ZMOD_DETAIL_INT128
  const u128 product = u128{a} * b;
  return {u64(product >> 64), u64(product)};
#else
  const u64 low = u64{u32(a)} * u32(b);
  const u64 cross = (a >> 32) * u32(b) + (low >> 32);
  const u64 other = u32(a) * (b >> 32) + u32(cross);
  return {(a >> 32) * (b >> 32) + (cross >> 32) + (other >> 32), other << 32 | u32(low)};
#endif
}

/// The inverse of an odd m modulo 2^(width of W). Each Newton step doubles the correct bits,
/// and 3m xor 2 starts with five.
template <class W>
  requires std::is_unsigned_v<W> || natural<W>
constexpr W inverse_mod_radix(const W& m) {
  using T = std::conditional_t<(sizeof(W) < 4), u32, W>;
  T x = (T(m) * 3U) ^ 2U;
  T error = 1U - T(m) * x;
  for (size_t correct = 5; correct < sizeof(W) * 8; correct *= 2) {
    x *= error + 1U;
    error *= error;
  }
  return static_cast<W>(x);
}

template <natural U>
constexpr U add_mod(const U& a, const U& b, const U& m) {
  const U room = m - b;
  return a >= room ? U(a - room) : U(a + b);
}

template <natural U>
constexpr U sub_mod(const U& a, const U& b, const U& m) {
  return a >= b ? U(a - b) : U(m - b + a);
}

template <natural U>
constexpr U mul_mod(const U& a, const U& b, const U& m) {
  if constexpr (bits_of<U> == 0) {
    return a * b % m;
  } else if constexpr (bits_of<U> == 32) {
    return m <= 0x10000 ? a * b % m : u32(u64{a} * b % m);
  } else if constexpr (bits_of<U> == 64 && limb_bits == 64) {
    return u64(double_limb{a} * b % m);
  } else {
    const wide<bits_of<U>> x = a, y = b;
    wide<2 * bits_of<U>> product;
    for (size_t i = 0; i < x.limb_count; ++i)
      product.limbs[i + x.limb_count] =
          add_product(product.limbs + i, x.limbs, x.limb_count, y.limbs[i]);
    return convert<U>(divide(product, wide<bits_of<U>>(m)).remainder);
  }
}

/// n mod d, for d > 0.
template <natural U>
constexpr u32 small_remainder(const U& n, u32 d) {
  if constexpr (is_wide<U>) {
    limb rest = 0;
    for (size_t i = n.limb_count; i-- > 0;)
      rest = limb((double_limb{rest} << limb_bits | n.limbs[i]) % d);
    return u32(rest);
  } else {
    return convert<u32>(U(n % d));
  }
}

/// base^exponent, which must fit U.
template <natural U>
constexpr U exact_power(const U& base, size_t exponent) {
  return binary_power(base, exponent, [](const U& a, const U& b) { return U(a * b); }, U(1U));
}

/// Divides every factor p out of n != 0, and returns how many there were.
template <natural U>
constexpr unsigned remove_factor(U& n, const U& p) {
  if constexpr (!word<U>) {
    // Removing p^2 first keeps the divisions logarithmic in the exponent.
    if (n % p != 0U) return 0;
    n /= p;
    unsigned count = 1;
    if (2 * bit_length(p) <= bit_length(n)) count += 2 * remove_factor(n, U(p * p));
    for (; n % p == 0U; n /= p) ++count;
    return count;
  } else {
    unsigned count = 0;
    for (; n % p == 0; n /= p) ++count;
    return count;
  }
}

/// The number with these limbs of `Width` < 64 bits each, which must fit.
template <size_t Bits, size_t Width, class T, size_t Count>
constexpr wide<Bits> join_limbs(const T (&limbs)[Count]) {
  return natural_traits<wide<Bits>>::assemble(Bits / 64, [&](size_t word) {
    u64 x = 0;
    for (size_t j = 64 * word / Width, bit = 64 * word; j < Count && j * Width < bit + 64; ++j)
      x |= u64(j * Width < bit ? limbs[j] >> (bit - j * Width) : limbs[j] << (j * Width - bit));
    return x;
  });
}

/// The count of 64-bit words in n.
template <natural U>
constexpr u64 word_count(const U& n) {
  return bits_of<U> != 0 ? ceil_div(bits_of<U>, 64) : ceil_div(bit_length(n), 64);
}

/// The effort of one product or division of numbers the size of n.
template <natural U>
constexpr u64 product_cost(const U& n) {
  return word<U> ? 1 : word_count(n) * word_count(n) * (64 / limb_bits) * (64 / limb_bits) + 16;
}

}  // namespace zmod::detail
