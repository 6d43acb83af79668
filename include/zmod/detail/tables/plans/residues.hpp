// What all tables of residues share: the modulus, the options and the form of the formula.
#pragma once

#include "zmod/detail/arithmetic/powers.hpp"
#include "zmod/detail/tables/encoding.hpp"
#include "zmod/detail/tables/plan.hpp"

namespace zmod::detail {

template <natural U>
struct residue_plan : table_plan<U> {
  U m = 1U;
  U factor{};  // What every residue is multiplied by.
  encoding form{};

  /// `ordered` says that the index is an exponent, for which bit reversal makes sense.
  template <integer N>
  constexpr bool prepare_residues(const auto& d, const N& entries, auto& checks,
                                  bool ordered = false) {
    const auto& options = d.options;
    if (!checks.require(is_positive(d.modulus), fault::bad_modulus, d.modulus) ||
        !checks.require_size(entries))
      return false;
    const u64 count = this->size = checked_cast<u64>(entries);
    m = magnitude(d.modulus), form = {options.centred, options.companion};
    this->greatest = m - 1U;
    checks.require(!options.bit_reversed || (ordered && std::has_single_bit(count)),
                   fault::not_reversible, count);
    checks.require(form.in_place.kind != companion::times_inverse || is_odd(m), fault::even_modulus,
                   m);
    if (!checks.require(checks.staged || form.in_place.bits <= most_companion_bits<U>,
                        fault::wide_companion, form.in_place.bits))
      return false;
    factor = reduce(d.scale, m);
    if (options.montgomery != 0)
      factor = mul_mod(factor, power_mod(reduce(2U, m), options.montgomery, m, checks.ctx), m);
    if (options.normalised) factor = mul_mod(factor, required_inverse(count, checks), m);
    return checks.require(true, fault::none);
  }

  template <integer A>
  constexpr U required_inverse(const A& a, auto& checks) const {
    const U x = reduce(a, m);
    const cofactor<U> inverted = euclid(x, m, checks.ctx);
    return checks.require(inverted.gcd == 1U, fault::no_inverse, x, m) ? inverted.factor : U(0U);
  }

  /// The base that the entries are powers of.
  template <integer A>
  constexpr U prepare_base(const auto& d, const A& base, auto& checks) const {
    return d.options.inverted ? required_inverse(base, checks) : reduce(base, m);
  }

  /// `term` is the residue before the options.
  constexpr void write_entry(const auto& d, auto& out, const auto&... term) const {
    const auto kind = form.in_place.kind;
    write_pieces(out, "entry i = ");
    if (kind == companion::times_inverse) {
      write_pieces(out, "x / ", m, " mod 2^", form.in_place.bits, ", where x = ");
    } else if (kind != companion::none) {
      write_pieces(out, kind == companion::shoup ? "floor" : "round", "(x * 2^", form.in_place.bits,
                   " / ", m, "), where x = ");
    }
    write_pieces(out, term...);
    if (d.options.montgomery != 0) write_pieces(out, " * 2^", d.options.montgomery);
    if (d.scale != 1) write_pieces(out, " * ", d.scale);
    if (d.options.normalised) write_pieces(out, " / ", this->size);
    write_pieces(out, " mod ", m);
    if (form.centred && kind != companion::shoup) write_pieces(out, ", centred on zero");
  }

  template <integer A>
  constexpr void write_power(const auto& d, auto& out, const A& base,
                             const auto&... exponent) const {
    const bool minus = is_negative(base);
    write_entry(d, out, minus ? "(" : "", base, minus ? ")" : "", d.options.inverted ? "^-" : "^",
                exponent...);
  }
};

template <class P>
concept encoded_plan = plan<P> && std::derived_from<P, residue_plan<typename P::value>>;

/// Whether the entries of the plan mean something as a T. Only a residue type can fail.
template <table_element T, plan P>
constexpr bool suits_elements([[maybe_unused]] const P& state) {
  if constexpr (residue_element<T>) {
    using U = common_natural_t<decltype(T().modulus()), typename P::value>;
    const U modulus = convert<U>(magnitude(T().modulus()));
    if constexpr (requires { typename T::modulus_type; }) {
      if constexpr (encoded_plan<P>)
        return state.form.in_place.kind == companion::none && modulus == convert<U>(state.m);
    } else if constexpr (requires { requires std::same_as<decltype(P::f), typename P::value>; }) {
      return modulus == convert<U>(state.f);
    }
  }
  return !residue_element<T>;
}

}  // namespace zmod::detail
