// What the quadratic sieve settles before it starts: its sizes, its multiplier and its primes.
#pragma once

#include "zmod/detail/primes/primality.hpp"
#include "zmod/detail/primes/sieve/cipolla.hpp"
#include "zmod/detail/primes/sieve/line_sieve.hpp"

namespace zmod::detail {

struct sieve_plan {
  static constexpr size_t least_bits = 80, most_bits = 320;

  u32 bits;
  u32 primes;        // In the factor base.
  u32 length;        // Of the interval.
  u32 least_sieved;  // Smaller primes are tried only on promising values.
  u32 large;         // A relation may have one prime up to this many times the base's largest.
  u32 slack;         // The bits that are left to the primes which are not sieved, and to powers.
  double effort;     // Of the whole sieve.

  /// Between the rows, which were tuned on balanced semiprimes.
  static sieve_plan for_bits(size_t bits) {
    constexpr sieve_plan rows[] = {{80, 75, 4096, 12, 20, 5, 4e5},           //
                                   {96, 130, 8192, 16, 30, 6, 8e5},          //
                                   {128, 420, 12288, 50, 50, 12, 4e6},       //
                                   {160, 1400, 24576, 80, 100, 15, 4e7},     //
                                   {192, 4500, 49152, 200, 120, 18, 3e8},    //
                                   {224, 12000, 65536, 250, 150, 20, 3e9},   //
                                   {256, 28000, 65536, 250, 150, 21, 3e10},  //
                                   {288, 50000, 65536, 250, 200, 22, 4e11},  //
                                   {320, 65000, 65536, 250, 250, 23, 6e12}};
    const sieve_plan* low = rows;
    while (low[1].bits < bits) ++low;
    const sieve_plan& high = low[1];
    const double share = (double(bits) - low->bits) / (high.bits - low->bits);
    const auto between = [&](double a, double b) { return a * std::pow(b / a, share); };
    sieve_plan plan = share < 0.5 ? *low : high;
    plan.primes = u32(between(low->primes, high.primes));
    plan.effort = between(low->effort, high.effort);
    return plan;
  }
};

/// The odd primes modulo which k n is a square, for a small multiplier k with k n = 1 (mod 8).
template <class Z>
struct factor_base {
  Z kn;
  std::vector<u32> primes, roots;  // roots[i]^2 = k n (mod primes[i])
  u32 divisor = 1;                 // A prime of n, if one was met.

  factor_base(const Z& n, size_t count) : kn(n * multiplier(n)) {
    each_odd_prime([&](u32 p) {
      const u32 rest = remainder(kn, p);
      if (rest == 0 && remainder(n, p) == 0) divisor = p;
      if (word_jacobi(rest, p) >= 0) primes.push_back(p), roots.push_back(cipolla_root(rest, p));
      return primes.size() < count;
    });
  }

  static u32 remainder(const Z& x, u32 p) { return u32(mpz_fdiv_ui(x.get_mpz_t(), p)); }

 private:
  /// Knuth and Schroeppel's choice: the k for which small primes take the most from a value, less
  /// what k adds to it.
  static u32 multiplier(const Z& n) {
    constexpr u32 choices = 40;
    const u32 least = remainder(n, 8);
    double gain[choices];
    for (u32 i = 0; i < choices; ++i) gain[i] = -std::log(least + 8 * i) / 2;
    for (size_t j = 0; j < 50; ++j) {
      const u32 p = trial_primes<u32>.prime[j], rest = remainder(n, p);
      const double weight = std::log(p);
      bool square[trial_bound]{};
      for (u32 x = 1; 2 * x < p; ++x) square[x * x % p] = true;
      for (u32 i = 0; i < choices; ++i) {
        const u32 k = least + 8 * i;
        if (k % (p * p) == 0) gain[i] = -1e9;
        gain[i] += k % p == 0 ? weight / p : square[k * rest % p] ? 2 * weight / (p - 1) : 0;
      }
    }
    return least + 8 * u32(std::max_element(gain, gain + choices) - gain);
  }
};

}  // namespace zmod::detail
