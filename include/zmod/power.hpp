// Powers in any monoid.
#pragma once

#include "zmod/detail/integers/binary_power.hpp"
#include "zmod/wide.hpp"

namespace zmod {

/// An operation that combines two values of T into one. It must be associative.
template <class Op, class T>
concept operation_on = requires(Op& op, const T& x) {
  { op(x, x) } -> std::convertible_to<T>;
};

/// x^e under `op`. Requires e >= 1. Calls `op` at most 2 floor(log2 e) times.
template <std::copy_constructible T, integer E, operation_on<T> Op>
[[nodiscard]] constexpr T power(const T& x, const E& e, Op op) {
  if (!detail::is_positive(e)) detail::fail::exponent_must_be_positive();
  return detail::binary_power<T>(x, detail::magnitude(e), op);
}

/// The same for e >= 0: x^0 is `identity`.
template <std::copy_constructible T, integer E, operation_on<T> Op>
[[nodiscard]] constexpr T power(const T& x, const E& e, Op op,
                                const std::type_identity_t<T>& identity) {
  if (detail::is_negative(e)) detail::fail::exponent_must_not_be_negative();
  return detail::binary_power<T>(x, e, op, identity);
}

}  // namespace zmod
