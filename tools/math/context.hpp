// The context in which the tool runs the library's algorithms.
#pragma once

#include <string>
#include <vector>
#include <zmod/gmp.hpp>

#include "cli/watch.hpp"

namespace zmod::tool {

/// base^exponent = result (mod modulus)
struct power_test {
  mpz_class base, exponent, modulus, result;
};

/// Limits the work by the clock, hands hard numbers to GMP-ECM, and keeps what was found.
class tool_context : public detail::plain_context {
 public:
  explicit tool_context(double seconds) : watch_(seconds) {}

  bool spend(std::uint64_t work) {
    if ((unpolled_ += work) >= 100'000) poll();
    return !stopped();
  }
  /// No machine does 10^10 products in a second, so a longer search is refused at once.
  bool may_search(std::uint64_t work = 0) {
    return require(work == 0 || static_cast<double>(work) < 1e10 * watch_.seconds_left(),
                   detail::cause::exhausted);
  }

  void found_prime(const mpz_class& prime, unsigned exponent) {
    found.push_back({prime, exponent});
  }
  void left_unfactored(const mpz_class& rest) { unfactored_ = rest; }
  void tested(const mpz_class& base, const mpz_class& exponent, const mpz_class& modulus,
              const mpz_class& result) {
    if (keeps_tests) tests.push_back({base, exponent, modulus, result});
  }
  template <detail::word U>
  void found_prime(U /*prime*/, unsigned /*exponent*/) {}
  template <detail::word U>
  void left_unfactored(U /*rest*/) {}

  template <detail::natural U>
  bool split(const U& n, std::uint32_t tried, U& divisor) {
    if constexpr (!detail::word<U>) {
      // Below this the library's own curves are faster; above it, GMP-ECM is slow to interrupt.
      const std::size_t bits = detail::bit_length(n);
      splitting_bits_ = bits;
      if (bits > 128 && bits <= 4096 && tried >= 2000) {
        divisor = detail::convert<U>(split_by_gmp_ecm(detail::convert<mpz_class>(n)));
        return true;
      }
    }
    return false;
  }

  /// Throws the failure that the context stopped for, if it did.
  void check();
  /// Looks at the clock, and throws if the work must stop.
  void check_clock() {
    poll();
    check();
  }

  /// Takes the progress line off the terminal, before an answer is written there.
  void clear_progress() { watch_.clear(); }

  bool keeps_tests = false;
  std::vector<power_test> tests;
  std::vector<prime_power<mpz_class>> found;

 private:
  void poll();
  /// A proper divisor of n, or 1 when the context stops first.
  mpz_class split_by_gmp_ecm(const mpz_class& n);

  watch watch_;
  std::uint64_t unpolled_ = 0;
  std::size_t splitting_bits_ = 0;
  mpz_class unfactored_;
};

}  // namespace zmod::tool
