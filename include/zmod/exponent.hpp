// Exponents that are too large to use as they are.
#pragma once

#include "zmod/detail/units/exponents.hpp"
#include "zmod/order.hpp"

namespace zmod {

/// The least k with a^k = a^e (mod m) for every a, units or not. It is below m.
/// Requires m > 0 and e >= 0. Costs factoring m.
template <integer E, integer M, guide_for<M> Guide = hints_for<M>>
[[nodiscard]] constexpr value_t<M> reduce_exponent(const E& e, const M& m, Guide&& known = {}) {
  return detail::guided<detail::reduce_exponent_task, M>(known, e, m);
}

/// levels[0]^(levels[1]^(...)) mod m; 0^0 and the empty tower are 1. Requires m > 0 and no
/// negative level above the first. Costs factoring m, lambda(m) and so on, one for each level.
template <integer_array R, integer M, guide_for<M> Guide = hints_for<M>>
[[nodiscard]] constexpr value_t<M> power_tower(const R& levels, const M& m, Guide&& known = {}) {
  return detail::guided<detail::power_tower_task, M>(known, levels, m);
}

/// The same for levels in braces.
template <integer T, integer M, guide_for<M> Guide = hints_for<M>>
[[nodiscard]] constexpr value_t<M> power_tower(std::initializer_list<T> levels, const M& m,
                                               Guide&& known = {}) {
  return detail::guided<detail::power_tower_task, M>(known, detail::list_view<T>{levels}, m);
}

}  // namespace zmod
