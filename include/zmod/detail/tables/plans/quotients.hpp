// The tables that divide: inverses, factorials and binomials.
//
// Each inverts only the product of a whole run of divisors, and then walks back through the run,
// multiplying one divisor out at a time.
#pragma once

#include "zmod/detail/tables/plans/residues.hpp"

namespace zmod::detail {

/// Holds the product of two U. An expression in it costs the evaluator half of a call to mul_mod.
template <natural U>
using twice_as_wide = std::conditional_t<
    bits_of<U> == 0, U,
    std::conditional_t<bits_of<U> == limb_bits, double_limb, natural_of_width<2 * bits_of<U>>>>;

/// Requires x < m.
template <natural U>
constexpr cofactor<U> euclid_now(const U& x, const U& m) {
  return checked(plain_context(), [&](plain_context& ctx) { return euclid(x, m, ctx); });
}

/// factor / i, or 0 where i is no unit.
template <natural U>
struct inverse_plan : residue_plan<U> {
  using residue_plan<U>::m;

  per_prime_list<u32, U> primes_met{};  // Those of m that the index has come to.

  constexpr void prepare(const auto& d, auto& checks) {
    checks.require(!d.options.inverted, fault::nothing_to_invert);
    if (d.size != 0) {
      this->prepare_residues(d, d.size, checks);
    } else {
      this->prepare_residues(d, d.modulus, checks);
    }
  }
  constexpr void write_formula(const auto& d, auto& out) const {
    this->write_entry(d, out, "i^-1");
    write_pieces(out, "; 0 where i is no unit");
  }

  /// A run may be made again for each prime that it meets.
  constexpr u64 cost() const { return 5 * product_cost(m); }
  constexpr void next(U* out, size_t count) {
    const u64 period = can_hold<u32>(m) ? word_at(m, 0) : u64{1} << 32;
    for (size_t length = 0; count > 0; count -= length, out += length, this->index += length) {
      const u64 first = this->index % period, room = period - first;
      // The first runs, where most primes are, are short.
      const u64 most = first + 1 < room ? first + 1 : room;
      length = most < count ? size_t(most) : count;
      while (!try_run(out, u32(first), u32(length))) continue;
    }
  }

 private:
  /// False if the run has a new prime of m, which is then noted.
  constexpr bool try_run(U* out, u32 first, u32 length) {
    if (first == 0) return out[0] = 0U, true;
    const twice_as_wide<U> n = m;
    twice_as_wide<U> product = 1U;
    for (u32 i = 0; i < length; ++i) out[i] = 1U;
    for (const u32 p : primes_met)
      for (u64 i = (p - first % p) % p; i < length; i += p) out[i] = 0U;
    for (u32 i = 0; i < length; ++i)
      if (out[i] != 0U) out[i] = U(product), product = product * (first + i) % n;
    const cofactor<U> inverted = euclid_now(U(product), m);
    if (inverted.gcd != 1U) {
      u32 p = first < 2 ? 2 : first;
      while (small_remainder(inverted.gcd, p) != 0) ++p;
      return primes_met.push_back(p), false;
    }
    twice_as_wide<U> inverse = mul_mod(inverted.factor, this->factor, m);
    for (u32 i = length; i-- > 0;)
      if (out[i] != 0U) out[i] = U(inverse * out[i] % n), inverse = inverse * (first + i) % n;
    return true;
  }
};

/// factor i!, or factor / i!.
template <natural U>
struct factorial_plan : residue_plan<U> {
  using residue_plan<U>::m, residue_plan<U>::factor, residue_plan<U>::index;

  bool inverted = false;

  constexpr void prepare(const auto& d, auto& checks) {
    inverted = d.options.inverted;
    if (this->prepare_residues(d, d.size, checks) && inverted && checks.require_prime(m))
      checks.require(!can_hold<u32>(m) || d.size <= word_at(m, 0), fault::no_inverse, m, m);
  }
  constexpr void write_formula(const auto& d, auto& out) const {
    this->write_entry(d, out, inverted ? "(i!)^-1" : "i!");
  }

  /// `factor` is kept as the entry before the next.
  constexpr u64 cost() const { return 4 * product_cost(m) + 2; }
  constexpr void next(U* out, size_t count) {
    U product = inverted ? U(1U) : factor;
    for (size_t i = 0; i < count; ++i) out[i] = product = mul_mod(product, term(index + i), m);
    if (inverted) {
      product = mul_mod(factor, euclid_now(product, m).factor, m);
      for (size_t i = count; i-- > 0;) product = mul_mod(out[i] = product, term(index + i), m);
    }
    factor = out[count - 1], index += count;
  }

 private:
  constexpr U term(u64 i) const {
    if constexpr (word<U>) {
      return U((i == 0 ? 1 : i) % m);
    } else {
      return reduce(i == 0 ? 1 : i, m);
    }
  }
};

/// factor C(n, k) modulo a prime, row by row. C(n, k + 1) is C(n, k) (n - k) / (k + 1); the powers
/// of the prime in these are counted apart, so that all that is divided by is a unit.
template <natural U>
struct binomial_plan : residue_plan<U> {
  using residue_plan<U>::m, residue_plan<U>::index;

  u64 first_row = 0, columns = 0;
  U unit{};
  u64 primes = 0;  // The next entry is unit m^primes.

  constexpr void prepare(const auto& d, auto& checks) {
    first_row = d.row.value, columns = d.size == 0 && d.row.given ? first_row + 1 : d.size;
    this->rows = d.row.given ? 1 : columns;
    checks.require(!d.options.inverted, fault::nothing_to_invert);
    if (checks.require_size(columns) && checks.require_size(this->rows) &&
        this->prepare_residues(d, columns * this->rows, checks))
      checks.require_prime(m);
  }
  constexpr void write_formula(const auto& d, auto& out) const {
    if (d.row.given) return this->write_entry(d, out, "C(", first_row, ", i)");
    this->write_entry(d, out, "C(floor(i / ", columns, "), i mod ", columns, ")");
  }

  constexpr u64 cost() const { return 8 * product_cost(m) + 16 + 100 * product_cost(m) / columns; }
  constexpr void next(U* out, size_t count) {
    for (size_t length = 0; count > 0; count -= length, out += length, index += length) {
      const u64 k = index % columns;
      length = columns - k < count ? size_t(columns - k) : count;
      if (k == 0) unit = this->factor, primes = 0;
      run(out, first_row + index / columns, k, length);
    }
  }

 private:
  constexpr void run(U* out, u64 n, u64 first, size_t length) {
    U divisor = 1U;
    u64 removed = 0;
    for (size_t i = 0; i < length; ++i) {
      const u64 k = first + i;
      out[i] = k > n || primes != removed ? U(0U) : unit;
      if (k >= n) continue;
      unit = mul_mod(unit, unit_part(n - k, primes), m);
      divisor = mul_mod(divisor, unit_part(k + 1, removed), m);
    }
    U inverse = euclid_now(divisor, m).factor;
    unit = mul_mod(unit, inverse, m), primes -= removed;
    for (size_t i = length; i-- > 0;) {
      if (first + i < n) inverse = mul_mod(inverse, unit_part(first + i + 1, removed), m);
      out[i] = mul_mod(out[i], inverse, m);
    }
  }

  constexpr U unit_part(u64 x, u64& exponent) const {
    if (bit_length(m) > 64) return convert<U>(x);
    const u64 p = word_at(m, 0);
    exponent += remove_factor(x, p);
    return convert<U>(x % p);
  }
};

}  // namespace zmod::detail
