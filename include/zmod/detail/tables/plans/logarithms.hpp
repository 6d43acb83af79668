// The powers of a generator of a small field, and the logarithms to it.
#pragma once

#include "zmod/detail/tables/plans/binary.hpp"
#include "zmod/detail/tables/plans/powers.hpp"
#include "zmod/detail/units/binary_units.hpp"
#include "zmod/detail/units/logarithms.hpp"

namespace zmod::detail {

struct antilog_plan : power_plan<u32> {
  constexpr void prepare(const auto& d, auto& checks) {
    auto& ctx = checks.ctx;
    if (!checks.require(d.modulus > 1, fault::composite_modulus, d.modulus) ||
        !checks.require(can_hold<u32>(d.modulus), fault::large_field, d.modulus) ||
        !checks.require_size(checked_cast<u32>(d.modulus) - 1) || !checks.require_prime(d.modulus))
      return;
    m = checked_cast<u32>(d.modulus), factor = 1, size = greatest = m - 1;
    const hints<u32> none;
    base =
        d.base.given ? reduce(d.base.value, m) : primitive_root_task::run(m, none, ctx).value_or(0);
    const u32 order = order_task::run(base, m, none, ctx).value_or(0);
    checks.require(order == size, fault::no_generator, base, m, order, size);
  }
  constexpr void write_formula(const auto& /*d*/, auto& out) const {
    write_pieces(out, "entry i = ", base, "^i");
    write_field(out);
  }
  constexpr void write_field(auto& out) const { write_pieces(out, " mod ", m); }

  template <std::same_as<u32> X>
  constexpr X log_of(X x) const {
    return now<discrete_log_task>(base, x, m, hints<X>()).value_or(0);
  }
};

struct binary_antilog_plan : binary_power_plan<u32> {
  constexpr void prepare(const auto& d, auto& checks) {
    auto& ctx = checks.ctx;
    if (!checks.require(d.polynomial > 1, fault::bad_polynomial, d.polynomial) ||
        !checks.require(can_hold<u32>(d.polynomial), fault::large_field, d.polynomial) ||
        !prepare_remainders(d.polynomial, nonzero_remainders(checked_cast<u32>(d.polynomial)),
                            checks) ||
        !checks.require(is_irreducible_polynomial(f, ctx), fault::reducible, f))
      return;
    const hints<u32> none;
    power = 1;
    if (!d.base.given) {
      base = gf2_generator_task::run(f, none, ctx).value_or(0);
      return;
    }
    const auto given = checked_polynomial(d.base.value);
    base = bit_length(given) <= ring.degree() ? convert<u32>(given) : 0;
    const u32 order = gf2_order_task::run(base, f, none, ctx).value_or(0);
    checks.require(order == size, fault::no_binary_generator, given, f, order, size);
  }
  constexpr void write_formula(const auto& /*d*/, auto& out) const {
    write_pieces(out, "entry i = ", base, "^i");
    write_field(out);
  }
  constexpr void write_field(auto& out) const {
    write_pieces(out, " in GF(2^", ring.degree(), ") with the polynomial ", in_hex<u32>{f});
  }

  template <std::same_as<u32> X>
  constexpr X log_of(X x) const {
    return now<gf2_log_task>(base, x, f, hints<X>()).value_or(0);
  }
};

/// The inverse of the table `powers`.
template <plan Antilog>
struct log_plan : table_plan<std::int64_t> {
  static constexpr bool scatters = true;

  Antilog powers{};
  std::int64_t at_zero = 0;

  constexpr void prepare(const auto& d, auto& checks) {
    powers.prepare(d, checks);
    size = powers.size + 1, at_zero = d.at_zero;
    const auto last = std::int64_t(size - 2);
    least = at_zero < 0 ? at_zero : 0, greatest = at_zero > last ? at_zero : last;
    checks.require(size <= u64{1} << (checks.staged ? 17 : 28), fault::too_many_logs, size);
  }
  constexpr void write_formula(const auto& /*d*/, auto& out) const {
    write_pieces(out, "entry i = the least x with ", powers.base, "^x = i");
    powers.write_field(out);
    write_pieces(out, "; entry 0 is ", at_zero);
  }

  constexpr u64 cost() const { return 4000; }
  constexpr void next(std::int64_t* out, size_t count) {
    for (size_t i = 0; i < count; ++i, ++index)
      out[i] = index == 0 ? at_zero : std::int64_t{powers.log_of(u32(index))};
  }

  template <standard_integer T, std::predicate<u64> GoOn>
  constexpr bool scatter(T* out, size_t count, GoOn go_on) {
    Antilog rest = powers;
    u32 block[1024]{};
    while (rest.index < rest.size && go_on(1024 * rest.cost())) {
      const auto exponent = u32(rest.index);
      const auto length = u32(rest.size - exponent < 1024 ? rest.size - exponent : 1024);
      rest.next(block, length);
      place_logs(out, u32(count), block, exponent, length);
    }
    return finish(out, count);
  }

  /// Of the `length` powers from `exponent` on, takes those among the next `count` indices.
  template <standard_integer T>
  constexpr void place_logs(T* out, u32 count, const u32* block, u32 exponent, u32 length) const {
    for (u32 i = 0, first = u32(index), slot = 0; i < length; ++i)
      if ((slot = block[i] - first) < count) out[slot] = T(u64{exponent} + i);
  }
  template <standard_integer T>
  constexpr bool finish(T* out, size_t count) {
    if (index == 0) out[0] = T(at_zero);
    index += count;
    return can_hold<T>(least) && can_hold<T>(greatest);
  }
};

}  // namespace zmod::detail
