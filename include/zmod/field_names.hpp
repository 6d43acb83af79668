// The constants that pairing and proof libraries hold, chosen by name.
//
// Each costs only what it needs. Those of the modulus alone need no prime. A root of unity from a
// given generator needs no factoring: the generator is checked as far as the root's order depends
// on it. `generator` and `delta` check it in full, and without one every root costs factoring p
// - 1.
#pragma once

#include "zmod/detail/control/optional_integer.hpp"
#include "zmod/detail/units/named_constants.hpp"
#include "zmod/hints.hpp"
#include "zmod/representation.hpp"

namespace zmod {

/// An odd modulus p > 1, and how some code holds its elements. Below, p - 1 = 2^s t with t odd.
template <integer P>
struct field_description {
  P modulus{};
  optional_integer<P> generator{};  ///< g. The least primitive root if it is left out.
  std::uint32_t limb_bits = 64;     ///< w, from 1 to 64. The modulus has n limbs.
  /// If not 0, R is 2^montgomery, and elements are multiplied by it. Otherwise R is 2^(w n).
  std::uint32_t montgomery = 0;

  [[nodiscard]] constexpr std::size_t limbs() const {
    return detail::ceil_div(detail::bit_length(detail::magnitude(modulus)), limb_bits);
  }
};

/// `field_names` has their definitions.
enum class field_name {
  modulus,
  r,
  r2,
  r3,
  minus_inverse,
  barrett,
  two_adicity,
  generator,
  root_of_unity,
  root_of_unity_inverse,
  half,
  euler_exponent,
  odd_part,
  half_odd_part,
  delta,
  cube_root,
  cube_root_squared,
  sqrt_minus_one,
  non_residue,
  subgroup_generators,
  subgroup_generator_inverses,
};

struct field_name_entry {
  field_name name;
  const char* spelling;
  const char* definition;
  bool is_element = false;  ///< Whether it has a Montgomery form.
};

inline constexpr field_name_entry field_names[] = {
    {field_name::modulus, "modulus", "p"},
    {field_name::r, "r", "R mod p"},
    {field_name::r2, "r2", "R^2 mod p"},
    {field_name::r3, "r3", "R^3 mod p"},
    {field_name::minus_inverse, "minus_inverse", "-1 / p mod 2^w"},
    {field_name::barrett, "barrett", "floor(2^(2 w n) / p)"},
    {field_name::two_adicity, "two_adicity", "s"},
    {field_name::generator, "generator", "g", true},
    {field_name::root_of_unity, "root_of_unity", "g^t", true},
    {field_name::root_of_unity_inverse, "root_of_unity_inverse", "g^-t", true},
    {field_name::half, "half", "1 / 2", true},
    {field_name::euler_exponent, "euler_exponent", "(p - 1) / 2"},
    {field_name::odd_part, "odd_part", "t"},
    {field_name::half_odd_part, "half_odd_part", "(t - 1) / 2"},
    {field_name::delta, "delta", "g^(2^s)", true},
    {field_name::cube_root, "cube_root", "g^((p - 1) / 3)", true},
    {field_name::cube_root_squared, "cube_root_squared", "g^(2 (p - 1) / 3)", true},
    {field_name::sqrt_minus_one, "sqrt_minus_one", "g^((p - 1) / 4)", true},
    {field_name::non_residue, "non_residue", "the least non-square", true},
    {field_name::subgroup_generators, "subgroup_generators", "g^((p - 1) / 2^i) for i <= s", true},
    {field_name::subgroup_generator_inverses, "subgroup_generator_inverses",
     "g^(-(p - 1) / 2^i) for i <= s", true}};

/// The constant, computed by the compiler; a std::array for the two lists. It has the type of the
/// modulus, but for `minus_inverse`, `barrett` and `two_adicity`. `to_limbs` cuts it into limbs.
template <field_description Field, field_name Name, integer auto... Known>
inline constexpr auto field_constant_v =
    detail::constant<detail::named_constant_task<Field, Name>, Field.modulus, Known...>();

/// Calls visit(name, index, value) for each of a range of names, and shares the work among them.
/// The index is 0, or for a list runs down from s. The value is an integer of a type wide enough.
/// It is an error (`wrong_order`) if the generator fails its check, or a root does not exist.
template <integer P, class Names, class Visit, guide_for<P> Guide = hints_for<P>>
  requires requires(const Names& names) {
    { *std::begin(names) } -> std::convertible_to<field_name>;
  }
constexpr void for_each_field_constant(const field_description<P>& described, const Names& names,
                                       Visit visit, Guide&& known = {}) {
  detail::guided<detail::named_constants_task, P>(known, described, names, &visit);
}

}  // namespace zmod
