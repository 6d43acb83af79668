// X25519 in constant time, as section 5 of RFC 7748 defines it, with that document's test vectors.

#include <array>
#include <cstddef>
#include <cstdint>
#include <zmod/ct.hpp>
#include <zmod/primes.hpp>

namespace {

using field = zmod::ct::mod<zmod::primes::curve25519_field>;
using bytes = std::array<std::uint8_t, 32>;
using zmod::ct::choice;
constexpr auto little_endian = zmod::digit_order::least_first;

/// The u-coordinate of k times the point at u, by Montgomery's ladder.
bytes x25519(bytes k, bytes u) {
  k[0] &= 248, k[31] &= 127, k[31] |= 64, u[31] &= 127;
  constexpr field a24 = 121665;
  const field x1 = field::from_bytes(u, little_endian);
  field x2 = 1, z2 = 0, x3 = x1, z3 = 1;
  for (std::size_t t = 255; t-- > 0;) {
    const choice bit(k[t / 8] >> t % 8);
    swap_if(bit, x2, x3), swap_if(bit, z2, z3);
    const field a = x2 + z2, aa = a * a, b = x2 - z2, bb = b * b, e = aa - bb;
    const field da = (x3 - z3) * a, cb = (x3 + z3) * b;
    const field sum = da + cb, difference = da - cb;
    x3 = sum * sum, z3 = x1 * (difference * difference);
    x2 = aa * bb, z2 = e * (aa + a24 * e);
    swap_if(bit, x2, x3), swap_if(bit, z2, z3);
  }
  return (x2 * z2.inverse()).to_bytes(little_endian);
}

bytes hex(const char* text) {
  return zmod::to_bytes(zmod::from_text<zmod::wide<256>>(text, 16), zmod::digit_order::most_first);
}

/// Section 5.2.
bool multiplies() {
  return x25519(hex("a546e36bf0527c9d3b16154b82465edd62144c0ac1fc5a18506a2244ba449ac4"),
                hex("e6db6867583030db3594c1a424b15f7c726624ec26b3353b10a903a6d0ab1c4c")) ==
             hex("c3da55379de9c6908e94ea4df28d084f32eccf03491c71f754b4075577a28552") &&
         x25519(hex("4b66e9d4d1b4673c5ad22691957d6af5c11b6421e0ea01d42ca4169e7918ba0d"),
                hex("e5210f12786811d3f4b7959d0538ae2c31dbe7106fc03c3efc4cd549c715a493")) ==
             hex("95cbde9476e8907d7aade45cb4b873f88b595a68799fa152e6f8f7647aac7957");
}

/// Section 6.1.
bool agrees_on_a_key() {
  const bytes base{9};
  const bytes alice = hex("77076d0a7318a57d3c16c17251b26645df4c2f87ebc0992ab177fba51db92c2a");
  const bytes bob = hex("5dab087e624a8a4b79e17f8b83800ee66f3bb1292618b6fd1c2f8b27ff88e0eb");
  const bytes shared = hex("4a5d9d5ba4ce2de1728e3bf480350f25e07e21c947d19e3376f09b3c1e161742");
  return x25519(alice, x25519(bob, base)) == shared && x25519(bob, x25519(alice, base)) == shared;
}

}  // namespace

int main() { return multiplies() && agrees_on_a_key() ? 0 : 1; }
