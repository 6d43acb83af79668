// Square and multiply, for any associative operation.
#pragma once

#include "zmod/detail/integers/wide.hpp"

namespace zmod::detail {

/// x^e under `op`. Requires e >= 1.
template <std::copy_constructible T, natural E, class Op>
constexpr T binary_power(const T& x, const E& e, Op op) {
  T result = x;
  for (size_t i = bit_length(e) - 1; i-- > 0;) {
    result = static_cast<T>(op(result, result));
    if (test_bit(e, i)) result = static_cast<T>(op(result, x));
  }
  return result;
}

/// The same for e >= 0.
template <std::copy_constructible T, integer E, class Op>
constexpr T binary_power(const T& x, const E& e, Op op, const std::type_identity_t<T>& identity) {
  return is_positive(e) ? detail::binary_power(x, magnitude(e), op) : identity;
}

}  // namespace zmod::detail
