// Residues as values. mod<M> has a modulus that the compiler knows, dynamic_mod<T> one that the
// program sets, and a residue made by a `modulus` carries its own.
#pragma once

#include "zmod/detail/arithmetic/dynamic_modulus.hpp"
#include "zmod/detail/arithmetic/held_residue.hpp"
#include "zmod/detail/units/square_roots.hpp"
#include "zmod/roots.hpp"
#include "zmod/stream.hpp"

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
  constexpr const auto& checked_ring() const { return ring_; }

  detail::any_ring<detail::natural_t<M>> ring_;
};

template <integer M>
modulus(const M&) -> modulus<value_t<M>>;

/// An element of Z/mZ. Integers mix with it freely; residues of another modulus do not.
template <class Modulus>
class residue {
  using ring_type = std::remove_cvref_t<decltype(std::declval<const Modulus&>().ring())>;
  using element = detail::element_t<ring_type>;
  using held = detail::held_residue<element, Modulus>;
  static constexpr bool is_static = std::is_empty_v<Modulus>;

  template <class Other>
  static constexpr bool has_same_constant =
      requires { requires std::same_as<typename Other::constant, typename Modulus::constant>; };

 public:
  using value_type = typename Modulus::value_type;
  using modulus_type = Modulus;

  /// Zero.
  constexpr residue()
    requires is_static
  = default;

  template <integer A>
    requires is_static
  constexpr residue(const A& a) : held_(detail::element_from(Modulus::checked_ring(), a), {}) {}

  template <integer A>
  constexpr residue(const A& a, const Modulus& m)
      : held_(detail::element_from(m.checked_ring(), a), m) {}

  /// mod<7> and mod<7U> differ only in the type of `value()`.
  template <class Other>
    requires has_same_constant<Other>
  constexpr residue(const residue<Other>& a) : held_(a.held_.x, {}) {}

  /// Keeps the modulus.
  template <integer A>
  constexpr residue& operator=(const A& a) {
    held_.x = element_of(a);
    return *this;
  }

  /// For a dynamic_mod. Requires m > 0, and that value_type holds it.
  template <integer M>
    requires requires(const M& m) { Modulus::set(m); }
  static void set_modulus(const M& m) {
    Modulus::set(m);
  }

  [[nodiscard]] static constexpr value_type modulus()
    requires is_static
  {
    return detail::from_natural<value_type>(Modulus::checked_ring().modulus());
  }
  [[nodiscard]] constexpr value_type modulus() const
    requires(!is_static)
  {
    return held_.modulus.value();
  }

  /// The representative in [0, m).
  [[nodiscard]] constexpr value_type value() const {
    return detail::from_natural<value_type>(ring().leave(held_.x));
  }
  /// The same as a T. It is an error if T cannot hold it.
  template <fixed_integer T>
  constexpr explicit operator T() const {
    return narrow<T>(ring().leave(held_.x));
  }
  /// Whether this is not zero.
  constexpr explicit operator bool() const { return held_.x != element{}; }

  /// Nothing when this is not a unit.
  [[nodiscard]] constexpr std::optional<residue> inverse() const {
    return from(zmod::inverse(ring().leave(held_.x), checked_ring().modulus()));
  }

  /// Requires a unit if e < 0.
  template <integer E>
  [[nodiscard]] constexpr residue pow(const E& e) const {
    element base = held_.x;
    if constexpr (detail::traits_of<E>::is_signed)
      if (detail::is_negative(e)) base = required_inverse().held_.x;
    return with(detail::now<detail::ring_power_task>(checked_ring(), base, detail::magnitude(e)));
  }

  /// The root that sqrt_mod gives, or nothing. It costs as sqrt_mod does, but about one power if
  /// the modulus is a constant prime of up to 768 bits.
  [[nodiscard]] constexpr std::optional<residue> sqrt() const {
    if constexpr (detail::has_constant_field<Modulus>()) {
      const auto root = detail::square_roots<typename Modulus::constant>::smaller_root(held_.x);
      return root.exists != 0 ? std::optional<residue>(with(root.value)) : std::nullopt;
    } else {
      return from(sqrt_mod(value(), modulus()));
    }
  }

  /// Nothing when this is not a unit. Costs as zmod::order does.
  template <guide_for<value_type> Guide = hints_for<value_type>>
  [[nodiscard]] constexpr std::optional<value_type> order(Guide&& known = {}) const {
    return zmod::order(value(), modulus(), known);
  }

  /// Jacobi's symbol. Requires an odd modulus.
  [[nodiscard]] constexpr int jacobi() const {
    return zmod::jacobi(ring().leave(held_.x), checked_ring().modulus());
  }

  template <residue_operand B>
  ZMOD_DETAIL_INLINE constexpr residue& operator+=(const B& b) {
    held_.x = ring().add(held_.x, element_of(b));
    return *this;
  }
  template <residue_operand B>
  ZMOD_DETAIL_INLINE constexpr residue& operator-=(const B& b) {
    held_.x = ring().sub(held_.x, element_of(b));
    return *this;
  }
  template <residue_operand B>
  ZMOD_DETAIL_INLINE constexpr residue& operator*=(const B& b) {
    held_.x = ring().mul(held_.x, element_of(b));
    return *this;
  }
  /// Requires that b is a unit.
  template <residue_operand B>
  constexpr residue& operator/=(const B& b) {
    return *this *= with(element_of(b)).required_inverse();
  }
  constexpr residue& operator++() { return *this += with(checked_ring().one()); }
  constexpr residue& operator--() { return *this -= with(checked_ring().one()); }
  constexpr residue operator++(int) { return --residue(++*this); }
  constexpr residue operator--(int) { return ++residue(--*this); }
  constexpr residue operator+() const { return *this; }
  constexpr residue operator-() const { return with(ring().sub(element{}, held_.x)); }

  template <residue_operand B>
  ZMOD_DETAIL_INLINE constexpr residue operator+(const B& b) const {
    return with(ring().add(held_.x, element_of(b)));
  }
  template <residue_operand B>
  ZMOD_DETAIL_INLINE constexpr residue operator-(const B& b) const {
    return with(ring().sub(held_.x, element_of(b)));
  }
  template <residue_operand B>
  ZMOD_DETAIL_INLINE constexpr residue operator*(const B& b) const {
    return with(ring().mul(held_.x, element_of(b)));
  }
  template <residue_operand B>
  constexpr residue operator/(const B& b) const {
    return residue(*this) /= b;
  }

  constexpr bool operator==(const residue& b) const { return held_.x == element_of(b); }
  template <class Other>
  constexpr bool operator==(const residue<Other>& b) const {
    return held_.x == element_of(b);
  }
  template <integer B>
  constexpr bool operator==(const B& b) const {
    return held_.x == element_of(b);
  }
  /// The order of the representatives, for maps and sorting. Integers have no place in it.
  template <class Other>
  constexpr std::strong_ordering operator<=>(const residue<Other>& b) const {
    const auto x = ring().leave(held_.x), y = ring().leave(element_of(b));
    return (y < x) <=> (x < y);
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

  /// Writes the representative in decimal.
  template <class Stream>
    requires std::same_as<typename Stream::char_type, char>
  friend Stream& operator<<(Stream& out, const residue& a) {
    out << to_text(a.value()).c_str();
    return out;
  }
  /// Reads a decimal integer of any sign and length. If there is none, the stream fails.
  template <class Stream>
    requires std::same_as<typename Stream::char_type, char>
  friend Stream& operator>>(Stream& in, residue& a) {
    residue x = a.with({});
    const int sign = detail::read_digits(in, 10, [&](unsigned digit) { x = x * 10U + digit; });
    if (sign != 0) a = x * sign;
    return in;
  }

  // Public only because a template argument's members must be. Use value() and modulus().
  held held_;

 private:
  constexpr residue(std::in_place_t, const element& x, const Modulus& m) : held_(x, m) {}

  constexpr const ring_type& ring() const { return held_.modulus.ring(); }
  constexpr const ring_type& checked_ring() const { return held_.modulus.checked_ring(); }
  constexpr residue with(const element& x) const { return {std::in_place, x, held_.modulus}; }

  template <integer B>
  constexpr element element_of(const B& b) const {
    return detail::element_from(checked_ring(), b);
  }
  constexpr const element& element_of(const residue& b) const {
    if (held_.modulus != b.held_.modulus) detail::fail::residues_have_different_moduli();
    return b.held_.x;
  }
  template <class Other>
  constexpr element element_of(const residue<Other>& b) const {
    if constexpr (has_same_constant<Other>) {
      return b.held_.x;
    } else {
      static_cast<void>(sizeof(detail::diagnose_mixture<residue, residue<Other>>()));
      return {};
    }
  }
  template <integer A>
  constexpr std::optional<residue> from(const std::optional<A>& a) const {
    return a ? std::optional<residue>(with(element_of(*a))) : std::nullopt;
  }
  constexpr residue required_inverse() const {
    const auto inverted = inverse();
    if (!inverted) detail::fail::value_has_no_inverse();
    return *inverted;
  }
};

/// A residue modulo the constant M > 0, an integer or an enumerator. It takes as much room as the
/// value of M needs.
template <auto M>
  requires integer<decltype(M)> || std::is_enum_v<decltype(M)>
using mod = residue<detail::static_modulus<M>>;

/// A residue of the size of T, modulo what was last given to `set_modulus`; each T and Tag has its
/// own. A call of that makes all the residues of the type meaningless but the zeros, and before
/// the first, to make any other is an error. All threads share the modulus: any number may compute
/// at once, but none while it is being set.
template <integer T, class Tag = void>
using dynamic_mod = residue<detail::dynamic_modulus<value_t<T>, Tag>>;

/// X.pow(E) for a constant residue X, certain to be computed by the compiler. E = -1 gives the
/// inverse, and the build stops if there is none.
template <auto X, integer auto E>
  requires residue_operand<std::remove_const_t<decltype(X)>> && (!integer<decltype(X)>)
inline constexpr auto pow_v = std::remove_const_t<decltype(X)>(powmod_v<X.value(), E, X.modulus()>);

}  // namespace zmod

template <class Modulus>
struct std::hash<zmod::residue<Modulus>> {
  constexpr std::size_t operator()(const zmod::residue<Modulus>& x) const {
    return zmod::detail::hash_of(zmod::detail::magnitude(x.value()));
  }
};
