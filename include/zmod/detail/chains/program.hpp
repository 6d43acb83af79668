// Turns the steps of a chain into straight-line code that needs few variables.
#pragma once

#include <utility>

#include "zmod/detail/chains/steps.hpp"

namespace zmod::detail {

/// A list of T with as much room as `List`, which is a bounded_list or a std::vector.
template <class T, class Item, size_t Capacity>
bounded_list<T, Capacity> same_room(const bounded_list<Item, Capacity>*);
template <class T, template <class...> class Vector, class... Parameters>
Vector<T> same_room(const Vector<Parameters...>*);
template <class List, class T>
using list_like = decltype(same_room<T>(static_cast<const List*>(nullptr)));

/// slot[to] = slot[left] * slot[right]. Slot 0 starts as x.
struct chain_instruction {
  u32 to = 0, left = 0, right = 0;
};

template <class Steps>
struct slot_program {
  list_like<Steps, chain_instruction> instructions;
  u32 slot_count = 1;
  u32 result = 0;
};

/// Gives each element the lowest slot that no element still needed holds.
template <class Steps>
constexpr slot_program<Steps> allocate_slots(const Steps& steps) {
  list_like<Steps, u32> last_use, slot_of, busy_until;
  for (size_t i = 0; i <= steps.size(); ++i) last_use.push_back(0), slot_of.push_back(0);
  for (u32 i = 0; i < steps.size(); ++i) last_use[steps[i].left] = last_use[steps[i].right] = i;
  busy_until.push_back(last_use[0]);
  slot_program<Steps> program;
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
inline constexpr auto program_for =
    allocate_slots(constant<addition_chain_task, is_positive(E) ? E : 1, u64{0}>());

template <auto... Steps>
constexpr auto program_of_steps() {
  using U = natural_of_width<sizeof...(Steps) / 3>;
  chain_steps<U> steps;
  for (const chain_step& step : {Steps...}) {
    if (step.left > steps.size() || step.right > steps.size())
      fail::argument_is_invalid("a step of the chain uses an element that comes later");
    steps.push_back(step);
  }
  return allocate_slots(steps);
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

}  // namespace zmod::detail
