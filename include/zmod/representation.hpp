// The forms in which code stores a number: with its bits reversed, with a sign, or in short limbs.
#pragma once

#include "zmod/bytes.hpp"
#include "zmod/detail/integers/representation.hpp"

namespace zmod {

/// The signed type as wide as T. A `wide` has none, and gets std::int64_t.
template <integer T>
using signed_t = typename decltype(detail::choose_signed<T>())::type;

/// The lowest `bits` bits of x in reverse. Requires 0 <= x < 2^bits, and that X holds the result.
template <integer X>
[[nodiscard]] constexpr value_t<X> bitrev(const X& x, std::size_t bits) {
  return detail::checked_reversal(x, bits);
}

/// x modulo 2^bits, read as two's complement. Requires bits > 0, and that the result fits.
template <integer X>
[[nodiscard]] constexpr signed_t<X> to_signed(const X& x, std::size_t bits) {
  return detail::twos_complement<signed_t<X>>(x, bits);
}

/// x as `Count` limbs of `bits` bits each, which need not fill a Limb. It is an error if x is
/// negative or does not fit.
template <unsigned_word Limb, std::size_t Count, integer X>
[[nodiscard]] constexpr std::array<Limb, Count> to_limbs(
    const X& x, std::size_t bits, digit_order order = digit_order::least_first) {
  return detail::limb_array<Limb, Count>(x, order, bits);
}

/// The type of `centred`.
struct centring {
  template <integer X, integer M>
  [[nodiscard]] constexpr signed_t<M> operator()(const X& x, const M& m) const {
    const auto size = detail::checked_modulus(m);
    return detail::centre<signed_t<M>>(detail::reduce(x, size), size);
  }

  /// What it does as an option.
  template <class Description>
    requires requires(Description& d) { d.options.centred; }
  static constexpr void apply(Description& d) {
    d.options.centred = true;
  }
  using sets = centring;
};

/// centred(x, m) is x modulo m > 0 in (-m/2, m/2]. As an option, it puts a table's entries there.
inline constexpr centring centred{};

}  // namespace zmod
