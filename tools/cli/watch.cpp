#include "cli/watch.hpp"

#include <poll.h>
#include <unistd.h>

#include <cerrno>
#include <cmath>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <limits>

namespace zmod::tool {
namespace {

constexpr int seconds_of_grace = 5;

volatile std::sig_atomic_t caught_signal = 0, seconds_passed = 0;

/// A signal ends a blocked call, but the program may be just about to block, or block again on its
/// way out. So an alarm repeats the interruption each second, and in the end stops waiting.
extern "C" void note_signal(int number) {
  if (caught_signal == 0) caught_signal = number;
  if (number == SIGALRM) seconds_passed = seconds_passed + 1;
  if (seconds_passed >= seconds_of_grace) end_if_interrupted();
  alarm(1);
}

}  // namespace

void catch_interrupts() {
  for (const int number : {SIGINT, SIGTERM, SIGHUP, SIGXCPU, SIGALRM}) {
    struct sigaction action{};
    if (sigaction(number, nullptr, &action) != 0 || action.sa_handler == SIG_IGN) continue;
    // Without SA_RESTART a blocked call returns. A second Ctrl-C ends the program at once; the
    // other signals often come twice, once to the process and once to its group.
    action.sa_handler = note_signal;
    action.sa_flags = number == SIGINT ? static_cast<int>(SA_RESETHAND) : 0;
    sigaction(number, &action, nullptr);
  }
}

bool interrupted() { return caught_signal != 0; }

void throw_if_interrupted() {
  if (interrupted()) throw failure(status::effort_spent, "interrupted");
}

void end_if_interrupted() {
  if (!interrupted()) return;
  std::signal(caught_signal, SIG_DFL);
  std::raise(caught_signal);
}

bool may_retry(int descriptor, short event) {
  if (errno != EAGAIN) return errno == EINTR;
  pollfd wanted{descriptor, event, 0};
  return poll(&wanted, 1, -1) >= 0 || errno == EINTR;
}

option timeout_option() {
  return {"timeout", "SECONDS", "Give up after this long; 0 is no limit (default 60)"};
}

double timeout_of(const arguments& given) {
  const std::string text = given.text("timeout", "60");
  char* end = nullptr;
  const double seconds = std::strtod(text.c_str(), &end);
  if (text.empty() || *end != '\0' || !std::isfinite(seconds) || seconds < 0)
    refuse("--timeout must be a number of seconds, not {}", quote(text));
  return seconds > 0 ? seconds : std::numeric_limits<double>::infinity();
}

watch::watch(double limit_seconds) : limit_(limit_seconds) {}

double watch::elapsed() const {
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
}

bool watch::go_on(const std::function<std::string()>& progress) {
  const double now = elapsed();
  if (now >= next_line_) {
    next_line_ = now + 0.25;
    if (isatty(STDERR_FILENO) != 0) {
      std::fprintf(stderr, "\r\033[K%s (%.0f s)", progress().c_str(), now);
      shown_ = true;
    }
  }
  return now < limit_ && !interrupted();
}

std::string watch::reason() const {
  if (interrupted()) return "interrupted";
  return fmt::format("the time limit of {} s {} (--timeout sets it)", limit_,
                     seconds_left() > 0 ? "is far too short for this search" : "is reached");
}

void watch::clear() {
  if (shown_) std::fputs("\r\033[K", stderr);
  shown_ = false;
}

}  // namespace zmod::tool
