#include "math/context.hpp"

#include <ecm.h>

#include <set>

#include "cli/number.hpp"

#ifdef ZMOD_SANITIZE
#include <sanitizer/lsan_interface.h>
#endif

namespace zmod::tool {
namespace {

// GMP-ECM's callback takes no argument.
tool_context* splitting = nullptr;

extern "C" int must_stop() { return splitting->spend(10'000) ? 0 : 1; }

}  // namespace

void tool_context::poll() {
  unpolled_ = 0;
  const auto progress = [this] {
    return splitting_bits_ == 0 ? std::string("working")
                                : fmt::format("factoring a number of {} bits; {} primes found",
                                              splitting_bits_, found.size());
  };
  if (!watch_.go_on(progress)) stop(detail::cause::exhausted);
}

mpz_class tool_context::split_by_gmp_ecm(const mpz_class& n) {
#ifdef ZMOD_SANITIZE
  const __lsan::ScopedDisabler leaks;  // GMP-ECM 7.0.5 loses a few numbers with each curve.
#endif
  splitting = this;
  mpz_class number = n, divisor;
  // The bound grows with the failures, as ever larger primes are all that can be left.
  for (unsigned long curve = 0; poll(), !stopped(); ++curve) {
    ecm_params parameters;
    ecm_init(parameters);
    parameters->param = ECM_PARAM_SUYAMA;  // Not a batch form, whose first stage is one long step.
    mpz_set_ui(parameters->sigma, 1000 + curve);
    parameters->stop_asap = must_stop;
    parameters->maxmem = 256e6;
    const auto done = static_cast<double>(curve);
    const int outcome = ecm_factor(divisor.get_mpz_t(), number.get_mpz_t(),
                                   4000 + done * (80 + done / 4), parameters);
    ecm_clear(parameters);
    if (outcome < 0) refuse("GMP-ECM failed on {}", brief(n));
    if (outcome > 0 && divisor > 1 && divisor < n && n % divisor == 0) return divisor;
  }
  return 1;
}

void tool_context::check() {
  if (!stopped()) return;
  watch_.clear();
  if (why() != detail::cause::exhausted) return detail::raise_if_stopped(why());
  std::string message = watch_.reason();
  if (unfactored_ != 0) {
    std::set<mpz_class> primes;
    std::vector<std::string> shown;
    for (const auto& power : found) primes.insert(power.prime);
    for (const mpz_class& prime : primes) shown.push_back(brief(prime));
    message += fmt::format(
        "\n  primes found: {}\n  left unfactored: {}\n"
        "  If you know primes of it, pass them as --factors P,Q,...",
        shown.empty() ? "none" : join(shown, ","), brief(unfactored_));
  }
  throw failure(status::effort_spent, message);
}

}  // namespace zmod::tool
