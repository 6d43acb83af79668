#include <benchmark/benchmark.h>

#include <cstdio>
#include <cstdlib>

#include "contest.hpp"

namespace zmod::bench {

void add_contest(const std::string& work, std::size_t inputs,
                 const std::vector<contestant>& contestants) {
  for (const contestant& each : contestants) {
    const auto measure = [each, inputs, work, first = contestants[0]](benchmark::State& state) {
      const std::uint64_t expected = first.run();
      for ([[maybe_unused]] const auto turn : state) {
        if (each.run() == expected) continue;
        std::fprintf(stderr, "%s: %s and %s disagree\n", work.c_str(), each.name.c_str(),
                     first.name.c_str());
        std::exit(1);
      }
      state.counters["inputs"] = static_cast<double>(inputs);
    };
    benchmark::RegisterBenchmark((work + "|" + each.name).c_str(), measure);
  }
}

mpz_class random_number(std::size_t bits) {
  static gmp_randclass random(gmp_randinit_mt);
  return random.get_z_bits(bits - 1) + (mpz_class(1) << (bits - 1));
}

mpz_class random_prime(std::size_t bits) {
  mpz_class p;
  do mpz_nextprime(p.get_mpz_t(), random_number(bits).get_mpz_t());
  while (mpz_sizeinbase(p.get_mpz_t(), 2) != bits);
  return p;
}

}  // namespace zmod::bench

int main(int argc, char** argv) {
  benchmark::Initialize(&argc, argv);
  zmod::bench::start_pari();
  zmod::bench::add_word_contests();
  zmod::bench::add_wide_contests();
  zmod::bench::add_residue_contests();
  zmod::bench::add_sieve_contests();
  benchmark::RunSpecifiedBenchmarks();
  benchmark::Shutdown();
}
