// Chunks of powers, as the compiler's evaluator makes them fastest.
//
// Every chunk is a multiple of the first. As one list of expressions it needs no loop and no store,
// which are most of what the evaluator would spend. `Source::start` is a power_plan.
#pragma once

#include "zmod/detail/tables/chunks.hpp"
#include "zmod/detail/tables/plans/powers.hpp"

namespace zmod::detail {

/// The first powers of a plan, without its factor.
template <class Source, size_t Count>
inline constexpr auto bare_powers = [] {
  auto rest = Source::start;
  table<typename decltype(rest)::value, Count> powers{};
  rest.factor = 1U % rest.m;
  rest.next(powers.entries, Count);
  return powers;
}();

/// The entry, which T is known to hold.
template <standard_integer T>
constexpr T held_entry(const signed_entry<u64> entry) {
  return T(entry.minus ? 0 - entry.size : entry.size);
}

template <class Source>
inline constexpr word_encoder word_encoder_of{Source::start.m, Source::start.form};

template <standard_integer T, class Source, class D, D... Power>
constexpr table<T, sizeof...(Power)> encoded_multiples(const D first) {
  constexpr encoding form = Source::start.form;
  constexpr D m = Source::start.m, below = (m - 1) / 2;
  if constexpr (form.is_plain()) {
    return {{T(first * Power % m)...}};
  } else if constexpr (form.in_place.kind == companion::none) {
    return {{T((first * Power + below) % m - below)...}};
  } else if constexpr (form.in_place.kind == companion::shoup) {
    constexpr u32 width = form.in_place.bits;
    return {{T((first * Power % m << width) / m)...}};
  } else {
    return {{held_entry<T>(word_encoder_of<Source>(u64(first * Power % m)))...}};
  }
}

/// The entries of the chunk that starts with the residue `first`, for a modulus of one limb.
template <standard_integer T, class Source, size_t... Ix>
constexpr table<T, sizeof...(Ix)> word_multiples(u64 first, std::index_sequence<Ix...>) {
  constexpr bool narrow =
      bit_length(Source::start.m) <= 32 && Source::start.form.in_place.bits <= 32;
  using D = std::conditional_t<narrow, u64, double_limb>;
  return encoded_multiples<T, Source, D, bare_powers<Source, sizeof...(Ix)>.entries[Ix]...>(first);
}

/// Products by one factor modulo an odd wide m, in the ring that suits the evaluator.
template <ring R>
struct multiplier {
  using natural = ring_natural_t<R>;
  using operand = element_t<R>;

  R arithmetic;
  operand factor;

  constexpr multiplier(const natural& by, const natural& m)
      : arithmetic(m), factor(arithmetic.enter(by)) {}
  constexpr operand prepare(const natural& x) const { return arithmetic.enter(x); }
  constexpr natural operator()(const operand& x) const {
    return arithmetic.leave(arithmetic.mul(x, factor));
  }
};

#if ZMOD_DETAIL_INT128

/// The same where the evaluator has nothing wider than 128 bits. An operand is cut into digits of
/// 56 bits, and the factor is multiplied by the weight of each beforehand. The product is then
/// below 2^64 m, so one estimated digit of the quotient reduces it, and nothing needs converting.
template <size_t Bits, class = std::make_index_sequence<ceil_div(Bits, 56)>,
          class = std::make_index_sequence<Bits / 64>>
struct digit_multiplier;

template <size_t Bits, size_t... J, size_t... L>
struct digit_multiplier<Bits, std::index_sequence<J...>, std::index_sequence<L...>> {
  using natural = wide<Bits>;
  static constexpr size_t digits = sizeof...(J), words = sizeof...(L);
  struct operand {
    u128 digit[digits];
  };

  natural m;
  natural minus_m = -m;
  natural weights[digits]{};  // factor 2^(56 j) mod m
  u64 shares[digits]{};       // The same over m, in units of 2^-64, rounded down.

  constexpr digit_multiplier(natural by, const natural& modulus) : m(modulus) {
    for (size_t j = 0; j < digits; ++j, by = shifted_mod<56>(by, m))
      weights[j] = by, shares[j] = divide(wide<Bits + 64>(by) << 64, m).quotient.limbs[0];
  }
  static constexpr operand prepare(const natural& x) { return {{bit_field(x, 56 * J, 56)...}}; }

  /// The shares fall short by less than the sum of the digits. Unless the fraction is that close to
  /// 1, the estimate is the true quotient, and the low words of the difference are the remainder.
  constexpr natural operator()(const operand& x) const {
    const u128 estimate = (0 + ... + (x.digit[J] * shares[J]));
    const u128 q = estimate >> 64;
    if ((estimate + (u128{digits} << 56)) >> 64 != q) return exactly(x, q);
    u128 sum = 0;
    return std::bit_cast<natural>(
        std::array<u64, words>{u64(sum = (sum >> 64) + column<L>(x) + q * minus_m.limbs[L])...});
  }

 private:
  template <size_t K>
  constexpr u128 column(const operand& x) const {
    return (0 + ... + (x.digit[J] * weights[J].limbs[K]));
  }

  /// The estimate q may be one too low.
  constexpr natural exactly(const operand& x, u128 q) const {
    u128 sum = 0;
    const auto rest = std::bit_cast<natural>(
        std::array<u64, words>{u64(sum = (sum >> 64) + column<L>(x) + q * minus_m.limbs[L])...});
    // With minus_m in place of -m, the carry is q more than the word above `rest`.
    return sum >> 64 != q || rest >= m ? rest - m : rest;
  }
};

template <size_t Bits>
  requires(Bits <= 4096)
struct multiplier<column_ring<Bits>> : digit_multiplier<Bits> {
  using digit_multiplier<Bits>::digit_multiplier;
};

#endif

template <class Source>
using multiplier_of = multiplier<odd_ring<typename decltype(Source::start)::value, true>>;

template <class Source, size_t Count>
inline constexpr auto bare_operands = [] {
  const multiplier_of<Source> by(0U, Source::start.m);
  table<typename multiplier_of<Source>::operand, Count> operands{};
  for (size_t i = 0; i < Count; ++i)
    operands.entries[i] = by.prepare(bare_powers<Source, Count>.entries[i]);
  return operands;
}();

/// The residues of the chunk that starts with `first`, for an odd wide modulus.
template <class Source, natural U, size_t... Ix>
constexpr table<U, sizeof...(Ix)> wide_multiples(const U& first, std::index_sequence<Ix...>) {
  const multiplier_of<Source> by(first, Source::start.m);
  return {{by(bare_operands<Source, sizeof...(Ix)>.entries[Ix])...}};
}

}  // namespace zmod::detail
