#pragma once

#include <bit>
#include <cstdint>
#include "zmod/detail/integers/binary_power.hpp"
#include "zmod/detail/theorems/definitions.hpp"
#include "zmod/detail/theorems/domain.hpp"
#include "zmod/detail/theorems/hana.hpp"
#include "zmod/detail/theorems/theorem.hpp"

namespace zmod::detail {

/// One case costs up to about m steps; these bounds keep it near a second or below at run time.
inline constexpr theorems::interval checked_moduli{1, 1'000'000};
/// For the theorems of which one case costs m^2 steps.
inline constexpr theorems::interval small_moduli{1, 20'000};

constexpr bool exceeds_one(number m) { return m > 1; }
constexpr theorems::interval up_to_twice(number m) { return {0, 2 * m}; }
constexpr theorems::interval either_sign(number m) { return {-m, m}; }

/// The exponents n <= 61 for which a^n stays within 2^61.
constexpr theorems::interval exponents_that_fit(number a) {
  return {0, 61 / static_cast<number>(std::bit_width(static_cast<std::uint64_t>(a)))};
}

/// The variables m, a unit a, its order n, and an exponent k.
inline constexpr auto unit_order_and_exponent = theorems::for_all(
    theorems::each<'m'>(checked_moduli), theorems::each<'a'>(theorems::units_modulo),
    theorems::let<'n'>([](number m, number a) { return by_definition::order(a, m); }),
    theorems::each<'k'>(up_to_twice));

}  // namespace zmod::detail

namespace zmod::theorems {

// Congruences

inline constexpr theorem products_respect_congruence{
    "products_respect_congruence", "a b = (a mod m) (b mod m) (mod m)",
    for_all(each<'m'>(detail::checked_moduli), each<'a'>(detail::either_sign),
            each<'b'>(detail::either_sign)),
    [](number m, number a, number b) {
      using detail::by_definition::residue;
      return (a * b - residue(a, m) * residue(b, m)) % m == 0;
    }};

inline constexpr theorem difference_of_powers{
    "difference_of_powers", "a - b divides a^n - b^n",
    for_all(each<'a'>(detail::checked_moduli),
            each<'b'>([](number a) { return interval{-a, a - 1}; }),
            each<'n'>(detail::exponents_that_fit)),
    [](number a, number b, number n) {
      using detail::by_definition::exact_power;
      return (exact_power(a, n) - exact_power(b, n)) % (a - b) == 0;
    }};

// Fermat, Euler and Wilson

inline constexpr theorem fermat{
    "fermat", "a^(p-1) = 1 (mod p) for a prime p and a unit a",
    for_all(each<'p'>(detail::checked_moduli).where(detail::by_definition::is_prime),
            each<'a'>(units_modulo)),
    [](number p, number a) { return detail::by_definition::power(a, p - 1, p) == 1; }};

inline constexpr theorem euler{
    "euler", "a^n = 1 (mod m) for n = phi(m) and a unit a",
    for_all(each<'m'>(detail::checked_moduli), let<'n'>(detail::by_definition::phi),
            each<'a'>(units_modulo)),
    [](number m, number n, number a) { return detail::by_definition::power(a, n, m) == 1 % m; }};

inline constexpr theorem unit_permutes_units{
    "unit_permutes_units", "multiplying by a unit a permutes the units modulo m",
    for_all(each<'m'>(detail::checked_moduli), each<'a'>(units_modulo)),
    [](number m, number a) { return detail::by_definition::permutes_units(a, m); }};

inline constexpr theorem wilson{
    "wilson", "m > 1 is prime exactly when (m-1)! = -1 (mod m)",
    for_all(each<'m'>(detail::checked_moduli).where(detail::exceeds_one)), [](number m) {
      number factorial = 1;
      for (number k = 2; k < m; ++k) factorial = factorial * k % m;
      return (factorial == m - 1) == detail::by_definition::is_prime(m);
    }};

inline constexpr theorem euler_criterion{
    "euler_criterion", "modulo an odd prime p, a^((p-1)/2) is 1 if the unit a is a square, else -1",
    for_all(each<'p'>(detail::checked_moduli).where([](number p) {
      return p > 2 && detail::by_definition::is_prime(p);
    }),
            each<'a'>(units_modulo)),
    [](number p, number a) {
      return detail::by_definition::power(a, (p - 1) / 2, p) ==
             (detail::by_definition::is_square(a, p) ? 1 : p - 1);
    }};

// Euler's function

inline constexpr theorem phi_product_formula{
    "phi_product_formula", "phi(m) = m times the product of 1 - 1/p over the primes p of m",
    for_all(each<'m'>(detail::checked_moduli)), [](number m) {
      number product = m;
      for (number p = 2; p <= m; ++p)
        if (m % p == 0 && detail::by_definition::is_prime(p)) product = product / p * (p - 1);
      return product == detail::by_definition::phi(m);
    }};

inline constexpr theorem phi_is_multiplicative{
    "phi_is_multiplicative", "phi(m n) = phi(m) phi(n) for coprime m and n",
    for_all(each<'m'>(detail::small_moduli),
            each<'n'>([](number m) { return interval{1, m}; }).where([](number m, number n) {
              return detail::by_definition::gcd(m, n) == 1;
            })),
    [](number m, number n) {
      using detail::by_definition::phi;
      return phi(m * n) == phi(m) * phi(n);
    }};

inline constexpr theorem phi_divisor_sum{"phi_divisor_sum",
                                         "the sum of phi(d) over the divisors d of m is m",
                                         for_all(each<'m'>(detail::checked_moduli)), [](number m) {
                                           number sum = 0;
                                           for (number d = 1; d <= m; ++d)
                                             sum += m % d == 0 ? detail::by_definition::phi(d) : 0;
                                           return sum == m;
                                         }};

// Orders

inline constexpr theorem exponent_reduces_modulo_phi{
    "exponent_reduces_modulo_phi", "a^k = a^(k mod n) (mod m) for n = phi(m) and a unit a",
    for_all(each<'m'>(detail::checked_moduli), let<'n'>(detail::by_definition::phi),
            each<'a'>(units_modulo), each<'k'>(detail::up_to_twice)),
    [](number m, number n, number a, number k) {
      return detail::by_definition::power(a, k, m) == detail::by_definition::power(a, k % n, m);
    }};

inline constexpr theorem exponent_reduces_modulo_order{
    "exponent_reduces_modulo_order", "a^k = a^(k mod n) (mod m) for a unit a of order n",
    detail::unit_order_and_exponent, [](number m, number a, number n, number k) {
      return detail::by_definition::power(a, k, m) == detail::by_definition::power(a, k % n, m);
    }};

inline constexpr theorem order_divides_exponent{
    "order_divides_exponent", "a^k = 1 (mod m) exactly when the order n of a divides k",
    detail::unit_order_and_exponent, [](number m, number a, number n, number k) {
      return (detail::by_definition::power(a, k, m) == 1 % m) == (k % n == 0);
    }};

inline constexpr theorem order_of_a_power{
    "order_of_a_power", "the order of a^k is n / gcd(n, k) for a unit a of order n",
    detail::unit_order_and_exponent, [](number m, number a, number n, number k) {
      return detail::by_definition::order(detail::by_definition::power(a, k, m), m) ==
             n / detail::by_definition::gcd(n, k);
    }};

inline constexpr theorem order_divides_lambda{
    "order_divides_lambda", "the order of a unit a divides l = lambda(m), which divides n = phi(m)",
    for_all(each<'m'>(detail::small_moduli), let<'l'>(detail::by_definition::lambda),
            let<'n'>(detail::by_definition::phi), each<'a'>(units_modulo)),
    [](number m, number l, number n, number a) {
      return l % detail::by_definition::order(a, m) == 0 && n % l == 0;
    }};

// Primitive roots

inline constexpr theorem primitive_roots_exist{
    "primitive_roots_exist", "m has a primitive root exactly when it is 1, 2, 4, p^k or 2 p^k",
    for_all(each<'m'>(detail::small_moduli)), [](number m) {
      using namespace detail::by_definition;
      return (primitive_root_count(m) > 0) ==
             (m == 1 || m == 2 || m == 4 || is_odd_prime_power(m % 2 == 0 ? m / 2 : m));
    }};

inline constexpr theorem primitive_root_count{
    "primitive_root_count", "if m has a primitive root, it has phi(phi(m)) of them",
    for_all(each<'m'>(detail::small_moduli)), [](number m) {
      const number count = detail::by_definition::primitive_root_count(m);
      return count == 0 || count == detail::by_definition::phi(detail::by_definition::phi(m));
    }};

// Powering

inline constexpr theorem binary_powering_cost{
    "binary_powering_cost", "binary powering reaches x^n in at most 2 floor(log2 n) products",
    for_all(each<'n'>(positive_integers)), [](number n) {
      number products = 0, log = 0;
      const auto add_exponents = [&](number a, number b) { return ++products, a + b; };
      for (number rest = n; rest > 1; rest /= 2) ++log;
      return detail::binary_power(number{1}, detail::magnitude(n), add_exponents) == n &&
             products <= 2 * log;
    }};

// Claims that look like theorems, and are false

inline constexpr theorem fermat_converse{
    "fermat_converse", "m > 1 is prime if a^(m-1) = 1 (mod m) for every unit a",
    for_all(each<'m'>(detail::checked_moduli).where(detail::exceeds_one)), [](number m) {
      return detail::by_definition::is_prime(m) ||
             !detail::by_definition::all_units(
                 m, [m](number a) { return detail::by_definition::power(a, m - 1, m) == 1; });
    }};

inline constexpr theorem exponent_reduces_modulo_m{
    "exponent_reduces_modulo_m", "a^k = a^(k mod m) (mod m) for a unit a",
    for_all(each<'m'>(detail::checked_moduli), each<'a'>(units_modulo),
            each<'k'>(detail::up_to_twice)),
    [](number m, number a, number k) {
      return detail::by_definition::power(a, k, m) == detail::by_definition::power(a, k % m, m);
    }};

inline constexpr theorem euler_without_coprimality{
    "euler_without_coprimality", "a^n = 1 (mod m) for n = phi(m) and any a from 1 to m - 1",
    for_all(each<'m'>(detail::checked_moduli), let<'n'>(detail::by_definition::phi),
            each<'a'>([](number m) { return interval{1, m - 1}; })),
    [](number m, number n, number a) { return detail::by_definition::power(a, n, m) == 1; }};

/// The true theorems, as a Hana tuple.
inline constexpr auto catalogue = boost::hana::make_basic_tuple(
    products_respect_congruence, difference_of_powers, fermat, euler, unit_permutes_units, wilson,
    euler_criterion, phi_product_formula, phi_is_multiplicative, phi_divisor_sum,
    exponent_reduces_modulo_phi, exponent_reduces_modulo_order, order_divides_exponent,
    order_of_a_power, order_divides_lambda, primitive_roots_exist, primitive_root_count,
    binary_powering_cost);

/// The false claims, as a Hana tuple.
inline constexpr auto false_claims = boost::hana::make_basic_tuple(
    fermat_converse, exponent_reduces_modulo_m, euler_without_coprimality);

}  // namespace zmod::theorems
