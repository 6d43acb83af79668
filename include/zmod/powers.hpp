// Successive powers.
#pragma once

#include "zmod/detail/arithmetic/powers.hpp"
#include "zmod/power.hpp"

namespace zmod {

/// a^0, a^1, ... modulo m as a lazy range of `count` values, by default without a practical end.
/// Requires m > 0. Costs one product and one reduction for each.
template <integer A, integer M>
[[nodiscard]] constexpr auto powers(const A& a, const M& m,
                                    std::uint64_t count = ~std::uint64_t{0}) {
  return detail::generated_range(detail::power_generator<value_t<M>>(a, m, count));
}

}  // namespace zmod
