#include <bitset>

#include "support/checks.hpp"
#include "support/random.hpp"

using namespace zmod;

namespace {

template <class Steps>
mpz_class end_of(const Steps& steps) {
  std::vector<mpz_class> elements{1};
  for (const chain_step& step : steps)
    elements.emplace_back(elements.at(step.left) + elements.at(step.right));
  return elements.back();
}

/// Visits every ascending chain, star or not, that can reach `least` in `left` more steps.
void extend(std::vector<unsigned>& chain, unsigned left, unsigned least,
            std::vector<std::size_t>& shortest) {
  const std::size_t n = chain.size();
  std::bitset<1025> seen;
  for (std::size_t i = 0; i < n; ++i) {
    for (std::size_t j = 0; j <= i; ++j) {
      const unsigned sum = chain[i] + chain[j];
      if (sum <= chain[n - 1] || sum > 1024 || sum << (left - 1) < least || seen[sum]) continue;
      seen[sum] = true;
      shortest[sum] = std::min(shortest[sum], n);
      if (left == 1) continue;
      chain.push_back(sum);
      extend(chain, left - 1, least, shortest);
      chain.pop_back();
    }
  }
}

}  // namespace

TEST_CASE("chains up to 1024 are shortest") {
  // What no chain of 12 steps reaches needs 13 or more.
  std::vector<std::size_t> shortest(1025, 13);
  std::vector<unsigned> chain{1};
  shortest[0] = shortest[1] = 0;
  for (unsigned length = 1, least = 2; length <= 12; ++length) {
    extend(chain, length, least, shortest);
    while (shortest[least] < 13) ++least;
  }
  for (unsigned e = 1; e <= 1024; ++e) {
    const auto steps = addition_chain(e);
    INFO(e);
    CHECK(end_of(steps) == e);
    CHECK(steps.size() == shortest[e]);
  }
}

TEST_CASE("longer chains are chains, and no worse than binary powering") {
  test::random_numbers random(9);
  for (unsigned i = 0; i < 400; ++i) {
    const mpz_class e = random.awkward(i % 4 == 0 ? 16 : 600) + 1;
    const auto steps = addition_chain(e, i % 2 * 200);
    INFO(e);
    CHECK(end_of(steps) == e);
    CHECK(steps.size() + 2 <= mpz_sizeinbase(e.get_mpz_t(), 2) + mpz_popcount(e.get_mpz_t()));
  }
}

TEST_CASE("a fixed power is straight-line code over any monoid") {
  int products = 0;
  const auto counted = [&](int a, int b) { return ++products, a + b; };
  CHECK(fixed_power<15>(2, counted) == 30);
  CHECK(products == 5);
  CHECK_BOTH(fixed_power<1>(3, std::plus<>{}) == 3 && fixed_power<191>(1, std::plus<>{}) == 191);
  constexpr auto p = (wide<256>(1) << 255) - 19;
  CHECK(fixed_power<p - 2>(mod<p>(9), std::multiplies<>{}) * 9 == 1);
  CHECK(chain_power<chain_step{0, 0}, chain_step{1, 0}>(std::string("a"), std::plus<>{}) == "aaa");
}
