#include <zmod/deadline.hpp>
#include <zmod/gmp.hpp>

#include "support/checks.hpp"

using namespace zmod;
using namespace std::chrono_literals;

namespace {

using u256 = wide<256>;

// Two Mersenne primes, whose product no curve splits soon.
constexpr u256 m127 = "2^127 - 1"_wide, m107 = "2^107 - 1"_wide;

struct recorder final : monitor<u256> {
  using monitor::monitor;

  std::uint64_t allowed = UINT64_MAX;
  std::vector<progress> polls;
  std::vector<prime_power<u256>> primes;
  std::vector<std::array<u256, 4>> tests;
  std::vector<u256> guesses;
  std::optional<u256> left;

  bool proceed(const progress& now) override {
    polls.push_back(now);
    return now.done + now.ahead < allowed;
  }
  void found(const u256& prime, unsigned exponent) override { primes.push_back({prime, exponent}); }
  void tested(const u256& a, const u256& e, const u256& m, const u256& result) override {
    tests.push_back({a, e, m, result});
  }
  std::optional<u256> split(const u256& /*n*/, std::uint32_t /*bound*/) override {
    if (guesses.empty()) return std::nullopt;
    const u256 guess = guesses.back();
    guesses.pop_back();
    return guess;
  }
  void gave_up(const u256& rest) override { left = rest; }
};

}  // namespace

TEST_CASE("a monitor sees the primes and the tests, in any narrower type") {
  recorder seen;
  CHECK(primitive_root(41, seen) == 6);
  CHECK(seen.primes == std::vector<prime_power<u256>>{{2, 3}, {5, 1}});
  CHECK(seen.tests.front() == std::array<u256, 4>{2, 20, 41, 1});
  CHECK(seen.tests.back() == std::array<u256, 4>{6, 8, 41, 10});
  CHECK(!seen.left);
}

TEST_CASE("a monitor that stops the work learns what was left") {
  recorder seen;
  seen.allowed = 20'000'000;
  CHECK_ERROR(cancelled, factor(12 * m127 * m107, seen));
  CHECK(seen.primes == std::vector<prime_power<u256>>{{2, 2}, {3, 1}});
  CHECK(seen.left == m127 * m107);
  CHECK(seen.polls.back().splitting_bits == 234);
  for (std::size_t i = 1; i < seen.polls.size(); ++i)
    CHECK(seen.polls[i].done - seen.polls[i - 1].done < 200'000);

  recorder limited(effort{100'000});
  CHECK_ERROR(effort_exceeded, phi(m127 * m107, limited));
  CHECK(limited.left == m127 * m107);
}

TEST_CASE("a splitter's guesses are checked") {
  recorder helper;
  helper.guesses = {m107, m127 + 2, m127 * m107, 1, 0};
  CHECK(phi(m127 * m107, helper) == (m127 - 1) * (m107 - 1));
  CHECK(helper.guesses.empty());
}

TEST_CASE("a monitor's known primes are verified, once") {
  recorder seen("2^89 - 1"_wide, m127);
  const u256 n = m127 * "2^89 - 1"_wide;
  CHECK(factor(n, seen).size() == 2);
  CHECK_ERROR(bad_hint, factor(m127, seen));
  recorder wrong(m127 + 2);
  for (int i = 0; i < 2; ++i) CHECK_ERROR(bad_hint, factor(m127 + 2, wrong));

  struct counter final : monitor<mpz_class> {
    using monitor::monitor;
    int polls = 0;
    bool proceed(const progress& /*now*/) override { return ++polls != 0; }
  };
  const mpz_class large = (mpz_class(1) << 1279) - 1;
  counter work(large);
  CHECK(factor(large, work).size() == 1);
  CHECK(std::exchange(work.polls, 0) > 5);
  CHECK(factor(large, work).size() == 1);
  CHECK(work.polls == 1);
}

TEST_CASE("a deadline stops every function that can take long") {
  deadline<u256> past(0s), cancelled;
  CHECK(order(u256(2), m127, cancelled) == 127);
  auto roots = primitive_roots(u256(41), cancelled);
  auto next = roots.begin();
  cancelled.cancel();
  CHECK_ERROR(cancelled, ++next);
  for (deadline<u256>* over : {&past, &cancelled}) {
    CHECK_ERROR(cancelled, powmod(2, m107, m127, *over));
    CHECK_ERROR(cancelled, is_prime(m127, *over));
    CHECK_ERROR(cancelled, carmichael(m127, *over));
    CHECK_ERROR(cancelled, has_order(2, 127, m127, *over));
    CHECK_ERROR(cancelled, cycle(2, m127, *over));
    CHECK_ERROR(cancelled, is_primitive_root(43, m127, *over));
    CHECK_ERROR(cancelled, root_of_unity(3, m127, *over));
    CHECK_ERROR(cancelled, least_root_of_unity(3, m127, *over));
    CHECK_ERROR(cancelled, discrete_log(43, 5, m127, *over));
    CHECK_ERROR(cancelled, sqrt_mod(2, m127, *over));
    CHECK_ERROR(cancelled, nth_roots(2, 5, m127, *over));
    CHECK_ERROR(cancelled, reduce_exponent(m127, m107, *over));
    CHECK_ERROR(cancelled, power_tower({2, 3, 4, 5}, m127, *over));
    CHECK_ERROR(cancelled, field_constants(m127, 64, *over));
    CHECK_ERROR(cancelled, ntt_primes<u256>(200, 8, prime_order::least_first, *over));
    CHECK_ERROR(cancelled, addition_chain(m127, 1000, *over));
  }
  deadline<u256> soon(20ms);
  CHECK_ERROR(cancelled, factor(m127 * m107, soon));
  // A safe prime of 100 bits: the search for a logarithm is refused before it starts.
  deadline<u256> hour(1h);
  CHECK_ERROR(cancelled, discrete_log(4, 9, "2^100 - 12389"_wide, hour));
}
