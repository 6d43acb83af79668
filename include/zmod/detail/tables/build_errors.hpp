// Why a description may be refused, and how the compiler says so. checks.hpp has the same for run
// time: before C++26 the message of a static_assert can only be a literal.
#pragma once

namespace zmod::detail {

enum class fault {
  none,
  bad_modulus,
  composite_modulus,
  bad_size,
  too_long_to_compile,
  large_field,
  too_many_logs,
  too_many_primes,
  contradiction,
  not_reversible,
  even_modulus,
  wide_companion,
  nothing_to_invert,
  no_inverse,
  root_needs_prime,
  no_root,
  wrong_root,
  root_of_other_order,
  root_not_principal,
  no_generator,
  no_binary_generator,
  reducible,
  bad_polynomial,
  beyond_the_field,
  bad_crc,
  foreign_residues,
};

/// Stops the build, as `diagnose` does. The compiler's note gives the values.
template <fault Why, auto... Values>
auto diagnose_table() {
  constexpr auto is_not = [](fault other) { return Why != other; };
  static_assert(is_not(fault::bad_modulus), "zmod: the modulus must be positive");
  static_assert(is_not(fault::composite_modulus), "zmod: the modulus must be prime");
  static_assert(is_not(fault::too_long_to_compile),
                "zmod: a table has from 1 to 2^20 entries; the zmod program writes larger ones");
  static_assert(is_not(fault::large_field), "zmod: the field must have fewer than 2^32 elements");
  static_assert(is_not(fault::too_many_logs),
                "zmod: a table of logarithms has at most 2^17 entries, or 2^28 at run time");
  static_assert(is_not(fault::too_many_primes),
                "zmod: the compiler lists the primes up to 2^22 at most");
  static_assert(is_not(fault::contradiction),
                "zmod: two options of the table repeat or contradict each other");
  static_assert(is_not(fault::not_reversible),
                "zmod: bit_reversed needs a table of powers whose size is 2^k");
  static_assert(is_not(fault::even_modulus), "zmod: times_inverse needs an odd modulus");
  static_assert(is_not(fault::nothing_to_invert),
                "zmod: a table of this kind has no base to invert");
  static_assert(is_not(fault::no_inverse),
                "zmod: the value has no inverse: it shares a factor with the modulus");
  static_assert(is_not(fault::root_needs_prime),
                "zmod: the modulus must be prime, if the root is to be chosen");
  static_assert(is_not(fault::no_root),
                "zmod: there is no root of unity of this order: it does not divide p - 1");
  static_assert(
      is_not(fault::wrong_root),
      "zmod: the root does not have the order that the transform needs (root, order, modulus)");
  static_assert(is_not(fault::no_generator),
                "zmod: the base is not a generator (base, modulus, order)");
  static_assert(is_not(fault::no_binary_generator),
                "zmod: the base is not a generator (base, polynomial, order)");
  static_assert(is_not(fault::reducible), "zmod: the polynomial is reducible");
  static_assert(is_not(fault::bad_polynomial), "zmod: the polynomial must have a degree above 0");
  static_assert(is_not(fault::beyond_the_field),
                "zmod: the size is above the number of remainders");
  static_assert(
      is_not(fault::bad_crc),
      "zmod: a CRC has a width above 0 that its type holds, and a polynomial below 2^width");
  static_assert(is_not(fault::foreign_residues),
                "zmod: residues as elements need the modulus of the table, and no companion");
  return true;
}

template <class T, bool Fits>
auto diagnose_element() {
  static_assert(Fits, "zmod: the element type is too narrow for the values of the table");
  return true;
}

}  // namespace zmod::detail
