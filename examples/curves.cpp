// Derives the constants of three curves, and checks them against their standards' values.
// Nothing is left to do at run time.

#include <zmod/zmod.hpp>

using namespace zmod::literals;
using u256 = zmod::wide<256>;

// Ed25519 (RFC 8032): -x^2 + y^2 = 1 + d x^2 y^2, with d = -121665/121666 and the base y = 4/5.
namespace ed25519 {
constexpr u256 p = "2^255 - 19"_wide;
using field = zmod::mod<p>;
constexpr field d = field(-121665) / 121666, y = field(4) / 5;
constexpr u256 x = zmod::sqrt_mod_v<((y * y - 1) / (d * y * y + 1)).value(), p>;

static_assert(zmod::is_proven_prime_v<p>);
static_assert(d.value() ==
              37095705934669439343138083508754565189542113879843219016388785533085940283555_wide);
static_assert(x ==
              15112221349535400772501151409588531511454012693041857206046113283949847762202_wide);
}  // namespace ed25519

// secp256k1 (SEC 2): y^2 = x^3 + 7. A cube root of unity gives its fast endomorphism.
namespace secp256k1 {
constexpr u256 p = "2^256 - 2^32 - 977"_wide;
using field = zmod::mod<p>;
constexpr field x = 0x79be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798_wide;

static_assert(zmod::sqrt_mod_v<(x.pow(3) + 7).value(), p> ==
              0x483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8_wide);
static_assert(zmod::least_root_of_unity_v<3, p> ==
              0x7ae96a2b657c07106e64479eac3434e99cf0497512f58995c1396c28719501ee_wide);
}  // namespace secp256k1

// BLS12-381: the order of its groups is z^4 - z^2 + 1.
namespace bls12_381 {
constexpr u256 z = 0xd201000000010000, r = z * z * z * z - z * z + 1;
constexpr auto scalars = zmod::field_constants_v<r>;

static_assert(r == zmod::primes::bls12_381_scalar);
static_assert(scalars.generator == 7 && scalars.two_adicity == 32);
static_assert(scalars.minus_inverse == 0xfffffffeffffffff);
static_assert(zmod::has_order_v<scalars.root_of_unity, 1ULL << 32, r>);
static_assert(!zmod::is_primitive_root_v<5, r>);
}  // namespace bls12_381
