// A program that uses a little of everything, for each compiler and set of flags.

// clang-format off
#include "foreign_macros.hpp"
// clang-format on

#include <zmod/batch.hpp>
#include <zmod/ct.hpp>
#include <zmod/theorems.hpp>
#include <zmod/zmod.hpp>

using namespace zmod;

constexpr auto p = 0x7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffed_wide;

static_assert(phi_v<13090697986362792343ULL> == 2351473518ULL * 5567019096ULL);
static_assert(powmod_v<3, p - 1, p> == 1 && is_prime_v<p>);
static_assert(ntt_table<short, 17, 3329, 128, bit_reversed, montgomery<16>, centred>[1] == -758);
static_assert(power_table<int, 3, 65537, 8193>.back() == powmod(3, 8192, 65537));
static_assert(crc_table<std::uint32_t, 32, 0x04C11DB7, reflected>[1] == 0x77073096);
static_assert(power_table<wide<256>, 2, p, 300>[255] == 19 && order_table<int, 9>[2] == 6);
static_assert(table_v<int, tables::inverses<int>{10}>[3] == 7 && gf2<0x11B>(0x53) * 0xCA == 1);
static_assert(field_constant_v<field_description<int>{13}, field_name::cube_root> == 3);
static_assert(function_table<int, [](std::size_t i) { return i + 1; }, 1500>.back() == 1500);
static_assert(holds<theorems::euler, 1, 30> && !holds<theorems::euler_without_coprimality, 1, 30>);

int main(int argc, char**) {
  const auto one = static_cast<std::uint64_t>(argc);
  std::array<std::uint64_t, 40> powers{};
  batch::powmod(2, 10 * one, 1001, powers);
  const bool right = powers.back() == 23 && primitive_root(p * one) == 2 &&
                     factor(18446743979220271189ULL * one)[0].prime == 4294967279 &&
                     discrete_log(14261, 26745 * one, 50053) == 6364 && sqrt_mod(4 * one, p) == 2 &&
                     ct::powmod(2U, p - one, p) == 1 &&
                     powmod(one + 1, 1030, ~wide<1024>()) == 64 &&
                     fixed_power<15>(mod<7>(3), [](auto a, auto b) { return a * b; }) == 6 &&
                     (modulus{10}(7) / 3).value() == 9 && to_text(p % 100) == "49";
  if (!right) return 1;
#ifdef __cpp_exceptions
  try {
    return phi(argc - 1) + 1;
  } catch (const error& problem) {
    return problem.code() == errc::bad_modulus ? 0 : 1;
  }
#else
  set_error_handler([](errc code, const char*) { std::_Exit(code == errc::bad_modulus ? 0 : 1); });
  return phi(argc - 1) + 1;
#endif
}
