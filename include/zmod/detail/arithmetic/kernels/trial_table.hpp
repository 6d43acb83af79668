// Trial division of a word by all the primes below 2^16, eight at a time: of 64 bits with
// AVX-512, and of 32 bits with AVX2.
#pragma once

#include "zmod/detail/arithmetic/kernels/avx2.hpp"
#include "zmod/detail/arithmetic/kernels/ifma.hpp"
#include "zmod/detail/integers/natural.hpp"

#if ZMOD_DETAIL_X86_VECTORS

namespace zmod::detail {

/// An odd p divides n exactly when n / p in the arithmetic of W, which is n times an inverse, is so
/// small that p times it does not overflow. Every n must fit W.
template <word W>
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
  W quotient(u64 n, size_t i) const { return W(n) * inverse_[i]; }
  bool divides(size_t i, u64 n) const {
    return full_product(quotient(n, i), W{prime_[i]}).high == 0;
  }

  static constexpr size_t block = 64;

  /// Moves `first`, a multiple of `block`, to the next block that may have a prime of n. Bit i of
  /// the result is set if prime(first + i) divides n, and seldom otherwise. It is 0 once the primes
  /// pass the square root of n, or the table ends.
  ZMOD_DETAIL_IFMA u64 next_candidates(u64 n, size_t& first) const
    requires(sizeof(W) == 8)
  {
    return scan<ifma::vector>(n, first);
  }
  ZMOD_DETAIL_AVX2 u64 next_candidates(u64 n, size_t& first) const
    requires(sizeof(W) == 4)
  {
    return scan<avx2::octet>(W(n), first);
  }

 private:
  /// It takes its caller's instruction set, and so may pass vectors only by reference.
  template <class Vector>
  [[gnu::always_inline]] u64 scan(W n, size_t& first) const {
    using avx2::at_most, ifma::at_most;
    const Vector ns = Vector{} + n;
    for (; first < size && u64{prime_[first]} * prime_[first] <= n; first += block) {
      // After the first block one bound serves all the quotients.
      Vector bounds = ns >> (std::bit_width(prime_[first]) - 1);
      Vector quotients[block / 8], least = ~Vector{};
#pragma GCC unroll 8
      for (size_t i = 0; i < block / 8; ++i) {
        __builtin_memcpy(quotients + i, inverse_ + first + 8 * i, sizeof(Vector));
        quotients[i] *= ns, least = quotients[i] < least ? quotients[i] : least;
      }
      if (at_most(least, bounds) == 0) continue;
      u64 hits = 0;
#pragma GCC unroll 8
      for (size_t i = 0; i < block / 8; ++i) {
        if (first == 0) __builtin_memcpy(&bounds, first_bounds_ + 8 * i, sizeof bounds);
        hits |= at_most(quotients[i], bounds) << 8 * i;
      }
      if (hits != 0) return hits;
    }
    return 0;
  }

  static constexpr size_t padded = ceil_div(size, block) * block;

  void fill() {
    size_t count = 0;
    for (u32 p = 3; p < bound; p += 2) {
      if ((composite_[p / 128] >> p / 2 % 64 & 1) != 0) continue;
      for (u32 multiple = p * p; multiple < bound; multiple += 2 * p)
        composite_[multiple / 128] |= u64{1} << multiple / 2 % 64;
      if (count < block) first_bounds_[count] = ~W{0} / p;
      prime_[count] = u16(p), inverse_[count++] = inverse_mod_radix(W{p});
    }
    for (; count < padded; ++count)
      prime_[count] = prime_[size - 1], inverse_[count] = inverse_[size - 1];
  }

  alignas(64) W inverse_[padded];
  W first_bounds_[block];
  u64 composite_[bound / 128];
  u16 prime_[padded];
  u64 calls_;
  bool ready_;
};

}  // namespace zmod::detail

#endif
