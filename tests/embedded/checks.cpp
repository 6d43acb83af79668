// Runs on a Cortex-M. Expected values are from Python's pow.

#include <zmod/ct.hpp>
#include <zmod/zmod.hpp>

#include "../../examples/firmware/board.hpp"

using namespace zmod;
using u256 = wide<256>;

namespace {

/// Keeps the compiler from computing the answers itself.
template <integer T>
T unknown(T x) {
  asm volatile("" : "+m"(x));
  return x;
}

constexpr u256 p = (u256(1) << 255) - 19;
constexpr u256 x = 0x123456789abcdef0fedcba98765432100f1e2d3c4b5a69788796a5b4c3d2e1f0_wide;
constexpr u256 x_inverse = 0x56b154a1d0c5e9aadbb0b48ed4c6a2841f3f3ffaa891c1fdab39a70038159b0_wide;

u256 result;

bool report(const char* name, void (*work)()) {
  result = 0;
  print(name), print(to_text(stack_use(work)).c_str()), print("\n");
  return result == x_inverse;
}

}  // namespace

// The entry points whose size is measured.
extern "C" {
[[gnu::noinline]] void power_256(u256& out, const u256& a, const u256& e, const u256& m) {
  out = powmod(a, e, m);
}
[[gnu::noinline]] void secret_power_256(u256& out, const u256& a, const u256& e, const u256& m) {
  out = ct::powmod(a, e, m);
}
std::uint16_t power_16(std::uint16_t a, std::uint16_t e, std::uint16_t m) {
  return powmod(a, e, m);
}
void product_16(mod<3329>& a, mod<3329> b) { a *= b; }
}

bool run() {
  static constexpr u256 exponent = p - 2;
  const bool right =
      power_16(unknown<std::uint16_t>(17), 65535, unknown<std::uint16_t>(65521)) == 13913 &&
      powmod(unknown(3U), 4000000000U, unknown(4294967294U)) == 1951345961U &&
      powmod(unknown(-3), UINT64_MAX, unknown(UINT64_MAX - 58)) == 1178661761668143038U &&
      inverse(unknown(-486), unknown(217)) == 121 && inverse(unknown(x), unknown(p)) == x_inverse &&
      primitive_root(unknown(8380417)) == 10 && is_prime(unknown(p)) &&
      (mod<p>(unknown(x)) * x - 5).value() ==
          0x235ed01d6ce4aaaec8ab6c1fdbb4e6c0e94ad064f366a9079a5f2fe65c6beeb8_wide &&
      ct::mulmod(unknown(UINT32_MAX), UINT32_MAX, 3329U) == 283 &&
      report("powmod stack: ", [] { power_256(result, x, exponent, p); }) &&
      report("ct::powmod stack: ", [] { secret_power_256(result, x, exponent, p); });
  if (!right) return false;
  set_error_handler(
      [](errc code, const char* message) { print(message), halt(code == errc::bad_modulus); });
  static_cast<void>(powmod(2, 3, unknown(0)));
  return false;
}
