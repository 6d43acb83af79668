// Reduces exponents, and towers of them, by the exponent of the group.
#pragma once

#include <initializer_list>

#include "zmod/detail/units/orders.hpp"

ZMOD_DETAIL_BEGIN_BINDINGS

namespace zmod::detail {

/// The least exponent that acts as a large e does: at least `threshold`, and e modulo `period`.
template <natural U>
constexpr U least_equivalent(U remainder, const U& period, u32 threshold) {
  while (remainder < threshold) remainder += period;
  return remainder;
}

struct reduce_exponent_task {
  template <integer E, integer M, context C>
  static constexpr value_t<M> run(const E& e, const M& m, hints_for<M> known, C& ctx) {
    if (!ctx.require(is_positive(m), cause::bad_modulus)) return {};
    if (is_negative(e)) fail::exponent_must_not_be_negative();
    const auto primes = factorer_for<M, C>(known.primes(), ctx).of_modulus(magnitude(m));
    u32 threshold = 0;
    for (const auto& [p, k] : primes) threshold = k > threshold ? k : threshold;
    if (magnitude(e) < threshold) return from_natural<M>(magnitude(e));
    const natural_t<M> period = carmichael_of<natural_t<M>>(primes, ctx);
    if (ctx.stopped()) return {};
    return from_natural<M>(least_equivalent(reduce(e, period), period, threshold));
  }
};

/// The tower from `level` up, or `cap` if it is at least that. Requires cap < 2^31.
template <integer_array R>
constexpr u32 capped_tower(const R& levels, size_t level, u32 cap) {
  const auto times = [cap](u32 a, u32 b) { return u64{a} * b < cap ? a * b : cap; };
  u32 value = 1;
  for (size_t i = levels.size(); i-- > level;) {
    const auto base = magnitude(levels[i]);
    value = binary_power(base < cap ? convert<u32>(base) : cap, value, times, 1U);
  }
  return value;
}

/// An exponent of at least the bits of m is beyond every preperiod, so only its remainder modulo
/// lambda(m) matters. Lambda at least halves on every second level, which bounds the depth.
template <integer_array R, natural U, context C>
constexpr U tower_mod(const R& levels, size_t level, const U& m, factorer<U, C>& factors) {
  C& ctx = factors.ctx;
  if (m == 1U || ctx.stopped()) return 0U;
  if (level == levels.size()) return 1U;
  const U base = reduce(levels[level], m);
  const auto threshold = u32(bit_length(m));
  if (level + 2 == levels.size()) return power_mod(base, magnitude(levels[level + 1]), m, ctx);
  if (const u32 exact = capped_tower(levels, level + 1, threshold); exact < threshold)
    return power_mod(base, exact, m, ctx);
  const U period = carmichael_of<U>(level == 0 ? factors.of_modulus(m) : factors.all(m), ctx);
  const U remainder = tower_mod(levels, level + 1, period, factors);
  if (ctx.stopped()) return 0U;
  return power_mod(base, least_equivalent(remainder, period, threshold), m, ctx);
}

template <integer T>
struct list_view {
  std::initializer_list<T> items;
  constexpr size_t size() const { return items.size(); }
  constexpr const T& operator[](size_t i) const { return items.begin()[i]; }
};

struct power_tower_task {
  template <integer_array R, integer M, context C>
  static constexpr value_t<M> run(const R& levels, const M& m, hints_for<M> known, C& ctx) {
    if (!ctx.require(is_positive(m), cause::bad_modulus)) return {};
    for (size_t i = 1; i < levels.size(); ++i)
      if (is_negative(levels[i])) fail::exponent_must_not_be_negative();
    factorer_for<M, C> factors(known.primes(), ctx);
    return from_natural<M>(tower_mod(levels, 0, magnitude(m), factors));
  }
};

}  // namespace zmod::detail

ZMOD_DETAIL_END_BINDINGS
