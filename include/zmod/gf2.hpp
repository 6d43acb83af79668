// Residues modulo a binary polynomial, as values.
#pragma once

#include "zmod/binary_polynomial.hpp"
#include "zmod/stream.hpp"

namespace zmod {

/// A remainder modulo the binary polynomial F > 0: an element of GF(2^k) if F is irreducible. It
/// has the interface of mod<M>, and takes as much room as the degree of F needs. An integer beside
/// it stands for the polynomial with those bits, so 2 is x and a + a is 0.
template <auto F>
  requires integer<decltype(F)>
class gf2 {
  using arithmetic = detail::static_polynomial<F>;
  using stored = typename arithmetic::stored;
  using bits = wide<detail::bit_length(arithmetic::f)>;

 public:
  using value_type = value_t<decltype(F)>;

  /// Zero.
  constexpr gf2() = default;

  /// Requires a >= 0.
  template <integer A>
  constexpr gf2(const A& a) : x_(arithmetic::enter(a)) {}

  /// The representative of a degree below that of F.
  [[nodiscard]] constexpr value_type value() const { return narrow<value_type>(x_); }
  [[nodiscard]] static constexpr value_type modulus() { return F; }
  constexpr explicit operator bool() const { return x_ != 0U; }
  /// It is an error if T cannot hold the representative.
  template <integer T>
  constexpr explicit operator T() const {
    return narrow<T>(x_);
  }

  /// Nothing when this is not a unit.
  [[nodiscard]] constexpr std::optional<gf2> inverse() const {
    return from(detail::now<detail::gf2_inverse_task>(x_, F));
  }
  /// The least square root, or nothing. In a field there is exactly one.
  [[nodiscard]] constexpr std::optional<gf2> sqrt() const {
    return from(detail::now<detail::gf2_sqrt_task>(x_, F));
  }
  /// Nothing when this is not a unit. Costs as `gf2_order` does.
  template <guide_for<value_type> Guide = hints_for<value_type>>
  [[nodiscard]] constexpr std::optional<value_type> order(Guide&& known = {}) const {
    return gf2_order(x_, F, known);
  }

  /// Requires a unit if e < 0.
  template <integer E>
  [[nodiscard]] constexpr gf2 pow(const E& e) const {
    gf2 result = detail::is_negative(e) ? required_inverse() : *this;
    result.x_ = arithmetic::power(result.x_, detail::magnitude(e));
    return result;
  }

  constexpr gf2& operator+=(const gf2& b) {
    x_ ^= b.x_;
    return *this;
  }
  constexpr gf2& operator-=(const gf2& b) { return *this += b; }
  constexpr gf2& operator*=(const gf2& b) {
    x_ = arithmetic::mul(x_, b.x_);
    return *this;
  }
  /// Requires that b is a unit.
  constexpr gf2& operator/=(const gf2& b) { return *this *= b.required_inverse(); }
  constexpr gf2& operator++() { return *this += 1; }
  constexpr gf2& operator--() { return *this += 1; }
  constexpr gf2 operator++(int) { return ++*this + 1; }
  constexpr gf2 operator--(int) { return ++*this + 1; }
  constexpr gf2 operator+() const { return *this; }
  constexpr gf2 operator-() const { return *this; }

  friend constexpr gf2 operator+(gf2 a, const gf2& b) { return a += b; }
  friend constexpr gf2 operator-(gf2 a, const gf2& b) { return a -= b; }
  friend constexpr gf2 operator*(gf2 a, const gf2& b) { return a *= b; }
  friend constexpr gf2 operator/(gf2 a, const gf2& b) { return a /= b; }
  friend constexpr auto operator<=>(const gf2& a, const gf2& b) { return a.x_ <=> b.x_; }
  friend constexpr bool operator==(const gf2& a, const gf2& b) { return a.x_ == b.x_; }

  /// Both take the base from std::dec, std::hex or std::oct. A number that is read must be below
  /// 2^(the bits of F), or the stream fails.
  template <class Stream>
    requires std::same_as<typename Stream::char_type, char>
  friend Stream& operator<<(Stream& out, const gf2& a) {
    return out << narrow<bits>(a.x_);
  }
  template <class Stream>
    requires std::same_as<typename Stream::char_type, char>
  friend Stream& operator>>(Stream& in, gf2& a) {
    if (bits read; in >> read) a = read;
    return in;
  }

  // Public only because a template argument's members must be. Use value().
  stored x_{};

 private:
  static constexpr std::optional<gf2> from(const std::optional<value_type>& a) {
    return a ? std::optional<gf2>(*a) : std::nullopt;
  }
  constexpr gf2 required_inverse() const {
    const std::optional<gf2> inverted = inverse();
    if (!inverted) detail::fail::value_has_no_inverse();
    return *inverted;
  }
};

}  // namespace zmod

template <auto F>
struct std::hash<zmod::gf2<F>> {
  constexpr std::size_t operator()(const zmod::gf2<F>& x) const {
    return zmod::detail::hash_of(zmod::detail::magnitude(x.value()));
  }
};
