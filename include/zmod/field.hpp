// The constants that an implementation of a prime field needs, and primes for transforms.
#pragma once

#include "zmod/constants.hpp"

namespace zmod {

/// For arithmetic modulo an odd m in n limbs of w bits, with R = 2^(w n).
template <integer M>
struct reduction_constants {
  using barrett_type =
      std::conditional_t<detail::traits_of<M>::digits == 0, M,
                         wide<detail::ceil_div(detail::traits_of<M>::digits, 64) * 64 + 64>>;

  std::size_t limbs = 0;            ///< n, the fewest limbs that hold m
  M r{};                            ///< R mod m
  M r2{};                           ///< R^2 mod m
  M r3{};                           ///< R^3 mod m
  std::uint64_t minus_inverse = 0;  ///< -1 / m mod 2^w
  barrett_type barrett{};           ///< floor(R^2 / m)
};

/// The same for a prime p, with p - 1 = 2^s t and t odd. No value is in Montgomery form.
template <integer P>
struct prime_field : reduction_constants<P> {
  std::size_t two_adicity = 0;  ///< s
  P generator{};                ///< The least primitive root g
  P root_of_unity{};            ///< g^t, of order 2^s
  P root_of_unity_inverse{};
};

namespace detail {

template <integer M>
constexpr reduction_constants<value_t<M>> montgomery_constants(const M& modulus, size_t width) {
  using U = natural_t<M>;
  using Roomy = std::conditional_t<bits_of<U> == 0, U, natural_of_width<2 * bits_of<U> + 128>>;
  using result = reduction_constants<value_t<M>>;
  const U m = checked_modulus(modulus);
  if (!is_odd(m)) fail::modulus_must_be_odd();
  if (m == 1U) fail::argument_is_invalid("the modulus must be above 1");
  if (width != 8 && width != 16 && width != 32 && width != 64)
    fail::argument_is_invalid("a limb has 8, 16, 32 or 64 bits");
  const size_t limbs = ceil_div(bit_length(m), width);
  const Roomy radix = Roomy(1U) << limbs * width;
  const U r = reduce(radix, m), r2 = mul_mod(r, r, m);
  return {limbs,
          from_natural<M>(r),
          from_natural<M>(r2),
          from_natural<M>(mul_mod(r2, r, m)),
          (0 - inverse_mod_radix(word_at(m, 0))) & ~u64{0} >> (64 - width),
          from_natural<typename result::barrett_type>(Roomy(radix * radix / convert<Roomy>(m)))};
}

template <integer P, context C>
constexpr prime_field<value_t<P>> field_constants(const P& prime, size_t width,
                                                  const hints_for<P>& known, C& ctx) {
  using U = natural_t<P>;
  if (!ctx.require(detail::is_prime(prime, ctx), cause::composite_modulus)) return {};
  const U p = magnitude(prime), below = p - 1U;
  const auto generator = detail::primitive_root(p, hints<U>(known.primes()), ctx);
  if (ctx.stopped()) return {};
  const size_t twos = trailing_zeros(below);
  const U root = power_mod(*generator, U(below >> twos), p, ctx);
  const U inverse = euclid(root, p, ctx).factor;
  if (ctx.stopped()) return {};
  return {detail::montgomery_constants(prime, width), twos, from_natural<P>(*generator),
          from_natural<P>(root), from_natural<P>(inverse)};
}

template <auto P, size_t Width, auto... Primes>
struct field_job {
  static constexpr auto run(staged_context& ctx) {
    return detail::field_constants(P, Width, known_primes<decltype(P), Primes...>(ctx), ctx);
  }
};

/// The greatest prime k order + 1 of `bits` bits with k < `limit`.
template <natural U, context C>
constexpr std::optional<U> ntt_prime_below(U limit, size_t bits, const U& order, C& ctx) {
  while (limit != 0U && !ctx.stopped()) {
    const U candidate = --limit * order + 1U;
    if (bit_length(candidate) < bits) break;
    if (is_prime_natural(candidate, ctx)) return candidate;
  }
  return std::nullopt;
}

template <integer T>
struct ntt_prime_generator {
  using state = natural_t<T>;

  size_t bits;
  state order;

  /// One more than the greatest k for which k order + 1 has at most `bits` bits.
  constexpr state first_limit() const {
    const state half = state(1U) << (bits - 1);
    return state((half - 1U) * 2U) / order + 1U;
  }
  constexpr std::optional<state> first() const { return below(first_limit()); }
  constexpr std::optional<state> next(const state& p) const { return below((p - 1U) / order); }
  constexpr T value(const state& p) const { return from_natural<T>(p); }

  constexpr std::optional<state> below(const state& limit) const {
    plain_context ctx;
    return checked(ntt_prime_below(limit, bits, order, ctx), ctx);
  }
};

}  // namespace detail

/// The constants of Montgomery's and Barrett's reductions for limbs of 8, 16, 32 or 64 bits.
/// Requires an odd m > 1.
template <integer M>
[[nodiscard]] constexpr reduction_constants<detail::value_t<M>> montgomery_constants(
    const M& m, std::size_t limb_bits = 64) {
  return detail::montgomery_constants(m, limb_bits);
}

/// Those constants and the roots of unity of an odd prime p. Costs factoring p - 1.
template <integer P>
[[nodiscard]] constexpr prime_field<detail::value_t<P>> field_constants(
    const P& p, std::size_t limb_bits = 64, const detail::hints_for<P>& known = {}) {
  detail::plain_context ctx(known.limit().products);
  return detail::checked(detail::field_constants(p, limb_bits, known, ctx), ctx);
}

/// The same, certain to be computed by the compiler. `Primes` are known factors of P - 1.
template <integer auto P, std::size_t LimbBits = 64, integer auto... Primes>
inline constexpr auto field_constants_v =
    detail::staged_value<detail::field_job<P, LimbBits, Primes...>>();

/// The primes of exactly `bits` bits that are 1 modulo `order`, as a lazy range of T, largest
/// first. Requires order > 0, bits >= 2, and that T holds both.
template <integer T = std::uint64_t, integer N>
[[nodiscard]] constexpr auto ntt_primes(std::size_t bits, const N& order) {
  constexpr std::size_t digits = detail::traits_of<T>::digits;
  if (!detail::is_positive(order)) detail::fail::order_must_be_positive();
  if (bits < 2) detail::fail::argument_is_invalid("a prime has at least 2 bits");
  if (digits != 0 && bits > digits) detail::fail::value_does_not_fit_the_type();
  return detail::generated_range(
      detail::ntt_prime_generator<T>{bits, narrow<detail::natural_t<T>>(order)});
}

}  // namespace zmod
