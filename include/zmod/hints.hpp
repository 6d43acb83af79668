// The optional last argument of every function that factors or searches.
//
// A `hints<M>` holds primes that the caller knows and a limit on the effort, in any order:
//
//   order(a, m, {q1, q2})    order(a, m, primes_in_a_container)
//   order(a, m, effort{1000})    order(a, m, {q1, effort::unlimited()})
//
// The primes are verified before use, and need not be all of them. Each must divide the modulus, or
// p - 1 for a prime p of it. `primes()` and `limit()` give them back, and `hints_for<M>` is the
// parameter type for a modulus of type M.
//
// `effort{n}` limits a search to n modular products of 64 bits; a wider product counts as the
// square of its words. The default is 2^32, some seconds of one core. Factoring below 2^64 always
// finishes. `effort{.threads = n}` and `effort::unlimited(n)` let the quadratic sieve of
// <zmod/gmp.hpp> use up to n threads, or all cores for 0. The limit then holds for each thread.
//
// In place of hints such a function takes a monitor, which can watch and stop the work.
#pragma once

#include "zmod/detail/control/hints.hpp"
#include "zmod/digits.hpp"
#include "zmod/monitor.hpp"

namespace zmod {

/// Hints for a modulus of type M, or a monitor whose numbers are at least as wide.
template <class Guide, class M>
concept guide_for =
    std::convertible_to<Guide, hints<value_t<M>>> || monitor_for<std::remove_reference_t<Guide>, M>;

}  // namespace zmod
