// Factoring.
//
// A `factorization<T>` is a random-access range of `prime_power<T>{prime, exponent}`, ascending.
// It uses no heap when T has a fixed width.
#pragma once

#include "zmod/detail/primes/factorer.hpp"
#include "zmod/gcd.hpp"
#include "zmod/hints.hpp"
#include "zmod/prime.hpp"

namespace zmod {

/// The primes of n with their exponents, ascending; none for 1. Requires n > 0, and that the known
/// primes divide n. The cost depends on the second largest prime.
template <integer N, guide_for<N> Guide = hints_for<N>>
[[nodiscard]] constexpr factorization<value_t<N>> factor(const N& n, Guide&& known = {}) {
  return detail::guided<detail::factor_task, N>(known, n);
}

ZMOD_DETAIL_REFUSE_FLOATING_POINT(factor)

}  // namespace zmod
