// The context of a call that a monitor (<zmod/monitor.hpp>) watches.
#pragma once

#include "zmod/detail/control/context.hpp"

namespace zmod::detail {

/// The effort between two questions to the monitor: well under a millisecond.
inline constexpr u64 polling_interval = 100'000;

template <class Monitor>
class watched_context : public plain_context {
  using T = typename Monitor::value_type;

 public:
  static constexpr bool watched = true;

  constexpr explicit watched_context(Monitor& monitor, u64 limit = ~u64{0})
      : plain_context(limit, monitor.known().limit().threads), monitor_(&monitor) {}

  /// Every call starts here, so one that is cancelled already does no work.
  [[nodiscard]] constexpr watched_context afresh(u64 limit = ~u64{0}) const {
    watched_context next(*monitor_, limit);
    next.poll(0);
    return next;
  }

  constexpr bool spend(u64 work) {
    plain_context::spend(work);
    return spent_ - polled_at_ < polling_interval ? !stopped() : poll(0);
  }
  constexpr bool may_search(u64 work = 0) {
    return plain_context::may_search(work) && (work == 0 || poll(work));
  }
  constexpr void searching(bool now) { splitting_bits_ = now ? splitting_bits_ : 0; }
  constexpr void expect(u64 work) { expected_end_ = spent_ + work; }

  constexpr void end() {
    if (why_ == cause::cancelled || why_ == cause::exhausted) monitor_->gave_up(unfactored_);
  }

  template <natural U>
  constexpr bool vouches_for(const U& n) {
    const auto& primes = monitor_->known().primes();
    for (size_t i = 0; i < monitor_->verified_; ++i)
      if (equal(primes[i], n)) return true;
    return false;
  }
  template <natural U>
  constexpr void passed_as_prime(const U& n) {
    const auto& primes = monitor_->known().primes();
    if (size_t& next = monitor_->verified_; next < primes.size() && equal(primes[next], n)) ++next;
  }

  template <natural U>
  constexpr void found_prime(const U& prime, unsigned exponent) {
    if (can_hold<T>(prime)) monitor_->found(from_natural<T>(prime), exponent);
  }
  template <natural U>
  constexpr void left_unfactored(const U& rest) {
    if (can_hold<T>(rest)) unfactored_ = from_natural<T>(rest);
  }
  template <natural U>
  constexpr void tested(const U& base, const U& exponent, const U& modulus, const U& result) {
    if (can_hold<T>(modulus) && can_hold<T>(exponent))
      monitor_->tested(from_natural<T>(base), from_natural<T>(exponent), from_natural<T>(modulus),
                       from_natural<T>(result));
  }

  /// The monitor's answer is checked like any other guess.
  template <natural U>
  constexpr bool split([[maybe_unused]] const U& n, [[maybe_unused]] u32 bound,
                       [[maybe_unused]] U& divisor) {
    if constexpr (!word<U>) {
      splitting_bits_ = bit_length(n);
      const auto guess = monitor_->split(checked_cast<T>(n), bound);
      if (!guess) return false;
      divisor = can_hold<U>(*guess) && is_positive(*guess) ? checked_cast<U>(*guess) : U(1U);
      if (n % divisor != 0U || divisor == n) divisor = 1U;
      if (divisor == 1U) plain_context::spend(u64{bound} * 25 * product_cost(n)), poll(0);
      return true;
    }
    return false;
  }

 private:
  template <natural U, natural V>
  static constexpr bool equal(const U& a, const V& b) {
    return bit_length(a) == bit_length(b) && a == convert<U>(b);
  }

  constexpr bool poll(u64 ahead) {
    polled_at_ = spent_;
    const u64 left = expected_end_ > spent_ ? expected_end_ - spent_ : 0;
    return !stopped() &&
           require(monitor_->proceed({spent_, ahead, splitting_bits_, left}), cause::cancelled);
  }

  Monitor* monitor_;
  u64 polled_at_ = 0, expected_end_ = 0;
  size_t splitting_bits_ = 0;
  T unfactored_ = 1;
};

/// A class that derives from some zmod::monitor<T>.
template <class T>
concept any_monitor = requires { typename std::remove_cvref_t<T>::monitor_type; };

template <any_monitor Monitor>
constexpr auto context_of(Monitor& monitor) {
  return watched_context<typename Monitor::monitor_type>(monitor).afresh(
      monitor.known().limit().products);
}

}  // namespace zmod::detail
