// Decisions without branches: a mask is all ones for true, and zero for false.
#pragma once

#include "zmod/detail/integers/natural.hpp"

namespace zmod::detail {

/// Hides a value from the optimiser, which would otherwise turn a mask back into a branch.
inline limb opaque(limb x) {
#ifdef __GNUC__
  asm("" : "+r"(x));
  return x;
#else
  const volatile limb hidden = x;
  return hidden;
#endif
}

/// All ones if the lowest bit is set, and otherwise zero.
constexpr limb mask_of(limb bit) {
  return std::is_constant_evaluated() ? 0 - (bit & 1) : opaque(0 - (opaque(bit) & 1));
}

/// All ones if x is zero, and otherwise zero.
constexpr limb zero_mask(limb x) {
  if (!std::is_constant_evaluated()) x = opaque(x);
  return mask_of((~x & (x - 1)) >> (limb_bits - 1));
}

template <size_t Bits>
constexpr void assign_if(limb mask, wide<Bits>& to, const wide<Bits>& from) {
  for (size_t i = 0; i < to.limb_count; ++i) to.limbs[i] ^= (to.limbs[i] ^ from.limbs[i]) & mask;
}

template <integer T>
using raw_limbs_t =
    wide<ceil_div(traits_of<T>::digits + traits_of<T>::is_signed, limb_bits) * limb_bits>;

/// The limbs of x, in two's complement. Unlike a conversion, this checks nothing.
template <integer T>
constexpr raw_limbs_t<T> raw_limbs(const T& x) {
  raw_limbs_t<T> raw;
  for (size_t i = 0; i < raw.limb_count; ++i) {
    if constexpr (is_wide<T>) {
      raw.limbs[i] = x.limbs[i];
    } else {
      raw.limbs[i] = static_cast<limb>(x >> i * limb_bits);
    }
  }
  return raw;
}

template <integer T>
constexpr T from_raw_limbs(const raw_limbs_t<T>& raw) {
  if constexpr (is_wide<T>) {
    T x;
    for (size_t i = 0; i < raw.limb_count; ++i) x.limbs[i] = raw.limbs[i];
    return x;
  } else if constexpr (sizeof(T) > sizeof(limb)) {
    return static_cast<T>(double_limb{raw.limbs[1]} << limb_bits | raw.limbs[0]);
  } else {
    return static_cast<T>(raw.limbs[0]);
  }
}

/// `a` where the mask is all ones, and `b` where it is zero.
template <integer T>
constexpr T choose(limb mask, const T& a, const T& b) {
  auto result = raw_limbs(b);
  assign_if(mask, result, raw_limbs(a));
  return from_raw_limbs<T>(result);
}

/// All ones if a = b, and otherwise zero.
template <integer T>
constexpr limb equal_mask(const T& a, const T& b) {
  const auto x = raw_limbs(a), y = raw_limbs(b);
  limb difference = 0;
  for (size_t i = 0; i < x.limb_count; ++i) difference |= x.limbs[i] ^ y.limbs[i];
  return zero_mask(difference);
}

/// Copies the lowest `bytes` bytes of a number into words of another width, which start as zeros.
template <std::unsigned_integral To, std::unsigned_integral From>
constexpr void repack(To* to, const From* from, size_t bytes) {
  for (size_t i = 0; i < bytes; ++i)
    to[i / sizeof(To)] |=
        To(To(from[i / sizeof(From)] >> i % sizeof(From) * 8 & 0xff) << i % sizeof(To) * 8);
}

/// All ones if these limbs of a T are negative.
template <integer T>
constexpr limb sign_mask(const raw_limbs_t<T>& raw) {
  return traits_of<T>::is_signed ? mask_of(raw.limbs[raw.limb_count - 1] >> (limb_bits - 1)) : 0;
}

}  // namespace zmod::detail
