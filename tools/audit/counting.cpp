// Tables of small counts and indices. A glance at a few entries says which is worth a trial.

#include <algorithm>
#include <bit>
#include <cmath>

#include "audit/recognisers.hpp"

namespace zmod::tool::audit {
namespace {

/// Whether the table starts so, but for one entry.
bool starts_like(const constant& table, std::initializer_list<int> start) {
  std::size_t i = 0;
  return std::ranges::count_if(start, [&](int x) { return table.values[i++] != x; }) <= 1;
}

void propose(judge& bench, explanation text, double cost) {
  bench.consider({std::move(text), cost, 64, 0, bench.table.size()});
}

void propose_primes(judge& bench) {
  const bool odd = starts_like(bench.table, {3, 5, 7, 11, 13, 17, 19, 23});
  if (!odd && !starts_like(bench.table, {2, 3, 5, 7, 11, 13, 17, 19})) return;
  std::size_t count = bench.table.size();
  while (bench.table.values[count - 1] <= 0) --count;
  mpz_class last = odd ? 2 : 1;
  while (count > 0) count -= tests_prime(++last) ? 1U : 0U;
  explanation text{fmt::format("the {}primes up to {}", odd ? "odd " : "", last.get_str())};
  text.command = "table primes --limit " + last.get_str();
  // Its length is free, so it may end with some other prime.
  bench.consider({text, 4, 64, 0, SIZE_MAX, odd ? 1U : 0U});
}

/// Those with an entry for each residue.
void propose_group_tables(judge& bench) {
  const numbers& t = bench.table.values;
  const std::size_t m = t.size();
  if (std::ranges::count_if(t, [&](const mpz_class& x) { return x < 0 || x >= m; }) > 2) return;
  if (starts_like(bench.table, {0, 1}) && (t[1] == 1 || t[m - 1] == 2))
    propose(bench,
            {fmt::format("the orders modulo {}", m),
             "",
             {},
             fmt::format("order(i, {0}) if gcd(i, {0}) == 1 else 0", m),
             fmt::format("table orders --modulus {}", m)},
            4);
  if (!tests_prime(m)) return;
  // The generator has the logarithm 1. Should that entry be wrong, it is g^3 / g^2.
  const auto power = [&](int e) { return mpz_class(std::ranges::find(t, e) - t.begin()); };
  for (const mpz_class& g : {power(1), quotient_of(power(3), power(2), m).value_or(0)})
    propose(bench,
            {fmt::format("logarithms to the base {} modulo {}", g.get_str(), m),
             "",
             {},
             fmt::format("log({}, i, {}) if i else 0", g.get_str(), m),
             fmt::format("table log --base {} --modulus {}", g.get_str(), m)},
            std::log2(m));
}

}  // namespace

void propose_counting_tables(judge& bench) {
  const std::size_t size = bench.table.size();
  if (starts_like(bench.table, {0, 1, 1, 2, 2, 4, 2, 6}))
    propose(bench,
            {"Euler's function",
             "",
             {},
             "phi(i) if i else 0",
             fmt::format("table phi --size {}", size)},
            4);
  if (starts_like(bench.table, {0, 0, 1, 2, 3, 2, 5, 3}))
    propose(bench,
            {"the least primitive roots",
             "",
             {},
             "",
             fmt::format("table primitive-roots --size {}", size)},
            4);
  const numbers& t = bench.table.values;
  if (std::has_single_bit(size) && size >= 16 && (t[1] == size / 2 || t[size / 2] == 1))
    propose(bench, {"bit reversal", "", {}, fmt::format("bitrev(i, {})", std::countr_zero(size))},
            8);
  propose_primes(bench);
  propose_group_tables(bench);
}

}  // namespace zmod::tool::audit
