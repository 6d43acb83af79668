// Turns the outcome of a staged computation into its value, or into one compile error.
#pragma once

#include "zmod/detail/control/staging.hpp"

namespace zmod::detail {

// A check that may fail is a function with a deduced return type, named only in `sizeof`. The
// compiler instantiates it at once and reports it, but the code around it stays valid, so no
// second error follows.

/// Stops the build with the message for `Why`. The compiler's note gives the arguments.
template <cause Why, class Task, auto... Values>
auto diagnose() {
  static_assert(Why != cause::bad_modulus, "zmod: the modulus must be positive");
  static_assert(Why != cause::even_modulus, "zmod: the modulus must be odd");
  static_assert(Why != cause::composite_modulus, "zmod: the modulus must be prime");
  static_assert(Why != cause::no_inverse,
                "zmod: the value has no inverse: it shares a factor with the modulus");
  static_assert(Why != cause::bad_order, "zmod: the order must be positive");
  static_assert(Why != cause::composite_hint, "zmod: a known factor is not prime");
  static_assert(Why != cause::useless_hint,
                "zmod: a known factor divides neither the modulus nor the size of its group");
  static_assert(Why != cause::exhausted,
                "zmod: too hard to factor in a compiler: for a prime P, include the header that "
                "`zmod prove P --format cpp` writes; or else pass the primes from `zmod factor` as "
                "trailing template arguments");
  static_assert(Why != cause::no_proof,
                "zmod: the number is probably prime, but the compiler found no proof: include the "
                "header that `zmod prove P --format cpp` writes");
  static_assert(Why != cause::wrong_generator, "zmod: the generator has no power of this order");
  static_assert(Why != cause::paused,
                "zmod: the numbers are too large for a compiler: use the function at run time");
  static_assert(Why != cause::no_order,
                "zmod: the value has no order: it shares a factor with the modulus");
  static_assert(Why != cause::no_primitive_root,
                "zmod: the modulus has no primitive root: it is not 1, 2, 4, p^k or 2 p^k");
  static_assert(Why != cause::no_root_of_unity,
                "zmod: there is no root of unity of this order: it does not divide p - 1");
  static_assert(Why != cause::no_generator, "zmod: the base is not a generator");
  static_assert(Why != cause::bad_limbs, "zmod: a limb has from 1 to 64 bits");
  static_assert(Why != cause::no_square_root, "zmod: the value has no square root");
  static_assert(Why != cause::reducible_polynomial, "zmod: the polynomial is reducible");
  static_assert(Why != cause::long_search,
                "zmod: too long a search for a compiler: use root_of_unity_v, or the tool");
  return true;
}

/// The job's value. After an error it is a stand-in, so that no second error follows the first.
template <staged_job Job>
constexpr auto value_or_stand_in() {
  using T = std::remove_const_t<decltype(staged<Job>.value)>;
  if constexpr (staged<Job>.why == cause::none || !std::is_constructible_v<T, int> ||
                std::is_aggregate_v<T>) {
    return staged<Job>.value;
  } else {
    return T(1);
  }
}

/// The same, after that error.
template <staged_job Job>
constexpr auto staged_value() {
  static_cast<void>(sizeof(diagnose<staged<Job>.why, Job>()));
  return value_or_stand_in<Job>();
}

}  // namespace zmod::detail
