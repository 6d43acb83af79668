// How a residue is written in a table.
#pragma once

#include "zmod/detail/arithmetic/powers.hpp"

namespace zmod::detail {

/// What is stored in place of the entry x itself, for a width of w bits.
enum class companion {
  none,
  shoup,          // floor(x 2^w / m), for x in [0, m)
  barrett,        // x 2^w / m, rounded to the nearest
  times_inverse,  // x / m mod 2^w
};

/// The options of a table of residues. The scale is apart, as its type varies.
struct table_options {
  bool bit_reversed = false;
  bool inverted = false;
  bool centred = false;
  bool normalised = false;
  bool cyclic = false;
  u64 root_order = 0;
  u32 montgomery_bits = 0;
  companion kind = companion::none;
  u32 companion_bits = 0;
};

template <natural U>
struct signed_entry {
  U size{};
  bool minus = false;
};

/// x in [0, m) as an entry. U must hold m 2^(companion_bits + 1), and m 2^w for `times_inverse`,
/// which needs an odd m.
template <natural U>
class encoder {
 public:
  constexpr encoder(const U& m, const table_options& options)
      : m_(m), radix_(U(1U) << options.companion_bits), options_(options) {
    if (options.kind == companion::times_inverse)
      inverse_ = now<inverse_task>(m, radix_).value_or(0U);
  }

  constexpr signed_entry<U> operator()(const U& x) const {
    if (options_.kind == companion::shoup) return {U(x * radix_ / m_)};
    const signed_entry<U> entry = signed_form(x, m_, false);
    if (options_.kind == companion::none) return entry;
    if (options_.kind == companion::barrett)
      return {U((entry.size * radix_ + m_ / 2U) / m_), entry.minus};
    const U product = entry.size * inverse_ % radix_;
    return signed_form(entry.minus && product != 0U ? U(radix_ - product) : product, radix_, true);
  }

 private:
  /// Centred residues lie in (-m/2, m/2], but a two's complement word lies in [-m/2, m/2).
  constexpr signed_entry<U> signed_form(const U& x, const U& m, bool half_is_negative) const {
    const U complement = m - x;
    const bool minus = options_.centred && (half_is_negative ? complement <= x : complement < x);
    return {minus ? complement : x, minus};
  }

  U m_, radix_, inverse_{};
  table_options options_;
};

/// What every residue is multiplied by: the scale, the Montgomery radix, and 1/size if asked for.
template <natural U, context C>
constexpr U table_factor(const U& scale, const U& m, u64 size, const table_options& options,
                         C& ctx) {
  const U radix = power_mod(reduce(2U, m), options.montgomery_bits, m, ctx);
  const U factor = mul_mod(scale, radix, m);
  return options.normalised ? mul_mod(factor, powmod_task::run(size, -1, m, ctx), m) : factor;
}

}  // namespace zmod::detail
