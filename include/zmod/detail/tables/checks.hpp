// The checks of a description, and the words for one that fails at run time.
#pragma once

#include "zmod/detail/primes/primality.hpp"
#include "zmod/detail/tables/build_errors.hpp"

namespace zmod::detail {

struct fault_text {
  fault why;
  errc code;
  const char* rule;
  /// With the values that the check gave: %0 is the first in decimal, and #0 in hexadecimal.
  const char* with_values = rule;
};

inline constexpr fault_text fault_texts[] = {
    {fault::none, errc{}, ""},
    {fault::bad_modulus, errc::bad_modulus, "the modulus must be positive"},
    {fault::composite_modulus, errc::not_prime, "the modulus must be prime",
     "the modulus must be prime, and %0 is not"},
    {fault::bad_size, errc::bad_argument, "a table has from 1 to 2^32 entries",
     "the size must be from 1 to 2^32, not %0"},
    {fault::large_field, errc::bad_argument, "the field must have fewer than 2^32 elements"},
    {fault::too_many_logs, errc::bad_argument,
     "a table of logarithms has at most 2^17 entries, or 2^28 at run time",
     "a table of logarithms has at most 2^28 entries"},
    {fault::contradiction, errc::bad_argument,
     "two options of the table repeat or contradict each other",
     "the root's order is given twice: as cyclic, and as %1"},
    {fault::not_reversible, errc::bad_argument,
     "bit_reversed needs a table of powers whose size is 2^k",
     "bit reversal needs a table of powers whose size is a power of two, not %0"},
    {fault::even_modulus, errc::bad_modulus, "times_inverse needs an odd modulus",
     "a product with 1 / m modulo a power of two needs an odd modulus, not %0"},
    {fault::wide_companion, errc::out_of_range,
     "the companion has too many bits for the type of the modulus",
     "a companion of %0 bits needs a modulus of a wider type"},
    {fault::nothing_to_invert, errc::bad_argument, "a table of this kind has no base to invert"},
    {fault::no_inverse, errc::not_a_unit,
     "the value has no inverse: it shares a factor with the modulus",
     "%0 has no inverse modulo %1"},
    {fault::root_needs_prime, errc::not_prime,
     "the modulus must be prime, if the root is to be chosen",
     "a root is chosen only for a prime modulus, and %0 is none: give the base"},
    {fault::no_root, errc::wrong_order,
     "there is no root of unity of this order: it does not divide p - 1",
     "the transform needs a root of order %0, which does not divide %1 - 1"},
    {fault::wrong_root, errc::wrong_order,
     "the root does not have the order that the transform needs",
     "the transform needs a root of order %1, and %0 is none modulo %2"},
    {fault::root_of_other_order, errc::wrong_order,
     "the root does not have the order that the transform needs",
     "the transform needs a root of order %1, and %0 is none modulo %2; its order is %3"},
    {fault::root_not_principal, errc::wrong_order,
     "the root does not have the order that the transform needs modulo every prime",
     "the transform needs a root of order %1, which %0 must have modulo %2 and each of its primes"},
    {fault::no_generator, errc::wrong_order, "the base is not a generator",
     "%0 is no generator modulo %1: its order is %2, not %3"},
    {fault::no_binary_generator, errc::wrong_order, "the base is not a generator",
     "%0 is no generator for the polynomial #1: its order is %2, not %3"},
    {fault::reducible, errc::wrong_order, "the polynomial is reducible",
     "the polynomial #0 is reducible"},
    {fault::bad_polynomial, errc::bad_modulus, "the polynomial must have a degree above 0"},
    {fault::beyond_the_field, errc::bad_argument, "the size is above the number of remainders",
     "the polynomial #1 has fewer than %0 remainders"},
    {fault::bad_crc, errc::bad_argument,
     "a CRC has a width above 0 that its type holds, and a polynomial below 2^width",
     "the polynomial #1 does not fit a width of %0 bits; it is written without its leading term"},
};

template <natural U>
struct in_hex {
  U value;
};

/// Writes texts and integers to anything with <<.
template <class Stream, class... Pieces>
constexpr void write_pieces(Stream& out, const Pieces&... pieces) {
  const auto write_one = [&]<class T>(const T& piece) {
    if constexpr (integer<T>) {
      out << (is_negative(piece) ? "-" : "") << magnitude(piece);
    } else if constexpr (requires { piece.value; }) {
      out << "0x";
      for (size_t i = piece.value == 0U ? 1 : ceil_div(bit_length(piece.value), 4); i-- > 0;)
        out << "0123456789abcdef"[bit_field(piece.value, 4 * i, 4)];
    } else {
      out << piece;
    }
  };
  (write_one(pieces), ...);
}

/// The first check that failed.
template <natural U>
struct refusal {
  fault why = fault::none;
  U values[4]{};

  constexpr const fault_text& texts() const {
    const fault_text* row = fault_texts;
    while (row->why != why) ++row;
    return *row;
  }

  template <class Stream>
  constexpr void write(Stream& out) const {
    for (const char* c = texts().with_values; *c != '\0'; ++c) {
      if (*c == '%') {
        write_pieces(out, values[*++c - '0']);
      } else if (*c == '#') {
        write_pieces(out, in_hex<U>{values[*++c - '0']});
      } else {
        out << *c;
      }
    }
  }
};

/// What a plan is prepared with, for a description whose numbers have the type M.
template <integer M, context C>
struct table_checks {
  using U = common_natural_t<M, u64>;
  static constexpr bool staged = C::staged;

  const hints<M>& known;
  C& ctx;
  refusal<U> problem{};

  /// False when the caller must return. Once the context has stopped, conditions mean nothing.
  template <integer... Values>
  constexpr bool require(bool condition, fault otherwise, const Values&... values) {
    if (ctx.stopped() || problem.why != fault::none) return false;
    if (!condition) problem = {otherwise, {convert<U>(magnitude(values))...}};
    return condition;
  }

  template <integer N>
  constexpr bool require_size(const N& size) {
    const bool counts = is_positive(size) && can_hold<u64>(size);
    return require(counts && checked_cast<u64>(size) <= u64{1} << (staged ? 20 : 32),
                   staged ? fault::too_long_to_compile : fault::bad_size, size);
  }

  template <integer P>
  constexpr bool require_prime(const P& p, fault otherwise = fault::composite_modulus) {
    return require(is_prime_task::run(p, ctx), otherwise, p);
  }
};

}  // namespace zmod::detail
