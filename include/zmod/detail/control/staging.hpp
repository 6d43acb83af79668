// Spreads one computation over many constant evaluations.
//
// Each variable's initializer has a budget of its own. Stage K runs the algorithm from its start
// with the journal that stage K - 1 left. `once` and `repeat` find their results or their last
// state there, so the run soon reaches the point where it paused, and goes on until this
// stage's budget is spent too.
#pragma once

#include "zmod/detail/control/context.hpp"
#include "zmod/detail/control/factor_lists.hpp"

namespace zmod::detail {

/// The effort that searches may take in one constant: some seconds of compiling.
inline constexpr u64 staged_effort = 600'000;

/// Keeps the chain of instantiations well inside every compiler's default depth.
inline constexpr int most_stages = 250;

/// A type that the journal can store by its members: `members(f)` calls f with all of them.
template <class T>
concept has_members = requires { T::has_members; };

class staged_context : public plain_context {
 public:
  static constexpr bool staged = true;

  /// The primes that the user listed for an operand.
  packed_primes offered = no_primes;

  constexpr staged_context() : plain_context(staged_effort) {}

  constexpr void begin_stage() {
    why_ = cause::none;
    cursor_ = 0;
    stage_spent_ = 0;
    searching_ = false;
  }

  /// Only searches count towards the limit: the rest is sure to end, and no hint would shorten it.
  constexpr void searching(bool now) { searching_ = now; }

  /// Gives a stop a more exact cause.
  constexpr void restate(cause why) { why_ = why; }

  /// Work that an earlier stage paid for is free when it is replayed. Work outside `repeat`
  /// cannot be resumed, so it is only counted here, and the next `repeat` or `once` pauses.
  constexpr bool spend(u64 work) {
    if (cursor_ == size_) count(work);
    return !stopped();
  }

  /// A replay repeats the decisions of the first run, whatever has been spent since.
  constexpr bool may_search(u64 work = 0) {
    return cursor_ < size_ ? !stopped() : plain_context::may_search(work);
  }

  template <std::invocable Turn, class... State>
  constexpr void repeat(Turn& turn, State&... state) {
    if (stopped()) return;
    const size_t start = cursor_;
    bool finished = false;
    if (cursor_ < size_) transfer<false>(finished, state...);
    if (finished) return;
    while (!finished && stage_spent_ < evaluation_budget) {
      const u64 work = turn();
      finished = work == 0, count(work);
    }
    record(start, finished, state...);
    if (!finished) stop(cause::paused);
  }

  template <std::invocable F>
  constexpr auto once(F& compute) {
    decltype(compute()) result{};
    if (stopped()) return result;
    const size_t start = cursor_;
    bool finished = false;
    if (cursor_ < size_) {
      transfer<false>(finished);
    } else if (stage_spent_ < evaluation_budget) {
      record(start, finished);
    } else {
      stop(cause::paused);
      return result;
    }
    if (finished) {
      transfer<false>(result);
      return result;
    }
    result = compute();
    finished = true;
    if (!stopped()) record(start, finished, result);  // Replaces the entries made on the way.
    return result;
  }

 private:
  static constexpr size_t capacity = 8192;

  constexpr void count(u64 work) { stage_spent_ += work, spent_ += searching_ ? work : 0; }

  template <class... T>
  constexpr void record(size_t start, T&... values) {
    cursor_ = start;
    transfer<true>(values...);
    if (cursor_ > capacity) stop(cause::exhausted);
    size_ = cursor_;
  }

  template <bool Write, class... T>
  constexpr void transfer(T&... values) {
    (transfer_one<Write>(values), ...);
  }

  template <bool Write, class T>
  constexpr void transfer_one(T& x) {
    if constexpr (std::is_array_v<T>) {
      for (auto& item : x) transfer_one<Write>(item);
    } else if constexpr (requires { x.limbs; }) {
      transfer_one<Write>(x.limbs);
    } else if constexpr (has_members<T>) {
      x.members([this](auto&... members) { this->transfer<Write>(members...); });
    } else if constexpr (Write) {  // An integer of any built-in width.
      for (size_t bit = 0; bit < sizeof(T) * 8; bit += 64, ++cursor_)
        if (cursor_ < capacity) journal_[cursor_] = static_cast<u64>(x >> bit);
    } else if constexpr (sizeof(T) <= 8) {
      x = static_cast<T>(journal_[cursor_++]);
    } else {
      x = 0;
      for (size_t bit = 0; bit < sizeof(T) * 8; bit += 64) x |= T(journal_[cursor_++]) << bit;
    }
  }

  u64 journal_[capacity]{};
  size_t size_ = 0;
  size_t cursor_ = 0;
  u64 stage_spent_ = 0;
  bool searching_ = false;
};

/// A computation with constant arguments: `Job::run(ctx)` gives its result.
template <class Job>
concept staged_job = requires(staged_context& ctx) { Job::run(ctx); };

template <class T>
struct outcome {
  cause why;
  T value;
};

template <staged_job Job>
struct stage_state {
  staged_context ctx;
  decltype(Job::run(ctx)) value{};
};

template <staged_job Job>
constexpr stage_state<Job> run_stage(stage_state<Job> state) {
  state.ctx.begin_stage();
  state.value = Job::run(state.ctx);
  return state;
}

template <staged_job Job, int K>
inline constexpr stage_state<Job> stage = run_stage(stage<Job, K - 1>);
template <staged_job Job>
inline constexpr stage_state<Job> stage<Job, 0> = run_stage(stage_state<Job>{});

template <staged_job Job, int K = 0>
constexpr outcome<decltype(stage_state<Job>::value)> run_stages() {
  constexpr cause why = stage<Job, K>.ctx.why();
  if constexpr (why == cause::paused && K < most_stages) {
    return run_stages<Job, K + 1>();
  } else {
    return {why, stage<Job, K>.value};
  }
}

/// How the job ended, and its value if `why` is none.
template <staged_job Job>
inline constexpr auto staged = run_stages<Job>();

}  // namespace zmod::detail
