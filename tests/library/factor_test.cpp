#include <zmod/gmp.hpp>

#include "support/checks.hpp"
#include "support/factors.hpp"
#include "support/kernels.hpp"
#include "support/random.hpp"

using namespace zmod;
using test::check_factors, test::raised;

namespace {

using powers_list = std::vector<prime_power<mpz_class>>;

mpz_class prime_after(mpz_class n) {
  mpz_nextprime(n.get_mpz_t(), n.get_mpz_t());
  return n;
}

}  // namespace

TEST_CASE("words made of the primes at the edges of trial division") {
  test::with_each_kernel(detail::cpu::avx2 | detail::cpu::ifma, [] {
    for (mpz_class p = 3; p < 66000; p = prime_after(p < 1100 || p > 65400 ? p : p + 90)) {
      const mpz_class q = prime_after(p);
      for (const mpz_class& n :
           std::initializer_list<mpz_class>{p * p, p * q, 6 * p, p * p * q, p * q * 65537,
                                            p * prime_after(UINT64_MAX / p / 2)}) {
        check_factors<std::uint64_t>(n);
        if (fits<std::uint32_t>(n)) check_factors<std::uint32_t>(n);
      }
    }
    for (std::uint64_t i = 0; i < 200; ++i) check_factors<std::uint64_t>(UINT64_MAX - i);
  });
}

TEST_CASE("curves at the greatest and the least size of each ring") {
  test::with_each_kernel(detail::cpu::avx2 | detail::cpu::ifma, [] {
    for (const unsigned edge : {46U, 64U, 78U, 98U, 106U, 128U, 150U, 202U, 254U}) {
      for (const unsigned bits : {edge, edge + 1}) {
        // So near the top of its size, a sum that is not reduced has the least room.
        const mpz_class p = prime_after((1 << 22) + 1000 * bits);
        const mpz_class n = p * prime_after(((mpz_class(1) << bits) - 1) / p - 5000);
        REQUIRE(mpz_sizeinbase(n.get_mpz_t(), 2) == bits);
        // The effort allows some curves, and no walk as long as rho's.
        CHECK(factor(narrow<wide<256>>(n), effort{3'000'000}).front().prime == narrow<int>(p));
      }
    }
  });
}

TEST_CASE("huge numbers with small primes need no test of the whole", "[large]") {
  struct limited final : monitor<mpz_class> {
    // One test for a prime of 50,000 bits is seven times as much.
    bool proceed(const progress& now) override { return now.done < std::uint64_t{1} << 32; }
  } work;
  const mpz_class m61 = (mpz_class(1) << 61) - 1;
  CHECK(factor(raised(1031, 5000), work) == powers_list{{1031, 5000}});
  CHECK(factor(raised(1031, 4999), work) == powers_list{{1031, 4999}});
  CHECK(factor(raised(1031, 2500) * raised(1033, 2499), work) ==
        powers_list{{1031, 2500}, {1033, 2499}});
  CHECK(factor(raised(m61, 211), work) == powers_list{{m61, 211}});
  CHECK(primitive_root(raised(1031, 4999), work) == 14);
  CHECK(!primitive_root(raised(1031, 4999) * 1033, work));
  mpz_class primorial;
  mpz_primorial_ui(primorial.get_mpz_t(), 6000);
  CHECK(factor(primorial).size() == 783);
}

TEST_CASE("the widest lists hold the most primes, in little room") {
  using W = wide<2048>;
  static_assert(sizeof(factorization<wide<4096>>) < 256 * 1024 &&
                sizeof(hints<wide<4096>>) < 32 * 1024);
  mpz_class primorial;
  mpz_primorial_ui(primorial.get_mpz_t(), 1471);  // The greatest below 2^2048.
  const auto n = narrow<W>(primorial);
  std::vector<W> primes;
  for (const auto& [p, exponent] : factor(n)) primes.push_back(p);
  CHECK(primes.size() == 233);
  const hints<W> known(primes);
  CHECK(test::to_vector<W>(known.primes()) == primes);
  CHECK(factor(n, known) == factor(n));
  const W root = sqrt_mod(1009 * 1009, n).value();
  CHECK(mulmod(root, root, n) == 1009 * 1009);
  CHECK(nth_roots(1, 2, n).count() == W(1) << 232);
}
