// Seeded numbers of the kinds that break arithmetic.
#pragma once

#include <random>
#include <zmod/gmp.hpp>

namespace zmod::test {

/// How often to try a property. The sanitizers make each try thirty times as slow.
constexpr int rounds(int usual) {
#ifdef ZMOD_SANITIZE
  usual = usual / 10 + 1;
#endif
  return usual;
}

class random_numbers {
 public:
  explicit random_numbers(unsigned seed) : engine_(seed) {}

  std::uint64_t below(std::uint64_t bound) { return engine_() % bound; }

  mpz_class uniform(std::size_t bits) {
    return words(bits, [&] { return engine_(); });
  }

  /// Up to `bits` bits: often all of them, and often with words that are all zeros or all ones.
  mpz_class awkward(std::size_t bits) {
    const std::size_t length = below(2) == 0 ? bits : 1 + below(bits);
    if (below(3) == 0) return uniform(length);
    return words(length, [&] {
      const std::uint64_t choices[] = {0,          1,          ~0ULL,      ~0ULL,    ~1ULL,
                                       1ULL << 63, ~0ULL >> 1, 1ULL << 31, engine_()};
      return choices[below(std::size(choices))];
    });
  }

  mpz_class prime(std::size_t bits) {
    mpz_class p = uniform(bits - 2) + (mpz_class(1) << (bits - 1));
    mpz_nextprime(p.get_mpz_t(), p.get_mpz_t());
    return p;
  }

 private:
  template <std::invocable F>
  mpz_class words(std::size_t bits, F word) {
    mpz_class x;
    for (std::size_t done = 0; done < bits; done += 64)
      x = (x << 64) + mpz_class(std::to_string(word()));
    return x % (mpz_class(1) << bits);
  }

  std::mt19937_64 engine_;
};

inline mpz_class raised(const mpz_class& base, unsigned exponent) {
  mpz_class result;
  mpz_pow_ui(result.get_mpz_t(), base.get_mpz_t(), exponent);
  return result;
}

inline mpz_class gmp_powmod(const mpz_class& a, const mpz_class& e, const mpz_class& m) {
  mpz_class result;
  mpz_powm(result.get_mpz_t(), a.get_mpz_t(), e.get_mpz_t(), m.get_mpz_t());
  return result;
}

template <integer T>
mpz_class big(const T& x) {
  return narrow<mpz_class>(x);
}

}  // namespace zmod::test
