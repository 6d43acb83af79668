// The library's functions on numbers of any size, under one time limit. Only this file's source
// instantiates them, which keeps the tool quick to build.
#pragma once

#include <functional>
#include <optional>

#include "math/context.hpp"

namespace zmod::tool {

using optional_number = std::optional<mpz_class>;
using number_visitor = std::function<void(const mpz_class&)>;

[[nodiscard]] option factors_option();

/// Each function is the library's of the same name, and throws when the time is up.
class solver {
 public:
  /// Takes --timeout and --factors.
  explicit solver(const arguments& given);

  [[nodiscard]] mpz_class powmod(const mpz_class& a, const mpz_class& e, const mpz_class& m);
  [[nodiscard]] optional_number inverse(const mpz_class& a, const mpz_class& m);
  [[nodiscard]] bool is_prime(const mpz_class& n);
  [[nodiscard]] factorization<mpz_class> factor(const mpz_class& n);
  [[nodiscard]] mpz_class phi(const mpz_class& m);
  [[nodiscard]] mpz_class carmichael(const mpz_class& m);
  [[nodiscard]] optional_number order(const mpz_class& a, const mpz_class& m);
  [[nodiscard]] power_cycle<mpz_class> cycle(const mpz_class& a, const mpz_class& m);
  [[nodiscard]] optional_number primitive_root(const mpz_class& m);
  [[nodiscard]] bool is_primitive_root(const mpz_class& g, const mpz_class& m);
  [[nodiscard]] optional_number root_of_unity(const mpz_class& n, const mpz_class& p);
  [[nodiscard]] optional_number least_root_of_unity(const mpz_class& n, const mpz_class& p);
  [[nodiscard]] optional_number discrete_log(const mpz_class& a, const mpz_class& target,
                                             const mpz_class& m);
  [[nodiscard]] optional_number sqrt_mod(const mpz_class& a, const mpz_class& m);
  [[nodiscard]] mpz_class reduce_exponent(const mpz_class& e, const mpz_class& m);
  [[nodiscard]] prime_field<mpz_class> field_constants(const mpz_class& p, std::size_t limb_bits);
  [[nodiscard]] bool is_principal_root(const mpz_class& root, std::uint64_t n, const mpz_class& m);
  [[nodiscard]] mpz_class table_factor(const mpz_class& scale, const mpz_class& m,
                                       std::uint64_t size, const detail::table_options& options);
  [[nodiscard]] std::vector<chain_step> addition_chain(const mpz_class& e, std::uint64_t trials);

  /// Ascending. Refuses if there are more than `most`.
  [[nodiscard]] std::vector<mpz_class> nth_roots(const mpz_class& a, const mpz_class& n,
                                                 const mpz_class& m, std::size_t most);
  void each_primitive_root(const mpz_class& m, const number_visitor& visit);
  /// Stops after `count`.
  void each_ntt_prime(std::size_t bits, const mpz_class& order, std::uint64_t count,
                      const number_visitor& visit);

  tool_context context;

 private:
  template <class T>
  T checked(T result) {
    context.check();
    return result;
  }

  hints<mpz_class> known_;
};

}  // namespace zmod::tool
