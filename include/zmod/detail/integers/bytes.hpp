// Between integers and arrays of unsigned limbs.
#pragma once

#include <array>

#include "zmod/detail/integers/digits.hpp"

namespace zmod::detail {

template <unsigned_word Limb, size_t Count, integer X>
constexpr std::array<Limb, Count> limb_array(const X& x,
                                             digit_order order = digit_order::least_first,
                                             size_t width = sizeof(Limb) * 8) {
  if (width == 0 || width > sizeof(Limb) * 8)
    fail::argument_is_invalid("a limb has at least one bit, and no more than its type");
  const auto size = magnitude(x);
  if (is_negative(x) || bit_length(size) > Count * width) fail::value_does_not_fit_the_type();
  std::array<Limb, Count> limbs{};
  for (size_t i = 0; i < Count; ++i)
    limbs[place(Count - 1 - i, Count, order)] = Limb(bit_field(size, i * width, width));
  return limbs;
}

template <integer T, integer_array R>
constexpr T from_limb_array(const R& limbs, digit_order order) {
  using U = natural_t<T>;
  constexpr size_t width = sizeof(limbs[0]) * 8;
  const size_t n = limbs.size();
  const auto given_word = [&](size_t index) {
    u64 word = 0;
    for (size_t bit = 0, i = index * 64 / width; bit < 64 && i < n; bit += width, ++i)
      word |= u64{limbs[place(n - 1 - i, n, order)]} << bit;
    return word;
  };
  const size_t words = ceil_div(n * width, 64);
  const U x = natural_traits<U>::assemble(words, given_word);
  for (size_t i = 0; i < words; ++i)
    if (word_at(x, i) != given_word(i)) fail::value_does_not_fit_the_type();
  return checked_value<T>(x);
}

}  // namespace zmod::detail
