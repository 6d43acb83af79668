// How a value is written in a table: its sign, its companion, and the type of an element.
#pragma once

#include "zmod/detail/arithmetic/gcd.hpp"
#include "zmod/detail/integers/bytes.hpp"

namespace zmod {

namespace tables {

/// What stands in place of each entry. `shoup`, `barrett` and `times_inverse` make one.
struct companion {
  enum kind_type { none, shoup, barrett, times_inverse } kind = none;
  std::uint32_t bits = 0;
};

}  // namespace tables

namespace detail {

template <class T>
inline constexpr bool is_limb_array = false;
template <unsigned_word Limb, size_t Count>
inline constexpr bool is_limb_array<std::array<Limb, Count>> = true;

template <class T>
concept residue_element = requires {
  { T().modulus() } -> integer;
  T(1U);
};

}  // namespace detail

template <class T>
concept table_element = integer<T> || detail::residue_element<T> || detail::is_limb_array<T>;

namespace detail {

using tables::companion;

struct encoding {
  bool centred = false;
  companion in_place{};

  constexpr bool is_plain() const { return !centred && in_place.kind == companion::none; }
};

template <natural U>
struct signed_entry {
  U size{};
  bool minus = false;
};

template <integer V>
constexpr signed_entry<natural_t<V>> entry_of(const V& x) {
  return {magnitude(x), is_negative(x)};
}

/// Stores the entry, or says that T is too narrow.
template <table_element T, natural U>
constexpr bool store(T& out, const signed_entry<U>& entry) {
  const bool minus = entry.minus && entry.size != 0U;
  if constexpr (is_limb_array<T>) {
    if (minus || bit_length(entry.size) > 8 * sizeof(T)) return false;
    out = limb_array<typename T::value_type, std::tuple_size<T>::value>(entry.size);
  } else if constexpr (residue_element<T>) {
    out = minus ? -T(entry.size) : T(entry.size);
  } else {
    if (!holds_value<T>(entry.size, minus)) return false;
    out = traits_of<T>::make(convert<natural_t<T>>(entry.size), minus);
  }
  return true;
}

/// x in [0, m) as an entry. It computes in R, which must hold m 2^bits, and may be a double limb.
template <class R, natural Result = R>
class encoder {
 public:
  template <natural U>
  constexpr encoder(const U& m, const encoding& form)
      : m_(widened(m)), radix_(R(1U) << form.in_place.bits), form_(form) {
    if (form.in_place.kind != companion::times_inverse) return;
    if constexpr (natural<R>) {
      inverse_ = now<inverse_task>(m_, radix_).value_or(0U);
    } else {
      inverse_ = inverse_mod_radix(limb(m_)) % radix_;
    }
  }

  template <natural U>
  constexpr signed_entry<Result> operator()(const U& residue) const {
    const R x = widened(residue);
    if (form_.in_place.kind == companion::shoup) return {Result(x * radix_ / m_)};
    const bool minus = form_.centred && m_ - x < x;
    const R size = minus ? R(m_ - x) : x;
    if (form_.in_place.kind == companion::none) return {Result(size), minus};
    if (form_.in_place.kind == companion::barrett)
      return {Result((size * radix_ + m_ / 2U) / m_), minus};
    const R product = size * (minus ? R(radix_ - inverse_) : inverse_) % radix_;
    // Centred residues lie in (-m/2, m/2], but a two's complement word lies in [-m/2, m/2).
    if (form_.centred && radix_ - product <= product) return {Result(radix_ - product), true};
    return {Result(product)};
  }

  /// No entry is below the first of these, or above the second.
  constexpr std::array<signed_entry<Result>, 2> bounds() const {
    const auto kind = form_.in_place.kind;
    if (kind == companion::shoup || (kind == companion::times_inverse && !form_.centred))
      return {{{}, {Result(radix_ - 1U)}}};
    if (kind == companion::times_inverse)
      return {{{Result(radix_ / 2U), true}, {Result((radix_ - 1U) / 2U)}}};
    const Result top = (*this)(Result(form_.centred ? R(m_ / 2U) : R(m_ - 1U))).size;
    if (!form_.centred) return {{{}, {top}}};
    return {{{kind == companion::none ? Result((m_ - 1U) / 2U) : top, true}, {top}}};
  }

 private:
  template <natural U>
  static constexpr R widened(const U& x) {
    if constexpr (natural<R>) {
      return convert<R>(x);
    } else if constexpr (word<U>) {
      return x;
    } else {
      return word_at(x, 0);
    }
  }

  R m_, radix_, inverse_{};
  encoding form_;
};

using word_encoder = encoder<double_limb, u64>;

template <natural U>
constexpr bool suits_word_encoder(const U& m, const encoding& form) {
  return word<U> && bit_length(m) <= limb_bits && form.in_place.bits <= limb_bits;
}

/// At run time, the bits that a companion may have beside a modulus of type U, and its arithmetic.
template <natural U>
inline constexpr size_t most_companion_bits = bits_of<U> == 0 ? ~size_t{0} : bits_of<U> + 64;
template <natural U>
using run_time_encoder =
    encoder<std::conditional_t<bits_of<U> == 0, U, natural_of_width<2 * bits_of<U> + 64>>>;

}  // namespace detail
}  // namespace zmod
