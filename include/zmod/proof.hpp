// Proofs of primality, by the converse of Fermat's theorem.
//
// A `primality_proof<T>` is a range of `proof_step<T>{n, prime, witness}`. A step says that `prime`
// divides n - 1, that witness^(n-1) = 1 (mod n), and that witness^((n-1)/prime) - 1 is coprime to
// n. The steps of one n prove it prime once the full powers of their primes make up over a cube
// root of it. Each of those primes has steps of its own, unless it is below 2^64, where `is_prime`
// is exact.
//
// `proof_method` names what draws the conclusion: `exact_test` (below 2^64), `lucas` (all of n - 1
// is factored), `pocklington` (its square root) or `brillhart_lehmer_selfridge` (its cube root).
#pragma once

#include "zmod/detail/primes/proof_search.hpp"
#include "zmod/factor.hpp"

namespace zmod {

/// True only with a checked proof, and false only for a number that is not prime. If the effort is
/// spent before there is a proof, that is an error. Known primes may belong to any level of it.
/// Costs factoring a third of n - 1, and the same for each large prime that this needs.
template <integer N, guide_for<N> Guide = hints_for<N>>
[[nodiscard]] constexpr bool is_proven_prime(const N& n, Guide&& known = {}) {
  return detail::guided<detail::is_proven_prime_task, N>(known, n);
}

/// The same, certain to be computed by the compiler. Without a proof the build stops.
template <integer auto N, integer auto... Known>
inline constexpr auto is_proven_prime_v =
    detail::constant<detail::is_proven_prime_task, N, Known...>();

/// The proof itself, checked, or nothing when n is not prime. The steps of n come first.
template <integer N, guide_for<N> Guide = hints_for<N>>
[[nodiscard]] constexpr std::optional<primality_proof<value_t<N>>> prove_prime(const N& n,
                                                                               Guide&& known = {}) {
  return detail::guided<detail::prove_prime_task, N>(known, n);
}

/// The theorem by which the steps prove n prime, or nothing if they do not. They may come from
/// anywhere. It factors nothing, and costs one power for each step.
template <integer N, class Steps>
  requires std::same_as<typename Steps::value_type, proof_step<value_t<N>>>
[[nodiscard]] constexpr std::optional<proof_method> check_proof(const N& n, const Steps& steps) {
  return detail::now<detail::check_proof_task>(n, steps);
}

/// The same, for numbers so large that the check may have to be stopped.
template <integer N, class Steps, monitor_for<N> Monitor>
  requires std::same_as<typename Steps::value_type, proof_step<value_t<N>>>
[[nodiscard]] std::optional<proof_method> check_proof(const N& n, const Steps& steps,
                                                      Monitor& watcher) {
  return detail::watched<detail::check_proof_task>(watcher, n, steps);
}

/// Makes any prime P work as the standard ones do. `zmod prove P --format cpp` writes this:
///
///   template <> struct factors_for<P> : factor_list<Q1, Q2> {};  // In zmod; P is a _wide literal.
///
/// From there on every `_v` form and table with the operand P, P - 1 or 2 P tries those primes as
/// divisors, and at run time so does every call in the program. They are verified when they are
/// used.
template <integer auto... Primes>
using factor_list = detail::listed_primes<Primes...>;

ZMOD_DETAIL_REFUSE_FLOATING_POINT(is_proven_prime)

}  // namespace zmod
