// Division, Euclid's algorithm and powers for binary polynomials.
#pragma once

#include "zmod/detail/arithmetic/gcd.hpp"
#include "zmod/detail/arithmetic/ring_power.hpp"
#include "zmod/detail/arithmetic/rings/binary_ring.hpp"
#include "zmod/detail/arithmetic/static_modulus.hpp"

namespace zmod::detail {

template <integer A>
constexpr natural_t<A> checked_polynomial(const A& a) {
  if (is_negative(a)) fail::argument_is_invalid("a binary polynomial must not be negative");
  return magnitude(a);
}

/// The effort of shifting one polynomial the size of f, and adding it to another.
template <natural U>
constexpr u64 shift_cost(const U& f) {
  return word<U> ? 2 : 8 + 2 * word_count(f) * (64 / limb_bits);
}

template <natural U>
struct polynomial_division {
  U quotient, remainder;
};

/// Requires f != 0.
template <natural U, context C>
constexpr polynomial_division<U> divide_polynomials(U a, const U& f, C& ctx) {
  U quotient = 0U;
  const size_t length = bit_length(f);
  const auto cancel_leading_term = [&]() -> u64 {
    const size_t have = bit_length(a);
    if (have < length) return 0;
    a ^= f << (have - length), quotient |= U(1U) << (have - length);
    return 2 * shift_cost(a);
  };
  repeat(ctx, cancel_leading_term, a, quotient);
  return {quotient, a};
}

/// a modulo f != 0.
template <integer A, natural U, context C>
constexpr U reduce_polynomial(const A& a, const U& f, C& ctx) {
  using W = common_natural_t<A, U>;
  const natural_t<A> bits = checked_polynomial(a);
  if (bit_length(bits) < bit_length(f)) return convert<U>(bits);
  const W rest = divide_polynomials(convert<W>(bits), convert<W>(f), ctx).remainder;
  return ctx.stopped() ? U(0U) : convert<U>(rest);
}

/// gcd(a, f), and what a is multiplied by to give it modulo f. Requires a < f.
template <natural U, context C>
constexpr cofactor<U> polynomial_euclid(U a, U f, C& ctx) {
  U for_a = 1U, for_f = 0U;
  const auto cancel_leading_term = [&]() -> u64 {
    const size_t length = bit_length(a), have = bit_length(f);
    if (length == 0) return 0;
    if (have >= length) {
      f ^= a << (have - length), for_f ^= for_a << (have - length);
    } else {
      std::swap(a, f), std::swap(for_a, for_f);
    }
    return 2 * shift_cost(f);
  };
  repeat(ctx, cancel_leading_term, a, f, for_a, for_f);
  return {f, for_f};
}

/// Requires f != 0.
template <natural U, context C>
constexpr U polynomial_gcd(const U& a, const U& f, C& ctx) {
  return polynomial_euclid(reduce_polynomial(a, f, ctx), f, ctx).gcd;
}

/// a as even^2 + x odd^2: squaring only spreads the coefficients out.
template <natural U>
struct even_and_odd {
  U even = 0U, odd = 0U;

  constexpr explicit even_and_odd(const U& a) {
    for (size_t i = bit_length(a); i-- > 0;)
      if (test_bit(a, i)) (i % 2 == 0 ? even : odd) |= U(1U) << i / 2;
  }
};

/// The least square root of a < f. It needs a multiple (k^2 + x l^2) f with the same odd part as a,
/// and that part is k f.odd + l f.even, which Euclid's algorithm solves.
template <natural U, context C>
constexpr std::optional<U> polynomial_sqrt(const U& a, const U& f, C& ctx) {
  const binary_ring<U> ring(f);
  const even_and_odd<U> wanted(a), given(f);
  cofactor<U> k{given.odd, 1U};
  U l = 0U;
  if (given.even != 0U) {
    k = polynomial_euclid(reduce_polynomial(given.odd, given.even, ctx), given.even, ctx);
    l = divide_polynomials(U(k.gcd ^ ring.mul(k.factor, given.odd)), given.even, ctx).quotient;
  }
  const polynomial_division<U> times = divide_polynomials(wanted.odd, k.gcd, ctx);
  if (times.remainder != 0U) return std::nullopt;
  const U step = ring.mul(k.factor, given.even) ^ ring.mul(l, given.odd) << 1;
  const U root = wanted.even ^ ring.mul(times.quotient, reduce_polynomial(step, f, ctx));
  return reduce_polynomial(root, divide_polynomials(f, k.gcd, ctx).quotient, ctx);
}

/// With this, a binary ring is a group for the algorithms on units.
template <natural U, natural E, context C>
constexpr U power_mod(const U& a, const E& e, const binary_ring<U>& ring, C& ctx) {
  return once(ctx, [&] { return ring_power(ring, a, e, ctx); });
}

/// work(f), in a word if GMP's f fits one.
template <natural U, class Work>
constexpr auto in_word_if_short(const U& f, Work work) {
  if constexpr (bits_of<U> == 0)
    if (bit_length(f) <= 64) return work(convert<u64>(f));
  return work(f);
}

struct gf2_mul_task {
  template <integer A, integer B, integer F, context C>
  static constexpr value_t<F> run(const A& a, const B& b, const F& polynomial, C& ctx) {
    if (!ctx.require(is_positive(polynomial), cause::bad_modulus)) return {};
    return in_word_if_short(magnitude(polynomial), [&]<natural U>(const U& f) {
      const U x = reduce_polynomial(a, f, ctx), y = reduce_polynomial(b, f, ctx);
      return from_natural<F>(binary_ring<U>(f).mul(x, y));
    });
  }
};

struct gf2_pow_task {
  template <integer A, integer E, integer F, context C>
  static constexpr value_t<F> run(const A& a, const E& e, const F& polynomial, C& ctx) {
    if (!ctx.require(is_positive(polynomial), cause::bad_modulus)) return {};
    return in_word_if_short(magnitude(polynomial), [&]<natural U>(const U& f) -> value_t<F> {
      U base = reduce_polynomial(a, f, ctx);
      if (is_negative(e)) {
        const cofactor<U> inverted = polynomial_euclid(base, f, ctx);
        if (!ctx.require(inverted.gcd == 1U, cause::no_inverse)) return {};
        base = inverted.factor;
      }
      return from_natural<F>(power_mod(base, magnitude(e), binary_ring<U>(f), ctx));
    });
  }
};

struct gf2_inverse_task {
  template <integer A, integer F, context C>
  static constexpr std::optional<value_t<F>> run(const A& a, const F& polynomial, C& ctx) {
    const natural_t<F> f = magnitude(polynomial);
    const auto inverted = polynomial_euclid(reduce_polynomial(a, f, ctx), f, ctx);
    if (inverted.gcd != 1U) return std::nullopt;
    return from_natural<F>(inverted.factor);
  }
};

struct gf2_sqrt_task {
  template <integer A, integer F, context C>
  static constexpr std::optional<value_t<F>> run(const A& a, const F& polynomial, C& ctx) {
    const natural_t<F> f = magnitude(polynomial);
    const auto root = polynomial_sqrt(reduce_polynomial(a, f, ctx), f, ctx);
    return root ? std::optional(from_natural<F>(*root)) : std::nullopt;
  }
};

struct gf2_div_task {
  template <integer A, integer F, context C>
  static constexpr value_t<A> run(const A& a, const F& f, C& ctx) {
    using U = common_natural_t<A, F>;
    const U dividend = convert<U>(checked_polynomial(a)),
            divisor = convert<U>(checked_polynomial(f));
    if (divisor == 0U) fail::division_by_zero();
    return from_natural<A>(divide_polynomials(dividend, divisor, ctx).quotient);
  }
};

/// The ring of a polynomial that the compiler knows, in the narrowest type that its degree allows.
template <auto F>
struct static_polynomial {
  static_assert(sizeof(diagnose_modulus<F>()) != 0);
  static constexpr natural_t<decltype(F)> f = is_positive(F) ? magnitude(F) : 1U;
  using stored = least_unsigned<bit_length(f) - 1>;
  using U = natural_t<stored>;
  static constexpr binary_ring<U> ring{f};

  template <integer A>
  static constexpr stored enter(const A& a) {
    const auto rest = [&](plain_context& ctx) { return reduce_polynomial(a, f, ctx); };
    return stored(convert<U>(checked(plain_context(), rest)));
  }
  static constexpr stored mul(const stored& a, const stored& b) { return stored(ring.mul(a, b)); }
  template <natural E>
  static constexpr stored power(const stored& a, const E& e) {
    return stored(now<ring_power_task>(ring, U(a), e));
  }
};

}  // namespace zmod::detail
