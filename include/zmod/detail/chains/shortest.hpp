// Shortest addition chains for small exponents, by exhaustive search.
#pragma once

#include "zmod/detail/control/context.hpp"

namespace zmod::detail {

/// Below 12509 some shortest chain is a star chain: each element uses the one before it.
template <context C>
inline constexpr u32 largest_exact_exponent = C::staged ? 1024 : 4096;

struct star_chain {
  static constexpr size_t capacity = 17;

  u32 value[capacity]{1};
  u32 partner[capacity]{};  // value[i] = value[i - 1] + value[partner[i]]
  u32 length = 0;
};

/// Tries each length in turn, depth first. Requires 1 <= e <= largest_exact_exponent.
template <context C>
constexpr star_chain shortest_chain(u32 e, C& ctx) {
  star_chain chain;
  if (e == 1) return chain;
  auto& v = chain.value;
  // No chain is shorter: 3 one bits take two steps beyond the doublings, 5 take three (Knuth), and
  // 9 take four (Thurber).
  chain.length = u32(bit_length(e) - 1 + bit_length(u32(std::popcount(e) - 1)));
  u32 depth = 0, tried[star_chain::capacity]{1};  // Partners from tried[depth] up are done with.
  const auto turn = [&]() -> u64 {
    const u32 top = v[depth], left = chain.length - depth;
    if (left == 1) {
      for (u32 i = depth + 1; i-- > 0 && top + v[i] >= e;)
        if (top + v[i] == e) return v[depth + 1] = e, chain.partner[depth + 1] = i, 0;
    } else {
      // Unless doublings alone reach e, a later step is none; at best it comes at once.
      for (u32& i = chain.partner[depth + 1] = tried[depth];
           i-- > 0 && (top + v[i]) << (left - 1) >= e;) {
        const u32 next = top + v[i];
        if (next < e && (next << (left - 1) == e || (next + top) << (left - 2) >= e))
          return tried[depth] = i, v[++depth] = next, tried[depth] = depth + 1, 3;
      }
    }
    if (depth == 0) return ++chain.length, tried[0] = 1, 1;
    return --depth, 3;
  };
  repeat(ctx, turn, chain.value, chain.partner, chain.length, tried, depth);
  return chain;
}

}  // namespace zmod::detail
