// The functions and standard names of formulas. Only this file's source calls the library.
#pragma once

#include <map>
#include <span>

#include "cli/command.hpp"
#include "formula/tree.hpp"

namespace zmod::tool::lang {

class shared_monitor;

/// The library under one time limit. It is set up only when it is needed, as most formulas are
/// plain numbers.
class engine {
 public:
  /// Takes --timeout and --factors.
  explicit engine(arguments limits);
  engine(const engine&) = delete;
  engine& operator=(const engine&) = delete;
  ~engine();

  /// Counts limbs or items that were handled, and now and then looks at the clock.
  void spend(std::size_t work) {
    if ((unpolled_ += work) >= 4096) poll();
  }
  void restart_clock();
  /// Takes the progress line off the terminal.
  void clear_progress();
  [[nodiscard]] const arguments& limits() const { return limits_; }
  /// result = a^e mod m, for m > 0.
  void power(const mpz_class& a, const mpz_class& e, const mpz_class& m, mpz_class& result);
  [[nodiscard]] shared_monitor& work();

 private:
  void poll();

  arguments limits_;
  std::unique_ptr<shared_monitor> work_;
  std::size_t unpolled_ = 0;
};

/// One call of a function.
struct invocation {
  std::span<const formula_value* const> given;
  formula_value& result;
  engine& library;

  /// Argument k, which must be a number.
  const mpz_class& operator[](std::size_t k) const { return number_of(*given[k]); }
};

struct function {
  std::string_view name;
  std::string_view parameters;  ///< With commas between; "..." at the end allows more.
  void (*run)(const invocation&);
  /// So many of the first arguments matter only modulo the last, or modulo 2^last.
  std::size_t residues = 0;
  bool last_is_width = false;

  [[nodiscard]] bool takes(std::size_t count) const;
};

[[nodiscard]] const std::vector<function>& all_functions();
[[nodiscard]] const std::map<std::string, mpz_class>& standard_primes();

/// to = x, without allocating.
inline void assign(mpz_class& to, std::uint64_t x) {
  if constexpr (sizeof(unsigned long) >= sizeof(x)) {
    to = static_cast<unsigned long>(x);
  } else {
    mpz_import(to.get_mpz_t(), 1, 1, sizeof(x), 0, 0, &x);
  }
}

}  // namespace zmod::tool::lang
