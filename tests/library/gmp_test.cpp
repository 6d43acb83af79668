#include <algorithm>
#include <stdexcept>
#include <zmod/gmp.hpp>

#include "support/queries.hpp"
#include "support/random.hpp"

using namespace zmod;
using test::raised;

namespace {

/// Whether the factors are prime for GMP, and make n.
bool factors_fully(const mpz_class& n, effort limit = {}) {
  mpz_class product = 1;
  for (const auto& [p, exponent] : factor(n, limit))
    if (mpz_probab_prime_p(p.get_mpz_t(), 20) != 0) product *= raised(p, exponent);
  return product == n;
}

/// The sieve alone, with no curves before it.
bool sieve_splits(const mpz_class& n, unsigned threads = 1) {
  detail::plain_context ctx;
  const auto plan = detail::sieve_plan::for_bits(mpz_sizeinbase(n.get_mpz_t(), 2));
  const mpz_class d =
      detail::quadratic_sieve<mpz_class>(n, plan).divisor(detail::pace(ctx), threads);
  return d > 1 && d < n && n % d == 0;
}

/// The least prime 1 + 2 k step, for k >= least.
mpz_class prime_above(const mpz_class& step, const mpz_class& least) {
  mpz_class p = 1 + 2 * least * step;
  while (mpz_probab_prime_p(p.get_mpz_t(), 20) == 0) p += 2 * step;
  return p;
}

/// Stops the work once an estimate has been given `patience` times.
struct impatient final : monitor<mpz_class> {
  using monitor::monitor;

  std::size_t patience = SIZE_MAX;
  bool throws = false;
  std::vector<progress> estimates;
  mpz_class left;

  bool proceed(const progress& now) override {
    if (now.left != 0) estimates.push_back(now);
    if (estimates.size() >= patience && throws) throw std::range_error("enough");
    return estimates.size() < patience;
  }
  void gave_up(const mpz_class& rest) override { left = rest; }
};

}  // namespace

TEST_CASE("the expected values hold in GMP's integers") {
  CHECK(test::check_vectors<mpz_class>() > 1390);
}

TEST_CASE("expression templates are integers too") {
  const mpz_class p = (mpz_class(1) << 127) - 1;
  static_assert(std::same_as<decltype(powmod(p + 1, p - 1, p * p)), mpz_class>);
  CHECK(powmod(p + 3, p - 1, p + 0) == 1);
  CHECK(powmod(-p - 2, -1, 7) == 2);  // -(2^127 + 1) = 4 (mod 7)
  CHECK(phi(p * 3) == 2 * (p - 1));
  CHECK(zmod::gcd(p * 6, p * 10) == 2 * p);
  CHECK(primitive_root(p - 0) == 43);
  CHECK((modulus(p * 2)(p + 2) * 2).value() == 4);
  CHECK(power_tower(std::vector<mpz_class>{2, 3, 4}, p) == mpz_class(1) << 81);
  CHECK(extended_gcd(p, 10).x == 3);
}

TEST_CASE("a power too long for one call of GMP is the same") {
  test::random_numbers random(1);
  const mpz_class m = random.uniform(16000), a = random.uniform(15000), e = random.uniform(4500);
  CHECK(powmod(a, e, m) == test::gmp_powmod(a, e, m));
}

TEST_CASE("factoring climbs through each method", "[large]") {
  test::random_numbers random(2);
  const mpz_class large = random.prime(300);
  for (const std::size_t bits : {8U, 20U, 30U, 42U}) {
    const mpz_class p = random.prime(bits), q = random.prime(bits + 1);
    for (const unsigned k : {1U, 2U, 7U}) {
      const mpz_class n = p * test::gmp_powmod(q, k, large * large) * large * large * large;
      CHECK(factor(n) == factorization<mpz_class>{{p, 1}, {q, k}, {large, 3}});
    }
  }
  // 2 * 3 * ... * 379 + 1 is prime, and only p - 1 can find it.
  mpz_class smooth;
  mpz_primorial_ui(smooth.get_mpz_t(), 379);
  CHECK(factor((smooth + 1) * large, effort{1U << 28}).size() == 2);
}

TEST_CASE("a hard number meets the effort limit, unless the question needs no factors") {
  test::random_numbers random(3);
  const mpz_class p = random.prime(150), q = random.prime(151);
  const effort little{100'000};
  CHECK_ERROR(effort_exceeded, factor(p * q, little));
  CHECK(phi(p * q, {little, p}) == (p - 1) * (q - 1));
  CHECK_FALSE(primitive_root(p * q, little));
  mpz_class prime = (p * q << 20) + 1;
  while (mpz_probab_prime_p(prime.get_mpz_t(), 30) == 0) prime += p * q << 20;
  CHECK_ERROR(effort_exceeded, primitive_root(prime, little));
  CHECK_FALSE(is_primitive_root(4, prime, little));
  CHECK(order(-1, prime, little) == 2);
  const auto root = least_root_of_unity(16, prime, effort{1U << 24});
  CHECK(has_order(root.value(), 16, prime, little));
  CHECK(sqrt_mod(49, prime, little) == 7);
  CHECK(discrete_log(3, 243, prime, little) == 5);
}

TEST_CASE("the sieve splits numbers of every shape") {
  test::random_numbers random(4);
  const auto prime = [&](std::size_t bits) { return random.prime(bits); };
  for (std::size_t i = 0; i < 40; ++i) {
    const mpz_class n = prime(40 + i / 4) * prime(41 + i % 4 * (i / 4));  // From the least size.
    INFO(n);
    CHECK(sieve_splits(n));
  }
  const mpz_class p = prime(30), q = prime(48);
  mpz_class twin;
  mpz_nextprime(twin.get_mpz_t(), q.get_mpz_t());
  const mpz_class shapes[] = {p * p * q,
                              p * p * p * prime(20),
                              q * twin,
                              p * prime(31) * prime(32),
                              prime(20) * prime(20) * prime(21) * prime(22) * prime(23),
                              prime(14) * prime(90),  // It may be a large prime of a relation.
                              prime(24) * prime(84),
                              1031 * prime(100),  // It is in the factor base.
                              3 * prime(90)};
  for (const mpz_class& n : shapes) {
    INFO(n);
    CHECK(sieve_splits(n));
    CHECK(factors_fully(n));
  }
  for (const unsigned k : {2U, 3U, 6U})
    CHECK(factor(raised(q * twin, k)) == factorization<mpz_class>{{q, k}, {twin, k}});
  CHECK(sieve_splits(prime(64) * prime(65), 3));
}

TEST_CASE("the sieve needs no tuned kernel") {
#if ZMOD_DETAIL_X86
  detail::cpu::enabled = detail::cpu::known;
#endif
  test::random_numbers random(5);
  CHECK(sieve_splits(random.prime(40) * random.prime(41)));
  CHECK(sieve_splits(random.prime(73) * random.prime(74)));  // Some primes exceed the interval.
#if ZMOD_DETAIL_X86
  detail::cpu::enabled = 0;
#endif
}

TEST_CASE("the effort decides between the sieve and the curves") {
  test::random_numbers random(6);
  const mpz_class n = random.prime(64) * random.prime(64);
  CHECK(factors_fully(n, effort{20'000'000}));
  CHECK_ERROR(effort_exceeded, factor(n, effort{1'000'000}));
  // A sieve is out of reach here, and not needed there.
  const mpz_class unequal = random.prime(36) * random.prime(200);
  CHECK(factors_fully(unequal, effort{100'000'000}));
  CHECK(factors_fully(unequal, effort::unlimited()));
}

TEST_CASE("a sieve says how far it is, and stops when told") {
  test::random_numbers random(7);
  const mpz_class n = random.prime(70) * random.prime(70);
  impatient whole;
  CHECK(factor(n, whole).size() == 2);
  const std::uint64_t total = whole.estimates.back().done;
  const progress half = whole.estimates[whole.estimates.size() / 2];
  CHECK(half.splitting_bits >= 139);
  CHECK(half.done + half.left > total * 2 / 3);
  CHECK(half.done + half.left < total * 3 / 2);

  for (const unsigned threads : {1U, 0U}) {
    impatient early(effort::unlimited(threads)), throwing(effort::unlimited(threads));
    early.patience = throwing.patience = whole.estimates.size() / 5, throwing.throws = true;
    CHECK_ERROR(cancelled, factor(n, early));
    CHECK(early.estimates.size() == early.patience);
    CHECK(early.left == n);
    CHECK_THROWS_AS(factor(n, throwing), std::range_error);
  }
  CHECK(factors_fully(n, {.threads = 0}));
}

TEST_CASE("powers with one more or less split by algebra") {
  // Each has two primes that this effort could not part by searching.
  const effort little{15'000'000};
  const mpz_class large = raised(2, 61) - 1;
  const mpz_class numbers[] = {raised(2, 254) - 1, 10 * (raised(10, 106) - 1) / 9,
                               raised(large, 6) - 1,
                               // Aurifeuille's, for each kind of base.
                               raised(2, 226) + 1, raised(2, 214) + 1, raised(3, 237) + 1,
                               raised(5, 145) - 1, raised(10, 110) + 1};
  for (const mpz_class& n : numbers) {
    INFO(n);
    CHECK(factors_fully(n, little));
  }
}

TEST_CASE("index calculus finds logarithms that rho cannot afford") {
  CHECK(discrete_log(2, 3, mpz_class("14440944214298199839"), effort{50'000'000}) ==
        mpz_class("5031007969892198751"));

  test::random_numbers random(8);
  const mpz_class q = random.prime(46), r = random.prime(40);
  const mpz_class primes[] = {prime_above(random.prime(54), 1), prime_above(random.prime(63), 1),
                              prime_above(r * r, 1), prime_above(q, 1U << 20),
                              // Its first quadratic field has the discriminant -151.
                              mpz_class("576460752367467623")};
  for (const mpz_class& p : primes) {
    INFO(p);
    const mpz_class g = *primitive_root(p), x = random.uniform(128) % (p - 1);
    CHECK(discrete_log(g, test::gmp_powmod(g, x, p), p, effort{200'000'000}) == x);
    CHECK_FALSE(discrete_log(g * g, g, p));
  }
  const mpz_class m = primes[0] * primes[0] * 1009, h = test::gmp_powmod(7, q * q * q, m);
  CHECK(test::gmp_powmod(7, discrete_log(7, h, m, effort{50'000'000}).value(), m) == h);
  CHECK_ERROR(effort_exceeded,
              discrete_log(2, 3, mpz_class("14440944214298199839"), effort{1'000'000}));
}

TEST_CASE("index calculus works at its least sizes, and where 2 is a power") {
  const auto finds = [](const mpz_class& p, const mpz_class& q, const mpz_class& x) {
    const mpz_class g = test::gmp_powmod(3, (p - 1) / q, p);
    detail::plain_context ctx;
    const detail::pace work(ctx);
    const auto plan = detail::index_plan::for_bits(mpz_sizeinbase(p.get_mpz_t(), 2) + 8);
    return detail::index_calculus<mpz_class>(p, q, plan, work).log(g, test::gmp_powmod(g, x, p)) ==
           x;
  };
  test::random_numbers random(9);
  for (std::size_t bits = 30; bits < 42; ++bits) {
    const mpz_class q = random.prime(bits), p = prime_above(q, 1);
    INFO(p);
    CHECK(finds(p, q, random.uniform(bits - 1)));
  }
  CHECK(finds(raised(2, 89) - 1, 2931542417U, 123456789));
}
