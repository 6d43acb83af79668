// The tables of residues. Each definition serves both the compiler and the tool.
#pragma once

#include "zmod/detail/integers/representation.hpp"
#include "zmod/detail/tables/encoding.hpp"
#include "zmod/detail/units/roots_of_unity.hpp"

ZMOD_DETAIL_BEGIN_BINDINGS

namespace zmod::detail {

/// `next(out, count)` writes the next `count` values. All calls but the last have the same count,
/// a power of two. `cost()` is the effort of one value.
template <class S>
concept sequence = requires(S& s, typename S::natural* out) {
  s.next(out, size_t{});
  { s.cost() } -> std::convertible_to<u64>;
};

/// factor base^i, or factor base^bitrev(i) for a size that is a power of two.
template <natural U>
struct power_sequence {
  using natural = U;

  U base, factor, m;
  u64 size;
  bool bit_reversed;
  u64 index = 0;

  constexpr u64 cost() const { return product_cost(m); }

  constexpr U power_at(u64 i) const {
    const u64 exponent = bit_reversed ? reverse_bits(i, bit_length(size) - 1) : i;
    return binary_power(
        base, exponent, [&](const U& a, const U& b) { return mul_mod(a, b, m); }, U(1U % m));
  }

  /// In either order, power_at(i + j) is power_at(i) power_at(j) when i and j share no bit. So a
  /// block grows by doubling, at one product for each value.
  constexpr void next(U* out, size_t count) {
    out[0] = mul_mod(factor, power_at(index), m);
    for (size_t have = 1; have < count; have *= 2) {
      const U step = power_at(have);
      for (size_t i = 0; i < have && have + i < count; ++i)
        out[have + i] = mul_mod(out[i], step, m);
    }
    index += count;
  }
};

/// factor base^(2^i).
template <natural U>
struct square_sequence {
  using natural = U;

  U square, factor, m;

  constexpr u64 cost() const { return 2 * product_cost(m); }
  constexpr void next(U* out, size_t count) {
    for (size_t i = 0; i < count; ++i)
      out[i] = mul_mod(factor, square, m), square = mul_mod(square, square, m);
  }
};

/// Entry j 2^width + d is factor base^(d 2^(j width)).
template <natural U>
struct window_sequence {
  using natural = U;

  U step, factor, m;
  u32 width;
  U power = 1U % m;
  u64 index = 0;

  constexpr u64 cost() const { return 2 * product_cost(m); }
  constexpr void next(U* out, size_t count) {
    for (size_t i = 0; i < count; ++i) {
      out[i] = mul_mod(factor, power, m), power = mul_mod(power, step, m);
      if (++index % (u64{1} << width) == 0) step = power, power = 1U % m;
    }
  }
};

/// factor / i, or 0 where i is no unit.
template <natural U>
struct inverse_sequence {
  using natural = U;

  U factor, m;
  u64 index = 0;

  constexpr u64 cost() const { return 20 * product_cost(m); }
  constexpr void next(U* out, size_t count) {
    for (size_t i = 0; i < count; ++i)
      out[i] = mul_mod(factor, now<inverse_task>(index++, m).value_or(U(0U)), m);
  }
};

/// The order that the root of a transform must have.
constexpr u64 ntt_root_order(u64 size, const table_options& options) {
  return options.root_order != 0 ? options.root_order : options.cyclic ? size : 2 * size;
}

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

}  // namespace zmod::detail

ZMOD_DETAIL_END_BINDINGS
