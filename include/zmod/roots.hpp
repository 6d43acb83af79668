// Square roots and n-th roots modulo any m.
#pragma once

#include "zmod/detail/units/roots.hpp"
#include "zmod/logarithm.hpp"

namespace zmod {

/// An x with x^2 = a (mod m), or nothing. For a prime m it is the smaller of the two.
/// Requires m > 0. Costs factoring m, and a few powers for each prime.
template <integer A, integer M, guide_for<M> Guide = hints_for<M>>
[[nodiscard]] constexpr std::optional<value_t<M>> sqrt_mod(const A& a, const M& m,
                                                           Guide&& known = {}) {
  return detail::guided<detail::sqrt_mod_task, M>(known, a, m);
}

/// The same, certain to be computed by the compiler. The build stops if there is none.
template <integer auto A, integer auto M, integer auto... Known>
inline constexpr auto sqrt_mod_v = detail::constant<detail::sqrt_mod_task, A, M, Known...>();

/// Every x in [0, m) with x^n = a (mod m), once each, as a lazy range in no stated order;
/// `.count()` says how many, and `*begin()` is one root however many there are. Requires m > 0 and
/// n >= 0. Costs factoring m and gcd(n, p - 1).
template <integer A, integer N, integer M, guide_for<M> Guide = hints_for<M>>
[[nodiscard]] constexpr auto nth_roots(const A& a, const N& n, const M& m, Guide&& known = {}) {
  return detail::guided<detail::nth_roots_task, M>(known, a, n, m);
}

ZMOD_DETAIL_REFUSE_FLOATING_POINT(sqrt_mod)

}  // namespace zmod
