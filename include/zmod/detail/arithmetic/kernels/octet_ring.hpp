// Eight computations in step, modulo the same odd word, on a CPU with AVX-512 IFMA.
#pragma once

#include "zmod/detail/arithmetic/kernels/ifma.hpp"
#include "zmod/detail/integers/natural.hpp"

#if ZMOD_DETAIL_X86_VECTORS

namespace zmod::detail {

/// Like the evaluator's rings, it never reduces fully. Elements are plain arrays, so they pass
/// safely through code that is not compiled for AVX-512; `run` makes such code fast.
class octet_ring {
 public:
  using natural = u64;
  static constexpr size_t lanes = 8;
  struct element {
    u64 low[lanes], high[lanes];
  };

  explicit octet_ring(u64 m) : modulus_(m) {
    for (size_t i = 0; i < lanes; ++i) set(m_, i, m), factor_[i] = 0 - inverse_mod_radix(m);
    one_ = enter(1), r2_ = enter(raw(one_, 0));
  }

  /// Compiles `work` for the instructions that this ring uses.
  static auto run(std::invocable auto work) { return ifma::run(work); }

  u64 modulus() const { return modulus_; }
  u64 cost() const { return 4; }
  const element& one() const { return one_; }
  element enter(u64 a) const {
    element x{};
    const u64 entered = ifma::times_radix(a, modulus_);
    for (size_t i = 0; i < lanes; ++i) set(x, i, entered);
    return x;
  }
  element enter_each(const u64 (&a)[lanes]) const {
    element x{};
    for (size_t i = 0; i < lanes; ++i) set(x, i, a[i]);
    return mul(x, r2_);
  }
  u64 leave(const element& a) const { return raw(plain(a), 0) % modulus_; }
  /// Every lane out of Montgomery's form, for `raw` to read; m may stand for 0.
  element plain(const element& a) const { return mul(a, {{1, 1, 1, 1, 1, 1, 1, 1}, {}}); }
  static u64 raw(const element& a, size_t i) { return a.high[i] << 52 | a.low[i]; }

  ZMOD_DETAIL_IFMA element add(const element& a, const element& b) const {
    return carried(ifma::load(a.low) + ifma::load(b.low), ifma::load(a.high) + ifma::load(b.high));
  }
  ZMOD_DETAIL_IFMA element sub(const element& a, const element& b) const {
    return carried(ifma::load(a.low) + 4 * ifma::load(m_.low) - ifma::load(b.low),
                   ifma::load(a.high) + 4 * ifma::load(m_.high) - ifma::load(b.high));
  }
  ZMOD_DETAIL_IFMA element mul(const element& a, const element& b) const {
    element out;
    ifma::two_limb_product(out.low, out.high, {a.low, a.high}, {b.low, b.high}, {m_.low, m_.high},
                           factor_);
    return out;
  }
  element sqr(const element& a) const { return mul(a, a); }

 private:
  static void set(element& x, size_t i, u64 a) {
    x.low[i] = a & ifma::limb_mask, x.high[i] = a >> 52;
  }

  ZMOD_DETAIL_IFMA static element carried(ifma::vector low, ifma::vector high) {
    using signed_vector [[gnu::vector_size(64)]] = std::int64_t;
    element out;
    ifma::store(out.low, low & ifma::limb_mask);
    ifma::store(out.high, high + ifma::vector(signed_vector(low) >> 52));
    return out;
  }

  element m_{}, one_{}, r2_{};
  u64 factor_[lanes]{};
  u64 modulus_;
};

}  // namespace zmod::detail

#endif
