#include "cli/supervisor.hpp"

#include <ecm.h>

#include <cmath>
#include <set>

#include "cli/number.hpp"

#ifdef ZMOD_SANITIZE
#include <sanitizer/lsan_interface.h>
#endif

namespace zmod::tool {
namespace {

// GMP-ECM's callback takes no argument.
const std::function<bool()>* may_go_on = nullptr;

extern "C" int must_stop() { return (*may_go_on)() ? 0 : 1; }

/// A divisor of n from curve number `curve`, which ends early once `go_on` is false.
mpz_class try_gmp_ecm(mpz_class n, unsigned long curve, const std::function<bool()>& go_on) {
#ifdef ZMOD_SANITIZE
  const __lsan::ScopedDisabler leaks;  // GMP-ECM 7.0.5 loses a few numbers with each curve.
#endif
  may_go_on = &go_on;
  ecm_params parameters;
  ecm_init(parameters);
  parameters->param = ECM_PARAM_SUYAMA;  // Not a batch form, whose first stage is one long step.
  mpz_set_ui(parameters->sigma, 1000 + curve);
  parameters->stop_asap = must_stop;
  parameters->maxmem = 256e6;
  // The bound grows with the failures, as ever larger primes are all that can be left.
  const auto done = static_cast<double>(curve);
  mpz_class divisor;
  const int outcome =
      ecm_factor(divisor.get_mpz_t(), n.get_mpz_t(), 4000 + done * (80 + done / 4), parameters);
  ecm_clear(parameters);
  if (outcome < 0) refuse("GMP-ECM failed on {}", brief(n));
  return outcome > 0 ? divisor : 1;
}

unsigned threads_of(const arguments& given) {
  return given.has("threads") ? static_cast<unsigned>(given.count("threads", 0, 4096)) : 1;
}

std::string roughly(double seconds) {
  if (seconds < 100) return fmt::format("{:.0f} s", std::ceil(seconds));
  return seconds < 6000 ? fmt::format("{:.0f} min", seconds / 60)
                        : fmt::format("{:.1f} h", seconds / 3600);
}

}  // namespace

option factors_option() {
  return {"factors", "P,Q,...", "Primes that you know of the numbers to factor; they are verified"};
}

option threads_option() {
  return {"threads", "N", "Sieve hard numbers with up to N threads; 0 is all cores (default 1)"};
}

supervisor::supervisor(const arguments& given)
    : monitor(given.numbers("factors"), effort::unlimited(threads_of(given))),
      seconds_(timeout_of(given)) {
  restart();
  for (const mpz_class& prime : known().primes())
    if (!is_prime(prime, *this)) refuse("--factors: {} is not prime", brief(prime));
}

void supervisor::restart() {
  watch_.emplace(seconds_);
  tests.clear();
  primes_found.clear();
  curves_tried_.clear();
  older_ = newer_ = latest_ = {};
}

void supervisor::check_clock() {
  if (!proceed({})) gave_up(1);
}

void supervisor::note_pace(const progress& now) {
  const sample here{watch_->elapsed(), now.done, now.left};
  if (latest_.left == 0 || here.done < latest_.done) older_ = newer_ = here;  // A new search.
  if (here.seconds > newer_.seconds + 2) older_ = std::exchange(newer_, here);
  latest_ = here;
}

std::optional<double> supervisor::seconds_needed() const {
  if (latest_.left == 0 || latest_.done <= older_.done) return std::nullopt;
  return (latest_.seconds - older_.seconds) * static_cast<double>(latest_.left) /
         static_cast<double>(latest_.done - older_.done);
}

bool supervisor::proceed(const progress& now) {
  if (now.left != 0 || (now.done != 0 && latest_.left != 0)) note_pace(now);
  const auto line = [&] {
    std::string text = now.splitting_bits == 0
                           ? "working"
                           : fmt::format("factoring a number of {} bits; {} primes found",
                                         now.splitting_bits, primes_found.size());
    if (const auto needed = seconds_needed()) text += "; about " + roughly(*needed) + " left";
    return text;
  };
  // No machine does 10^10 products in a second, so a longer search is refused at once.
  return watch_->go_on(line) &&
         (now.ahead == 0 || static_cast<double>(now.ahead) < 1e10 * watch_->seconds_left());
}

void supervisor::found(const mpz_class& prime, unsigned exponent) {
  primes_found.push_back({prime, exponent});
}

void supervisor::tested(const mpz_class& base, const mpz_class& exponent, const mpz_class& modulus,
                        const mpz_class& result) {
  if (keeps_tests) tests.push_back({base, exponent, modulus, result});
}

optional_number supervisor::split(const mpz_class& n, std::uint32_t bound) {
  // Below this the library's own curves are ten times as fast under IFMA, and not much slower
  // without. Above it, GMP-ECM is slow to interrupt.
  const std::size_t bits = mpz_sizeinbase(n.get_mpz_t(), 2);
  if (bits < 255 || bits > 4096 || bound < 2000) return std::nullopt;
  return try_gmp_ecm(n, curves_tried_[n]++, [&] { return proceed({.splitting_bits = bits}); });
}

void supervisor::gave_up(const mpz_class& unfactored) {
  clear_progress();
  std::string message = watch_->reason();
  if (const auto needed = seconds_needed())
    message += "\n  this search needed about " + roughly(*needed) + " more";
  if (unfactored != 1) {
    std::set<mpz_class> primes;
    std::vector<std::string> shown;
    for (const auto& power : primes_found) primes.insert(power.prime);
    for (const mpz_class& prime : primes) shown.push_back(brief(prime));
    message += fmt::format(
        "\n  primes found: {}\n  left unfactored: {}\n"
        "  If you know primes of it, pass them as --factors P,Q,...",
        shown.empty() ? "none" : join(shown, ","), brief(unfactored));
  }
  throw failure(status::effort_spent, message);
}

}  // namespace zmod::tool
