// Watching, helping and stopping long work.
//
// Derive from `monitor`, override what you need, and pass the object as the last argument of any
// function that can take long. Calls without a monitor are compiled without any of this.
// <zmod/deadline.hpp> has one that is ready to use.
#pragma once

#include <optional>

#include "zmod/detail/control/hints.hpp"
#include "zmod/detail/control/watching.hpp"
#include "zmod/wide.hpp"

namespace zmod {

/// How far one call has come. Work is counted as `effort` counts it.
struct progress {
  std::uint64_t done = 0;
  std::uint64_t ahead = 0;         ///< What the next search is known to need, or 0.
  std::size_t splitting_bits = 0;  ///< The size of the number that resists factoring, or 0.
  std::uint64_t left = 0;          ///< An estimate of what the present search still needs, or 0.
};

/// Its functions run on the calling thread, and may throw. It serves one call at a time, and must
/// outlive a lazy range that was given it.
template <integer T>
class monitor {
 public:
  using value_type = T;
  using monitor_type = monitor;

  /// Takes what `hints` takes, for every call that is given this monitor. Each known prime is
  /// verified only once.
  template <class... Hints>
    requires std::constructible_from<hints<T>, const Hints&...>
  constexpr explicit monitor(const Hints&... each) : known_(each...) {}

  [[nodiscard]] constexpr const hints<T>& known() const ZMOD_DETAIL_BORROWED { return known_; }

  /// Asked at the start of a call, before a search of known length, and about every millisecond.
  /// False stops the call with the error `cancelled`.
  virtual bool proceed(const progress& /*now*/) { return true; }

  /// prime^exponent is the full power of a prime in a number that is being factored.
  virtual void found(const T& /*prime*/, unsigned /*exponent*/) {}

  /// base^exponent = result (mod modulus) was tested, for an order or a primitive root.
  virtual void tested(const T& /*base*/, const T& /*exponent*/, const T& /*modulus*/,
                      const T& /*result*/) {}

  /// The place for a stronger method. n is a composite above 2^64 and no perfect power, and the
  /// library is about to try an elliptic curve whose first stage goes up to `bound`. Give nothing
  /// to let it, a proper divisor, which is checked, or 1 after a fruitless try in that curve's
  /// place.
  virtual std::optional<T> split(const T& /*n*/, std::uint32_t /*bound*/) { return std::nullopt; }

  /// Called just before the error `cancelled` or `effort_exceeded`. `unfactored` is what was left
  /// of the number being factored, or 1.
  virtual void gave_up(const T& /*unfactored*/) {}

 protected:
  constexpr monitor(const monitor&) = default;
  constexpr monitor& operator=(const monitor&) = default;
  ~monitor() = default;

 private:
  friend detail::watched_context<monitor>;

  hints<T> known_;
  std::size_t verified_ = 0;
};

/// A monitor whose numbers hold those of type M.
template <class Monitor, class M>
concept monitor_for =
    std::derived_from<Monitor, monitor<typename Monitor::value_type>> &&
    std::same_as<wider_t<typename Monitor::value_type, M>, typename Monitor::value_type>;

}  // namespace zmod
