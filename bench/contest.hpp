// One piece of work, done by zmod and by its peers on the same inputs.
#pragma once

#include <gmpxx.h>

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

namespace zmod::bench {

struct contestant {
  std::string name;
  /// Does the work for every input, and returns a digest of all the results.
  std::function<std::uint64_t()> run;
};

constexpr std::uint64_t mix(std::uint64_t digest, std::uint64_t result) {
  return (digest << 7 | digest >> 57) + result;
}

/// `result(i)` is the digest of the result for input i.
template <std::invocable<std::size_t> F>
contestant each_of(std::string name, std::size_t count, F result) {
  return {std::move(name), [count, result]() mutable {
            std::uint64_t digest = 0;
            for (std::size_t i = 0; i < count; ++i) digest = mix(digest, result(i));
            return digest;
          }};
}

/// Registers "work|name" for each contestant. The run fails unless all their digests agree.
void add_contest(const std::string& work, std::size_t inputs,
                 const std::vector<contestant>& contestants);

/// A seeded number of exactly this many bits.
mpz_class random_number(std::size_t bits);
mpz_class random_prime(std::size_t bits);

void add_word_contests();
void add_wide_contests();
void add_residue_contests();
void add_sieve_contests();

// PARI's header defines many short macros, so it has a file to itself.
std::uint64_t pari_phi(std::uint64_t m);
std::uint64_t pari_order(std::uint64_t a, std::uint64_t p);
std::uint64_t pari_primitive_root(std::uint64_t p);
mpz_class pari_least_prime(const mpz_class& n);
mpz_class pari_log(const mpz_class& g, const mpz_class& h, const mpz_class& p);
void start_pari();

}  // namespace zmod::bench
