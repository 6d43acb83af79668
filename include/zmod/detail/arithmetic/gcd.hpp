// Euclid's algorithm, and what rests on it: inverses and linear congruences.
#pragma once

#include "zmod/detail/arithmetic/division_steps.hpp"
#include "zmod/detail/control/tasks.hpp"

ZMOD_DETAIL_BEGIN_BINDINGS

namespace zmod::detail {

/// A specialisation replaces Euclid's algorithm for U: `euclid(a, m)` and `jacobi(a, n)`.
template <class U>
struct euclid_backend {};

/// Stein's binary algorithm.
template <word U>
constexpr U word_gcd(U a, U b) {
  if (a == 0 || b == 0) return a | b;
  const int twos = std::countr_zero(U(a | b));
  a >>= std::countr_zero(a);
  b >>= std::countr_zero(b);
  while (a != b) {
    const int zeros = std::countr_zero(U(a - b));
    const U smaller = a < b ? a : b;
    a = (a < b ? b - a : a - b) >> zeros, b = smaller;
  }
  return a << twos;
}

/// a * factor = gcd (mod m), with the factor in [0, m / gcd).
template <natural U>
struct cofactor {
  U gcd{}, factor{};

  static constexpr bool has_members = true;
  constexpr void members(auto f) { f(gcd, factor); }
};

/// Two rows of Euclid's table. The factors alternate in sign, so only their sizes are kept.
template <natural U>
struct euclid_rows {
  U r0, r1, t0 = 0U, t1 = 1U;
  bool t0_is_negative = true;

  constexpr void step() {
    const U q = r0 / r1, r = r0 - q * r1, t = t0 + q * t1;
    r0 = r1, r1 = r, t0 = t1, t1 = t, t0_is_negative = !t0_is_negative;
  }

  /// Lehmer's method: takes all the steps that the leading bits settle, in words, and applies
  /// them to the rows at once. False if they settle none.
  constexpr bool leap() {
    if (bit_length(r0) <= 62) return false;
    const size_t from = bit_length(r0) - 62;
    u64 x = bit_field(r0, from, 62), y = bit_field(r1, from, 62), a = 1, b = 0, c = 0, d = 1;
    bool odd = false;
    // Jebelean's condition, with the sum of both cofactors as the bound on each.
    for (u64 q = 0, r = 0, e = 0, f = 0; y >> 31 != 0; odd = !odd) {
      q = x / y, r = x - q * y, e = a + q * c, f = b + q * d;
      if (r < e + f || y - r < e + f + c + d) break;
      x = y, y = r, a = c, b = d, c = e, d = f;
    }
    if (b == 0) return false;
    const U r = U(a) * r0 - U(b) * r1, s = U(d) * r1 - U(c) * r0, t = U(a) * t0 + U(b) * t1;
    t1 = U(c) * t0 + U(d) * t1, t0 = t;
    r0 = odd ? -r : r, r1 = odd ? -s : s, t0_is_negative = t0_is_negative != odd;
    return true;
  }
};

/// Requires a < m.
template <natural U, context C>
constexpr cofactor<U> euclid(const U& a, const U& m, C& ctx) {
  if constexpr (requires { euclid_backend<U>::euclid(a, m); }) {
    ctx.spend(4 * product_cost(m));
    return euclid_backend<U>::euclid(a, m);
  } else {
    euclid_rows<U> rows{m, a};
    const auto turn = [&]() -> u64 {
      if (rows.r1 == 0U) return 0;
      if constexpr (!word<U>)
        if (rows.leap()) return 40 + 20 * word_count(m);
      rows.step();
      return word<U> ? 1 : 20 + 10 * word_count(m);
    };
    repeat(ctx, turn, rows.r0, rows.r1, rows.t0, rows.t1, rows.t0_is_negative);
    // The last row's factor is m / gcd.
    return {rows.r0, rows.t0_is_negative && rows.t0 != 0U ? U(rows.t1 - rows.t0) : rows.t0};
  }
}

/// Never 0 unless both are, even when the context has stopped, so it is safe to divide by.
template <natural U, context C>
constexpr U gcd(const U& a, const U& b, C& ctx) {
  if constexpr (word<U>) {
    ctx.spend(40);
    return word_gcd(a, b);
  } else {
    if (a == b) return a;
    return a < b ? euclid(a, b, ctx).gcd : euclid(b, a, ctx).gcd;
  }
}

/// Requires a, b > 0, and that the result fits.
template <natural U, context C>
constexpr U lcm(const U& a, const U& b, C& ctx) {
  return a == 1U ? b : U(a / gcd(a, b, ctx) * b);
}

struct inverse_task {
  static constexpr cause if_none = cause::no_inverse;

  template <integer A, integer M, context C>
  static constexpr std::optional<value_t<M>> run(const A& a, const M& m, C& ctx) {
    if (!ctx.require(is_positive(m), cause::bad_modulus)) return std::nullopt;
    const natural_t<M> n = magnitude(m), x = reduce(a, n);
    if constexpr (is_wide<natural_t<M>> && !C::staged) {
      if (!std::is_constant_evaluated() && is_odd(n) && n != 1U) {
        const auto quotient = divide_by_steps<timing::variable>(natural_t<M>(1U), x, n);
        if (quotient.exists == 0) return std::nullopt;
        return from_natural<M>(quotient.value);
      }
    }
    const auto result = euclid(x, n, ctx);
    if (result.gcd != 1U || ctx.stopped()) return std::nullopt;
    return from_natural<M>(result.factor);
  }
};

/// x = remainder (mod modulus).
template <natural U>
struct residue_class {
  U remainder, modulus;
};

/// The least x with a x = b (mod m), if any. Requires a, b < m.
template <natural U, context C>
constexpr std::optional<residue_class<U>> solve_linear(const U& a, const U& b, const U& m, C& ctx) {
  const auto [common, factor] = euclid(a, m, ctx);
  if (ctx.stopped() || b % common != 0U) return std::nullopt;
  const U period = m / common;
  return residue_class<U>{mul_mod(U(b / common), factor, period), period};
}

template <natural U, context C>
constexpr std::optional<residue_class<U>> combine(const residue_class<U>& a,
                                                  const residue_class<U>& b, C& ctx) {
  const U gap = sub_mod(b.remainder, U(a.remainder % b.modulus), b.modulus);
  const auto steps = solve_linear(U(a.modulus % b.modulus), gap, b.modulus, ctx);
  if (!steps) return std::nullopt;
  if constexpr (bits_of<U> != 0)
    if (steps->modulus > ~U{} / a.modulus) fail::value_does_not_fit_the_type();
  return residue_class<U>{U(a.remainder + a.modulus * steps->remainder),
                          U(a.modulus * steps->modulus)};
}

struct gcd_task {
  template <integer A, integer B, context C>
  static constexpr wider_t<A, B> run(const A& a, const B& b, C& ctx) {
    using U = common_natural_t<A, B>;
    const U common = detail::gcd(convert<U>(magnitude(a)), convert<U>(magnitude(b)), ctx);
    return ctx.stopped() ? wider_t<A, B>{} : checked_value<wider_t<A, B>>(common);
  }
};

/// `Bezout` holds the gcd, x and y of a x - b y = gcd.
template <template <class> class Bezout>
struct extended_gcd_task {
  template <integer A, integer B, context C>
  static constexpr Bezout<wider_t<A, B>> run(const A& a, const B& b, C& ctx) {
    using U = common_natural_t<A, B>;
    using T = wider_t<A, B>;
    using Double = std::conditional_t<bits_of<U> == 0, U, natural_of_width<2 * bits_of<U>>>;
    if (!is_positive(a) || !is_positive(b))
      fail::argument_is_invalid("extended_gcd needs positive arguments");
    const U first = checked_cast<U>(a), second = checked_cast<U>(b);
    auto [common, x] = euclid(U(first % second), second, ctx);
    if (ctx.stopped()) return {};
    if (x == 0U) x = 1U;  // b divides a.
    const Double y = (convert<Double>(first) * convert<Double>(x) - convert<Double>(common)) /
                     convert<Double>(second);
    return {from_natural<T>(common), from_natural<T>(x), from_natural<T>(y)};
  }
};

template <template <class> class Congruence>
struct crt_task {
  template <integer A, integer M, integer B, integer N, context C>
  static constexpr std::optional<Congruence<wider_t<M, N>>> run(const A& a, const M& m, const B& b,
                                                                const N& n, C& ctx) {
    using U = common_natural_t<M, N>;
    using T = wider_t<M, N>;
    const U first = convert<U>(checked_modulus(m)), second = convert<U>(checked_modulus(n));
    const auto both = combine<U>({reduce(a, first), first}, {reduce(b, second), second}, ctx);
    if (!both) return std::nullopt;
    return Congruence<T>{checked_value<T>(both->remainder), checked_value<T>(both->modulus)};
  }
};

}  // namespace zmod::detail

ZMOD_DETAIL_END_BINDINGS
