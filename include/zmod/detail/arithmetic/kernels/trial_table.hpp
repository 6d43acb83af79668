// Trial division of a word by all the primes below 2^16, eight at a time, with AVX-512.
#pragma once

#include "zmod/detail/arithmetic/kernels/ifma.hpp"
#include "zmod/detail/integers/natural.hpp"

#if ZMOD_DETAIL_X86_VECTORS

namespace zmod::detail {

/// An odd p divides n exactly when n / p mod 2^64, which is n times an inverse, is so small that p
/// times it does not overflow.
class vector_trial_table {
 public:
  static constexpr u32 bound = 1 << 16;
  static constexpr size_t size = 6541;  // The odd primes below the bound.

  /// The table, or null. To fill it takes as long as factoring some dozens of words, so that waits
  /// for as many calls. One thread does it, and the others do without until it is done.
  static const vector_trial_table* when_worthwhile() {
    static vector_trial_table table;  // It starts as zeros, with no code to make it so.
    if (__atomic_load_n(&table.ready_, __ATOMIC_ACQUIRE)) return &table;
    if (__atomic_add_fetch(&table.calls_, 1, __ATOMIC_RELAXED) != 64) return nullptr;
    table.fill();
    __atomic_store_n(&table.ready_, true, __ATOMIC_RELEASE);
    return &table;
  }

  u32 prime(size_t i) const { return prime_[i]; }
  /// n / prime(i), which must be exact.
  u64 quotient(u64 n, size_t i) const { return n * inverse_[i]; }
  bool divides(size_t i, u64 n) const {
    return full_product(quotient(n, i), u64{prime_[i]}).high == 0;
  }

  static constexpr size_t block = 64;

  /// Moves `first`, a multiple of `block`, to the next block that may have a prime of n. Bit i of
  /// the result is set if prime(first + i) divides n, and seldom otherwise. It is 0 once the primes
  /// pass the square root of n, or the table ends.
  ZMOD_DETAIL_IFMA u64 next_candidates(u64 n, size_t& first) const {
    const ifma::vector ns = ifma::vector{} + n;
    for (; first < size && u64{prime_[first]} * prime_[first] <= n; first += block) {
      // After the first block one bound serves all the quotients.
      const ifma::vector bounds = ns >> (std::bit_width(prime_[first]) - 1);
      ifma::vector quotients[block / 8], least = ~ifma::vector{};
#pragma GCC unroll 8
      for (size_t i = 0; i < block / 8; ++i) {
        quotients[i] = ns * ifma::load(inverse_ + first + 8 * i);
        least = quotients[i] < least ? quotients[i] : least;
      }
      if (ifma::at_most(least, bounds) == 0) continue;
      u64 hits = 0;
#pragma GCC unroll 8
      for (size_t i = 0; i < block / 8; ++i)
        hits |= ifma::at_most(quotients[i], first == 0 ? ifma::load(first_bounds_ + 8 * i) : bounds)
                << 8 * i;
      if (hits != 0) return hits;
    }
    return 0;
  }

 private:
  static constexpr size_t padded = ceil_div(size, block) * block;

  void fill() {
    size_t count = 0;
    for (u32 p = 3; p < bound; p += 2) {
      if ((composite_[p / 128] >> p / 2 % 64 & 1) != 0) continue;
      for (u32 multiple = p * p; multiple < bound; multiple += 2 * p)
        composite_[multiple / 128] |= u64{1} << multiple / 2 % 64;
      if (count < block) first_bounds_[count] = ~u64{0} / p;
      prime_[count] = u16(p), inverse_[count++] = inverse_mod_radix(u64{p});
    }
    for (; count < padded; ++count)
      prime_[count] = prime_[size - 1], inverse_[count] = inverse_[size - 1];
  }

  alignas(64) u64 inverse_[padded];
  u64 first_bounds_[block];
  u64 composite_[bound / 128];
  u16 prime_[padded];
  u64 calls_;
  bool ready_;
};

}  // namespace zmod::detail

#endif
