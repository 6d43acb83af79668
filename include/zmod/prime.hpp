// Primality.
#pragma once

#include "zmod/detail/primes/primality.hpp"
#include "zmod/monitor.hpp"
#include "zmod/power.hpp"

namespace zmod {

/// Whether n is prime; false below 2. Exact below 2^64. Above, it is the Baillie-PSW test, which
/// no known composite passes. Costs about three powers.
template <integer N>
[[nodiscard]] constexpr bool is_prime(const N& n) {
  return detail::now<detail::is_prime_task>(n);
}

/// The same, for numbers so large that the test may have to be stopped.
template <integer N, monitor_for<N> Monitor>
[[nodiscard]] bool is_prime(const N& n, Monitor& watcher) {
  return detail::watched<detail::is_prime_task>(watcher, n);
}

/// The same, certain to be computed by the compiler.
template <integer auto N>
inline constexpr auto is_prime_v = detail::constant<detail::is_prime_task, N>();

ZMOD_DETAIL_REFUSE_FLOATING_POINT(is_prime)

}  // namespace zmod
