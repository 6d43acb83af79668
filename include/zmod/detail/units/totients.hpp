// The size and the exponent of the group of units, and its elements.
#pragma once

#include "zmod/detail/integers/generated_range.hpp"
#include "zmod/detail/primes/factorer.hpp"

ZMOD_DETAIL_BEGIN_BINDINGS

namespace zmod::detail {

template <natural U>
constexpr U phi_of_prime_power(const U& p, unsigned k) {
  return (p - 1U) * exact_power(p, k - 1);
}

struct phi_task {
  static constexpr size_t operands = 1;

  template <integer M, context C>
  static constexpr value_t<M> run(const M& m, hints_for<M> known, C& ctx) {
    if (!ctx.require(is_positive(m), cause::bad_modulus)) return {};
    natural_t<M> product = 1U;
    for (const auto& [p, k] : factorer_for<M, C>(known.primes(), ctx).of_modulus(magnitude(m)))
      product *= phi_of_prime_power(p, k);
    return from_natural<M>(product);
  }
};

template <natural U, context C>
constexpr U carmichael_of(const factorization<U>& primes, C& ctx) {
  U multiple = 1U;
  for (const auto& [p, k] : primes)
    multiple = lcm(multiple, phi_of_prime_power(p, p == 2U && k > 2 ? k - 1 : k), ctx);
  return multiple;
}

struct carmichael_task {
  static constexpr size_t operands = 1;

  template <integer M, context C>
  static constexpr value_t<M> run(const M& m, hints_for<M> known, C& ctx) {
    if (!ctx.require(is_positive(m), cause::bad_modulus)) return {};
    factorer_for<M, C> factors(known.primes(), ctx);
    return from_natural<M>(carmichael_of<natural_t<M>>(factors.of_modulus(magnitude(m)), ctx));
  }
};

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
  constexpr bool operator()(const U& x) const { return now<gcd_task>(x, m) == 1U; }
};

template <integer M>
constexpr auto unit_range(const M& m) {
  using filter = residue_filter<value_t<M>, unit_test<natural_t<M>>>;
  const natural_t<M> n = checked_modulus(m);
  return generated_range<filter>(filter{n, {n}});
}

}  // namespace zmod::detail

ZMOD_DETAIL_END_BINDINGS
