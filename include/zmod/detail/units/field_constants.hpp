// The constants of Montgomery's and Barrett's reductions, and of a prime field.
#pragma once

#include <utility>

#include "zmod/detail/units/generators.hpp"

namespace zmod::detail {

/// For a modulus m in limbs of `width` bits.
template <natural U>
struct limb_constants {
  /// Holds the square of the radix of all the limbs.
  using Roomy = std::conditional_t<bits_of<U> == 0, U, natural_of_width<2 * bits_of<U> + 128>>;

  U m;
  size_t width;

  constexpr size_t limbs() const { return ceil_div(bit_length(m), width); }
  constexpr U radix() const { return reduce(Roomy(Roomy(1U) << limbs() * width), m); }
  constexpr u64 minus_inverse() const {
    return (0 - inverse_mod_radix(word_at(m, 0))) & ~u64{0} >> (64 - width);
  }
  constexpr Roomy barrett() const { return (Roomy(1U) << 2 * limbs() * width) / convert<Roomy>(m); }
};

/// `Result` is a reduction_constants.
template <class Result, integer M>
constexpr Result reduction_constants_of(const M& modulus, size_t width) {
  const limb_constants<natural_t<M>> of{checked_modulus(modulus), width};
  if (!is_odd(of.m)) fail::modulus_must_be_odd();
  if (of.m == 1U) fail::argument_is_invalid("the modulus must be above 1");
  if (width != 8 && width != 16 && width != 32 && width != 64)
    fail::argument_is_invalid("a limb has 8, 16, 32 or 64 bits");
  const natural_t<M> r = of.radix(), r2 = mul_mod(r, r, of.m);
  return {of.limbs(),          from_natural<M>(r),
          from_natural<M>(r2), from_natural<M>(mul_mod(r2, r, of.m)),
          of.minus_inverse(),  from_natural<typename Result::barrett_type>(of.barrett())};
}

/// Roots of unity modulo an odd p, as powers of a generator. It tests that p is prime, and finds or
/// tests the generator, only when an answer depends on it, and then once.
template <natural U, context C>
class field_roots {
 public:
  /// Without a `generator`, the least one is used.
  constexpr field_roots(const U& odd, const std::optional<U>& generator, factorer<U, C>& factors)
      : p_(odd), below_(odd - 1U), generator_(generator), factors_(factors), ctx_(factors.ctx) {}

  constexpr size_t twos() const { return trailing_zeros(below_); }

  /// A given generator is tested in full, which needs the primes of p - 1.
  constexpr U generator() {
    const U g = candidate();
    if (!std::exchange(generates_, true) && !ctx_.stopped())
      ctx_.require(g != 0U && no_smaller_order(g, below_, p_, factors_), cause::no_generator);
    return g;
  }

  /// g^((p - 1) / q^k), for a prime q. Its order is q^k unless g is a q-th power, so that is all
  /// the test that g needs.
  constexpr U root(u32 q, size_t k) {
    const U order = exact_power(U(q), k);
    if (!require_prime() || !ctx_.require(below_ % order == 0U, cause::no_root_of_unity)) return 1U;
    const U g = candidate(), x = power_mod(g, U(below_ / order), p_, ctx_);
    const bool exact = g != 0U && (generates_ || power_mod(x, U(order / q), p_, ctx_) != 1U);
    return ctx_.require(exact, cause::no_generator) ? x : U(1U);
  }

  constexpr U least_non_residue() {
    u32 n = 2;
    if (require_prime())
      while (jacobi_of_word(n, p_) != -1) ++n;
    return n;
  }

 private:
  constexpr bool require_prime() {
    if (std::exchange(tested_, true)) return !ctx_.stopped();
    return ctx_.require(is_prime_task::run(p_, ctx_), cause::composite_modulus) &&
           factors_.require_known_to_serve(p_);
  }

  constexpr U candidate() {
    if (require_prime() && !generator_) {
      generator_ = once(ctx_, [&] { return least_generator<U>({p_, p_}, factors_); });
      generates_ = true;
    }
    return generator_.value_or(U(1U));
  }

  U p_, below_;
  std::optional<U> generator_;
  factorer<U, C>& factors_;
  C& ctx_;
  bool tested_ = false, generates_ = false;
};

template <template <class> class Field, template <class> class Reduction>
struct field_constants_task {
  static constexpr size_t operands = 2;

  template <integer P, context C>
  static constexpr Field<value_t<P>> run(size_t width, const P& prime, hints_for<P> known, C& ctx) {
    using U = natural_t<P>;
    if (!ctx.require(prime > 1, cause::composite_modulus)) return {};
    if (!ctx.require(prime != 2, cause::even_modulus)) return {};
    const U p = magnitude(prime);
    factorer<U, C> factors(known.primes(), ctx);
    field_roots<U, C> roots(p, std::nullopt, factors);
    const U generator = roots.generator(), root = roots.root(2, roots.twos());
    const U inverse = euclid(root, p, ctx).factor;
    if (ctx.stopped()) return {};
    return {reduction_constants_of<Reduction<value_t<P>>>(prime, width), roots.twos(),
            from_natural<P>(generator), from_natural<P>(root), from_natural<P>(inverse)};
  }
};

/// The task's constant. The value after P is the size of a limb if it could be one, as none of
/// those is a prime, and otherwise the first known prime.
template <class Task, auto P, auto Next = 64, auto... Known>
constexpr auto field_constant() {
  if constexpr (Next == 8 || Next == 16 || Next == 32 || Next == 64) {
    return constant<Task, size_t(Next), P, Known...>();
  } else {
    return constant<Task, size_t{64}, P, Next, Known...>();
  }
}

}  // namespace zmod::detail
