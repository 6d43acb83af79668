// Many arithmetic progressions at once, for sieves: root[i] + k prime[i].
//
// Roots are below their primes, those below 2^30, and indices below 2^16. A kernel may work in
// groups of `progression_group`, so every array has room for one such group past its end, and
// indices from that group may be listed too.
#pragma once

#include "zmod/detail/arithmetic/kernels/avx2.hpp"

namespace zmod::detail {

inline constexpr size_t progression_group = 8;

struct portable_progressions {
  /// Adds its step to each root, or subtracts it, modulo the prime.
  static void move(u32* root, const u32* step, const u32* prime, size_t count, bool back) {
    for (size_t i = 0; i < count; ++i) {
      const u32 sum = root[i] + (back ? prime[i] - step[i] : step[i]);
      root[i] = sum < prime[i] ? sum : sum - prime[i];
    }
  }

  /// Lists index * 2^16 + root for each root below `bound` <= 2^16. Returns the end of the list.
  static u32* below(u32 bound, const u32* root, size_t from, size_t to, u32* list) {
    for (size_t i = from; i < to; ++i) *list = u32(i << 16) + root[i], list += root[i] < bound;
    return list;
  }

  /// Lists the indices of the progressions through x, where x and the primes are below 2^16. Times
  /// the inverse of the prime modulo 2^32, a multiple gives its quotient, and all else far more.
  static u32* through(u32 x, const u32* root, const u32* inverse, size_t count, u32* list) {
    for (size_t i = 0; i < count; ++i)
      if ((x - root[i]) * inverse[i] >> 16 == 0) *list++ = u32(i);
    return list;
  }
};

#if ZMOD_DETAIL_X86_VECTORS

/// The same, eight at a time.
struct avx2_progressions {
  ZMOD_DETAIL_AVX2 static void move(u32* root, const u32* step, const u32* prime, size_t count,
                                    bool back) {
    for (size_t i = 0; i < count; i += 8) {
      const lanes p = avx2::load(prime + i), by = avx2::load(step + i);
      const lanes sum = avx2::load(root + i) + (back ? p - by : by), rest = sum - p;
      avx2::store(root + i, sum < rest ? sum : rest);
    }
  }

  [[gnu::target("avx2,popcnt")]] static u32* below(u32 bound, const u32* root, size_t from,
                                                   size_t to, u32* list) {
    lanes index = (lanes{0, 1, 2, 3, 4, 5, 6, 7} + u32(from)) << 16;
    for (size_t i = from; i < to; i += 8, index += 8 << 16)
      list = append(list, index + avx2::load(root + i), avx2::signs(avx2::load(root + i) - bound));
    return list;
  }

  [[gnu::target("avx2,popcnt")]] static u32* through(u32 x, const u32* root, const u32* inverse,
                                                     size_t count, u32* list) {
    lanes index{0, 1, 2, 3, 4, 5, 6, 7};
    for (size_t i = 0; i < count; i += 8, index += 8) {
      const unsigned hits =
          avx2::signs(((x - avx2::load(root + i)) * avx2::load(inverse + i) >> 16) - 1);
      if (i < 128 || hits != 0) list = append(list, index, hits);  // Later hits are rare.
    }
    return list;
  }

 private:
  using lanes = avx2::octet;
  using signed_lanes = avx2::signed_octet;

  /// For each byte, the places of its set bits, in four bits each.
  struct bit_places {
    u32 of[256]{};
    constexpr bit_places() {
      for (unsigned bits = 1; bits < 256; ++bits)
        of[bits] = of[bits & (bits - 1)] << 4 | u32(std::countr_zero(bits));
    }
  };

  [[gnu::target("avx2,popcnt"), gnu::always_inline]] static u32* append(u32* list, lanes x,
                                                                        unsigned chosen) {
    static constexpr bit_places places;
    const lanes order = (lanes{} + places.of[chosen]) >> lanes{0, 4, 8, 12, 16, 20, 24, 28};
    avx2::store(list, lanes(__builtin_ia32_permvarsi256(signed_lanes(x), signed_lanes(order))));
    return list + __builtin_popcount(chosen);
  }
};

#endif

}  // namespace zmod::detail
