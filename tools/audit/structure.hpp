// Families of constants that are too large to list, and are known by a property instead.
#pragma once

#include "audit/catalogue.hpp"

namespace zmod::tool::audit {

/// Powers of two; and small fractions, their square roots and roots of unity, plain or times a
/// radix.
class residue_structure {
 public:
  explicit residue_structure(const mpz_class& m);

  /// `radix` is one more to try besides the usual, as the number's limbs suggest it; or 0.
  [[nodiscard]] std::optional<meaning> explain(const mpz_class& x, std::size_t radix);
  /// For the many neighbours of a number. Roots of unity take longest, and may be left out.
  [[nodiscard]] std::optional<meaning> explain_quickly(const mpz_class& x, bool with_roots);

 private:
  using test = std::optional<meaning> (residue_structure::*)(const mpz_class&) const;

  std::optional<meaning> in_any_form(const mpz_class& x, std::size_t radix, test property);
  [[nodiscard]] std::optional<meaning> as_integer(const mpz_class& x) const;
  [[nodiscard]] std::optional<meaning> as_power_of_two(const mpz_class& x);
  [[nodiscard]] std::optional<meaning> as_fraction(const mpz_class& x) const;
  [[nodiscard]] std::optional<meaning> as_square_root(const mpz_class& x) const;
  [[nodiscard]] std::optional<meaning> as_root_of_unity(const mpz_class& x) const;

  mpz_class m_;
  std::string symbol_;
  bool is_prime_;
  mpz_class smooth_ = 1;  ///< The part of m - 1 that has only small primes.
  std::map<std::size_t, mpz_class> inverse_radices_;
  std::unordered_map<std::uint64_t, std::size_t> powers_of_two_;  ///< Exponents, by a hash.
  mutable numbers
      smooth_parts_;  ///< g^((m - 1) / smooth) for the first few g, once they are needed.
};

/// The powers of x modulo a polynomial, with which CRC code folds its input.
class folding_constants {
 public:
  folding_constants(const mpz_class& polynomial, std::size_t most_exponent);
  [[nodiscard]] std::optional<meaning> explain(const mpz_class& x) const;

 private:
  struct power {
    std::size_t exponent, zeros;
    bool reflected;
  };
  std::string symbol_;
  std::size_t width_;
  std::unordered_map<std::uint64_t, power> by_odd_part_;
};

}  // namespace zmod::tool::audit
