// Discrete logarithms.
#pragma once

#include "zmod/detail/units/logarithms.hpp"
#include "zmod/order.hpp"

namespace zmod {

/// The least x >= 0 with a^x = target (mod m), or nothing; a need not be a unit. Requires m > 0.
/// Costs as `order` does, and about 2 sqrt(q) products for the largest prime q of the order.
/// For an mpz_class, index calculus does that part faster modulo primes of up to 128 bits.
template <integer A, integer T, integer M, guide_for<M> Guide = hints_for<M>>
[[nodiscard]] constexpr std::optional<value_t<M>> discrete_log(const A& a, const T& target,
                                                               const M& m, Guide&& known = {}) {
  return detail::guided<detail::discrete_log_task, M>(known, a, target, m);
}

ZMOD_DETAIL_REFUSE_FLOATING_POINT(discrete_log)

}  // namespace zmod
