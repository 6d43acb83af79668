// Turns a dictionary or a shortest chain into steps. <zmod/chain.hpp> documents `chain_step`.
#pragma once

#include "zmod/detail/chains/dictionary.hpp"
#include "zmod/detail/chains/shortest.hpp"
#include "zmod/detail/control/tasks.hpp"

namespace zmod {

struct chain_step {
  std::uint32_t left = 0;
  std::uint32_t right = 0;

  friend bool operator==(const chain_step&, const chain_step&) = default;
};

namespace detail {

/// Each bit takes at most a doubling in a run, a doubling in the main part and an addition.
template <class T, natural U>
using chain_list = typename natural_traits<U>::template list<T, 3 * bits_of<U> + 96>;

template <natural U>
using chain_steps = chain_list<chain_step, U>;

/// Drops the steps that the last element does not depend on.
template <natural U>
constexpr chain_steps<U> without_dead_steps(const chain_steps<U>& steps, u32 last) {
  chain_list<u32, U> renumbered;  // First whether an element is needed, then its new index.
  for (u32 i = 0; i <= last; ++i) renumbered.push_back(i == last ? 1 : 0);
  for (u32 i = last; i > 0; --i)
    if (renumbered[i] != 0) renumbered[steps[i - 1].left] = renumbered[steps[i - 1].right] = 1;
  renumbered[0] = 0;
  chain_steps<U> kept;
  for (u32 i = 1; i <= last; ++i) {
    if (renumbered[i] == 0) continue;
    kept.push_back({renumbered[steps[i - 1].left], renumbered[steps[i - 1].right]});
    renumbered[i] = u32(kept.size());
  }
  return kept;
}

template <natural U>
constexpr chain_steps<U> chain_from_dictionary(exponent_cutter<U>& cutter, const dictionary& d) {
  chain_steps<U> steps;
  const auto add = [&](size_t left, size_t right) {
    steps.push_back({u32(left), u32(right)});
    return u32(steps.size());
  };
  const auto small_index = [&](u32 entry) {
    u32 i = 0;
    while (i < d.small_count && d.entries[i] != entry) ++i;
    return i;
  };
  for (size_t i = 1, lesser = 0; i < d.small_count; ++i) {
    const size_t greater = d.summands(d.entries[i], i, lesser);
    add(greater, lesser);
  }

  const run_list runs(d);
  u32 run_index[small_entry_bits + dictionary::run_capacity]{};
  for (size_t i = 0; i < runs.small_count; ++i)
    run_index[i] = small_index((1U << runs.length[i]) - 1);
  for (size_t i = runs.small_count; i < runs.count; ++i) {
    u32 shifted = run_index[i - 1];
    for (u32 k = 0; k < runs.length[runs.appended[i]]; ++k) shifted = add(shifted, shifted);
    run_index[i] = add(shifted, run_index[runs.appended[i]]);
  }

  cutter.cut(d);
  u32 sum = 0;
  for (size_t top = cutter.length(); top > 0;) {
    const auto& here = cutter.at(top);
    const bool first = top == cutter.length();
    const u32 width = here.ones == 0 ? 1 : here.width;
    for (u32 k = 0; !first && k < width; ++k) sum = add(sum, sum);
    if (here.ones != 0) {
      size_t run = 0;
      while (run < runs.count && (runs.length[run] != width || width > here.ones)) ++run;
      const u32 piece = run < runs.count ? run_index[run]
                                         : small_index(here.window >> (small_entry_bits - width));
      sum = first ? piece : add(sum, piece);
    }
    top -= width;
  }
  return without_dead_steps<U>(steps, sum);
}

struct addition_chain_task {
  template <integer E, context C>
  static constexpr chain_steps<natural_t<E>> run(const E& exponent, u64 trials, C& ctx) {
    using U = natural_t<E>;
    if (!is_positive(exponent)) fail::exponent_must_be_positive();
    const U e = magnitude(exponent);
    if (e > largest_exact_exponent<C>) {
      exponent_cutter<U> cutter(e);
      return chain_from_dictionary(cutter, find_dictionary(cutter, trials, ctx));
    }
    const star_chain chain = shortest_chain(convert<u32>(e), ctx);
    chain_steps<U> steps;
    for (u32 i = 1; i <= chain.length; ++i) steps.push_back({i - 1, chain.partner[i]});
    return steps;
  }
};

}  // namespace detail
}  // namespace zmod
