// Addition chains: the recipe for one fixed power in few products.
#pragma once

#include <utility>

#include "zmod/detail/chains/dictionary.hpp"
#include "zmod/detail/chains/shortest.hpp"
#include "zmod/detail/diagnose.hpp"

namespace zmod {

/// Element 0 of a chain is 1, and step i makes element i + 1, the sum of two earlier elements.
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

template <integer E, context C>
constexpr chain_steps<natural_t<E>> addition_chain(const E& exponent, u64 trials, C& ctx) {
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

/// slot[to] = slot[left] * slot[right]. Slot 0 starts as x.
struct chain_instruction {
  u32 to = 0, left = 0, right = 0;
};

template <natural U>
struct chain_program {
  chain_list<chain_instruction, U> instructions;
  u32 slot_count = 1;
  u32 result = 0;
};

/// Gives each element the lowest slot that no element still needed holds.
template <natural U>
constexpr chain_program<U> allocate_slots(const chain_steps<U>& steps) {
  chain_list<u32, U> last_use, slot_of, busy_until;
  for (size_t i = 0; i <= steps.size(); ++i) last_use.push_back(0), slot_of.push_back(0);
  for (u32 i = 0; i < steps.size(); ++i) last_use[steps[i].left] = last_use[steps[i].right] = i;
  busy_until.push_back(last_use[0]);
  chain_program<U> program;
  for (u32 i = 0; i < steps.size(); ++i) {
    u32 slot = 0;
    while (slot < busy_until.size() && busy_until[slot] > i) ++slot;
    if (slot == busy_until.size()) busy_until.push_back(0);
    busy_until[slot] = last_use[i + 1], program.result = slot_of[i + 1] = slot;
    program.instructions.push_back({slot, slot_of[steps[i].left], slot_of[steps[i].right]});
  }
  program.slot_count = u32(busy_until.size());
  return program;
}

template <auto E>
struct chain_job {
  static constexpr auto run(staged_context& ctx) {
    return detail::addition_chain(is_positive(E) ? E : 1, 0, ctx);
  }
};

template <auto E>
inline constexpr auto program_for =
    allocate_slots<natural_t<decltype(E)>>(staged_value<chain_job<E>>());

template <auto... Steps>
constexpr auto program_of_steps() {
  using U = natural_of_width<sizeof...(Steps) / 3>;
  chain_steps<U> steps;
  for (const chain_step& step : {Steps...}) {
    if (step.left > steps.size() || step.right > steps.size())
      fail::argument_is_invalid("a step of the chain uses an element that comes later");
    steps.push_back(step);
  }
  return allocate_slots<U>(steps);
}

template <auto... Steps>
inline constexpr auto program_of = program_of_steps<Steps...>();

template <const auto& Program, class T, class Op, size_t... Slot, size_t... Ix>
constexpr T run_program(const T& x, [[maybe_unused]] Op& op, std::index_sequence<Slot...>,
                        std::index_sequence<Ix...>) {
  T slot[] = {(static_cast<void>(Slot), x)...};
  [[maybe_unused]] const auto execute = [&]<size_t K>(std::integral_constant<size_t, K>) {
    constexpr chain_instruction step = Program.instructions[K];
    slot[step.to] = static_cast<T>(op(slot[step.left], slot[step.right]));
    return true;
  };
  // A list, as Clang limits the length of a fold expression.
  [[maybe_unused]] const bool in_order[] = {true, execute(std::integral_constant<size_t, Ix>{})...};
  return slot[Program.result];
}

template <const auto& Program, class T, class Op>
constexpr T run_program(const T& x, Op& op) {
  return run_program<Program>(x, op, std::make_index_sequence<Program.slot_count>{},
                              std::make_index_sequence<Program.instructions.size()>{});
}

}  // namespace detail

/// The steps of a chain from 1 to e, as a random-access range of chain_step. It is a shortest one
/// for e <= 4096. Above, `trials` candidates are tried, each costing a pass over e; a few million
/// match the best chains known for 256 bits. Requires e >= 1.
template <integer E>
[[nodiscard]] constexpr auto addition_chain(const E& e, std::uint64_t trials = 0) {
  detail::plain_context ctx;
  return detail::checked(detail::addition_chain(e, trials, ctx), ctx);
}

/// x^E under `op`, as straight-line code. Its chain is a shortest one for E <= 1024.
template <integer auto E, std::copyable T, operation_on<T> Op>
[[nodiscard]] constexpr T fixed_power(const T& x, Op op) {
  static_assert(detail::is_positive(E), "zmod: the exponent must be positive");
  return detail::run_program<detail::program_for<E>>(x, op);
}

/// The same for a chain that is given, as `zmod chain E --format cpp` prints it.
template <chain_step First, chain_step... Steps, std::copyable T, operation_on<T> Op>
[[nodiscard]] constexpr T chain_power(const T& x, Op op) {
  return detail::run_program<detail::program_of<First, Steps...>>(x, op);
}

}  // namespace zmod
