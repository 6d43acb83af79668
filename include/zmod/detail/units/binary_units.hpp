// The units modulo a binary polynomial: orders, generators and logarithms.
#pragma once

#include "zmod/detail/primes/irreducibles.hpp"
#include "zmod/detail/units/log_search.hpp"

namespace zmod::detail {

/// 2^k - 1, for the degree k of f: the number of units if f is irreducible.
template <natural U>
constexpr U nonzero_remainders(const U& f) {
  return U(U(1U) << (bit_length(f) - 1)) - 1U;
}

/// A multiple of the order of every unit modulo f. Modulo p^e, the power by 2^(deg p) - 1 is 1 plus
/// a multiple of p, and each squaring doubles the power of p in that multiple.
template <natural U, context C>
constexpr U exponent_of_units(U f, C& ctx) {
  U odd = 1U;
  size_t squarings = 0;
  while (f != 1U && !ctx.stopped()) {
    const U p = irreducible_factor(f, ctx);
    for (u64 e = 0; !ctx.stopped(); ++e) {
      const polynomial_division<U> parts = divide_polynomials(f, p, ctx);
      if (parts.remainder != 0U) break;
      f = parts.quotient;
      if (bit_length(e) > squarings) ++squarings;
    }
    if (!ctx.stopped()) odd = lcm(odd, nonzero_remainders(p), ctx);
  }
  return odd << squarings;
}

/// The order of the unit a modulo f.
template <natural U, context C>
constexpr U binary_order(const U& a, const U& f, factorer<U, C>& factors) {
  if (f == 1U) return f;
  const U n = once(factors.ctx, [&] { return exponent_of_units(f, factors.ctx); });
  return factors.ctx.stopped() ? U(1U) : order_dividing(a, n, binary_ring<U>(f), factors);
}

/// Whether every remainder but 0 is a power of g. That also shows that f is irreducible.
template <natural U, context C>
constexpr bool generates_binary_field(const U& g, const U& f, factorer<U, C>& factors) {
  const binary_ring<U> ring(f);
  const U n = nonzero_remainders(f);
  return f > 1U && power_mod(g, n, ring, factors.ctx) == 1U &&
         no_smaller_order(g, n, ring, factors);
}

/// The units modulo f.
template <natural U>
struct binary_group {
  U f;
  binary_ring<U> ring{f};

  template <context C>
  constexpr U power(const U& x, const U& e, C& ctx) const {
    return power_mod(x, e, ring, ctx);
  }
  constexpr U product(const U& x, const U& y) const { return ring.mul(x, y); }

  /// The walk needs a cyclic group, so it is made in a field where g is not 1.
  template <context C>
  constexpr U prime_order_log(const U& g, const U& h, const U& q, C& ctx) const {
    if (q < 1024U) return search_by_trial(ring, g, h, convert<u32>(q), ctx);
    if (power(h, q, ctx) != 1U) return 0U;
    const U where_one = polynomial_gcd(U(g ^ U(1U)), f, ctx);
    const U rest = divide_polynomials(f, where_one, ctx).quotient;
    if (ctx.stopped()) return 0U;
    const U p = irreducible_factor(rest, ctx);
    if (ctx.stopped()) return 0U;
    return search_by_rho(binary_ring<U>(p), reduce_polynomial(g, p, ctx),
                         reduce_polynomial(h, p, ctx), q, ctx);
  }
};

/// The least x with g^x = h modulo f.
template <natural U, context C>
constexpr std::optional<U> binary_log(const U& g, const U& h, const U& f, factorer<U, C>& factors) {
  C& ctx = factors.ctx;
  const binary_ring<U> ring(f);
  // After so many powers, the part of f that shares a factor with g divides them all.
  const auto tried = u32(bit_length(f));
  if (const u32 x = search_by_trial(ring, g, h, tried, ctx); x < tried) return U(x);
  const U shared = polynomial_gcd(power_mod(g, tried, ring, ctx), f, ctx);
  const U rest = divide_polynomials(f, shared, ctx).quotient;
  if (rest == 1U || reduce_polynomial(h, shared, ctx) != 0U || ctx.stopped()) return std::nullopt;
  const U base = reduce_polynomial(g, rest, ctx), order = binary_order(base, rest, factors);
  auto x =
      log_in_group(binary_group<U>{rest}, base, reduce_polynomial(h, rest, ctx), order, factors);
  if (!x || ctx.stopped()) return std::nullopt;
  while (x->remainder < tried) x->remainder += x->modulus;
  return x->remainder;
}

/// work(f, factorer), after the checks that all these tasks make. Numbers that fit a word are
/// factored without help.
template <class Result, integer F, context C, class Work>
constexpr Result with_factorer(const F& polynomial, hints_for<F> known, C& ctx, Work work) {
  if (!ctx.require(is_positive(polynomial), cause::bad_modulus)) return {};
  return in_word_if_short(magnitude(polynomial), [&]<natural U>(const U& f) -> Result {
    if constexpr (std::same_as<U, natural_t<F>>) {
      factorer<U, C> factors(known.primes(), ctx);
      return work(f, factors);
    } else {
      const hints<U> none;
      factorer<U, C> factors(none.primes(), ctx);
      return work(f, factors);
    }
  });
}

struct gf2_log_task {
  template <integer A, integer T, integer F, context C>
  static constexpr auto run(const A& a, const T& target, const F& polynomial, hints_for<F> known,
                            C& ctx) {
    using Result = std::optional<value_t<F>>;
    return with_factorer<Result>(polynomial, known, ctx, [&](const auto& f, auto& factors) {
      const auto x =
          binary_log(reduce_polynomial(a, f, ctx), reduce_polynomial(target, f, ctx), f, factors);
      return x ? Result(from_natural<F>(*x)) : std::nullopt;
    });
  }
};

struct gf2_order_task {
  static constexpr size_t operands = 2;
  static constexpr cause if_none = cause::no_order;

  template <integer A, integer F, context C>
  static constexpr auto run(const A& a, const F& polynomial, hints_for<F> known, C& ctx) {
    using Result = std::optional<value_t<F>>;
    return with_factorer<Result>(polynomial, known, ctx, [&](const auto& f, auto& factors) {
      const auto unit = reduce_polynomial(a, f, ctx);
      if (polynomial_gcd(unit, f, ctx) != 1U) return Result();
      return Result(from_natural<F>(binary_order(unit, f, factors)));
    });
  }
};

/// The least generator of the field modulo f; nothing if f is reducible.
template <natural U, context C>
constexpr std::optional<U> least_binary_generator(const U& f, factorer<U, C>& factors) {
  C& ctx = factors.ctx;
  if (!once(ctx, [&] { return is_irreducible_polynomial(f, ctx); })) return std::nullopt;
  const binary_ring<U> ring(f);
  const U n = nonzero_remainders(f);
  const factorization<U> primes = factors.all(n);
  u32 g = n == 1U ? 1 : 2;
  while (!ctx.stopped() && !once(ctx, [&] { return no_smaller_order(U(g), n, ring, primes, ctx); }))
    ++g;
  return U(g);
}

struct gf2_generator_task {
  static constexpr size_t operands = 1;
  static constexpr cause if_none = cause::reducible_polynomial;

  template <integer F, context C>
  static constexpr auto run(const F& polynomial, hints_for<F> known, C& ctx) {
    using Result = std::optional<value_t<F>>;
    return with_factorer<Result>(polynomial, known, ctx, [&](const auto& f, auto& factors) {
      const auto g = least_binary_generator(f, factors);
      return g ? Result(from_natural<F>(*g)) : std::nullopt;
    });
  }
};

struct is_primitive_polynomial_task {
  static constexpr size_t operands = 1;

  template <integer F, context C>
  static constexpr bool run(const F& polynomial, hints_for<F> known, C& ctx) {
    return checked_polynomial(polynomial) != 0U &&
           with_factorer<bool>(polynomial, known, ctx, [&](const auto& f, auto& factors) {
             return generates_binary_field(reduce_polynomial(2U, f, ctx), f, factors);
           });
  }
};

}  // namespace zmod::detail
