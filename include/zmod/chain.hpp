// Addition chains: the recipe for one fixed power in few products.
//
// Element 0 of a chain is 1. Step i, a `chain_step{left, right}`, makes element i + 1: the sum of
// the two earlier elements with these indices.
#pragma once

#include "zmod/detail/chains/program.hpp"
#include "zmod/hints.hpp"
#include "zmod/power.hpp"

namespace zmod {

/// The steps of a chain from 1 to e, as a random-access range of chain_step. It is a shortest one
/// for e <= 4096. Above, `trials` candidates are tried, each costing a pass over e; a few million
/// match the best chains known for 256 bits. Requires e >= 1.
template <integer E>
[[nodiscard]] constexpr auto addition_chain(const E& e, std::uint64_t trials = 0) {
  return detail::now<detail::addition_chain_task>(e, trials);
}

/// The same, for so many trials that they may have to be stopped.
template <integer E, monitor_for<E> Monitor>
[[nodiscard]] auto addition_chain(const E& e, std::uint64_t trials, Monitor& watcher) {
  return detail::watched<detail::addition_chain_task>(watcher, e, trials);
}

/// The steps from `addition_chain` for a code generator, as `{instructions, slot_count, result}`.
/// Slot 0 starts as x, each instruction `{to, left, right}` multiplies two slots into one, and slot
/// `result` ends as x^e. A slot is used again as soon as it is free.
template <class Steps>
  requires std::same_as<typename Steps::value_type, chain_step>
[[nodiscard]] constexpr auto chain_program(const Steps& steps) {
  return detail::allocate_slots(steps);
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
