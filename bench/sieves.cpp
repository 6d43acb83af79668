// Hard numbers beside PARI: balanced semiprimes, and logarithms modulo safe primes.

#include <zmod/gmp.hpp>

#include "contest.hpp"

namespace zmod::bench {
namespace {

using std::size_t;

void add_semiprimes(size_t bits, size_t count) {
  std::vector<mpz_class> n;
  while (n.size() < count)
    if (const mpz_class product = random_prime(bits / 2) * random_prime(bits / 2);
        product >> (bits - 1) != 0)
      n.push_back(product);
  add_contest(
      "factor, balanced " + std::to_string(bits) + "-bit semiprimes", count,
      {each_of("zmod", count,
               [=](size_t i) { return factor(n[i], effort::unlimited())[0].prime.get_ui(); }),
       each_of("PARI", count, [=](size_t i) { return pari_least_prime(n[i]).get_ui(); })});
}

void add_logarithms(size_t bits, size_t count) {
  struct problem {
    mpz_class g, h, p;
  };
  std::vector<problem> x;
  while (x.size() < count)
    if (const mpz_class p = 2 * random_prime(bits - 1) + 1; is_prime(p))
      x.push_back({*primitive_root(p), random_number(bits - 1), p});
  add_contest("discrete_log, " + std::to_string(bits) + "-bit safe primes", count,
              {each_of("zmod", count,
                       [=](size_t i) { return discrete_log(x[i].g, x[i].h, x[i].p)->get_ui(); }),
               each_of("PARI", count,
                       [=](size_t i) { return pari_log(x[i].g, x[i].h, x[i].p).get_ui(); })});
}

}  // namespace

void add_sieve_contests() {
  add_semiprimes(128, 16), add_semiprimes(160, 4), add_semiprimes(192, 2), add_semiprimes(208, 1);
  add_logarithms(64, 4), add_logarithms(80, 2), add_logarithms(96, 1);
}

}  // namespace zmod::bench
