// The tables of binary polynomials: powers, inverses, products and CRCs.
#pragma once

#include "zmod/detail/arithmetic/binary_polynomials.hpp"
#include "zmod/detail/integers/representation.hpp"
#include "zmod/detail/tables/plan.hpp"

namespace zmod::detail {

/// The run of a map with image(i xor j) = image(i) xor image(j) that starts at `first`.
template <natural U, std::invocable<u64> Image>
constexpr void fill_linear_run(U* out, u64 first, size_t length, Image image) {
  out[0] = image(first);
  for (size_t have = 1; have < length; have *= 2) {
    const U step = image(have);
    for (size_t i = 0; i < have; ++i) out[have + i] = out[i] ^ step;
  }
}

/// What the tables of remainders modulo a polynomial share.
template <natural U>
struct remainder_plan : table_plan<U> {
  U f = 1U;
  binary_ring<U> ring{U(1U)};

  /// No `entries` means one for each remainder.
  template <integer P>
  constexpr bool prepare_remainders(const P& polynomial, u64 entries, auto& checks) {
    if (!checks.require(polynomial > 1, fault::bad_polynomial, polynomial)) return false;
    f = convert<U>(magnitude(polynomial)), ring = binary_ring<U>(f);
    const U remainders = U(1U) << ring.degree();
    this->greatest = remainders - 1U;
    this->size = entries != 0 ? entries : convert<u64>(remainders);
    return entries != 0 ? checks.require_size(entries) : checks.require_size(remainders);
  }
  /// The same where the index is a remainder.
  constexpr bool prepare_by_remainder(const auto& d, auto& checks) {
    return prepare_remainders(d.polynomial, d.size, checks) &&
           checks.require(bit_length(this->size - 1) <= ring.degree(), fault::beyond_the_field,
                          this->size, f);
  }

  constexpr void write_modulus(auto& out) const {
    write_pieces(out, " modulo the binary polynomial ", in_hex<U>{f});
  }
};

/// scale base^i.
template <natural U>
struct binary_power_plan : remainder_plan<U> {
  U base{}, power{};

  constexpr void prepare(const auto& d, auto& checks) {
    if (!checks.require_size(d.size) || !this->prepare_remainders(d.polynomial, d.size, checks))
      return;
    base = reduce_polynomial(d.base, this->f, checks.ctx);
    power = reduce_polynomial(d.scale, this->f, checks.ctx);
  }
  constexpr void write_formula(const auto& d, auto& out) const {
    write_pieces(out, "entry i = ", d.base, "^i");
    if (d.scale != 1) write_pieces(out, " * ", d.scale);
    this->write_modulus(out);
  }
  constexpr u64 cost() const { return this->ring.cost(); }
  constexpr void next(U* out, size_t count) {
    for (size_t i = 0; i < count; ++i) power = this->ring.mul(out[i] = power, base);
    this->index += count;
  }
};

/// 1 / i, or 0 where i is no unit.
template <natural U>
struct binary_inverse_plan : remainder_plan<U> {
  constexpr void prepare(const auto& d, auto& checks) { this->prepare_by_remainder(d, checks); }
  constexpr void write_formula(const auto& /*d*/, auto& out) const {
    write_pieces(out, "entry i = i^-1");
    this->write_modulus(out);
    write_pieces(out, "; 0 where i is no unit");
  }
  constexpr u64 cost() const { return 20 + 3 * this->ring.degree() * shift_cost(this->f); }
  constexpr void next(U* out, size_t count) {
    for (size_t i = 0; i < count; ++i)
      out[i] = now<gf2_inverse_task>(this->index++, this->f).value_or(U(0U));
  }
};

/// scale i.
template <natural U>
struct binary_product_plan : remainder_plan<U> {
  U factor{};

  constexpr void prepare(const auto& d, auto& checks) {
    if (this->prepare_by_remainder(d, checks))
      factor = reduce_polynomial(d.scale, this->f, checks.ctx);
  }
  constexpr void write_formula(const auto& d, auto& out) const {
    write_pieces(out, "entry i = i * ", d.scale);
    this->write_modulus(out);
  }
  constexpr u64 cost() const { return 1 + this->ring.cost() / 8; }
  constexpr void next(U* out, size_t count) {
    each_aligned_run(this->index, count, u64{1} << 30, [&](size_t offset, size_t length) {
      fill_linear_run(out + offset, this->index, length,
                      [&](u64 i) { return this->ring.mul(factor, convert<U>(i)); });
    });
  }
};

/// Entry i of slice k is i x^(width + k index_bits) modulo x^width + polynomial.
template <natural U>
struct crc_plan : table_plan<U> {
  /// Holds the polynomial with its leading term.
  using Roomy = std::conditional_t<bits_of<U> == 0, U, natural_of_width<bits_of<U> + 1>>;

  Roomy f = 1U;
  binary_ring<U> ring{U(1U)};
  U shift{}, next_slice{};  // What this slice multiplies by, and what that is multiplied by.
  u32 index_bits = 0;
  bool reflected = false;

  constexpr void prepare(const auto& d, auto& checks) {
    const U tail = magnitude(d.polynomial);
    index_bits = d.options.index_bits, reflected = d.options.reflected;
    this->rows = d.options.slices;
    this->size = index_bits >= 1 && index_bits <= 32 ? this->rows << index_bits : 0;
    const bool held = d.width >= 1 && (bits_of<U> == 0 || d.width <= bits_of<U>);
    if (!checks.require(held && !is_negative(d.polynomial) && bit_length(tail) <= d.width,
                        fault::bad_crc, d.width, tail) ||
        !checks.require_size(this->size))
      return;
    const Roomy top = Roomy(1U) << d.width;
    f = top | convert<Roomy>(tail), ring = binary_ring<U>(f), shift = tail;
    this->greatest = convert<U>(Roomy(top - 1U));
    next_slice = remainder_of(u64{1} << index_bits);
  }
  constexpr void write_formula(const auto& d, auto& out) const {
    const bool sliced = this->rows > 1;
    write_pieces(out, sliced ? "entry i of slice k = " : "entry i = ");
    if (reflected) write_pieces(out, "bitrev", d.width, "(bitrev", index_bits, "(i)");
    write_pieces(out, reflected ? "" : "i", " * x^", sliced ? "(" : "", d.width);
    if (sliced) write_pieces(out, " + ", index_bits, "k)");
    write_pieces(out, " modulo the binary polynomial ", in_hex<Roomy>{f}, reflected ? ")" : "");
  }

  constexpr u64 cost() const { return 2 + (4 * (index_bits + 2) * ring.cost() >> index_bits / 2); }
  constexpr void next(U* out, size_t count) {
    const u64 row = u64{1} << index_bits;
    each_aligned_run(this->index, count, row, [&](size_t offset, size_t length) {
      if (this->index % row == 0 && this->index != 0) shift = ring.mul(shift, next_slice);
      fill_linear_run(out + offset, this->index % row, length, [&](u64 i) {
        if (!reflected) return ring.mul(shift, remainder_of(i));
        return reverse_bits(ring.mul(shift, remainder_of(reverse_bits(i, index_bits))),
                            ring.degree());
      });
    });
  }

 private:
  constexpr U remainder_of(u64 a) const {
    plain_context ctx;
    return convert<U>(reduce_polynomial(a, f, ctx));
  }
};

}  // namespace zmod::detail
