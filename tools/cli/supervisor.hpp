// The monitor under which the tool calls the library.
#pragma once

#include <map>
#include <optional>
#include <vector>
#include <zmod/gmp.hpp>

#include "cli/watch.hpp"

namespace zmod::tool {

using optional_number = std::optional<mpz_class>;

[[nodiscard]] option factors_option();
[[nodiscard]] option threads_option();

/// base^exponent = result (mod modulus)
struct power_test {
  mpz_class base, exponent, modulus, result;
};

/// Limits the work by the clock, shows progress, hands hard numbers to GMP-ECM, and keeps what was
/// found. When the time is up it throws a failure that says how far the work came.
class supervisor final : public monitor<mpz_class> {
 public:
  /// Takes --timeout, --factors and --threads.
  explicit supervisor(const arguments& given);

  /// Starts the next question: the whole time limit is there again, and nothing is found yet.
  void restart();
  /// For the tool's own loops. Throws if the work must stop.
  void check_clock();
  /// Takes the progress line off the terminal, before an answer is written there.
  void clear_progress() { watch_->clear(); }

  bool keeps_tests = false;
  std::vector<power_test> tests;
  factorization<mpz_class> primes_found;

  bool proceed(const progress& now) override;
  void found(const mpz_class& prime, unsigned exponent) override;
  void tested(const mpz_class& base, const mpz_class& exponent, const mpz_class& modulus,
              const mpz_class& result) override;
  optional_number split(const mpz_class& n, std::uint32_t bound) override;
  [[noreturn]] void gave_up(const mpz_class& unfactored) override;

 private:
  struct sample {
    double seconds = 0;
    std::uint64_t done = 0, left = 0;
  };

  void note_pace(const progress& now);
  /// The library's estimate of the work left, at the pace of the last two to four seconds.
  [[nodiscard]] std::optional<double> seconds_needed() const;

  sample older_, newer_, latest_;
  double seconds_;
  std::optional<watch> watch_;
  std::map<mpz_class, unsigned long> curves_tried_;
};

}  // namespace zmod::tool
