// The ways to run an algorithm: now, under a guide, or in the compiler.
//
// A task is a struct whose `run(operands..., ctx)` is the algorithm from its first check on. One
// that factors has the modulus as its last operand, and takes hints after it. If it has a `_v`
// form, `operands` says how many come before the hints, and `if_none` why an empty result stops the
// build.
#pragma once

#include <optional>

#include "zmod/detail/control/diagnose.hpp"
#include "zmod/detail/control/hints.hpp"
#include "zmod/detail/control/watching.hpp"

namespace zmod::detail {

template <class Task, class... Operands>
constexpr auto now(const Operands&... x) {
  return checked(plain_context(), [&](plain_context& ctx) { return Task::run(x..., ctx); });
}

template <class Task, any_monitor Monitor, class... Operands>
constexpr auto watched(Monitor& monitor, const Operands&... x) {
  return checked(context_of(monitor), [&](auto& ctx) { return Task::run(x..., ctx); });
}

/// A task that factors, with hints or a monitor.
template <class Task, integer M, class Guide, class... Operands>
constexpr auto guided(Guide& guide, const Operands&... x) {
  if constexpr (!any_monitor<Guide>) {
    hints_for<M> known = guide;
    return checked(plain_context(known.limit().products, known.limit().threads),
                   [&](plain_context& ctx) { return Task::run(x..., known, ctx); });
  } else if constexpr (std::same_as<typename Guide::value_type, value_t<M>>) {
    return watched<Task>(guide, x..., guide.known());
  } else {
    return watched<Task>(guide, x..., hints<value_t<M>>(guide.known().primes()));
  }
}

/// The primes as hints for a modulus of type M. A bad one stops the context.
template <integer M, integer... Primes>
constexpr hints<value_t<M>> known_primes(staged_context& ctx, const Primes&... primes) {
  if (!ctx.require(!(is_negative(primes) || ...), cause::composite_hint)) return {};
  if (!ctx.require((can_hold<natural_t<M>>(primes) && ...), cause::useless_hint)) return {};
  return hints<value_t<M>>(primes...);
}

/// Calls `run` with the first `Operands` values, the others as hints, and the context.
template <size_t Operands, class Run, integer First, integer... Rest>
constexpr auto with_hints(staged_context& ctx, Run run, const First& first, const Rest&... rest) {
  if constexpr (Operands == 1) {
    return run(first, known_primes<First>(ctx, rest...), ctx);
  } else {
    return with_hints<Operands - 1>(
        ctx, [&](auto&&... later) { return run(first, later...); }, rest...);
  }
}

/// A task with constant operands, and any known primes after them.
template <class Task, auto... Values>
struct job {
  static constexpr auto run(staged_context& ctx) {
    const auto answer = attempt(ctx);
    if constexpr (requires { Task::if_exhausted; })
      if (ctx.why() == cause::exhausted) ctx.restate(Task::if_exhausted);
    if constexpr (requires { Task::if_none; }) {
      ctx.require(answer.has_value(), Task::if_none);
      return answer.value_or(typename decltype(answer)::value_type{});
    } else {
      return answer;
    }
  }

 private:
  static constexpr auto attempt(staged_context& ctx) {
    ((ctx.offered = list_for_operand<Values>(ctx.offered)), ...);
    if constexpr (requires { Task::operands; }) {
      return with_hints<Task::operands>(
          ctx, [](auto&&... all) { return Task::run(all...); }, Values...);
    } else {
      return Task::run(Values..., ctx);
    }
  }
};

/// The task's result, computed by the compiler; or one compile error.
template <class Task, auto... Values>
constexpr auto constant() {
  using Job = job<Task, Values...>;
  static_cast<void>(sizeof(diagnose<staged<Job>.why, Task, Values...>()));
  return value_or_stand_in<Job>();
}

}  // namespace zmod::detail
