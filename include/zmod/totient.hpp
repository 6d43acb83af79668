// The size and the exponent of the group of units, and its elements.
#pragma once

#include "zmod/detail/units/totients.hpp"
#include "zmod/factor.hpp"

namespace zmod {

/// Euler's function: how many units there are modulo m. Requires m > 0. Costs factoring m.
template <integer M, guide_for<M> Guide = hints_for<M>>
[[nodiscard]] constexpr value_t<M> phi(const M& m, Guide&& known = {}) {
  return detail::guided<detail::phi_task, M>(known, m);
}

/// The same, certain to be computed by the compiler. `Known` are primes, as in `hints`.
template <integer auto M, integer auto... Known>
inline constexpr auto phi_v = detail::constant<detail::phi_task, M, Known...>();

/// Carmichael's function: the least k > 0 with a^k = 1 for every unit a. Requires m > 0.
/// Costs factoring m.
template <integer M, guide_for<M> Guide = hints_for<M>>
[[nodiscard]] constexpr value_t<M> carmichael(const M& m, Guide&& known = {}) {
  return detail::guided<detail::carmichael_task, M>(known, m);
}

/// The same, certain to be computed by the compiler.
template <integer auto M, integer auto... Known>
inline constexpr auto carmichael_v = detail::constant<detail::carmichael_task, M, Known...>();

/// The units in [0, m) as a lazy range, ascending; just 0 for m = 1. Requires m > 0.
/// Costs one gcd for each residue.
template <integer M>
[[nodiscard]] constexpr auto units(const M& m) {
  return detail::unit_range(m);
}

ZMOD_DETAIL_REFUSE_FLOATING_POINT(phi)
ZMOD_DETAIL_REFUSE_FLOATING_POINT(carmichael)

}  // namespace zmod
