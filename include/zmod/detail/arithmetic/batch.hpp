// Many powers or inverses at once. An operand is a contiguous range, or one value for all cases.
#pragma once

#include <algorithm>
#include <ranges>
#include <span>

#include "zmod/detail/arithmetic/kernels/lanes_avx2.hpp"
#include "zmod/detail/arithmetic/kernels/lanes_ifma.hpp"
#include "zmod/detail/arithmetic/powers.hpp"

namespace zmod::detail {

template <class T>
const auto& operand_at(const T& operand, [[maybe_unused]] size_t i) {
  if constexpr (!std::ranges::range<const T&>) {
    return operand;
  } else {
    return std::ranges::data(operand)[i];
  }
}

template <class T>
using operand_t = value_t<std::remove_cvref_t<decltype(operand_at(std::declval<T>(), 0))>>;

template <class T>
void check_length([[maybe_unused]] const T& operand, [[maybe_unused]] size_t length) {
  if constexpr (std::ranges::range<const T&>)
    if (std::ranges::size(operand) != length)
      fail::argument_is_invalid("the spans differ in length");
}

/// Arithmetic on `count` moduli side by side; see avx2_lanes.
template <class L>
concept lanes = requires(L& ring, typename L::values& x) {
  L::count;
  ring.mul(x, x, x);
};

/// x^e in every lane, two bits at a time, for table = {1, x} on entry. The result is at most m.
template <lanes L>
void power_in_lanes(const L& ring, typename L::values (&table)[4], const typename L::words& e,
                    size_t bits, typename L::values& result) {
  typename L::values factor;
  ring.mul(table[2], table[1], table[1]);
  ring.mul(table[3], table[2], table[1]);
  size_t bit = bits == 0 ? 0 : (bits - 1) / 2 * 2;
  L::choose(result, table, e, bit);
  while (bit > 0) {
    L::choose(factor, table, e, bit -= 2);
    ring.mul(result, result, result);
    ring.mul(result, result, result);
    ring.mul(result, result, factor);
  }
  for (size_t i = 0; i < L::count; ++i) L::set(factor, i, 1);
  ring.mul(result, result, factor);
}

/// Gathers the cases that the lanes can take, and does the others one by one.
template <lanes L, class A, class E, class M, integer T>
void powmod_in_lanes(const A& bases, const E& exponents, const M& moduli, std::span<T> out) {
  using U = typename L::natural;
  for (size_t next = 0; next < out.size();) {
    L ring{};
    typename L::values table[4], result;
    typename L::words e;
    size_t place[L::count], filled = 0;
    u64 all_bits = 0;
    for (size_t i = 0; i < L::count; ++i) {
      for (; next < out.size() &&
             (operand_at(moduli, next) % 2 == 0 || is_negative(operand_at(exponents, next)));
           ++next)
        out[next] = powmod_now(operand_at(bases, next), operand_at(exponents, next),
                               operand_at(moduli, next));
      const bool spare = next == out.size();
      const U m = spare ? 1 : convert<U>(magnitude(operand_at(moduli, next)));
      ring.set_modulus(i, m);
      ring.enter(table[0], i, 1);
      ring.enter(table[1], i, spare ? 0 : reduce(operand_at(bases, next), m));
      all_bits |= e.lane[i] = spare ? 0 : magnitude(operand_at(exponents, next));
      if (!spare) place[filled++] = next++;
    }
    L::run([&] { power_in_lanes(ring, table, e, bit_length(all_bits), result); });
    for (size_t i = 0; i < filled; ++i)
      out[place[i]] =
          from_natural<T>(L::get(result, i) == L::get(ring.m, i) ? 0 : L::get(result, i));
  }
}

template <class A, class E, class M, integer T>
void powmod_each(const A& bases, const E& exponents, const M& moduli, std::span<T> results) {
  check_length(bases, results.size()), check_length(exponents, results.size()),
      check_length(moduli, results.size());
  for (size_t i = 0; i < (integer<M> ? 1 : results.size()); ++i)
    checked_modulus(operand_at(moduli, i));
  // A shared operand is copied, since it may be an element of `out`.
  const std::conditional_t<integer<A>, operand_t<A>, const A&> a = bases;
  const std::conditional_t<integer<E>, operand_t<E>, const E&> e = exponents;
  const std::conditional_t<integer<M>, T, const M&> m = moduli;
  if constexpr (standard_integer<operand_t<E>>) {
    const auto in_lanes = [&]<class L>(std::type_identity<L>) {
      powmod_in_lanes<L>(a, e, m, results);
    };
    if (results.size() >= 8 && tuned::with_lanes<T>(in_lanes)) return;
  }
  for (size_t i = 0; i < results.size(); ++i)
    results[i] = powmod_now(operand_at(a, i), operand_at(e, i), operand_at(m, i));
}

inline constexpr size_t batch_block = 64;

/// Residues that a limb holds take the lanes as integers, a block at a time.
template <class A, class E, class R>
void powmod_residues(const A& bases, const E& exponents, std::span<R> results) {
  check_length(bases, results.size()), check_length(exponents, results.size());
  // A shared base is copied, since it may be an element of `out`.
  const std::conditional_t<std::ranges::range<const A&>, const A&, R> a = bases;
  using U = ring_natural_t<std::remove_cvref_t<decltype(R::modulus_type::ring())>>;
  for (size_t first = 0; first < results.size(); first += batch_block) {
    const size_t count = (std::min)(results.size() - first, batch_block);
    if constexpr (word<U>) {
      U x[batch_block];
      operand_t<E> e[batch_block];
      for (size_t i = 0; i < count; ++i)
        x[i] = U(R(operand_at(a, first + i))), e[i] = operand_at(exponents, first + i);
      const std::span<U> block(x, count);
      powmod_each(block, std::span(e, count), checked_cast<U>(R::modulus()), block);
      std::ranges::copy(block, &results[first]);
    } else {
      for (size_t i = first; i < first + count; ++i)
        results[i] = R(operand_at(a, i)).pow(operand_at(exponents, i));
    }
  }
}

/// Montgomery's trick: one inversion of a product gives the inverse of each of its factors. Calls
/// write(i, 1 / read(i)), with 0 for a non-unit, and returns how many of those there were.
template <ring R, std::invocable<size_t> Read, std::invocable<size_t, element_t<R>> Write>
size_t invert_elements(const R& ring, size_t length, Read read, Write write) {
  const auto invert = [&](const element_t<R>& x) {
    const auto inverse = now<inverse_task>(ring.leave(x), ring.modulus());
    return inverse ? std::optional(ring.enter(*inverse)) : std::nullopt;
  };
  size_t non_units = 0;
  for (size_t first = 0; first < length; first += batch_block) {
    const size_t count = (std::min)(length - first, batch_block);
    element_t<R> x[batch_block], before[batch_block], product = ring.one();
    for (size_t i = 0; i < count; ++i)
      x[i] = read(first + i), before[i] = product, product = ring.mul(product, x[i]);
    const auto whole = invert(product);
    if (whole) product = *whole;
    for (size_t i = count; i-- > 0;) {
      const auto one = whole ? ring.mul(product, before[i]) : invert(x[i]);
      product = ring.mul(product, x[i]);
      write(first + i, one.value_or(element_t<R>{}));
      if (!one) ++non_units;
    }
  }
  return non_units;
}

template <class In, integer M, integer T>
size_t invert_each(const In& values, const M& modulus, std::span<T> results) {
  check_length(values, results.size());
  const any_ring<natural_t<T>> ring(magnitude(checked_value<T>(checked_modulus(modulus))));
  return invert_elements(
      ring, results.size(),
      [&](size_t i) { return ring.enter(reduce(operand_at(values, i), ring.modulus())); },
      [&](size_t i, const auto& x) { results[i] = from_natural<T>(ring.leave(x)); });
}

template <class In, class R>
size_t invert_residues(const In& values, std::span<R> results) {
  check_length(values, results.size());
  return invert_elements(
      R::modulus_type::checked_ring(), results.size(),
      [&](size_t i) { return operand_at(values, i).held_.x; },
      [&](size_t i, const auto& x) { results[i].held_.x = x; });
}

}  // namespace zmod::detail
