// The constants of Montgomery's and Barrett's reductions, and of a prime field.
#pragma once

#include "zmod/detail/units/generators.hpp"

namespace zmod::detail {

/// `Result` is a reduction_constants.
template <class Result, integer M>
constexpr Result reduction_constants_of(const M& modulus, size_t width) {
  using U = natural_t<M>;
  using Roomy = std::conditional_t<bits_of<U> == 0, U, natural_of_width<2 * bits_of<U> + 128>>;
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
          from_natural<typename Result::barrett_type>(Roomy(radix * radix / convert<Roomy>(m)))};
}

template <template <integer> class Field, template <integer> class Reduction>
struct field_constants_task {
  static constexpr size_t operands = 2;

  template <integer P, context C>
  static constexpr Field<value_t<P>> run(size_t width, const P& prime, hints_for<P> known, C& ctx) {
    using U = natural_t<P>;
    if (!ctx.require(is_prime_task::run(prime, ctx), cause::composite_modulus)) return {};
    if (!ctx.require(prime != 2, cause::even_modulus)) return {};
    const U p = magnitude(prime), below = p - 1U;
    factorer<U, C> factors(known.primes(), ctx);
    if (!factors.require_known_to_serve(p)) return {};
    const U generator = once(ctx, [&] { return least_generator<U>({p, p}, factors); });
    const size_t twos = trailing_zeros(below);
    const U root = power_mod(generator, U(below >> twos), p, ctx);
    const U inverse = euclid(root, p, ctx).factor;
    if (ctx.stopped()) return {};
    return {reduction_constants_of<Reduction<value_t<P>>>(prime, width), twos,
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
