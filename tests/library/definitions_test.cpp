// Every 8-bit input, against the definitions.

#include <algorithm>
#include <numeric>
#include <zmod/zmod.hpp>

#include "support/checks.hpp"

using namespace zmod;
using std::int8_t, std::uint8_t;
using test::to_vector;

namespace {

int residue_of(int a, int m) { return (a % m + m) % m; }

/// a^0 to a^(count - 1).
std::vector<int> naive_powers(int a, int m, int count = 520) {
  std::vector<int> all{1 % m};
  while (std::ssize(all) < count) all.push_back(residue_of(all.back() * a, m));
  return all;
}

int first_index(const std::vector<int>& values, int wanted, int from = 0) {
  const auto found = std::find(values.begin() + from, values.end(), wanted);
  return found == values.end() ? -1 : static_cast<int>(found - values.begin());
}

/// -1 for a non-unit.
int naive_order(int a, int m) { return first_index(naive_powers(a, m), 1 % m, 1); }

template <integer T>
int or_minus_one(const std::optional<T>& x) {
  return x ? *x : -1;
}

// Millions of Catch assertions would be slow, so only a difference makes one.
#define EXPECT(...) \
  if (!(__VA_ARGS__)) FAIL(#__VA_ARGS__ << " for a = " << a << ", m = " << m)

}  // namespace

TEMPLATE_TEST_CASE("products, powers and inverses", "", uint8_t, int8_t) {
  using T = TestType;
  constexpr int least = std::numeric_limits<T>::min(), most = std::numeric_limits<T>::max();
  for (int m = 1; m <= most; ++m) {
    for (int a = least; a <= most; ++a) {
      int naive_inverse = m - 1;
      while (naive_inverse >= 0 && residue_of(a * naive_inverse, m) != 1 % m) --naive_inverse;
      EXPECT(or_minus_one(inverse(T(a), T(m))) == naive_inverse);
      EXPECT(zmod::gcd(T(a), T(m)) == std::gcd(a, m));
      const auto up = naive_powers(a, m, 256), down = naive_powers(naive_inverse, m, 129);
      for (int b = least; b <= most; ++b) {
        EXPECT(mulmod(T(a), T(b), T(m)) == residue_of(a * b, m));
        if (b < 0 && naive_inverse < 0) continue;
        EXPECT(powmod(T(a), T(b), T(m)) == (b < 0 ? down[unsigned(-b)] : up[unsigned(b)]));
      }
    }
  }
  SUCCEED();
}

TEST_CASE("the group of units") {
  for (int m = 1; m < 256; ++m) {
    const auto n = uint8_t(m);
    std::vector<int> all, generators, orders;
    for (int a = 0; a < m; ++a)
      if (orders.push_back(naive_order(a, m)); std::gcd(a, m) == 1) all.push_back(a);
    for (int a = 0; a < m; ++a) {
      const int k = orders[unsigned(a)];
      if (k == std::ssize(all)) generators.push_back(a);
      EXPECT(or_minus_one(order(a, n)) == k);
      EXPECT(is_primitive_root(a, n) == (k == std::ssize(all)));
      for (int claim = 1; claim < 40; ++claim) EXPECT(has_order(a, claim, n) == (claim == k));
      if (k > 0) EXPECT(order_of_power(k, 12) == naive_order(naive_powers(a, m)[12], m));
    }
    INFO(m);
    CHECK(phi(n) == all.size());
    CHECK(carmichael(n) == *std::max_element(orders.begin(), orders.end()));
    CHECK(to_vector<int>(units(n)) == all);
    CHECK(to_vector<int>(primitive_roots(n)) == generators);
    CHECK(or_minus_one(primitive_root(n)) == (generators.empty() ? -1 : generators[0]));
    CHECK(is_prime(n) == (std::ssize(all) == m - 1));
    for (int a = 1; is_prime(n) && a < 260; ++a) {
      const int least = first_index(orders, a);
      EXPECT(or_minus_one(least_root_of_unity(a, n)) == least);
      EXPECT(or_minus_one(root_of_unity(a, n)) ==
             (least < 0 ? -1 : naive_powers(generators[0], m)[unsigned((m - 1) / a)]));
    }
  }
}

TEST_CASE("cycles, logarithms and successive powers") {
  for (int m = 1; m < 256; ++m) {
    for (int a = 0; a < m; ++a) {
      const std::vector<int> all = naive_powers(a, m);
      int end = 0;
      while (first_index(all, all[unsigned(end)]) == end) ++end;
      const int tail = first_index(all, all[unsigned(end)]);
      EXPECT(cycle(a, uint8_t(m)) == power_cycle<uint8_t>{uint8_t(tail), uint8_t(end - tail)});
      EXPECT(to_vector<int>(powers(a, uint8_t(m), 520)) == all);
      for (int target = 0; target < m; ++target)
        EXPECT(or_minus_one(discrete_log(a, target, uint8_t(m))) == first_index(all, target));
    }
  }
  SUCCEED();
}

TEST_CASE("roots") {
  for (int m = 1; m < 256; ++m) {
    for (const int n : {0, 1, 2, 3, 4, 5, 6, 8, 9, 10, 12, 16, 27, 30, 64, 250}) {
      std::vector<std::vector<int>> expected(static_cast<unsigned>(m));
      for (int x = 0; x < m; ++x) expected[unsigned(naive_powers(x, m, n + 1).back())].push_back(x);
      for (int a = 0; a < m; ++a) {
        const auto found = nth_roots(a, n, uint8_t(m));
        std::vector<int> roots = to_vector<int>(found);
        std::sort(roots.begin(), roots.end());
        EXPECT(roots == expected[unsigned(a)] && found.count() == roots.size());
        if (n != 2) continue;
        const int root = or_minus_one(sqrt_mod(a, uint8_t(m)));
        EXPECT(roots.empty() ? root == -1 : is_prime(m) ? root == roots[0] : root * root % m == a);
      }
    }
  }
  SUCCEED();
}

TEST_CASE("exponents and towers") {
  for (int m = 1; m < 130; ++m) {
    std::vector<std::vector<int>> rows(300);  // Row e holds a^e for every a.
    for (int a = 0; a < m; ++a)
      for (unsigned e = 0; const int power : naive_powers(a, m, 300)) rows[e++].push_back(power);
    for (int a = 0; a < 300; ++a)
      EXPECT(reduce_exponent(a, m) ==
             std::find(rows.begin(), rows.end(), rows[unsigned(a)]) - rows.begin());
    const auto exact = [](int b, int e) {
      return power(std::int64_t{b}, e, std::multiplies<>{}, 1);
    };
    for (int a = -2; a < 13; ++a) {
      for (int b = 0; b < 7; ++b) {
        for (int c = 0; c < 5; ++c) {
          EXPECT(power_tower({a, b, c}, m) == powmod(a, exact(b, c), m));
          EXPECT(power_tower({a, b, c, 2}, m) == powmod(a, exact(b, c * c), m));
        }
      }
    }
  }
  CHECK(power_tower(std::vector<int>(1000, 3), 10'000'000'000) == 2464195387);  // Graham's number
  CHECK(power_tower(std::vector<int>{}, 7) == 1);
}

TEST_CASE("gcd and the Chinese remainder theorem") {
  for (int m = 1; m < 256; ++m) {
    for (int a = 1; a < 256; ++a) {
      const auto [g, x, y] = extended_gcd(uint8_t(a), uint8_t(m));
      EXPECT(g == std::gcd(a, m) && a * x - m * y == g && x >= 1 && x <= m / g);
      if (a > 24 || m > 24) continue;
      for (int r = 0; r < a * m; ++r) {
        const int first = r % a, second = r / a;
        int least = 0;
        while (least < a * m && (least % a != first || least % m != second)) ++least;
        const auto both = crt(first - a, a, second, m);
        EXPECT(least == a * m ? !both : both == congruence<int>{least, std::lcm(a, m)});
      }
    }
  }
  SUCCEED();
}

TEST_CASE("primes and factors, against a sieve") {
  constexpr unsigned limit = 1'200'000;  // Past the square of the trial bound.
  std::vector<unsigned> least(limit);
  for (unsigned p = 2; p < limit; ++p)
    if (least[p] == 0)
      for (unsigned n = p; n < limit; n += p) least[n] = least[n] == 0 ? p : least[n];
  for (unsigned a = 1, m = 0; a < limit; ++a) {
    EXPECT(is_prime(a) == (least[a] == a));
    unsigned rest = a;
    for (const auto& [p, exponent] : factor(a))
      for (unsigned i = 0; i < exponent; ++i, rest /= p) EXPECT(least[rest] == p);
    EXPECT(rest == 1);
  }
  SUCCEED();
}
