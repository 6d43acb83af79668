#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include "zmod/detail/theorems/domain.hpp"

// The notions that the catalogue speaks of, computed from their definitions. The library's own
// powmod, phi and order rest on these very theorems, so a check that used them would assume what
// it is meant to show. Moduli are positive and below 2^31, exponents are not negative.

namespace zmod::detail::by_definition {

/// The representative of a in [0, m).
constexpr number residue(number a, number m) { return (a % m + m) % m; }

constexpr number gcd(number a, number b) {
  while (b != 0 && (a %= b) != 0) b %= a;
  return a + b;
}

constexpr bool is_prime(number n) {
  for (number d = 2; d * d <= n; ++d)
    if (n % d == 0) return false;
  return n > 1;
}

/// a^e mod m by squaring, for a >= 0. Every bit of e is used: the exponent is never reduced.
constexpr number power(number a, number e, const number m) {
  if ((a | e | m) < 1024) {
    // Six factors below 2^10 fit a number. With few reductions and no loop, this takes Clang's
    // evaluator a third of the time.
    const number a4 = a * a * a * a % m, a16 = a4 * a4 * a4 * a4 % m,
                 a64 = a16 * a16 * a16 * a16 % m, a256 = a64 * a64 * a64 * a64 % m;
    return (e & 1 ? a : 1) * (e & 2 ? a * a : 1) * (e & 4 ? a4 : 1) * (e & 8 ? a4 * a4 : 1) % m *
           (e & 16 ? a16 : 1) * (e & 32 ? a16 * a16 : 1) * (e & 64 ? a64 : 1) % m *
           (e & 128 ? a64 * a64 : 1) * (e & 256 ? a256 : 1) * (e & 512 ? a256 * a256 : 1) % m;
  }
  number result = 1 % m;
  for (; e != 0; e >>= 1, a = a * a % m) result = result * (e & 1 ? a : 1) % m;
  return result;
}

/// a^n among the integers. Requires that it fits.
constexpr number exact_power(number a, number n) {
  number result = 1;
  while (n-- > 0) result *= a;
  return result;
}

constexpr number block_from(number from, number m) {
  return m - from < block_width ? m - from : block_width;
}

/// The number of units modulo m, counted.
constexpr number phi(number m) {
  const unit_domain units{m};
  number count = 0;
  for (number from = 0; from < m; from += block_width)
    count += std::popcount(units.members(from, block_from(from, m)));
  return count;
}

/// Whether `test` accepts every unit modulo m.
template <class Test>
constexpr bool all_units(number m, Test test) {
  for (number a = 0; a < m; ++a)
    if (gcd(a, m) == 1 && !test(a)) return false;
  return true;
}

/// The least k > 0 with a^k = 1, by multiplying until 1 comes. Requires a unit.
constexpr number order(number a, number m) {
  number k = 1;
  for (number x = a % m; x > 1; x = x * a % m) ++k;
  return k;
}

/// The least k > 0 with a^k = 1 for every unit a.
constexpr number lambda(number m) {
  number k = 1;
  while (!all_units(m, [&](number a) { return power(a, k, m) == 1 % m; })) ++k;
  return k;
}

/// How many units have every unit among their powers.
constexpr number primitive_root_count(number m) {
  const number units = phi(m);
  number count = 0;
  for (number a = 0; a < m; ++a) count += gcd(a, m) == 1 && order(a, m) == units ? 1 : 0;
  return count;
}

constexpr bool is_square(number a, number m) {
  for (number x = 0; x < m; ++x)
    if (x * x % m == a) return true;
  return false;
}

constexpr bool is_odd_prime_power(number n) {
  if (n < 3 || n % 2 == 0) return false;
  number p = 3;
  while (n % p != 0) p += 2;
  while (n % p == 0) n /= p;
  return n == 1;
}

/// Whether the products of a with the units are units, and all different.
constexpr bool permutes_units(number a, number m) {
  // Before GCC 12 no standard container allocates in a constant expression.
  bool* const seen = new bool[static_cast<std::size_t>(m)]();
  const bool result = all_units(m, [&](number x) {
    const number product = a * x % m;
    const bool is_new = !seen[product];
    seen[product] = true;
    return is_new && gcd(product, m) == 1;
  });
  delete[] seen;
  return result;
}

}  // namespace zmod::detail::by_definition
