// The time limit, progress on a terminal, and Ctrl-C.
#pragma once

#include <chrono>
#include <functional>
#include <string>

#include "cli/command.hpp"

namespace zmod::tool {

/// From now on a signal that asks the program to end sets a flag, which long work looks at, and
/// makes calls that block fail with EINTR.
void catch_interrupts();
[[nodiscard]] bool interrupted();
void throw_if_interrupted();
/// Dies of the signal that was caught, if any, so that a calling shell stops too.
void end_if_interrupted();

/// After a read or write has failed: whether that was only for a signal, or because the descriptor
/// is non-blocking. In that case it first waits for `event`, POLLIN or POLLOUT, or for a signal.
[[nodiscard]] bool may_retry(int descriptor, short event);

[[nodiscard]] option timeout_option();
/// The value of --timeout in seconds; infinite for 0.
[[nodiscard]] double timeout_of(const arguments& given);

/// Times one piece of work. Once that has taken a second, it shows a line on a terminal's
/// standard error, and clears the line when it is done.
class watch {
 public:
  explicit watch(double limit_seconds);
  watch(const watch&) = delete;
  watch& operator=(const watch&) = delete;
  ~watch() { clear(); }

  /// False when the work must stop. `progress` is called only when there is a line to show.
  [[nodiscard]] bool go_on(const std::function<std::string()>& progress);
  [[nodiscard]] double seconds_left() const { return limit_ - elapsed(); }
  /// Why the work had to stop.
  [[nodiscard]] std::string reason() const;
  void clear();
  [[nodiscard]] double elapsed() const;

 private:
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  double limit_;
  double next_line_ = 1;
  bool shown_ = false;
};

}  // namespace zmod::tool
