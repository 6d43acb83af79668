// The constants of a field by name. `Field` is a field_description, and `Name` is field_name.
#pragma once

#include <array>

#include "zmod/detail/units/field_constants.hpp"

namespace zmod::detail {

template <natural U, context C>
class named_constants {
 public:
  using value = typename limb_constants<U>::Roomy;

  /// Requires a description that `admits`.
  template <class Field>
  constexpr named_constants(const Field& field, factorer<U, C>& factors)
      : of_{magnitude(field.modulus), field.limb_bits},
        roots_(of_.m,
               field.generator.given ? std::optional(reduce(field.generator.value, of_.m))
                                     : std::nullopt,
               factors),
        ctx_(factors.ctx),
        r_(field.montgomery == 0 ? of_.radix() : power(U(2U), field.montgomery)),
        form_(field.montgomery == 0 ? U(1U) : r_) {}

  template <class Field>
  static constexpr bool admits(const Field& field, C& ctx) {
    return ctx.require(is_positive(field.modulus), cause::bad_modulus) &&
           ctx.require(is_odd(magnitude(field.modulus)), cause::even_modulus) &&
           ctx.require(field.modulus != 1, cause::composite_modulus) &&
           ctx.require(field.limb_bits >= 1 && field.limb_bits <= 64, cause::bad_limbs);
  }

  /// Calls visit(index, value) for the constant's one value, or for a list from its end.
  template <class Name, std::invocable<size_t, const value&> Visit>
  constexpr void each_value(Name name, Visit visit) {
    const U& p = of_.m;
    const size_t s = roots_.twos();
    const auto plain = [&](const auto& x) {
      if (!ctx_.stopped()) visit(0, convert<value>(x));
    };
    const auto element = [&](const U& x) { plain(mul_mod(x, form_, p)); };
    const auto inverse = [&](const U& x) { return euclid(x, p, ctx_).factor; };
    const auto squares = [&](U x) {
      for (size_t i = s + 1; i-- > 0 && ctx_.spend(2 * product_cost(p)); x = mul_mod(x, x, p))
        visit(i, convert<value>(mul_mod(x, form_, p)));
    };
    switch (name) {
      case Name::modulus:
        return plain(p);
      case Name::r:
        return plain(r_);
      case Name::r2:
        return plain(mul_mod(r_, r_, p));
      case Name::r3:
        return plain(mul_mod(mul_mod(r_, r_, p), r_, p));
      case Name::minus_inverse:
        return plain(of_.minus_inverse());
      case Name::barrett:
        return plain(of_.barrett());
      case Name::two_adicity:
        return plain(u64{s});
      case Name::generator:
        return element(roots_.generator());
      case Name::root_of_unity:
        return element(roots_.root(2, s));
      case Name::root_of_unity_inverse:
        return element(inverse(roots_.root(2, s)));
      case Name::half:
        return element(U((p >> 1) + 1U));
      case Name::euler_exponent:
        return plain(U(p >> 1));
      case Name::odd_part:
        return plain(U(p >> s));
      case Name::half_odd_part:
        return plain(U(p >> s >> 1));
      case Name::delta:
        return element(power(roots_.generator(), U(U(1U) << s)));
      case Name::cube_root:
        return element(roots_.root(3, 1));
      case Name::cube_root_squared:
        return element(power(roots_.root(3, 1), 2U));
      case Name::sqrt_minus_one:
        return element(roots_.root(2, 2));
      case Name::non_residue:
        return element(roots_.least_non_residue());
      case Name::subgroup_generators:
        return squares(roots_.root(2, s));
      case Name::subgroup_generator_inverses:
        return squares(inverse(roots_.root(2, s)));
    }
  }

 private:
  template <integer E>
  constexpr U power(const U& x, const E& e) const {
    return power_mod(x, magnitude(e), of_.m, ctx_);
  }

  limb_constants<U> of_;
  field_roots<U, C> roots_;
  C& ctx_;
  U r_, form_;
};

/// Calls (*visit)(name, index, value) for each of the names.
struct named_constants_task {
  template <class Field, class Names, class Visit, integer P, context C>
  static constexpr bool run(const Field& field, const Names& names, Visit* visit,
                            const hints<P>& known, C& ctx) {
    using U = natural_t<P>;
    if (!named_constants<U, C>::admits(field, ctx)) return false;
    factorer<U, C> factors(known.primes(), ctx);
    named_constants<U, C> constants(field, factors);
    for (const auto name : names)
      constants.each_value(name, [&](size_t i, const auto& x) { (*visit)(name, i, x); });
    return true;
  }
};

/// One constant, in the type that suits it. The modulus is the operand, so that primes known for it
/// are found as they are for any constant.
template <auto Field, auto Name>
struct named_constant_task {
  static constexpr size_t operands = 1;

  template <integer P>
  static constexpr auto run(const P& /*modulus*/, hints_for<P> known, staged_context& ctx) {
    using name = decltype(Name);
    using T = std::conditional_t<
        Name == name::barrett, natural_of_width<digits_of<P> + 128>,
        std::conditional_t<Name == name::minus_inverse, u64,
                           std::conditional_t<Name == name::two_adicity, size_t, P>>>;
    constexpr bool is_list =
        Name == name::subgroup_generators || Name == name::subgroup_generator_inverses;
    constexpr natural_t<P> below = Field.modulus > 1 ? magnitude(Field.modulus) - 1U : 1U;
    std::array<T, is_list ? trailing_zeros(below) + 1 : 1> values{};
    const auto keep = [&](name, size_t i, const auto& x) { values[i] = from_natural<T>(x); };
    named_constants_task::run(Field, std::array{Name}, &keep, known, ctx);
    if constexpr (is_list) {
      return values;
    } else {
      return values[0];
    }
  }
};

}  // namespace zmod::detail
