// Orders and cycles.
#pragma once

#include "zmod/detail/units/orders.hpp"
#include "zmod/powmod.hpp"
#include "zmod/totient.hpp"

namespace zmod {

/// The least k > 0 with a^k = 1 (mod m), or nothing when a is not a unit.
/// Requires m > 0. Costs factoring m, and p - 1 for each of its primes.
template <integer A, integer M, guide_for<M> Guide = hints_for<M>>
[[nodiscard]] constexpr std::optional<value_t<M>> order(const A& a, const M& m,
                                                        Guide&& known = {}) {
  return detail::guided<detail::order_task, M>(known, a, m);
}

/// The same, certain to be computed by the compiler. The build stops if A is not a unit.
template <integer auto A, integer auto M, integer auto... Known>
inline constexpr auto order_v = detail::constant<detail::order_task, A, M, Known...>();

/// Whether the order of a modulo m is exactly n. Requires m, n > 0, and that the known primes
/// divide n. Costs factoring n only.
template <integer A, integer N, integer M, guide_for<M> Guide = hints_for<M>>
[[nodiscard]] constexpr bool has_order(const A& a, const N& n, const M& m, Guide&& known = {}) {
  return detail::guided<detail::has_order_task, M>(known, a, n, m);
}

/// The same, certain to be computed by the compiler.
template <integer auto A, integer auto N, integer auto M, integer auto... Known>
inline constexpr auto has_order_v = detail::constant<detail::has_order_task, A, N, M, Known...>();

/// The order of a^k, when a has the order n: n / gcd(n, k). Requires n > 0.
template <integer N, integer K>
[[nodiscard]] constexpr value_t<N> order_of_power(const N& n, const K& k) {
  if (!detail::is_positive(n)) detail::fail::order_must_be_positive();
  const auto size = detail::magnitude(n);
  return detail::from_natural<N>(detail::natural_t<N>(size / gcd(size, detail::reduce(k, size))));
}

/// The sequence a^0, a^1, ... has `preperiod` terms that never return, then repeats with `period`.
template <integer M>
struct power_cycle {
  M preperiod{};
  M period{};

  friend bool operator==(const power_cycle&, const power_cycle&) = default;
};

/// The shape of the sequence a^0, a^1, ... modulo m, for units and non-units alike.
/// Requires m > 0. Costs as `order` does.
template <integer A, integer M, guide_for<M> Guide = hints_for<M>>
[[nodiscard]] constexpr power_cycle<value_t<M>> cycle(const A& a, const M& m, Guide&& known = {}) {
  return detail::guided<detail::cycle_task<power_cycle>, M>(known, a, m);
}

ZMOD_DETAIL_REFUSE_FLOATING_POINT(order)
ZMOD_DETAIL_REFUSE_FLOATING_POINT(cycle)

}  // namespace zmod
