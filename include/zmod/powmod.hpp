// Products and powers modulo m.
#pragma once

#include "zmod/detail/ring_power.hpp"
#include "zmod/gcd.hpp"

namespace zmod {
namespace detail {

template <integer A, integer E, integer M, context C>
constexpr value_t<M> powmod(const A& a, const E& e, const M& m, C& ctx) {
  if (!ctx.require(is_positive(m), cause::bad_modulus)) return {};
  const natural_t<M> n = magnitude(m);
  natural_t<M> base = reduce(a, n);
  if constexpr (traits_of<E>::is_signed) {
    if (is_negative(e)) {
      const auto inverted = euclid(base, n, ctx);
      if (!ctx.require(inverted.gcd == 1U, cause::no_inverse)) return {};
      base = inverted.factor;
    }
  }
  if constexpr (std::same_as<natural_t<M>, u32> && traits_of<M>::digits <= 16) {
    return from_natural<M>(power_mod_half_word(base, magnitude(e), n, ctx));
  } else {
    return from_natural<M>(power_mod(base, magnitude(e), n, ctx));
  }
}

}  // namespace detail

/// a b mod m, in [0, m). Requires m > 0.
template <integer A, integer B, integer M>
[[nodiscard]] constexpr detail::value_t<M> mulmod(const A& a, const B& b, const M& m) {
  const auto n = detail::checked_modulus(m);
  return detail::from_natural<M>(detail::mul_mod(detail::reduce(a, n), detail::reduce(b, n), n));
}

/// a^e mod m, in [0, m); 0^0 is 1. Requires m > 0, and a unit if e < 0.
/// Costs at most two products for each bit of e.
template <integer A, integer E, integer M>
[[nodiscard]] constexpr detail::value_t<M> powmod(const A& a, const E& e, const M& m) {
  if constexpr (detail::compact::preferred && detail::is_wide<detail::natural_t<M>>) {
    using namespace detail;
    if (!std::is_constant_evaluated() && !is_negative(e))
      return from_natural<M>(
          compact::power(magnitude(a), is_negative(a), magnitude(e), checked_modulus(m)));
  }
  detail::plain_context ctx;
  return detail::checked(detail::powmod(a, e, m, ctx), ctx);
}

ZMOD_DETAIL_REFUSE_FLOATING_POINT(mulmod)
ZMOD_DETAIL_REFUSE_FLOATING_POINT(powmod)

}  // namespace zmod
