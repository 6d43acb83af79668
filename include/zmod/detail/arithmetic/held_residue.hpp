// What a residue holds.
#pragma once

#include <type_traits>

namespace zmod::detail {

/// A modulus without data is no member at all: with an empty member, GCC's
/// std::bit_cast gives no constant, and Microsoft's layout has a hole.
template <class Element, class Modulus>
struct held_residue {
  Modulus modulus;
  Element x;

  constexpr held_residue(const Element& a, const Modulus& m) : modulus(m), x(a) {}
};

template <class Element, class Modulus>
  requires std::is_empty_v<Modulus>
struct held_residue<Element, Modulus> {
  static constexpr Modulus modulus{};
  Element x{};

  constexpr held_residue() = default;
  constexpr held_residue(const Element& a, Modulus) : x(a) {}
};

}  // namespace zmod::detail
