// Schoolbook arithmetic on arrays of limbs, least significant first.
#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>

// clang-cl has the type, but Microsoft's run-time library lacks the functions that divide it.
#if defined(__SIZEOF_INT128__) && !defined(_MSC_VER) && !defined(ZMOD_NO_INT128)
#define ZMOD_DETAIL_INT128 1
#else
#define ZMOD_DETAIL_INT128 0
#endif

namespace zmod::detail {

using std::size_t;
using u16 = std::uint16_t;
using u32 = std::uint32_t;
using u64 = std::uint64_t;

// A limb is the widest word whose products the compiler has a type for.
#if ZMOD_DETAIL_INT128
__extension__ using u128 = unsigned __int128;
__extension__ using i128 = __int128;
using limb = u64;
using double_limb = u128;
#else
using limb = u32;
using double_limb = u64;
#endif

inline constexpr size_t limb_bits = sizeof(limb) * 8;

constexpr size_t ceil_div(size_t a, size_t b) { return (a + b - 1) / b; }

/// The number of limbs left when leading zeros are dropped.
constexpr size_t significant_limbs(const limb* a, size_t n) {
  while (n > 0 && a[n - 1] == 0) --n;
  return n;
}

/// -1, 0 or 1 as a is below, equal to or above b.
constexpr int compare_limbs(const limb* a, const limb* b, size_t n) {
  while (n-- > 0)
    if (a[n] != b[n]) return a[n] < b[n] ? -1 : 1;
  return 0;
}

/// out = a + b. Returns the carry.
constexpr limb add_limbs(limb* out, const limb* a, const limb* b, size_t n) {
  double_limb sum = 0;
  for (size_t i = 0; i < n; ++i) out[i] = limb(sum = (sum >> limb_bits) + a[i] + b[i]);
  return limb(sum >> limb_bits);
}

/// out = a - b. Returns the borrow.
constexpr limb subtract_limbs(limb* out, const limb* a, const limb* b, size_t n) {
  double_limb rest = 0;
  for (size_t i = 0; i < n; ++i)
    out[i] = limb(rest = double_limb{a[i]} - b[i] - (rest >> (2 * limb_bits - 1)));
  return limb(rest >> (2 * limb_bits - 1));
}

/// out += a * b. Returns the limb that is carried out.
constexpr limb add_product(limb* out, const limb* a, size_t n, limb b) {
  double_limb sum = 0;
  for (size_t i = 0; i < n; ++i)
    out[i] = limb(sum = (sum >> limb_bits) + double_limb{a[i]} * b + out[i]);
  return limb(sum >> limb_bits);
}

/// out -= a * b. Returns the limb that is borrowed.
constexpr limb subtract_product(limb* out, const limb* a, size_t n, limb b) {
  // ~(~x + y) = x - y, and the sum cannot overflow a double limb.
  double_limb sum = 0;
  for (size_t i = 0; i < n; ++i)
    out[i] = ~limb(sum = (sum >> limb_bits) + double_limb{a[i]} * b + limb(~out[i]));
  return limb(sum >> limb_bits);
}

/// out = a << count, for count < limb_bits. Returns the bits shifted out. `out` may be `a`.
constexpr limb shift_limbs_left(limb* out, const limb* a, size_t n, size_t count) {
  double_limb pair = 0;
  for (size_t i = 0; i < n; ++i)
    out[i] = limb(pair = (pair >> limb_bits) | double_limb{a[i]} << count);
  return limb(pair >> limb_bits);
}

/// out = a >> count, for count < limb_bits and n > 0. `out` may lie at or before `a`.
constexpr void shift_limbs_right(limb* out, const limb* a, size_t n, size_t count) {
  for (size_t i = 0; i + 1 < n; ++i)
    out[i] = limb((double_limb{a[i + 1]} << limb_bits | a[i]) >> count);
  out[n - 1] = a[n - 1] >> count;
}

/// Knuth's algorithm D. `u` has n significant limbs and room for one more; `v` has m, with
/// 0 < m <= n. The quotient goes to q[0..n-m], the remainder to u[0..m-1], and `v` is scratch.
constexpr void divide_limbs(limb* q, limb* u, size_t n, limb* v, size_t m) {
  const auto shift = static_cast<size_t>(std::countl_zero(v[m - 1]));
  shift_limbs_left(v, v, m, shift);
  u[n] = shift_limbs_left(u, u, n, shift);
  for (size_t j = n - m + 1; j-- > 0;) {
    // With the divisor's top bit set, this guess is at most two above the true digit.
    limb digit = u[j + m] == v[m - 1]
                     ? ~limb{0}
                     : limb((double_limb{u[j + m]} << limb_bits | u[j + m - 1]) / v[m - 1]);
    limb top = u[j + m] - subtract_product(u + j, v, m, digit);
    for (; top != 0; --digit) top += add_limbs(u + j, u + j, v, m);
    q[j] = digit;
  }
  shift_limbs_right(u, u, m, shift);
}

}  // namespace zmod::detail
