// The size and the exponent of the group of units, and its elements.
#pragma once

#include "zmod/detail/generated_range.hpp"
#include "zmod/factor.hpp"

ZMOD_DETAIL_BEGIN_BINDINGS

namespace zmod {
namespace detail {

template <natural U>
constexpr U phi_of_prime_power(const U& p, unsigned k) {
  return (p - 1U) * exact_power(p, k - 1);
}

template <integer M, context C>
constexpr value_t<M> phi(const M& m, const hints_for<M>& known, C& ctx) {
  if (!ctx.require(is_positive(m), cause::bad_modulus)) return {};
  natural_t<M> product = 1U;
  for (const auto& [p, k] : factorer_for<M, C>(known.primes(), ctx).of_modulus(magnitude(m)))
    product *= phi_of_prime_power(p, k);
  return from_natural<M>(product);
}

template <natural U, context C>
constexpr U carmichael_of(const factorization<U>& primes, C& ctx) {
  U multiple = 1U;
  for (const auto& [p, k] : primes)
    multiple = lcm(multiple, phi_of_prime_power(p, p == 2U && k > 2 ? k - 1 : k), ctx);
  return multiple;
}

template <integer M, context C>
constexpr value_t<M> carmichael(const M& m, const hints_for<M>& known, C& ctx) {
  if (!ctx.require(is_positive(m), cause::bad_modulus)) return {};
  factorer_for<M, C> factors(known.primes(), ctx);
  return from_natural<M>(carmichael_of<natural_t<M>>(factors.of_modulus(magnitude(m)), ctx));
}

/// Generates the x in [0, m) that pass a test, ascending.
template <integer M, std::predicate<natural_t<M>> Test>
struct residue_filter {
  using state = natural_t<M>;

  state m;
  Test passes;

  constexpr std::optional<state> first() const { return from(0U); }
  constexpr std::optional<state> next(const state& x) const { return from(x + 1U); }
  constexpr M value(const state& x) const { return from_natural<M>(x); }

  constexpr std::optional<state> from(state x) const {
    for (; x < m; ++x)
      if (passes(x)) return x;
    return std::nullopt;
  }
};

template <natural U>
struct unit_test {
  U m;
  constexpr bool operator()(const U& x) const { return zmod::gcd(x, m) == 1U; }
};

}  // namespace detail

/// Euler's function: how many units there are modulo m. Requires m > 0. Costs factoring m.
template <integer M>
[[nodiscard]] constexpr detail::value_t<M> phi(const M& m, const detail::hints_for<M>& known = {}) {
  detail::plain_context ctx(known.limit().products);
  return detail::checked(detail::phi(m, known, ctx), ctx);
}

/// Carmichael's function: the least k > 0 with a^k = 1 for every unit a. Requires m > 0.
/// Costs factoring m.
template <integer M>
[[nodiscard]] constexpr detail::value_t<M> carmichael(const M& m,
                                                      const detail::hints_for<M>& known = {}) {
  detail::plain_context ctx(known.limit().products);
  return detail::checked(detail::carmichael(m, known, ctx), ctx);
}

/// The units in [0, m) as a lazy range, ascending; just 0 for m = 1. Requires m > 0.
/// Costs one gcd for each residue.
template <integer M>
[[nodiscard]] constexpr auto units(const M& m) {
  using U = detail::natural_t<M>;
  using filter = detail::residue_filter<detail::value_t<M>, detail::unit_test<U>>;
  const U n = detail::checked_modulus(m);
  return detail::generated_range<filter>(filter{n, {n}});
}

ZMOD_DETAIL_REFUSE_FLOATING_POINT(phi)
ZMOD_DETAIL_REFUSE_FLOATING_POINT(carmichael)

}  // namespace zmod

ZMOD_DETAIL_END_BINDINGS
