// Binary polynomials as integers. <zmod/gf2.hpp> has them as a type with operators.
//
// A polynomial is written as the integer whose bit i is its coefficient of x^i: AES's
// x^8 + x^4 + x^3 + x + 1 is 0x11B. None may be negative. A modulus f must not be 0, and need not
// be irreducible.
#pragma once

#include "zmod/detail/units/binary_units.hpp"
#include "zmod/hints.hpp"

namespace zmod {

/// a b modulo f.
template <integer A, integer B, integer F>
[[nodiscard]] constexpr value_t<F> gf2_mul(const A& a, const B& b, const F& f) {
  return detail::now<detail::gf2_mul_task>(a, b, f);
}

/// a^e modulo f. Requires that a is a unit if e < 0.
template <integer A, integer E, integer F>
[[nodiscard]] constexpr value_t<F> gf2_pow(const A& a, const E& e, const F& f) {
  return detail::now<detail::gf2_pow_task>(a, e, f);
}

/// The same, certain to be computed by the compiler.
template <integer auto A, integer auto E, integer auto F>
inline constexpr auto gf2_pow_v = detail::constant<detail::gf2_pow_task, A, E, F>();

/// The quotient of a by f. The remainder is gf2_mul(a, 1, f).
template <integer A, integer F>
[[nodiscard]] constexpr value_t<A> gf2_div(const A& a, const F& f) {
  return detail::now<detail::gf2_div_task>(a, f);
}

/// The order of a modulo f, or nothing when a is not a unit. That of 2, which is x, is the period
/// of an LFSR or a CRC. Costs factoring 2^k - 1 for the degrees k of the factors of f.
template <integer A, integer F, guide_for<F> Guide = hints_for<F>>
[[nodiscard]] constexpr std::optional<value_t<F>> gf2_order(const A& a, const F& f,
                                                            Guide&& known = {}) {
  return detail::guided<detail::gf2_order_task, F>(known, a, f);
}

/// The same, certain to be computed by the compiler. The build stops if A is not a unit.
template <integer auto A, integer auto F, integer auto... Known>
inline constexpr auto gf2_order_v = detail::constant<detail::gf2_order_task, A, F, Known...>();

/// The least x >= 0 with a^x = target modulo f, or nothing. Costs as `gf2_order` does, and about
/// 2 sqrt(q) products for the greatest prime q of the order.
template <integer A, integer T, integer F, guide_for<F> Guide = hints_for<F>>
[[nodiscard]] constexpr std::optional<value_t<F>> gf2_log(const A& a, const T& target, const F& f,
                                                          Guide&& known = {}) {
  return detail::guided<detail::gf2_log_task, F>(known, a, target, f);
}

/// The least generator of the field modulo f, or nothing when f is reducible.
template <integer F, guide_for<F> Guide = hints_for<F>>
[[nodiscard]] constexpr std::optional<value_t<F>> gf2_generator(const F& f, Guide&& known = {}) {
  return detail::guided<detail::gf2_generator_task, F>(known, f);
}

/// The same, certain to be computed by the compiler. The build stops if F is reducible.
template <integer auto F, integer auto... Known>
inline constexpr auto gf2_generator_v = detail::constant<detail::gf2_generator_task, F, Known...>();

/// Whether f has a degree above 0 and no proper factor, so that its remainders form a field.
template <integer F>
[[nodiscard]] constexpr bool is_irreducible(const F& f) {
  return detail::now<detail::is_irreducible_task>(f);
}

/// The same, certain to be computed by the compiler.
template <integer auto F>
inline constexpr bool is_irreducible_v = detail::constant<detail::is_irreducible_task, F>();

/// Whether x generates the field modulo f, so that an LFSR with these taps has the longest period.
/// Costs factoring 2^k - 1 for the degree k.
template <integer F, guide_for<F> Guide = hints_for<F>>
[[nodiscard]] constexpr bool is_primitive_polynomial(const F& f, Guide&& known = {}) {
  return detail::guided<detail::is_primitive_polynomial_task, F>(known, f);
}

/// The same, certain to be computed by the compiler.
template <integer auto F, integer auto... Known>
inline constexpr bool is_primitive_polynomial_v =
    detail::constant<detail::is_primitive_polynomial_task, F, Known...>();

// The others under a monitor, for degrees at which they may have to be stopped.

template <integer A, integer B, integer F, monitor_for<F> Monitor>
[[nodiscard]] value_t<F> gf2_mul(const A& a, const B& b, const F& f, Monitor& watcher) {
  return detail::watched<detail::gf2_mul_task>(watcher, a, b, f);
}
template <integer A, integer E, integer F, monitor_for<F> Monitor>
[[nodiscard]] value_t<F> gf2_pow(const A& a, const E& e, const F& f, Monitor& watcher) {
  return detail::watched<detail::gf2_pow_task>(watcher, a, e, f);
}
template <integer A, integer F, monitor_for<F> Monitor>
[[nodiscard]] value_t<A> gf2_div(const A& a, const F& f, Monitor& watcher) {
  return detail::watched<detail::gf2_div_task>(watcher, a, f);
}
template <integer F, monitor_for<F> Monitor>
[[nodiscard]] bool is_irreducible(const F& f, Monitor& watcher) {
  return detail::watched<detail::is_irreducible_task>(watcher, f);
}

}  // namespace zmod
