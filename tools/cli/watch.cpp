#include "cli/watch.hpp"

#include <unistd.h>

#include <cmath>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <limits>

namespace zmod::tool {
namespace {

volatile std::sig_atomic_t caught_signal = 0;

extern "C" void note_signal(int number) { caught_signal = number; }

}  // namespace

void catch_interrupts() {
  for (const int number : {SIGINT, SIGTERM}) {
    struct sigaction action{};
    if (sigaction(number, nullptr, &action) != 0 || action.sa_handler == SIG_IGN) continue;
    // Without SA_RESTART a blocked read returns. A second signal ends the program at once.
    action.sa_handler = note_signal;
    action.sa_flags = static_cast<int>(SA_RESETHAND);
    sigaction(number, &action, nullptr);
  }
}

bool interrupted() { return caught_signal != 0; }

void throw_if_interrupted() {
  if (interrupted()) throw failure(status::effort_spent, "interrupted");
}

void end_if_interrupted() {
  if (interrupted()) std::raise(caught_signal);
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
