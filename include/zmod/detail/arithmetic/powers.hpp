// One power modulo m, and all of them in turn.
#pragma once

#include "zmod/detail/arithmetic/gcd.hpp"
#include "zmod/detail/arithmetic/ring_power.hpp"
#include "zmod/detail/integers/generated_range.hpp"

namespace zmod::detail {

struct powmod_task {
  template <integer A, integer E, integer M, context C>
  static constexpr value_t<M> run(const A& a, const E& e, const M& m, C& ctx) {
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
};

/// The same without a monitor. Where size matters most it takes a kernel that links little.
template <integer A, integer E, integer M>
constexpr value_t<M> powmod_now(const A& a, const E& e, const M& m) {
  if constexpr (tuned::prefers_compact<natural_t<M>>)
    if (!std::is_constant_evaluated() && !is_negative(e))
      return from_natural<M>(
          compact::power(magnitude(a), is_negative(a), magnitude(e), checked_modulus(m)));
  return now<powmod_task>(a, e, m);
}

template <integer M>
struct power_generator {
  using ring_type = any_ring<natural_t<M>>;
  struct state {
    u64 exponent = 0;
    element_t<ring_type> power{};
    constexpr bool operator==(const state& other) const { return exponent == other.exponent; }
  };

  ring_type ring;
  element_t<ring_type> base;
  u64 total;

  template <integer A>
  constexpr power_generator(const A& a, const M& m, u64 count)
      : ring(checked_modulus(m)), base(ring.enter(reduce(a, ring.modulus()))), total(count) {}

  constexpr std::optional<state> first() const { return below_total({0, ring.one()}); }
  constexpr std::optional<state> next(const state& s) const {
    return below_total({s.exponent + 1, ring.mul(s.power, base)});
  }
  constexpr M value(const state& s) const { return from_natural<M>(ring.leave(s.power)); }

  constexpr std::optional<state> below_total(const state& s) const {
    return s.exponent < total ? std::optional<state>(s) : std::nullopt;
  }
};

}  // namespace zmod::detail
