// Products and powers modulo m.
#pragma once

#include "zmod/detail/arithmetic/powers.hpp"
#include "zmod/gcd.hpp"
#include "zmod/monitor.hpp"

namespace zmod {

/// a b mod m, in [0, m). Requires m > 0.
template <integer A, integer B, integer M>
[[nodiscard]] constexpr value_t<M> mulmod(const A& a, const B& b, const M& m) {
  const auto n = detail::checked_modulus(m);
  return detail::from_natural<M>(detail::mul_mod(detail::reduce(a, n), detail::reduce(b, n), n));
}

/// a^e mod m, in [0, m); 0^0 is 1. Requires m > 0, and a unit if e < 0.
/// Costs at most two products for each bit of e.
template <integer A, integer E, integer M>
[[nodiscard]] constexpr value_t<M> powmod(const A& a, const E& e, const M& m) {
  return detail::powmod_now(a, e, m);
}

/// The same, for numbers so large that one power may have to be stopped.
template <integer A, integer E, integer M, monitor_for<M> Monitor>
[[nodiscard]] value_t<M> powmod(const A& a, const E& e, const M& m, Monitor& watcher) {
  return detail::watched<detail::powmod_task>(watcher, a, e, m);
}

/// The same, certain to be computed by the compiler.
template <integer auto A, integer auto E, integer auto M>
inline constexpr auto powmod_v = detail::constant<detail::powmod_task, A, E, M>();

ZMOD_DETAIL_REFUSE_FLOATING_POINT(mulmod)
ZMOD_DETAIL_REFUSE_FLOATING_POINT(powmod)

}  // namespace zmod
