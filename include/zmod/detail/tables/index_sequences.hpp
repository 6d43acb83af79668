// The tables of small counts and indices. Each definition serves both the compiler and the tool.
#pragma once

#include "zmod/detail/tables/residue_sequences.hpp"

ZMOD_DETAIL_BEGIN_BINDINGS

namespace zmod::detail {

/// GF(2)[x] modulo a polynomial of degree 1 to 31. Bit i of a value is its coefficient of x^i.
struct binary_field {
  u32 polynomial;
  u32 size = std::bit_floor(polynomial);

  constexpr u32 operator()(u32 a, u32 b) const {
    u32 product = 0;
    for (; b != 0; b >>= 1) product ^= (b & 1) * a, a = a << 1 ^ (a << 1 & size ? polynomial : 0);
    return product;
  }

  /// The order of g, or 0 if it does not divide size - 1. Only a field has an element whose order
  /// is size - 1, so that also shows that the polynomial is irreducible.
  constexpr u32 order(u32 g) const {
    u32 n = size - 1;
    if (g >= size || binary_power(g, n, *this) != 1) return 0;
    for (const auto& [q, exponent] : now<factor_task>(n, hints<u32>()))
      while (n % q == 0 && binary_power(g, n / q, *this) == 1) n /= q;
    return n;
  }
};

/// generator^i in a binary field.
struct binary_power_sequence {
  using natural = u32;

  binary_field field;
  u32 generator;
  u32 power = 1;

  constexpr u64 cost() const { return 2 + bit_length(generator); }
  constexpr void next(u32* out, size_t count) {
    for (size_t i = 0; i < count; ++i) out[i] = power, power = field(power, generator);
  }
};

/// Turns powers into logarithms. `powers` are those of the `count` exponents from `exponent` on;
/// `logs` receives the logarithms of those that lie among the `width` values from `first` on.
template <class Powers, class Logs>
constexpr void scatter_logs(const Powers& powers, u32 exponent, u32 count, Logs& logs, u32 first,
                            u32 width) {
  using T = std::remove_cvref_t<decltype(logs[0])>;
  for (u32 i = 0, slot = 0; i < count; ++i)
    if ((slot = powers[i] - first) < width) logs[slot] = static_cast<T>(exponent + i);
}

/// phi(i), and 0 for i = 0, by sieving each block with the primes up to its square root.
struct phi_sequence {
  using natural = u32;
  static constexpr u32 block = 1024;

  u64 index = 0;

  constexpr u64 cost() const { return 8; }
  constexpr void next(u32* all, size_t total) {
    for (size_t done = 0; done < total; done += block) {
      u32* const out = all + done;
      const auto count = u32(total - done < block ? total - done : block), first = u32(index);
      u32 rest[block]{};
      for (u32 i = 0; i < count; ++i) out[i] = rest[i] = first + i;
      index += count;
      for (u32 p = 2; u64{p} * p < index; ++p) {
        u32 i = first == 0 ? p : (p - first % p) % p;
        // What is left of a multiple of a composite p has lost p's primes already.
        for (; i < count && rest[i] % p == 0; i += p)
          for (out[i] -= out[i] / p; rest[i] % p == 0;) rest[i] /= p;
      }
      for (u32 i = 0; i < count; ++i) out[i] -= rest[i] > 1 ? out[i] / rest[i] : 0;
    }
  }
};

/// The primes, ascending, up to 2^32.
struct prime_sequence {
  using natural = u32;
  static constexpr u32 segment = 4096;

  u64 from = 0;

  /// Calls f on each prime from `first` to below first + width, while it returns true.
  template <std::predicate<u32> F>
  static constexpr void sieve(u64 first, u32 width, F f) {
    bool composite[segment]{};
    for (u64 p = 3; p * p < first + width; p += 2)
      for (u64 i = p * p >= first ? p * p - first : (3 * p - first % (2 * p)) % (2 * p); i < width;
           i += 2 * p)
        composite[i] = true;
    if (first <= 2 && first + width > 2 && !f(2U)) return;
    for (u64 n = first < 3 ? 3 : first | 1; n < first + width; n += 2)
      if (!composite[n - first] && !f(u32(n))) return;
  }

  /// The number of primes up to `limit` in segment number k.
  static constexpr u64 count_in_segment(u64 k, u64 limit) {
    u64 count = 0;
    sieve(k * segment, segment, [&](u32 p) { return p <= limit && ++count != 0; });
    return count;
  }

  constexpr u64 cost() const { return 12; }
  constexpr void next(u32* out, size_t count) {
    for (size_t have = 0; have < count; from = have < count ? from + segment : out[count - 1] + 1U)
      sieve(from, segment, [&](u32 p) { return out[have] = p, ++have < count; });
  }
};

/// The order of i modulo m, or 0 where i is no unit.
struct order_sequence {
  using natural = u32;

  u32 m;
  u32 index = 0;

  constexpr u64 cost() const { return 500; }
  constexpr void next(u32* out, size_t count) {
    for (size_t i = 0; i < count; ++i)
      out[i] = now<order_task>(index++, m, hints<u32>()).value_or(0);
  }
};

/// The least primitive root modulo i, or 0 where there is none.
struct primitive_root_sequence {
  using natural = u32;

  u32 index = 0;

  constexpr u64 cost() const { return 500; }
  constexpr void next(u32* out, size_t count) {
    for (size_t i = 0; i < count; ++i, ++index)
      out[i] = index == 0 ? 0 : now<primitive_root_task>(index, hints<u32>()).value_or(0);
  }
};

}  // namespace zmod::detail

ZMOD_DETAIL_END_BINDINGS
