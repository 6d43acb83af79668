// Square roots modulo a prime, by Cipolla's method, which needs nothing factored.
#pragma once

#include "zmod/detail/arithmetic/rings/select.hpp"

namespace zmod::detail {

/// A square root of a modulo the odd prime p, where a < p is a square. If w^2 = t^2 - a has no
/// root, then (t + w)^(p + 1) = a in the field with w. Half of all t serve, and each is checked.
template <natural U>
constexpr U cipolla_root(const U& a, const U& p) {
  const odd_ring<U> ring(p);
  using element = element_t<odd_ring<U>>;
  struct sum {
    element x, y;  // x + y w
  };
  const element target = ring.enter(a);
  for (element t = ring.one(); a != 0U; t = ring.add(t, ring.one())) {
    const element ww = ring.sub(ring.sqr(t), target);
    const auto times = [&](const sum& u, const sum& v) {
      return sum{ring.add(ring.mul(u.x, v.x), ring.mul(ring.mul(u.y, v.y), ww)),
                 ring.add(ring.mul(u.x, v.y), ring.mul(u.y, v.x))};
    };
    const element root = binary_power(sum{t, ring.one()}, U((p >> 1) + 1U), times).x;
    if (ring.sqr(root) == target) return ring.leave(root);
  }
  return 0U;
}

}  // namespace zmod::detail
