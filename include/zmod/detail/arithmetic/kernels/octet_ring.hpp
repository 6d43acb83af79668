// Eight computations in step, modulo the same odd number, on a CPU with AVX-512 IFMA.
#pragma once

#include "zmod/detail/arithmetic/kernels/ifma.hpp"
#include "zmod/detail/integers/natural.hpp"

#if ZMOD_DETAIL_X86_VECTORS

namespace zmod::detail {

/// For work on homogeneous polynomials, such as points in projective form, where a common factor
/// does not matter. So numbers are used as they are, as if they were in Montgomery's form already.
///
/// Like the evaluator's rings, it never reduces fully: a product of values below 8 m is below 2 m.
/// Elements are plain arrays, so they pass safely through code that is not compiled for AVX-512.
template <size_t Limbs>
class octet_ring {
 public:
  static constexpr size_t lanes = 8;
  static constexpr size_t most_bits = 52 * Limbs - 6;
  struct element {
    u64 limbs[Limbs][lanes];
  };

  template <natural U>
  explicit octet_ring(const U& m) {
    const u64 factor = 0 - inverse_mod_radix(word_at(m, 0));
    for (u64& lane : factor_) lane = factor;
    for (size_t j = 0; j < Limbs; ++j)
      for (u64& lane : m_.limbs[j]) lane = bit_field(m, 52 * j, 52);
  }

  /// Compiles `work` for the instructions that this ring uses.
  static auto run(const std::invocable auto& work) { return ifma::run(work); }

  static u64 cost() { return Limbs * Limbs + 1; }

  /// Requires a < 2^52, and a < m.
  static void set(element& x, size_t lane, u64 a) { x.limbs[0][lane] = a; }

  /// A number that is x in that lane, modulo m.
  static auto get(const element& x, size_t lane) {
    u64 limbs[Limbs];
    for (size_t j = 0; j < Limbs; ++j) limbs[j] = x.limbs[j][lane];
    return join_limbs < Limbs == 1 ? 128 : 64 * ceil_div(52 * Limbs, 64), 52 > (limbs);
  }

  /// The product of all the lanes of x, in each lane.
  ZMOD_DETAIL_IFMA element across(element x) const {
    for (size_t distance = lanes / 2; distance > 0; distance /= 2) {
      element other;
      const ifma::vector order = ifma::vector{0, 1, 2, 3, 4, 5, 6, 7} ^ distance;
      for (size_t j = 0; j < Limbs; ++j)
        ifma::store(other.limbs[j], ifma::permute(ifma::load(x.limbs[j]), order));
      x = mul(x, other);
    }
    return x;
  }

  ZMOD_DETAIL_IFMA element add(const element& a, const element& b) const {
    return sum<false>(a, b);
  }
  ZMOD_DETAIL_IFMA element sub(const element& a, const element& b) const { return sum<true>(a, b); }
  ZMOD_DETAIL_IFMA element mul(const element& a, const element& b) const {
    element out;
    ifma::product_in_lanes(out.limbs, a.limbs, b.limbs, m_.limbs, factor_);
    return out;
  }
  ZMOD_DETAIL_IFMA element sqr(const element& a) const { return mul(a, a); }

 private:
  /// a + b, or a + 4 m - b.
  template <bool Subtract>
  ZMOD_DETAIL_IFMA element sum(const element& a, const element& b) const {
    using signed_vector [[gnu::vector_size(64)]] = std::int64_t;
    element out;
    ifma::vector carry{};
#pragma GCC unroll 8
    for (size_t j = 0; j < Limbs; ++j) {
      const ifma::vector other = ifma::load(b.limbs[j]);
      const ifma::vector total =
          ifma::load(a.limbs[j]) + (Subtract ? 4 * ifma::load(m_.limbs[j]) - other : other) + carry;
      ifma::store(out.limbs[j], j + 1 < Limbs ? total & ifma::limb_mask : total);
      carry = ifma::vector(signed_vector(total) >> 52);
    }
    return out;
  }

  element m_;
  u64 factor_[lanes];
};

}  // namespace zmod::detail

#endif
