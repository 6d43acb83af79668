// Long work on the heap: its reports to the context, and threads that help with it.
#pragma once

#include <atomic>
#include <thread>
#include <vector>

#include "zmod/detail/control/context.hpp"

namespace zmod::detail {

/// Any context, behind one type, so that a large algorithm is compiled once for them all. Only the
/// calling thread may use it, and only that thread's work counts.
class pace {
 public:
  template <context C>
  explicit pace(C& ctx)
      : ctx_(&ctx), report_([](plain_context& plain, u64 work, u64 left) {
          C& own = static_cast<C&>(plain);
          own.expect(left);
          return own.spend(work) && own.may_search();
        }) {}
  pace(const pace&) = delete;
  pace& operator=(const pace&) = delete;

  /// Counts work, of which about `left` is still to do. False when the caller must stop.
  bool spend(u64 work, u64 left = 0) const { return report_(*ctx_, work, left); }
  [[nodiscard]] bool stopped() const { return ctx_->stopped(); }

 private:
  plain_context* ctx_;
  bool (*report_)(plain_context&, u64, u64);
};

/// How many threads may work for this context, the calling one among them.
template <context C>
unsigned team_size(const C& ctx) {
  if (ctx.threads() == 1) return 1;
  const unsigned cores = std::thread::hardware_concurrency();  // 0 if it is not known.
  const unsigned size =
      ctx.threads() == 0 || (cores != 0 && cores < ctx.threads()) ? cores : ctx.threads();
  return size == 0 ? 1 : size;
}

/// Threads that each run job(dismissed) until this object ends. They only help: if one cannot
/// start or runs out of memory, the others have more to do.
template <class Job>
class helpers {
 public:
  helpers(unsigned count, Job job) : job_(job) {
    while (count-- > 0)
      if_possible(
          [this] { threads_.emplace_back([this] { if_possible([this] { job_(dismissed_); }); }); });
  }
  helpers(const helpers&) = delete;
  helpers& operator=(const helpers&) = delete;
  ~helpers() {
    dismissed_ = true;
    for (auto& thread : threads_) thread.join();
  }

 private:
  static void if_possible(std::invocable auto step) {
#if ZMOD_DETAIL_EXCEPTIONS
    try {
      step();
    } catch (const std::exception&) {
    }
#else
    step();
#endif
  }

  Job job_;
  std::atomic<bool> dismissed_ = false;
  std::vector<std::thread> threads_;
};

}  // namespace zmod::detail
