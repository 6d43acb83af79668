// Checks a proof of primality. It trusts nothing that the search did.
//
// Pocklington: let q^e divide n - 1 for a prime q. If a^(n-1) = 1 (mod n), and a^((n-1)/q) - 1 is
// coprime to n, then q^e divides the order of a modulo each prime p of n. So p = 1 (mod q^e).
//
// Let F be the product of such q^e, and n - 1 = F R. Every prime of n is then 1 modulo F.
//   - If F >= R, no prime of n is at most its square root, so n is prime. (For R = 1 that is
//   Lucas's
//     theorem.)
//   - If F^3 > n, a composite n is (a F + 1) (b F + 1), and R = a b F + (a + b) with a + b < F. So
//     for R = c F + d, the number d^2 - 4 c is the square (a - b)^2. If it is no square, n is
//     prime. (Brillhart, Lehmer and Selfridge.)
#pragma once

#include "zmod/detail/arithmetic/gcd.hpp"
#include "zmod/detail/primes/primality.hpp"

namespace zmod {

template <integer T>
struct proof_step {
  T n{};
  T prime{};
  T witness{};

  friend bool operator==(const proof_step&, const proof_step&) = default;
};

enum class proof_method { exact_test, lucas, pocklington, brillhart_lehmer_selfridge };

namespace detail {

/// Pocklington's condition on a, for a divisor q of n - 1.
template <natural U, context C>
constexpr bool is_witness(const U& a, const U& q, const U& n, C& ctx) {
  return once(ctx, [&] {
    const U b = power_mod(a, U((n - 1U) / q), n, ctx);
    return power_mod(b, q, n, ctx) == 1U && detail::gcd(U(b - 1U), n, ctx) == 1U;
  });
}

/// The theorem by which n = F R + 1 is prime, given that each of its primes is 1 modulo F.
template <natural U, context C>
constexpr std::optional<proof_method> conclude(const U& f, const U& r, C& ctx) {
  if (r == 1U) return proof_method::lucas;
  if (f >= r) return proof_method::pocklington;
  const U c = r / f, d = r % f;
  if (c >= f) return std::nullopt;  // F^3 <= n - 1.
  const bool square =
      d * d == 4U * c || (d * d > 4U * c && exact_root(U(d * d - 4U * c), 2, ctx) != 0U);
  return square ? std::nullopt : std::optional(proof_method::brillhart_lehmer_selfridge);
}

/// The theorem by which the steps prove n prime, or nothing if they do not.
template <natural U, class Steps, context C>
constexpr std::optional<proof_method> check_proof(const U& n, const Steps& steps, C& ctx) {
  if (bit_length(n) <= 64)
    return is_prime_natural(n, ctx) ? std::optional(proof_method::exact_test) : std::nullopt;
  U f = 1U, r = n - 1U;
  for (const auto& step : steps) {
    if (is_negative(step.n) || magnitude(step.n) != n) continue;
    if (is_negative(step.prime)) return std::nullopt;
    const U q = magnitude(step.prime), a = reduce(step.witness, n);
    if (q < 2U || r % q != 0U) return std::nullopt;
    if (!is_witness(a, q, n, ctx) || !detail::check_proof(q, steps, ctx)) return std::nullopt;
    f *= exact_power(q, remove_factor(r, q));
  }
  return conclude(f, r, ctx);
}

struct check_proof_task {
  template <integer N, class Steps, context C>
  static constexpr std::optional<proof_method> run(const N& n, const Steps& steps, C& ctx) {
    return is_negative(n) ? std::nullopt : detail::check_proof(magnitude(n), steps, ctx);
  }
};

}  // namespace detail
}  // namespace zmod
