// Successive powers.
#pragma once

#include "zmod/detail/generated_range.hpp"
#include "zmod/detail/rings/select.hpp"

namespace zmod {
namespace detail {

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

  constexpr std::optional<state> first() const { return below_total({0, ring.one()}); }
  constexpr std::optional<state> next(const state& s) const {
    return below_total({s.exponent + 1, ring.mul(s.power, base)});
  }
  constexpr M value(const state& s) const { return from_natural<M>(ring.leave(s.power)); }

  constexpr std::optional<state> below_total(const state& s) const {
    return s.exponent < total ? std::optional<state>(s) : std::nullopt;
  }
};

}  // namespace detail

/// a^0, a^1, ... modulo m as a lazy range of `count` values, by default without a practical end.
/// Requires m > 0. Costs one product and one reduction for each.
template <integer A, integer M>
[[nodiscard]] constexpr auto powers(const A& a, const M& m,
                                    std::uint64_t count = ~std::uint64_t{0}) {
  using generator = detail::power_generator<detail::value_t<M>>;
  const typename generator::ring_type ring(detail::checked_modulus(m));
  return detail::generated_range(
      generator{ring, ring.enter(detail::reduce(a, ring.modulus())), count});
}

}  // namespace zmod
