#pragma once

#include <concepts>
#include <cstdint>
#include "zmod/detail/integers/errors.hpp"

// The sets that a theorem's variables range over. A set reports its members up to 64 at a time, as
// the bits of a word: the compiler's evaluator pays by the expression, so a word costs it no more
// than one number would.

namespace zmod::theorems {

/// The type of every variable of a theorem.
using number = std::int64_t;

}  // namespace zmod::theorems

namespace zmod::detail {

using theorems::number;

inline constexpr number block_width = 64;

/// No variable passes this in magnitude, so the search may step past the end of a domain.
inline constexpr number greatest_variable = (number{1} << 62) - 1;

[[noreturn]] inline void domain_needs_a_positive_modulus() {
  raise(errc::bad_modulus, "the modulus of a variable's domain must be positive");
}

/// A word whose lowest `width` bits are set. Requires 0 < width <= 64.
constexpr std::uint64_t full_block(number width) { return ~std::uint64_t{0} >> (64 - width); }

/// A set of numbers between `first` and `last`. Bit i of members(from, width) tells whether
/// from + i belongs to it, for first <= from and from + width - 1 <= last.
template <class Domain>
concept variable_domain = requires(const Domain& domain, number n) {
  { domain.first } -> std::convertible_to<number>;
  { domain.last } -> std::convertible_to<number>;
  { domain.members(n, n) } -> std::same_as<std::uint64_t>;
};

/// The residues that no prime of the modulus divides, found by a sieve.
class unit_domain {
 public:
  number first = 0;
  number last;

  constexpr explicit unit_domain(number m) : last(m - 1) {
    for (number p = 2; p <= m / p; ++p)
      if (m % p == 0)
        for (add_prime(p); m % p == 0;) m /= p;
    if (m > 1) add_prime(m);
  }

  [[nodiscard]] constexpr std::uint64_t members(number from, number width) const {
    std::uint64_t block = full_block(width);
    for (const stripe* s = stripes_; s->prime != 0; ++s)
      if (const number offset = s->prime - 1 - (from + s->prime - 1) % s->prime; offset < width)
        block &= ~(s->multiples << offset);
    return block;
  }

 private:
  struct stripe {
    number prime;
    std::uint64_t multiples;  // bits 0, prime, 2 prime, ...
  };

  constexpr void add_prime(number p) {
    std::uint64_t multiples = 1;
    for (number shift = p; shift < block_width; shift *= 2) multiples |= multiples << shift;
    stripes_[count_++] = {p, multiples};
  }

  stripe stripes_[16]{};  // a number has at most 15 primes; a zero ends the list
  int count_ = 0;
};

}  // namespace zmod::detail

namespace zmod::theorems {

/// The integers from `first` to `last`, both included; none when last < first.
struct interval {
  number first;
  number last;

  [[nodiscard]] static constexpr std::uint64_t members(number /*from*/, number width) {
    return detail::full_block(width);
  }
};

/// Every value that a variable can have: magnitudes below 2^62.
inline constexpr interval integers{-detail::greatest_variable, detail::greatest_variable};

/// Every positive value that a variable can have.
inline constexpr interval positive_integers{1, detail::greatest_variable};

/// 0, 1, ..., m - 1. Requires m > 0.
[[nodiscard]] constexpr interval residues_modulo(number m) {
  if (m < 1) detail::domain_needs_a_positive_modulus();
  return {0, m - 1};
}

/// The residues that are coprime to m, ascending; 0 alone for m = 1.
/// Requires m > 0. Costs trial division of m.
[[nodiscard]] constexpr detail::unit_domain units_modulo(number m) {
  if (m < 1) detail::domain_needs_a_positive_modulus();
  return detail::unit_domain{m};
}

}  // namespace zmod::theorems
