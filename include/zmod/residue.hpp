// Residues as values: mod<M> for a modulus known to the compiler, modulus for one that is not.
#pragma once

#include "zmod/detail/arithmetic/static_modulus.hpp"
#include "zmod/digits.hpp"
#include "zmod/powmod.hpp"

namespace zmod {

template <class Modulus>
class residue;

/// What may stand beside a residue in an operation: an integer or a residue.
template <class T>
concept residue_operand = integer<T> || std::same_as<T, residue<typename T::modulus_type>>;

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
modulus(const M&) -> modulus<value_t<M>>;

/// An element of Z/mZ. Integers mix with it freely; residues of another modulus do not.
template <class Modulus>
class residue {
  using ring_type = std::remove_cvref_t<decltype(std::declval<const Modulus&>().ring())>;
  using element = detail::element_t<ring_type>;
  static constexpr bool is_static = std::is_empty_v<Modulus>;

 public:
  using value_type = typename Modulus::value_type;
  using modulus_type = Modulus;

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
    return with(detail::now<detail::ring_power_task>(ring(), result.x_, detail::magnitude(e)));
  }

  template <residue_operand B>
  constexpr residue& operator+=(const B& b) {
    x_ = ring().add(x_, element_of(b));
    return *this;
  }
  template <residue_operand B>
  constexpr residue& operator-=(const B& b) {
    x_ = ring().sub(x_, element_of(b));
    return *this;
  }
  template <residue_operand B>
  constexpr residue& operator*=(const B& b) {
    x_ = ring().mul(x_, element_of(b));
    return *this;
  }
  /// Requires that b is a unit.
  template <residue_operand B>
  constexpr residue& operator/=(const B& b) {
    return *this *= with(element_of(b)).required_inverse();
  }
  constexpr residue& operator++() { return *this += with(ring().one()); }
  constexpr residue& operator--() { return *this -= with(ring().one()); }
  constexpr residue operator++(int) { return --residue(++*this); }
  constexpr residue operator--(int) { return ++residue(--*this); }
  constexpr residue operator+() const { return *this; }
  constexpr residue operator-() const { return with(ring().sub(element{}, x_)); }

  template <residue_operand B>
  constexpr residue operator+(const B& b) const {
    return residue(*this) += b;
  }
  template <residue_operand B>
  constexpr residue operator-(const B& b) const {
    return residue(*this) -= b;
  }
  template <residue_operand B>
  constexpr residue operator*(const B& b) const {
    return residue(*this) *= b;
  }
  template <residue_operand B>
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
