// Integers as limbs and as bytes, and back.
#pragma once

#include <array>

#include "zmod/digits.hpp"

namespace zmod {
namespace detail {

template <class T>
concept unsigned_word = standard_integer<T> && std::is_unsigned_v<T>;

}  // namespace detail

/// x as an array of unsigned limbs: `Count` of them, or by default as many as its type needs.
/// It is an error if x is negative or does not fit.
template <detail::unsigned_word Limb, std::size_t Count = 0, integer X>
  requires(Count != 0 || detail::traits_of<X>::digits != 0)
[[nodiscard]] constexpr auto to_limbs(const X& x, digit_order order = digit_order::least_first) {
  constexpr std::size_t width = sizeof(Limb) * 8;
  constexpr std::size_t n = Count ? Count : detail::ceil_div(detail::traits_of<X>::digits, width);
  const auto size = detail::magnitude(x);
  if (detail::is_negative(x) || detail::bit_length(size) > n * width)
    detail::fail::value_does_not_fit_the_type();
  std::array<Limb, n> limbs{};
  for (std::size_t i = 0; i < n; ++i)
    limbs[detail::place(n - 1 - i, n, order)] = Limb(detail::bit_field(size, i * width, width));
  return limbs;
}

/// The T with these unsigned limbs (a std::array, std::span or std::vector), or an error.
template <integer T, detail::integer_array R>
  requires detail::unsigned_word<std::remove_cv_t<typename R::value_type>>
[[nodiscard]] constexpr T from_limbs(const R& limbs, digit_order order = digit_order::least_first) {
  using U = detail::natural_t<T>;
  constexpr std::size_t width = sizeof(limbs[0]) * 8;
  const std::size_t n = limbs.size();
  const auto word_at = [&](std::size_t index) {
    detail::u64 word = 0;
    for (std::size_t bit = 0, i = index * 64 / width; bit < 64 && i < n; bit += width, ++i)
      word |= detail::u64{limbs[detail::place(n - 1 - i, n, order)]} << bit;
    return word;
  };
  const std::size_t words = detail::ceil_div(n * width, 64);
  const U x = detail::natural_traits<U>::assemble(words, word_at);
  for (std::size_t i = 0; i < words; ++i)
    if (detail::word_at(x, i) != word_at(i)) detail::fail::value_does_not_fit_the_type();
  return detail::checked_value<T>(x);
}

/// to_limbs for bytes. The order has no default, as standards differ.
template <std::size_t Count = 0, integer X>
[[nodiscard]] constexpr auto to_bytes(const X& x, digit_order order) {
  return to_limbs<std::uint8_t, Count>(x, order);
}

/// from_limbs for bytes.
template <integer T, detail::integer_array R>
  requires(sizeof(typename R::value_type) == 1)
[[nodiscard]] constexpr T from_bytes(const R& bytes, digit_order order) {
  return from_limbs<T>(bytes, order);
}

}  // namespace zmod
