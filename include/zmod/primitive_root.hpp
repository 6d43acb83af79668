// Primitive roots.
#pragma once

#include "zmod/detail/units/generators.hpp"
#include "zmod/order.hpp"

namespace zmod {

/// The least g whose powers are all the units modulo m, or nothing unless m is 1, 2, 4, p^k or
/// 2 p^k for an odd prime p. It is 0 for m = 1. Requires m > 0. Costs factoring p - 1.
template <integer M, guide_for<M> Guide = hints_for<M>>
[[nodiscard]] constexpr std::optional<value_t<M>> primitive_root(const M& m, Guide&& known = {}) {
  return detail::guided<detail::primitive_root_task, M>(known, m);
}

/// The same, certain to be computed by the compiler. The build stops if there is none.
template <integer auto M, integer auto... Known>
inline constexpr auto primitive_root_v =
    detail::constant<detail::primitive_root_task, M, Known...>();

/// Whether the powers of g are all the units modulo m. Requires m > 0. Costs factoring p - 1,
/// but only as far as the first prime that refutes g.
template <integer G, integer M, guide_for<M> Guide = hints_for<M>>
[[nodiscard]] constexpr bool is_primitive_root(const G& g, const M& m, Guide&& known = {}) {
  return detail::guided<detail::is_primitive_root_task, M>(known, g, m);
}

/// The same, certain to be computed by the compiler.
template <integer auto G, integer auto M, integer auto... Known>
inline constexpr auto is_primitive_root_v =
    detail::constant<detail::is_primitive_root_task, G, M, Known...>();

/// All the primitive roots in [0, m) as a lazy range, ascending. Requires m > 0.
/// Costs factoring p - 1 at once, then a few powers for each residue.
template <integer M, guide_for<M> Guide = hints_for<M>>
[[nodiscard]] constexpr auto primitive_roots(const M& m, Guide&& known = {}) {
  return detail::guided<detail::primitive_roots_task, M>(known, m);
}

ZMOD_DETAIL_REFUSE_FLOATING_POINT(primitive_root)
ZMOD_DETAIL_REFUSE_FLOATING_POINT(is_primitive_root)

}  // namespace zmod
