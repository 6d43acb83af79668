// Many independent powers or inverses at once. A vector kernel is chosen at run time.
#pragma once

#include "zmod/detail/arithmetic/batch.hpp"
#include "zmod/powmod.hpp"
#include "zmod/residue.hpp"

namespace zmod::batch {

/// A contiguous range of integers: an array, a std::vector or a std::span.
template <class R>
concept integer_span = std::ranges::contiguous_range<R> && std::ranges::sized_range<R> &&
                       integer<std::ranges::range_value_t<R>>;

/// One integer for each case, or one for all of them.
template <class T>
concept operand = integer<T> || integer_span<const T&>;

/// out[i] = powmod(bases[i], exponents[i], moduli[i]). Each of the three is a contiguous range as
/// long as `out`, or one integer that all cases share. `out` holds the moduli's type, and may be
/// one of the inputs. Odd moduli and exponents of up to 64 bits are computed in vectors.
/// A bad length or modulus is an error before anything is written.
template <operand A, operand E, operand M, integer_span Out>
  requires(integer<M> ||
           std::same_as<std::ranges::range_value_t<Out>, std::ranges::range_value_t<M>>)
void powmod(const A& bases, const E& exponents, const M& moduli, Out&& out) {
  using T = std::ranges::range_value_t<Out>;
  const std::span<T> results(std::ranges::data(out), std::ranges::size(out));
  if constexpr (integer<M>) {
    detail::powmod_each(bases, exponents, narrow<T>(detail::checked_modulus(moduli)), results);
  } else {
    detail::powmod_each(bases, exponents, moduli, results);
  }
}

/// out[i] = 1 / values[i] mod m, or 0 where there is no inverse. Returns how many have none.
/// Requires m > 0 and equal lengths; `out` may be `values`. Costs a few products for each value,
/// and one inversion for each 64 of them, unless one of those is no unit.
template <integer_span In, integer M, integer_span Out>
std::size_t inverse(const In& values, const M& modulus, Out&& out) {
  using T = std::ranges::range_value_t<Out>;
  return detail::invert_each(values, modulus,
                             std::span<T>(std::ranges::data(out), std::ranges::size(out)));
}

/// A contiguous range of mod<M> or of dynamic_mod<T>.
template <class R>
concept residue_span = std::ranges::contiguous_range<R> && std::ranges::sized_range<R> &&
                       std::is_empty_v<typename std::ranges::range_value_t<R>::modulus_type>;

/// out[i] = bases[i].pow(exponents[i]). Either may be one value that all cases share, and `out`
/// may be `bases`. A bad length is an error before anything is written.
template <class A, operand E, residue_span Out>
  requires(residue_span<const A&> || std::convertible_to<A, std::ranges::range_value_t<Out>>)
void powmod(const A& bases, const E& exponents, Out&& out) {
  detail::powmod_residues(bases, exponents,
                          std::span(std::ranges::data(out), std::ranges::size(out)));
}

/// `inverse` for residues, which know their modulus.
template <residue_span In, residue_span Out>
  requires std::convertible_to<std::ranges::range_value_t<In>, std::ranges::range_value_t<Out>>
std::size_t inverse(const In& values, Out&& out) {
  return detail::invert_residues(values, std::span(std::ranges::data(out), std::ranges::size(out)));
}

}  // namespace zmod::batch
