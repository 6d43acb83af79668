#include <map>
#include <zmod/gmp.hpp>

#include "support/checks.hpp"
#include "support/random.hpp"
#include "support/vectors.hpp"

using namespace zmod;
using test::gmp_powmod;

namespace {

using steps = std::vector<proof_step<mpz_class>>;

// Its p - 1 has primes of 70 and 85 bits, which no search here could afford.
constexpr auto own = 978341177662034816498604629897547007045239395151975149_wide;
constexpr auto own_factor = 1110061575505915723967_wide;
constexpr effort little{1'000'000};

bool gmp_is_witness(const proof_step<mpz_class>& step) {
  const auto& [n, q, a] = step;
  return gmp_powmod(a, n - 1, n) == 1 &&
         ::gcd(mpz_class(gmp_powmod(a, (n - 1) / q, n) - 1), n) == 1;
}

/// The best that a forger can do for n: a witness for each prime of n - 1 that has one, and a true
/// proof of each such prime.
steps forgery(const mpz_class& n, bool must_hold) {
  steps all;
  for (const auto& [q, exponent] : factor(n - 1)) {
    proof_step<mpz_class> step{n, q, 2};
    while (must_hold && step.witness < 200 && !gmp_is_witness(step)) ++step.witness;
    if (must_hold && !gmp_is_witness(step)) continue;
    all.push_back(step);
    const steps below = prove_prime(q).value();
    all.insert(all.end(), below.begin(), below.end());
  }
  return all;
}

}  // namespace

// The list also has a composite that divides, and a prime that does not.
template <>
struct zmod::factors_for<own> : factor_list<own_factor * 7, 1000033, own_factor> {};

TEST_CASE("the standard primes have their values, factors, generators and proofs") {
  std::map<std::string, mpz_class> named;
  primes::for_each([&](const char* name, const auto& p) { named[name] = narrow<mpz_class>(p); });
  const auto rows = test::read_vectors("primes");
  REQUIRE(named.size() == rows.size());
  for (const auto& row : rows) {
    INFO(row.command);
    const mpz_class p(row.operands[0]);
    CHECK(named[row.command] == p);
    std::string found = primitive_root(p, little)->get_str();
    for (const auto& [q, e] : factor(p - 1, little))
      found += " " + q.get_str() + (e == 1 ? "" : "^" + std::to_string(e));
    CHECK(found == row.answer);
    if (row.command == "p521_scalar") {
      CHECK_ERROR(effort_exceeded, is_proven_prime(p, little));
    } else {
      CHECK(is_proven_prime(p, little));
    }
  }
}

TEST_CASE("their factors are found by value, in the compiler too") {
  constexpr auto r = 0x30644e72e131a029b85045b68181585d2833e84879b9709143e1f593f0000001_wide;
  static_assert(std::same_as<decltype(r), decltype(primes::bn254_scalar)>);
  static_assert(field_constants_v<r>.generator == 5);
  static_assert(has_order_v<25, (r - 1) / 2, r, 237073>);
  static_assert(is_proven_prime_v<primes::poly1305> && !is_proven_prime_v<primes::poly1305 + 2>);
  static_assert(is_proven_prime_v<3329> && !is_proven_prime_v<561> && !is_proven_prime_v<-7>);
  CHECK(order(wide<512>(125), wide<512>(r), little) == (r - 1) / 3);
  CHECK(is_proven_prime(r, little));
}

TEST_CASE("a listed prime works like a standard one, and the list is not trusted") {
  static_assert(primitive_root_v<own> == 2);
  static_assert(is_proven_prime_v<wide<256>(own)>);
  static_assert(carmichael_v<own - 1> != 0 && order_v<3, 2 * own> != 0);
  CHECK(primitive_root(own, little) == 2);
  const auto primes = factor(narrow<mpz_class>(own - 1), little);
  CHECK(primes.size() == 5);
  for (const auto& [q, exponent] : primes) CHECK(mpz_probab_prime_p(q.get_mpz_t(), 20) != 0);
}

TEST_CASE("a root of unity from a given generator needs no factors of p - 1") {
  constexpr auto p =
      "15 * 2^220 * 1300361679918943676662528667112537028152147248610164541785573"
      " * 1301253238405578985478266794759752175191664318436451614697827 + 1"_wide;
  const auto big = narrow<mpz_class>(p);
  int g = 2;
  while (mpz_si_kronecker(g, big.get_mpz_t()) != -1) ++g;
  CHECK(root_of_unity_from(g, 1 << 30, big, effort{0}) == gmp_powmod(g, big >> 30, big));
  CHECK(!root_of_unity_from(4, 1 << 30, big, effort{0}));
  CHECK(is_proven_prime(big, effort{0}));
  CHECK_ERROR(effort_exceeded, primitive_root(big, little));
  CHECK_BOTH(root_of_unity_from(3, 256, 3329) == 3061 && !root_of_unity_from(3, 512, 3329));
  CHECK_BOTH(!root_of_unity_from(0, 2, 7) && root_of_unity_from(-1, 2, 7) == 6);
  static_assert(root_of_unity_from_v<31, 1 << 27, primes::babybear> == 440564289);
}

TEST_CASE("random primes are proven, by all three theorems") {
  gmp_randclass random(gmp_randinit_mt);
  std::map<proof_method, int> methods;
  for (unsigned i = 0; i < 60; ++i) {
    mpz_class p = random.get_z_bits(60 + i);
    mpz_nextprime(p.get_mpz_t(), p.get_mpz_t());
    ++methods[check_proof(p, prove_prime(p).value()).value()];
    CHECK(!prove_prime(mpz_class(p * 1031)));
  }
  const mpz_class proth = (mpz_class(3) << 189) + 1;
  CHECK(check_proof(proth, forgery(proth, true)) == proof_method::lucas);
  CHECK(methods[proof_method::exact_test] > 0);
  CHECK(methods[proof_method::pocklington] > 0);
  CHECK(methods[proof_method::brillhart_lehmer_selfridge] > 0);
}

TEST_CASE("no proof passes for a Carmichael number or a strong pseudoprime") {
  // One of Chernick's form, the least strong pseudoprimes to the first 12 and 13 prime bases, and
  // 2^67 - 1 and 2^64 + 1, which are strong pseudoprimes to base 2.
  for (const char* digits :
       {"11965790734101763924249", "318665857834031151167461", "3317044064679887385961981",
        "147573952589676412927", "18446744073709551617", "561", "3825123056546413051"}) {
    const mpz_class n(digits);
    CHECK(!is_proven_prime(n));
    CHECK(!check_proof(n, forgery(n, true)));
    CHECK(!check_proof(n, forgery(n, false)));
  }
}

TEST_CASE("a product of two primes k F + 1 has true witnesses, and fails on its square") {
  // F = 2^31 - 1 is above the cube root of each n.
  const mpz_class f = 0x7fffffff;
  std::vector<mpz_class> primes;
  for (mpz_class p = 2 * f + 1; primes.size() < 6; p += 2 * f)
    if (mpz_probab_prime_p(p.get_mpz_t(), 20) != 0) primes.push_back(p);
  for (const mpz_class& p : primes) {
    for (const mpz_class& q : primes) {
      const mpz_class n = p * q;
      const proof_step<mpz_class> step{n, f, gmp_powmod(3, p * (p - 1) * (q - 1) / f / f, n)};
      REQUIRE(gmp_is_witness(step));
      CHECK(!check_proof(n, steps{step}));
    }
  }
}

TEST_CASE("every single corruption of a proof is rejected") {
  for (const auto& prime :
       {primes::secp256k1_field, primes::curve25519_scalar, primes::bn254_field}) {
    const auto p = narrow<mpz_class>(prime);
    const steps proof = prove_prime(p).value();
    REQUIRE(check_proof(p, proof));
    CHECK(!check_proof(p + 2, proof));
    for (std::size_t i = 0; i < proof.size(); ++i) {
      steps shorter = proof, longer = proof;
      shorter.erase(shorter.begin() + static_cast<std::ptrdiff_t>(i));
      longer.push_back(proof[i]);
      CHECK(!check_proof(p, shorter));
      CHECK(!check_proof(p, longer));
      using step = proof_step<mpz_class>;
      for (const auto field : {&step::n, &step::prime, &step::witness}) {
        const mpz_class& x = proof[i].*field;
        std::vector<mpz_class> others{
            0, 1, -x, 2 * x, x * x, proof[i].n - 1, gmp_powmod(x, proof[i].prime, proof[i].n)};
        for (std::size_t bit = 0; bit <= mpz_sizeinbase(x.get_mpz_t(), 2); ++bit)
          others.emplace_back(x ^ (mpz_class(1) << bit));
        for (const mpz_class& other : others) {
          steps changed = proof;
          changed[i].*field = other;
          // Another true step, with a prime at least as large, makes another true proof.
          const step& now = changed[i];
          const bool still_true =
              now.n == proof[i].n && now.prime >= proof[i].prime && (now.n - 1) % now.prime == 0 &&
              mpz_probab_prime_p(now.prime.get_mpz_t(), 20) != 0 && gmp_is_witness(now);
          INFO(now.n << " " << now.prime << " " << now.witness << " " << proof[i].prime);
          CHECK(check_proof(p, changed).has_value() == still_true);
        }
      }
    }
  }
}
