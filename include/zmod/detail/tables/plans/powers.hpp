// The tables of powers modulo an integer.
#pragma once

#include "zmod/detail/integers/representation.hpp"
#include "zmod/detail/tables/plans/residues.hpp"
#include "zmod/detail/units/roots_of_unity.hpp"

ZMOD_DETAIL_BEGIN_BINDINGS

namespace zmod::detail {

/// to[j] = from[j] step, for every `stride`-th j below `end`.
template <natural U>
constexpr void multiply_each(U* to, const U* from, size_t end, size_t stride, const U& step,
                             const U& m) {
  if constexpr (bits_of<U> != 0) {
    if (!std::is_constant_evaluated() && is_odd(m) && end / stride >= 8) {
      // With one operand in Montgomery's form, the product is a plain residue.
      const odd_ring<U> ring(m);
      const U entered = ring.enter(step);
      for (size_t j = 0; j < end; j += stride) to[j] = ring.mul(from[j], entered);
      return;
    }
  }
  for (size_t j = 0; j < end; j += stride) to[j] = mul_mod(from[j], step, m);
}

/// factor base^i, or factor base^bitrev(i).
template <natural U>
struct power_plan : residue_plan<U> {
  using residue_plan<U>::m, residue_plan<U>::factor, residue_plan<U>::size, residue_plan<U>::index;

  U base{};
  bool bit_reversed = false;

  constexpr void prepare(const auto& d, auto& checks) {
    if (this->prepare_residues(d, d.size, checks, true)) start_from(d, d.base, checks);
  }
  constexpr void write_formula(const auto& d, auto& out) const { write_powers(d, out, d.base); }

  constexpr u64 cost() const { return product_cost(m); }

  constexpr U power_at(u64 i) const {
    const u64 exponent = bit_reversed ? reverse_bits(i, bit_length(size) - 1) : i;
    return binary_power(
        base, exponent, [&](const U& a, const U& b) { return mul_mod(a, b, m); }, U(1U % m));
  }

  /// In either order, power_at(i + j) is power_at(i) power_at(j) when i and j share no bit. So a
  /// run grows by doubling, at one product for each value, and each step is the last one squared.
  constexpr void next(U* all, size_t count) {
    each_aligned_run(index, count, u64{1} << 30, [&](size_t offset, size_t length) {
      U* const out = all + offset;
      U step = bit_reversed ? power_at(length / 2) : base;
      out[0] = mul_mod(factor, power_at(index), m);
      for (size_t have = 1; have < length; have *= 2, step = mul_mod(step, step, m)) {
        const size_t gap = bit_reversed ? length / 2 / have : have;
        multiply_each(out + gap, out, bit_reversed ? length : have, bit_reversed ? 2 * gap : 1,
                      step, m);
      }
    });
  }

  template <integer A>
  constexpr void start_from(const auto& d, const A& given, auto& checks) {
    base = this->prepare_base(d, given, checks), bit_reversed = d.options.bit_reversed;
  }
  template <integer A>
  constexpr void write_powers(const auto& d, auto& out, const A& given) const {
    if (!bit_reversed) return this->write_power(d, out, given, "i");
    this->write_power(d, out, given, "bitrev", trailing_zeros(size), "(i)");
  }
};

/// Whether a transform can use the root: its order is n modulo every prime of m.
template <natural U, context C>
constexpr bool is_principal_root(const U& root, u64 n, const U& m, C& ctx) {
  if (m == 1U || power_mod(root, n, m, ctx) != 1U) return false;
  const hints<u64> none;
  for (const auto& [q, exponent] : factor_task::run(n, none, ctx)) {
    const U power = power_mod(root, u64{n / q}, m, ctx);
    if (detail::gcd(sub_mod(power, U(1U), m), m, ctx) != 1U) return false;
  }
  return true;
}

template <natural U>
struct ntt_plan : power_plan<U> {
  using power_plan<U>::m;

  U root{};

  constexpr void prepare(const auto& d, auto& checks) {
    const u64 stated = d.options.root_order;
    if (!this->prepare_residues(d, d.size, checks, true) ||
        !checks.require(!d.options.cyclic || stated == 0, fault::contradiction, m, stated))
      return;
    const u64 order = stated != 0 ? stated : d.options.cyclic ? d.size : 2 * d.size;
    if (d.base.given) {
      check_root(root = reduce(d.base.value, m), order, checks);
    } else {
      choose_root(d, order, checks);
    }
    this->start_from(d, root, checks);
  }
  constexpr void write_formula(const auto& d, auto& out) const {
    if (d.base.given) return this->write_powers(d, out, d.base.value);
    this->write_powers(d, out, root);
  }

 private:
  constexpr void choose_root(const auto& d, u64 order, auto& checks) {
    auto& ctx = checks.ctx;
    if (!checks.require_prime(m, fault::root_needs_prime)) return;
    const bool least = d.rule == decltype(d.rule)::least;
    const auto found = least ? least_root_of_unity_task::run(order, d.modulus, checks.known, ctx)
                             : root_of_unity_task::run(order, d.modulus, checks.known, ctx);
    if constexpr (requires { ctx.restate(cause::long_search); })
      if (least && ctx.why() == cause::exhausted) ctx.restate(cause::long_search);
    if (checks.require(found.has_value(), fault::no_root, order, m)) root = magnitude(*found);
  }

  template <class Checks>
  constexpr void check_root(const U& given, u64 order, Checks& checks) const {
    if (is_principal_root(given, order, m, checks.ctx)) return;
    // The order that it has instead is told only where it needs no hard factoring.
    if constexpr (!Checks::staged) {
      const hints<u64> none;
      const u64 actual = can_hold<u64>(m)
                             ? order_task::run(given, convert<u64>(m), none, checks.ctx).value_or(0)
                             : 0;
      checks.require(actual == 0,
                     actual == order ? fault::root_not_principal : fault::root_of_other_order,
                     given, order, m, actual);
    }
    checks.require(false, fault::wrong_root, given, order, m);
  }
};

/// The one entry factor / length.
template <natural U>
struct ntt_scale_plan : residue_plan<U> {
  constexpr void prepare(const auto& d, auto& checks) {
    if (this->prepare_residues(d, 1U, checks, true))
      this->factor = mul_mod(this->factor, this->required_inverse(d.length, checks), this->m);
  }
  constexpr void write_formula(const auto& d, auto& out) const {
    this->write_entry(d, out, d.length, "^-1");
  }
  constexpr u64 cost() const { return 1; }
  constexpr void next(U* out, size_t count) { out[0] = this->factor, this->index += count; }
};

/// factor base^(2^i).
template <natural U>
struct square_plan : residue_plan<U> {
  using residue_plan<U>::m;

  U square{};

  constexpr void prepare(const auto& d, auto& checks) {
    if (this->prepare_residues(d, d.size, checks)) square = this->prepare_base(d, d.base, checks);
  }
  constexpr void write_formula(const auto& d, auto& out) const {
    this->write_power(d, out, d.base, "(2^i)");
  }
  constexpr u64 cost() const { return 2 * product_cost(m); }
  constexpr void next(U* out, size_t count) {
    for (size_t i = 0; i < count; ++i)
      out[i] = mul_mod(this->factor, square, m), square = mul_mod(square, square, m);
    this->index += count;
  }
};

/// Entry j 2^width + d is factor base^(d 2^(j width)).
template <natural U>
struct window_plan : residue_plan<U> {
  using residue_plan<U>::m;

  U step{}, power{};
  u32 width = 0;

  constexpr void prepare(const auto& d, auto& checks) {
    const bool countable = d.width >= 1 && d.width <= 32 && d.windows <= u64{1} << 31;
    if (!this->prepare_residues(d, countable ? d.windows << d.width : 0, checks)) return;
    step = this->prepare_base(d, d.base, checks), power = 1U % m, width = d.width;
  }
  constexpr void write_formula(const auto& d, auto& out) const {
    this->write_power(d, out, d.base, "((i mod 2^", width, ") * 2^(", width, " * floor(i / 2^",
                      width, ")))");
  }
  constexpr u64 cost() const { return 2 * product_cost(m); }
  constexpr void next(U* out, size_t count) {
    for (size_t i = 0; i < count; ++i) {
      out[i] = mul_mod(this->factor, power, m), power = mul_mod(power, step, m);
      if (++this->index % (u64{1} << width) == 0) step = power, power = 1U % m;
    }
  }
};

}  // namespace zmod::detail

ZMOD_DETAIL_END_BINDINGS
