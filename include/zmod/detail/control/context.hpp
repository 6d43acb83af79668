// The context that every algorithm runs in. It counts effort and holds the reason for stopping.
//
// Algorithms never throw. They record a cause here and return at once with a meaningless value;
// the public function then turns the cause into an exception or a compile error. The same
// algorithm thus serves a plain call, a staged constant (staging.hpp) and a call that a monitor
// watches (watching.hpp).
#pragma once

#include "zmod/detail/integers/natural.hpp"

namespace zmod::detail {

enum class cause {
  none,
  paused,  // One constant evaluation has done all that it safely can.
  exhausted,
  cancelled,
  bad_modulus,
  even_modulus,
  bad_number,
  composite_modulus,
  no_inverse,
  bad_order,
  composite_hint,
  useless_hint,
  no_generator,
  no_root_of_unity,
  bad_limbs,
  // Only constants stop for these; a plain call answers with an empty optional or searches on.
  no_order,
  no_primitive_root,
  no_square_root,
  reducible_polynomial,
  long_search,
  no_proof,
  wrong_generator,
};

/// The effort that one constant evaluation may spend. Clang allows 2^20 statements, and a unit of
/// effort takes up to about twelve; GCC's limit is looser for all code here.
inline constexpr u64 evaluation_budget = 50'000;

/// The same for a plain call. With 32-bit limbs a product takes four times the effort, and there
/// GCC's looser limit is put to use, so that the same programs compile: an RSA-2048 check is one.
#if defined(__GNUC__) && !defined(__clang__)
inline constexpr u64 plain_budget = limb_bits == 32 ? 2 * evaluation_budget : evaluation_budget;
#else
inline constexpr u64 plain_budget = evaluation_budget;
#endif

class plain_context {
 public:
  /// Whether the arithmetic should suit the compiler's evaluator rather than the CPU.
  static constexpr bool staged = false;
  /// Whether somebody is shown each power that is tested.
  static constexpr bool watched = false;

  constexpr explicit plain_context(u64 limit = ~u64{0}, unsigned threads = 1)
      : limit_(limit), threads_(threads) {}

  /// A context like this one with no limit, for one more step of a lazy range.
  [[nodiscard]] static constexpr plain_context afresh() { return plain_context(); }

  [[nodiscard]] constexpr cause why() const { return why_; }
  [[nodiscard]] constexpr bool stopped() const { return why_ != cause::none; }

  /// How many threads the caller allows; 0 for one on each core.
  [[nodiscard]] constexpr unsigned threads() const { return threads_; }
  [[nodiscard]] constexpr bool can_afford(u64 work) const {
    return spent_ <= limit_ && work <= limit_ - spent_;
  }

  /// Stops, unless already stopped. Returns false, for use in a condition.
  constexpr bool stop(cause why) {
    if (why_ == cause::none) why_ = why;
    return false;
  }
  constexpr bool require(bool condition, cause otherwise) {
    return condition ? !stopped() : stop(otherwise);
  }

  /// Counts work that is sure to end. False when the caller must stop.
  constexpr bool spend(u64 work) {
    spent_ += work;
    if (std::is_constant_evaluated() && spent_ > plain_budget) stop(cause::paused);
    return why_ == cause::none;
  }

  /// Asked by open-ended searches before each step, which costs about `work`.
  constexpr bool may_search(u64 work = 0) { return require(can_afford(work), cause::exhausted); }

  /// Runs `search`, which may give up after `work` without stopping the context.
  constexpr void within(u64 work, std::invocable auto search) {
    if (stopped() || spent_ > limit_ || work >= limit_ - spent_) return search();
    const u64 limit = limit_;
    limit_ = spent_ + work;
    search();
    limit_ = limit;
    if (why_ == cause::exhausted) why_ = cause::none;
  }

  /// Marks the start and the end of an open-ended search.
  constexpr void searching(bool /*now*/) {}

  // Hooks for a context that watches or helps.

  /// The present search should end after about this much more work; 0 if nobody knows.
  constexpr void expect(u64 /*work*/) {}
  /// The work is over, finished or not.
  constexpr void end() {}
  /// Whether n is a known prime that was verified before.
  template <natural U>
  constexpr bool vouches_for(const U& /*n*/) {
    return false;
  }
  template <natural U>
  constexpr void passed_as_prime(const U& /*n*/) {}
  template <natural U>
  constexpr void found_prime(const U& /*prime*/, unsigned /*exponent*/) {}
  template <natural U>
  constexpr void left_unfactored(const U& /*rest*/) {}
  template <natural U>
  constexpr void tested(const U& /*base*/, const U& /*exponent*/, const U& /*modulus*/,
                        const U& /*result*/) {}
  /// True if it tried in place of a curve with this bound. `divisor` is then a proper one, or 1.
  template <natural U>
  constexpr bool split(const U& /*n*/, u32 /*bound*/, U& /*divisor*/) {
    return false;
  }

 protected:
  u64 limit_;
  u64 spent_ = 0;
  unsigned threads_;
  cause why_ = cause::none;
};

template <class C>
concept context = std::derived_from<C, plain_context>;

/// Calls `turn` until it returns 0; any other value is the effort that the turn took. A staged
/// context may pause between turns and resume later, so `state` must name all that a turn
/// changes. A turn must not use the context.
template <context C, std::invocable Turn, class... State>
constexpr void repeat(C& ctx, Turn turn, State&... state) {
  if constexpr (C::staged) {
    ctx.repeat(turn, state...);
  } else if (!ctx.stopped()) {
    for (u64 work = turn(); work != 0 && ctx.spend(work);) work = turn();
  }
}

/// The result of `compute`. A staged context remembers it, so that later stages skip the work.
template <context C, std::invocable F>
constexpr auto once(C& ctx, F compute) {
  if constexpr (C::staged) {
    return ctx.once(compute);
  } else {
    return compute();
  }
}

/// Turns the cause into the error that users see.
constexpr void raise_if_stopped(cause why) {
  if (why == cause::none) return;
  if (why == cause::paused) fail::too_heavy_for_one_constant_evaluation_use_the_v_form();
  if (why == cause::bad_modulus) fail::modulus_must_be_positive();
  if (why == cause::even_modulus) fail::modulus_must_be_odd();
  if (why == cause::bad_number) fail::number_to_factor_must_be_positive();
  if (why == cause::composite_modulus) fail::modulus_must_be_prime();
  if (why == cause::no_inverse) fail::value_has_no_inverse();
  if (why == cause::bad_order) fail::order_must_be_positive();
  if (why == cause::composite_hint) fail::known_factor_is_not_prime();
  if (why == cause::useless_hint) fail::known_factor_does_not_divide();
  if (why == cause::no_generator) fail::generator_does_not_generate();
  if (why == cause::no_root_of_unity) fail::no_root_of_unity_has_this_order();
  if (why == cause::bad_limbs) fail::argument_is_invalid("a limb has from 1 to 64 bits");
  if (why == cause::cancelled) fail::work_was_cancelled();
  fail::effort_limit_reached();
}

/// work(ctx), or the error that the context stopped for.
template <context C, std::invocable<C&> Work>
constexpr auto checked(C ctx, Work work) {
  auto result = work(ctx);
  ctx.end();
  raise_if_stopped(ctx.why());
  return result;
}

}  // namespace zmod::detail
