// Derives the tables of AES from their definitions in FIPS 197. Nothing is left to do at run time.
// A table indexed by a secret leaks it through the cache, so these are for public data and tests.

#include <zmod/zmod.hpp>

using std::uint8_t;
using byte = zmod::gf2<0x11B>;
static_assert(zmod::is_irreducible(byte::modulus()));

// The S-box inverts, and then adds five rotations and 0x63. A rotation is a product by x modulo
// x^8 + 1.
constexpr auto& inverses = zmod::gf2_inverse_table<uint8_t, byte::modulus()>;
constexpr auto& sbox = zmod::function_table<
    uint8_t, [](uint8_t i) { return (zmod::gf2<0x101>(inverses[i]) * 0x1F + 0x63).value(); }, 256>;

// Five rotations are a unit there, so the inverse S-box is a division.
constexpr auto& inverse_sbox =
    zmod::function_table<uint8_t,
                         [](uint8_t i) {
                           return inverses[uint8_t(((zmod::gf2<0x101>(i) - 0x63) / 0x1F).value())];
                         },
                         256>;

constexpr auto& round_constants = zmod::gf2_power_table<uint8_t, 2, byte::modulus(), 10>;

static_assert(sbox[0x00] == 0x63 && sbox[0x53] == 0xED && sbox[0xFF] == 0x16);
static_assert(round_constants.back() == 0x36 && byte(0x57) * 0x83 == 0xC1);
static_assert([] {
  for (std::size_t i = 0; i < 256; ++i)
    if (inverse_sbox[sbox[i]] != i) return false;
  return true;
}());
