// Residues as values: mod<M> for a modulus known to the compiler, modulus for one that is not.
#pragma once

#include "zmod/detail/rings/packed_ring.hpp"
#include "zmod/digits.hpp"
#include "zmod/powmod.hpp"

namespace zmod {

template <class Modulus>
class residue;

namespace detail {

/// The least unsigned type of at least this many bits.
template <size_t Bits>
using least_unsigned = std::conditional_t<
    Bits <= 8, std::uint8_t,
    std::conditional_t<Bits <= 16, u16,
                       std::conditional_t<Bits <= 32, u32, natural_of_width<Bits>>>>;

template <auto M>
constexpr auto make_static_ring() {
  constexpr natural_t<decltype(M)> m = is_positive(M) ? magnitude(M) : 1U;
  constexpr size_t bits = bit_length(m);
  using V = natural_t<least_unsigned<bits>>;
  using Odd = std::conditional_t<bits <= 16, word_ring<u32, u16>, odd_ring<V>>;
  using Ring = std::conditional_t<is_odd(m), Odd, split_ring<Odd>>;
  using Stored = least_unsigned<bit_length(decltype(m)(m - 1U))>;
  return std::conditional_t<std::same_as<element_t<Ring>, Stored>, Ring, packed_ring<Ring, Stored>>(
      convert<V>(m));
}

template <auto M>
auto diagnose_modulus() {
  static_assert(is_positive(M), "zmod: the modulus must be positive");
  return true;
}

template <class A, class B>
auto diagnose_mixture() {
  static_assert(std::same_as<A, B>,
                "zmod: the residues have different moduli, or moduli of different types");
  return true;
}

/// Holds nothing, and works in the narrowest arithmetic that M allows, whatever M's type.
template <auto M>
struct static_modulus {
  static_assert(sizeof(diagnose_modulus<M>()) != 0);
  using value_type = value_t<decltype(M)>;
  static constexpr auto prepared = make_static_ring<M>();

  static constexpr const auto& ring() { return prepared; }
  friend constexpr bool operator==(static_modulus, static_modulus) = default;
};

template <class T>
inline constexpr bool is_residue = false;
template <class Modulus>
inline constexpr bool is_residue<residue<Modulus>> = true;

template <class T>
concept residue_operand = integer<T> || is_residue<T>;

}  // namespace detail

/// A modulus that is prepared once at run time. `ring(a)` is the residue of a.
template <integer M>
class modulus {
 public:
  using value_type = M;

  /// Requires m > 0.
  constexpr explicit modulus(const M& m) : ring_(detail::checked_modulus(m)) {}

  [[nodiscard]] constexpr M value() const { return detail::from_natural<M>(ring_.modulus()); }

  /// The residue keeps a copy of the modulus, so it may outlive this object.
  template <integer A>
  [[nodiscard]] constexpr residue<modulus> operator()(const A& a) const {
    return residue<modulus>(a, *this);
  }

  friend constexpr bool operator==(const modulus& a, const modulus& b) {
    return a.ring_.modulus() == b.ring_.modulus();
  }

 private:
  friend residue<modulus>;
  constexpr const auto& ring() const { return ring_; }

  detail::any_ring<detail::natural_t<M>> ring_;
};

template <integer M>
modulus(const M&) -> modulus<detail::value_t<M>>;

/// An element of Z/mZ. Integers mix with it freely; residues of another modulus do not.
template <class Modulus>
class residue {
  using ring_type = std::remove_cvref_t<decltype(std::declval<const Modulus&>().ring())>;
  using element = detail::element_t<ring_type>;
  static constexpr bool is_static = std::is_empty_v<Modulus>;

 public:
  using value_type = typename Modulus::value_type;

  /// Zero.
  constexpr residue()
    requires is_static
  = default;

  template <integer A>
    requires is_static
  constexpr residue(const A& a) : x_(element_of(a)) {}

  template <integer A>
  constexpr residue(const A& a, const Modulus& m) : modulus_(m), x_(element_of(a)) {}

  /// The representative in [0, m).
  [[nodiscard]] constexpr value_type value() const {
    return detail::from_natural<value_type>(ring().leave(x_));
  }
  [[nodiscard]] constexpr value_type modulus() const {
    return detail::from_natural<value_type>(ring().modulus());
  }

  /// Nothing when this is not a unit.
  [[nodiscard]] constexpr std::optional<residue> inverse() const {
    const auto inverted = zmod::inverse(ring().leave(x_), ring().modulus());
    return inverted ? std::optional<residue>(residue(*inverted, modulus_)) : std::nullopt;
  }

  /// Requires a unit if e < 0.
  template <integer E>
  [[nodiscard]] constexpr residue pow(const E& e) const {
    residue result = *this;
    if constexpr (detail::traits_of<E>::is_signed)
      if (detail::is_negative(e)) result = required_inverse();
    detail::plain_context ctx;
    result.x_ = detail::ring_power(ring(), result.x_, detail::magnitude(e), ctx);
    return detail::checked(result, ctx);
  }

  template <detail::residue_operand B>
  constexpr residue& operator+=(const B& b) {
    x_ = ring().add(x_, element_of(b));
    return *this;
  }
  template <detail::residue_operand B>
  constexpr residue& operator-=(const B& b) {
    x_ = ring().sub(x_, element_of(b));
    return *this;
  }
  template <detail::residue_operand B>
  constexpr residue& operator*=(const B& b) {
    x_ = ring().mul(x_, element_of(b));
    return *this;
  }
  /// Requires that b is a unit.
  template <detail::residue_operand B>
  constexpr residue& operator/=(const B& b) {
    return *this *= with(element_of(b)).required_inverse();
  }
  constexpr residue& operator++() { return *this += with(ring().one()); }
  constexpr residue& operator--() { return *this -= with(ring().one()); }
  constexpr residue operator++(int) { return --residue(++*this); }
  constexpr residue operator--(int) { return ++residue(--*this); }
  constexpr residue operator+() const { return *this; }
  constexpr residue operator-() const { return with(ring().sub(element{}, x_)); }

  template <detail::residue_operand B>
  constexpr residue operator+(const B& b) const {
    return residue(*this) += b;
  }
  template <detail::residue_operand B>
  constexpr residue operator-(const B& b) const {
    return residue(*this) -= b;
  }
  template <detail::residue_operand B>
  constexpr residue operator*(const B& b) const {
    return residue(*this) *= b;
  }
  template <detail::residue_operand B>
  constexpr residue operator/(const B& b) const {
    return residue(*this) /= b;
  }
  constexpr bool operator==(const residue& b) const { return x_ == element_of(b); }
  template <integer B>
  constexpr bool operator==(const B& b) const {
    return x_ == element_of(b);
  }

  template <integer A>
  friend constexpr residue operator+(const A& a, const residue& b) {
    return b + a;
  }
  template <integer A>
  friend constexpr residue operator-(const A& a, const residue& b) {
    return -b + a;
  }
  template <integer A>
  friend constexpr residue operator*(const A& a, const residue& b) {
    return b * a;
  }
  template <integer A>
  friend constexpr residue operator/(const A& a, const residue& b) {
    return b.required_inverse() * a;
  }

  template <class Stream>
    requires std::same_as<typename Stream::char_type, char>
  friend Stream& operator<<(Stream& out, const residue& a) {
    out << to_text(a.value()).c_str();
    return out;
  }

 private:
  constexpr const ring_type& ring() const { return modulus_.ring(); }

  template <class B>
  constexpr element element_of(const B& b) const {
    if constexpr (integer<B>) {
      return ring().enter(detail::reduce(b, ring().modulus()));
    } else if constexpr (std::same_as<B, residue>) {
      if (modulus_ != b.modulus_) detail::fail::residues_have_different_moduli();
      return b.x_;
    } else {
      static_cast<void>(sizeof(detail::diagnose_mixture<residue, B>()));
      return {};
    }
  }
  constexpr residue with(const element& x) const {
    residue result = *this;
    result.x_ = x;
    return result;
  }
  constexpr residue required_inverse() const {
    const auto inverted = inverse();
    if (!inverted) detail::fail::value_has_no_inverse();
    return *inverted;
  }

  [[no_unique_address]] Modulus modulus_;
  element x_{};
};

/// A residue modulo the constant M > 0. It takes as much room as the value of M needs.
template <auto M>
  requires integer<decltype(M)>
using mod = residue<detail::static_modulus<M>>;

}  // namespace zmod
