// Roots of unity modulo a prime.
#pragma once

#include "zmod/detail/units/roots_of_unity.hpp"
#include "zmod/primitive_root.hpp"

namespace zmod {

/// g^((p - 1) / n) for the least primitive root g, or nothing unless n divides p - 1.
/// Requires n > 0 and p prime. Costs factoring p - 1.
template <integer N, integer P, guide_for<P> Guide = hints_for<P>>
[[nodiscard]] constexpr std::optional<value_t<P>> root_of_unity(const N& n, const P& p,
                                                                Guide&& known = {}) {
  return detail::guided<detail::root_of_unity_task, P>(known, n, p);
}

/// The same, certain to be computed by the compiler. The build stops if there is none.
template <integer auto N, integer auto P, integer auto... Known>
inline constexpr auto root_of_unity_v =
    detail::constant<detail::root_of_unity_task, N, P, Known...>();

/// g^((p - 1) / n) for your own g, or nothing unless that has the order n exactly. For n = 2^k any
/// non-square g will do. Requires n > 0 and p prime. Costs factoring n only.
template <integer G, integer N, integer P, guide_for<P> Guide = hints_for<P>>
[[nodiscard]] constexpr std::optional<value_t<P>> root_of_unity_from(const G& g, const N& n,
                                                                     const P& p,
                                                                     Guide&& known = {}) {
  return detail::guided<detail::root_of_unity_from_task, P>(known, g, n, p);
}

/// The same, certain to be computed by the compiler. The build stops if there is none.
template <integer auto G, integer auto N, integer auto P, integer auto... Known>
inline constexpr auto root_of_unity_from_v =
    detail::constant<detail::root_of_unity_from_task, G, N, P, Known...>();

/// The least element of order exactly n, or nothing unless n divides p - 1. Requires n > 0 and
/// p prime. Costs factoring n, then the cheaper of n products and p / n powers.
template <integer N, integer P, guide_for<P> Guide = hints_for<P>>
[[nodiscard]] constexpr std::optional<value_t<P>> least_root_of_unity(const N& n, const P& p,
                                                                      Guide&& known = {}) {
  return detail::guided<detail::least_root_of_unity_task, P>(known, n, p);
}

/// The same, certain to be computed by the compiler. The build stops if there is none.
template <integer auto N, integer auto P, integer auto... Known>
inline constexpr auto least_root_of_unity_v =
    detail::constant<detail::least_root_of_unity_task, N, P, Known...>();

ZMOD_DETAIL_REFUSE_FLOATING_POINT(root_of_unity)
ZMOD_DETAIL_REFUSE_FLOATING_POINT(least_root_of_unity)

}  // namespace zmod
