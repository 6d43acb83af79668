// Modular arithmetic in which no branch, address or division depends on a secret.
//
// Operands are secret. The modulus, the types and the sizes of tables are public. Everything
// outside this namespace, the operators of `wide` too, takes variable time. docs/constant-time.md
// says what is checked, and on which compilers.
#pragma once

#include "zmod/bytes.hpp"
#include "zmod/detail/arithmetic/secret_modulus.hpp"
#include "zmod/detail/units/square_roots.hpp"
#include "zmod/power.hpp"

namespace zmod::ct {

using zmod::fixed_integer;

/// A secret truth value. It has no conversion to bool, so that nothing branches on it by accident.
class choice {
 public:
  /// True if the lowest bit of `bit` is set.
  template <standard_integer T>
  constexpr explicit choice(T bit) : mask_(detail::mask_of(detail::limb(bit))) {}
  constexpr explicit choice(bool bit) : choice(unsigned{bit}) {}

  /// The truth value, which is no longer secret.
  [[nodiscard]] constexpr bool reveal() const { return (mask_ & 1) != 0; }

  friend constexpr choice operator!(choice a) { return choice(~a.mask_); }
  friend constexpr choice operator&(choice a, choice b) { return choice(a.mask_ & b.mask_); }
  friend constexpr choice operator|(choice a, choice b) { return choice(a.mask_ | b.mask_); }

  /// `a` if `which` is true, and otherwise `b`.
  template <fixed_integer T>
  friend constexpr T select(choice which, const T& a, const T& b);

 private:
  detail::limb mask_;
};

template <fixed_integer T>
constexpr T select(choice which, const T& a, const T& b) {
  return detail::choose(which.mask_, a, b);
}

template <fixed_integer T>
[[nodiscard]] constexpr choice equal(const T& a, const T& b) {
  return choice(detail::equal_mask(a, b));
}

/// Whether a < b.
template <fixed_integer T>
[[nodiscard]] constexpr choice less(const T& a, const T& b) {
  auto x = detail::raw_limbs(a), y = detail::raw_limbs(b);
  const detail::limb signs = detail::sign_mask<T>(x) ^ detail::sign_mask<T>(y);
  return choice(detail::subtract_limbs(x.limbs, x.limbs, y.limbs, x.limb_count) ^ signs);
}

/// What `select` takes: an integer or a ct::mod.
template <class T>
concept selectable = requires(choice which, const T& x) {
  { select(which, x, x) } -> std::same_as<T>;
};

/// Exchanges a and b if `which` is true.
template <selectable T>
constexpr void swap_if(choice which, T& a, T& b) {
  const T first = select(which, b, a);
  b = select(which, a, b), a = first;
}

/// table[index], or 0 for an index beyond it. It reads every entry.
template <class Table, selectable T = typename Table::value_type>
[[nodiscard]] constexpr T lookup(const Table& table, std::size_t index) {
  T result{};
  for (std::size_t i = 0; i < table.size(); ++i) result = select(equal(i, index), table[i], result);
  return result;
}

/// The limbs or bytes of an unsigned x, least significant first.
template <unsigned_word Limb, fixed_integer T>
  requires(!std::numeric_limits<T>::is_signed)
[[nodiscard]] constexpr auto to_limbs(const T& x) {
  constexpr std::size_t bytes = detail::ceil_div(digits_of<T>, 8);
  const auto raw = detail::raw_limbs(x);
  std::array<Limb, detail::ceil_div(bytes, sizeof(Limb))> limbs{};
  detail::repack(limbs.data(), raw.limbs, bytes);
  return limbs;
}

/// The unsigned T with these limbs or bytes. Bits beyond T are dropped: to check would leak.
template <fixed_integer T, unsigned_word Limb, std::size_t Count>
  requires(!std::numeric_limits<T>::is_signed &&
           Count == (digits_of<T> - 1) / (8 * sizeof(Limb)) + 1)
[[nodiscard]] constexpr T from_limbs(const std::array<Limb, Count>& limbs) {
  detail::raw_limbs_t<T> raw;
  detail::repack(raw.limbs, limbs.data(), detail::ceil_div(digits_of<T>, 8));
  if constexpr (constexpr std::size_t top = digits_of<T> % detail::limb_bits; top != 0)
    raw.limbs[raw.limb_count - 1] &= (detail::limb{1} << top) - 1;
  return detail::from_raw_limbs<T>(raw);
}

/// A public odd modulus, prepared once. Operands may have any value and any fixed type; results
/// lie in [0, m).
template <fixed_integer M>
class modulus {
 public:
  /// Requires an odd m > 0.
  constexpr explicit modulus(const M& m) : ring_(checked(m)) {}

  template <fixed_integer A>
  [[nodiscard]] constexpr M reduce(const A& a) const {
    return leave(ring_.enter(a));
  }
  template <fixed_integer A, fixed_integer B>
  [[nodiscard]] constexpr M add(const A& a, const B& b) const {
    return leave(ring_.add(ring_.enter(a), ring_.enter(b)));
  }
  template <fixed_integer A, fixed_integer B>
  [[nodiscard]] constexpr M sub(const A& a, const B& b) const {
    return leave(ring_.sub(ring_.enter(a), ring_.enter(b)));
  }
  template <fixed_integer A, fixed_integer B>
  [[nodiscard]] constexpr M mul(const A& a, const B& b) const {
    return leave(ring_.mul(ring_.enter(a), ring_.enter(b)));
  }
  /// a^e. Requires e >= 0: the sign of a signed exponent is public. The time depends on its type.
  template <fixed_integer A, fixed_integer E>
  [[nodiscard]] constexpr M pow(const A& a, const E& e) const {
    return leave(ring_.pow(ring_.enter(a), e));
  }
  /// 1 / a, or 0 if a is not a unit.
  template <fixed_integer A>
  [[nodiscard]] constexpr M inverse(const A& a) const {
    return leave(ring_.inverse(ring_.enter(a)));
  }

 private:
  using limbs = detail::raw_limbs_t<M>;

  static constexpr limbs checked(const M& m) {
    if (m <= 0) detail::fail::modulus_must_be_positive();
    if (detail::raw_limbs(m).limbs[0] % 2 == 0) detail::fail::modulus_must_be_odd();
    return detail::raw_limbs(m);
  }
  constexpr M leave(const limbs& x) const { return detail::from_raw_limbs<M>(ring_.leave(x)); }

  detail::secret_ring<limbs::limb_count * detail::limb_bits> ring_;
};

// The same operations for a modulus that is used once.

template <fixed_integer A, fixed_integer M>
[[nodiscard]] constexpr M reduce(const A& a, const M& m) {
  return modulus<M>(m).reduce(a);
}
template <fixed_integer A, fixed_integer B, fixed_integer M>
[[nodiscard]] constexpr M addmod(const A& a, const B& b, const M& m) {
  return modulus<M>(m).add(a, b);
}
template <fixed_integer A, fixed_integer B, fixed_integer M>
[[nodiscard]] constexpr M submod(const A& a, const B& b, const M& m) {
  return modulus<M>(m).sub(a, b);
}
template <fixed_integer A, fixed_integer B, fixed_integer M>
[[nodiscard]] constexpr M mulmod(const A& a, const B& b, const M& m) {
  return modulus<M>(m).mul(a, b);
}
template <fixed_integer A, fixed_integer E, fixed_integer M>
[[nodiscard]] constexpr M powmod(const A& a, const E& e, const M& m) {
  return modulus<M>(m).pow(a, e);
}
template <fixed_integer A, fixed_integer P>
[[nodiscard]] constexpr P inverse(const A& a, const P& p) {
  return modulus<P>(p).inverse(a);
}

/// A result, and whether it means anything.
template <class T>
struct maybe {
  T value;
  choice exists;
};

/// A secret residue modulo the public odd constant P, kept in Montgomery's form. Integers of any
/// value and any fixed type convert to it.
template <auto P>
  requires fixed_integer<decltype(P)> || std::is_enum_v<decltype(P)>
class mod {
  using arithmetic = detail::secret_modulus<P>;
  using element = typename arithmetic::element;

 public:
  using value_type = typename arithmetic::value_type;

  /// Zero.
  constexpr mod() = default;

  template <fixed_integer A>
  constexpr mod(const A& a) : x_(ring().enter(a)) {}

  /// The number with these bytes, of which there may be any count, modulo P.
  template <std::size_t Count>
  [[nodiscard]] static constexpr mod from_bytes(const std::array<std::uint8_t, Count>& bytes,
                                                digit_order order) {
    return from_limbs<wide<8 * Count>>(detail::in_order(bytes, order));
  }
  /// The representative, in as many bytes as P has.
  [[nodiscard]] constexpr auto to_bytes(digit_order order) const {
    return detail::in_order(arithmetic::bytes_of(x_), order);
  }

  /// The representative in [0, P).
  [[nodiscard]] constexpr value_type value() const {
    return detail::from_raw_limbs<value_type>(ring().leave(x_));
  }
  [[nodiscard]] static constexpr value_type modulus() { return detail::as_integer(P); }

  /// Requires e >= 0: the sign of a signed exponent is public. The time depends on its type.
  template <fixed_integer E>
  [[nodiscard]] constexpr mod pow(const E& e) const {
    return with(ring().pow(x_, e));
  }
  /// 0 if this is not a unit.
  [[nodiscard]] constexpr mod inverse() const { return with(ring().inverse(x_)); }
  /// The smaller square root, or 0 if none exists. P must be a prime of up to 768 bits.
  [[nodiscard]] constexpr maybe<mod> sqrt() const {
    const auto root = detail::secret_root<arithmetic>(x_);
    return {with(root.value), choice(root.exists)};
  }

  ZMOD_DETAIL_INLINE friend constexpr mod operator+(const mod& a, const mod& b) {
    return with(ring().add(a.x_, b.x_));
  }
  ZMOD_DETAIL_INLINE friend constexpr mod operator-(const mod& a, const mod& b) {
    return with(ring().sub(a.x_, b.x_));
  }
  ZMOD_DETAIL_INLINE friend constexpr mod operator*(const mod& a, const mod& b) {
    return with(ring().mul(a.x_, b.x_));
  }
  constexpr mod operator-() const { return mod() - *this; }
  ZMOD_DETAIL_INLINE constexpr mod& operator+=(const mod& b) { return *this = *this + b; }
  ZMOD_DETAIL_INLINE constexpr mod& operator-=(const mod& b) { return *this = *this - b; }
  ZMOD_DETAIL_INLINE constexpr mod& operator*=(const mod& b) { return *this = *this * b; }

  template <auto Q>
  friend constexpr mod<Q> select(choice which, const mod<Q>& a,
                                 const std::type_identity_t<mod<Q>>& b);
  template <auto Q>
  friend constexpr choice equal(const mod<Q>& a, const std::type_identity_t<mod<Q>>& b);

 private:
  static constexpr const auto& ring() { return arithmetic::constant::ring; }
  static constexpr mod with(const element& x) {
    mod result;
    result.x_ = x;
    return result;
  }

  element x_;
};

template <auto Q>
constexpr mod<Q> select(choice which, const mod<Q>& a, const std::type_identity_t<mod<Q>>& b) {
  return mod<Q>::with(select(which, a.x_, b.x_));
}

template <auto Q>
constexpr choice equal(const mod<Q>& a, const std::type_identity_t<mod<Q>>& b) {
  return equal(a.x_, b.x_);
}

}  // namespace zmod::ct
