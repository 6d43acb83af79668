// Powers in a ring.
#pragma once

#include "zmod/detail/arithmetic/rings/select.hpp"

namespace zmod::detail {

/// From the exponent's low end, multiplying by 1 at its zero bits. The squares and the products
/// form two chains that a CPU overlaps, and there is no branch to mispredict.
template <product_ring R, natural E>
constexpr element_t<R> power_from_low_end(const R& ring, element_t<R> x, const E& e) {
  const element_t<R> one = ring.one();
  element_t<R> result = one;
  const size_t length = bit_length(e);
  for (size_t done = 0; done < length; done += 64) {
    u64 bits = word_at(e, done / 64);
    for (size_t left = length - done < 64 ? length - done : 64; left > 0; --left, bits >>= 1) {
      const element_t<R> choice[] = {one, x};
      x = ring.sqr(x), result = ring.mul(result, choice[bits & 1]);
    }
  }
  return result;
}

/// x = x^(2^squarings) y.
template <product_ring R>
constexpr void square_and_multiply(const R& ring, element_t<R>& x, size_t squarings,
                                   const element_t<R>& y) {
  if constexpr (requires { ring.try_square_and_multiply(x, squarings, y); })
    if (ring.try_square_and_multiply(x, squarings, y)) return;
  for (; squarings > 0; --squarings) x = ring.sqr(x);
  x = ring.mul(x, y);
}

/// From the exponent's high end, with a sliding window over a table of odd powers.
template <product_ring R, natural E, context C>
constexpr element_t<R> power_by_windows(const R& ring, const element_t<R>& x, const E& e, C& ctx) {
  // Small targets, which are those with 32-bit limbs, have little stack.
  constexpr size_t size = digits_of<ring_natural_t<R>> - 1;
  constexpr size_t widest = limb_bits == 32 ? 3 : size < 320 ? 4 : size < 2048 ? 5 : 6;
  size_t left = bit_length(e);
  if (left == 0) return ring.one();
  const size_t best = left <= 24 ? 1 : left <= 80 ? 3 : left <= 300 ? 4 : left <= 1200 ? 5 : 6;
  const size_t width = best < widest ? best : widest;

  element_t<R> odd_powers[size_t{1} << (widest - 1)]{x};
  element_t<R> result = width > 1 ? ring.sqr(x) : x;
  size_t filled = 1;
  const auto fill = [&]() -> u64 {
    if (filled == size_t{1} << (width - 1)) return 0;
    odd_powers[filled] = ring.mul(odd_powers[filled - 1], result);
    ++filled;
    return ring.cost();
  };
  repeat(ctx, fill, odd_powers, filled);

  // A turn takes up to four zeros and the window after them, whose last bit is a one.
  // The effort of a fixed width needs no long product, which is a slow call on a small CPU.
  using effort_type = std::conditional_t<fixed_integer<ring_natural_t<R>>, size_t, u64>;
  bool started = false;
  const auto take_window = [&]() -> u64 {
    if (left == 0) return 0;
    const size_t seen = left < width + 4 ? left : width + 4;
    const u64 bits = bit_field(e, left - seen, seen);
    if (bits == 0 || seen - bit_length(bits) > 4) {
      result = ring.sqr(result), --left;
      return ring.cost() + 1;
    }
    size_t spare = bit_length(bits) > width ? bit_length(bits) - width : 0;
    spare += trailing_zeros(u64{bits >> spare});
    const element_t<R>& factor = odd_powers[bits >> spare >> 1];
    if (started) square_and_multiply(ring, result, seen - spare, factor);
    if (!started) result = factor, started = true;
    left -= seen - spare;
    return (seen - spare + 1) * effort_type(ring.cost() + 1);
  };
  repeat(ctx, take_window, result, left, started);
  return result;
}

/// x^e.
template <product_ring R, natural E, context C>
constexpr element_t<R> ring_power(const R& ring, const element_t<R>& x, const E& e, C& ctx) {
  if constexpr (word<ring_natural_t<R>>) {
    if (!ctx.spend(2 * bit_length(e) * size_t(ring.cost()) + 8)) return x;
    return power_from_low_end(ring, x, e);
  } else {
    return power_by_windows(ring, x, e, ctx);
  }
}

struct ring_power_task {
  template <product_ring R, natural E, context C>
  static constexpr element_t<R> run(const R& ring, const element_t<R>& x, const E& e, C& ctx) {
    return ring_power(ring, x, e, ctx);
  }
};

/// A specialisation computes whole powers of U by other means: `try_power(a, e, m, result)`.
template <class U>
struct power_backend {};

template <product_ring R, natural E, context C>
constexpr ring_natural_t<R> power_in(const R& ring, const ring_natural_t<R>& a, const E& e,
                                     C& ctx) {
  return ring.leave(ring_power(ring, ring.enter(a), e, ctx));
}

/// For m < 2^16. It needs no 64-bit product, which a small CPU lacks.
template <natural E, context C>
constexpr u32 power_mod_half_word(u32 a, const E& e, u32 m, C& ctx) {
  return power_in(split_ring<word_ring<u32, u16>>(m), a, e, ctx);
}

/// a^e mod m, for a in [0, m).
template <natural U, natural E, context C>
constexpr U power_mod(const U& a, const E& e, const U& m, C& ctx) {
  if constexpr (requires(U& result) { power_backend<U>::try_power(a, e, m, result); }) {
    if (U result; power_backend<U>::try_power(a, e, m, result)) {
      ctx.spend(bit_length(e) * product_cost(m));
      return result;
    }
  }
  return once(ctx, [&]() -> U {
    if constexpr (!word<U>) ctx.spend(4 * product_cost(m));
    if constexpr (bits_of<U> == 32 && limb_bits == 32)
      if (m < 0x10000) return power_mod_half_word(a, e, m, ctx);
    if constexpr (!C::staged && !word<U>)
      if (U x{};
          tuned::with_power_ring(m, [&](const auto& ring) { x = power_in(ring, a, e, ctx); }))
        return x;
    if (is_odd(m)) return power_in(odd_ring<U, C::staged>(m), a, e, ctx);
    return power_in(any_ring<U, C::staged>(m), a, e, ctx);
  });
}

}  // namespace zmod::detail
