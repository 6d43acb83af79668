// A time limit, and cancellation from another thread. It needs a hosted library.
#pragma once

#include <atomic>
#include <chrono>

#include "zmod/hints.hpp"

namespace zmod {

/// Stops the calls that are given it, with the error `cancelled`, once its time is up or `cancel`
/// was called. T is the type of the modulus, or a wider one. It sets no other limit on effort.
///
///   zmod::deadline<mpz_class> soon(2s);
///   zmod::factor(n, soon);
template <integer T>
class deadline : public monitor<T> {
 public:
  using seconds = std::chrono::duration<double>;

  /// The time counts from now. Of the hints it takes the primes and the threads.
  explicit deadline(seconds limit = (seconds::max)(), const hints<T>& known = {})
      : monitor<T>(known.primes(), effort::unlimited(known.limit().threads)), limit_(limit) {}
  deadline(const deadline&) = delete;
  deadline& operator=(const deadline&) = delete;
  virtual ~deadline() = default;

  /// Any thread may call it, and so may a signal handler.
  void cancel() noexcept { cancelled_.store(true, std::memory_order_relaxed); }

  [[nodiscard]] seconds time_left() const {
    return limit_ - seconds(std::chrono::steady_clock::now() - start_);
  }

  /// No core does 10^10 products in a second, so a search that needs more is refused at once.
  bool proceed(const progress& now) override {
    return !cancelled_.load(std::memory_order_relaxed) &&
           static_cast<double>(now.ahead) / 1e10 < time_left().count();
  }

 private:
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  seconds limit_;
  std::atomic<bool> cancelled_ = false;
};

}  // namespace zmod
