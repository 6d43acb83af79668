// The small primes, and division by them without dividing.
#pragma once

#include "zmod/detail/integers/natural.hpp"

namespace zmod::detail {

/// Trial division covers the primes below this.
inline constexpr u32 trial_bound = 1024;
inline constexpr size_t odd_trial_primes = 171;

/// By the definition; for numbers of up to about twenty bits.
constexpr bool is_small_prime(u32 n) {
  if (n % 2 == 0) return n == 2;
  for (u32 d = 3; d * d <= n; d += 2)
    if (n % d == 0) return false;
  return n > 1;
}

/// Multiplying by the inverse of an odd p permutes the words, and sends the multiples of p to
/// their quotients. So p divides n exactly when n * inverse <= largest_quotient.
template <word W>
struct trial_table {
  W inverse[odd_trial_primes]{};
  W largest_quotient[odd_trial_primes]{};
  u16 prime[odd_trial_primes]{};
  unsigned char gap[trial_bound / 2]{};  // At p / 2: the distance to the next prime.

  constexpr trial_table() {
    size_t i = 0;
    for (u32 p = 3; p < trial_bound; p += 2)
      if (is_small_prime(p))
        inverse[i] = inverse_mod_radix(W{p}), largest_quotient[i] = ~W{0} / p, prime[i++] = u16(p);
    for (i = 0; i < odd_trial_primes; ++i)
      gap[prime[i] / 2] =
          static_cast<unsigned char>((i + 1 < odd_trial_primes ? prime[i + 1] : 1031) - prime[i]);
  }
};

template <natural U>
inline constexpr trial_table<std::conditional_t<word<U>, U, u32>> trial_primes{};

/// How many odd primes lie below the square root of 2^bits. A number of that size with none of
/// them is prime.
constexpr size_t trial_primes_needed(size_t bits) {
  constexpr unsigned char counts[] = {0,  0,  0,  0,  1,  2,  3,  4,  5,  7,
                                      10, 13, 17, 23, 30, 41, 53, 71, 96, 127};
  return bits < sizeof counts ? counts[bits] : odd_trial_primes;
}

/// Whether the i-th odd prime divides n.
template <natural U>
constexpr bool trial_prime_divides(size_t i, const U& n) {
  if constexpr (word<U>) {
    return n * trial_primes<U>.inverse[i] <= trial_primes<U>.largest_quotient[i];
  } else {
    return small_remainder(n, trial_primes<U>.prime[i]) == 0;
  }
}

/// The product of the greatest powers up to `bound` of the primes from `next` on, for as many
/// primes as fit a word, which `next` then passes. It is 1 once `next` is beyond the bound.
template <std::same_as<u32> W>
constexpr u64 next_smooth_product(W& next, W bound) {
  u64 product = 1;
  for (const int room = std::countl_zero(u64{bound}); next <= bound && product >> room == 0;) {
    u64 power = next;
    while (power * next <= bound) power *= next;
    product *= power;
    next = next == 2 ? 3 : next + (next < trial_bound ? trial_primes<W>.gap[next / 2] : 2);
    while (next > trial_bound && !is_small_prime(next)) next += 2;
  }
  return product;
}

}  // namespace zmod::detail
