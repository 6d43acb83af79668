#include <sstream>
#include <string_view>
#include <unordered_set>
#include <zmod/bytes.hpp>

#include "support/checks.hpp"

using namespace zmod;
using enum digit_order;
using std::uint32_t, std::uint64_t, std::uint8_t;

TEST_CASE("literals take the width that they need") {
  static_assert(std::same_as<decltype(0_wide), wide<64>>);
  static_assert(std::same_as<decltype(18446744073709551615_wide), wide<64>>);
  static_assert(std::same_as<decltype(18446744073709551616_wide), wide<128>>);
  CHECK_BOTH(0x1'0000'0000'0000'0000_wide == 18446744073709551616_wide);
  CHECK_BOTH(0b101_wide == 5 && 017_wide == 15 && 0XfF_wide == 255);
}

TEST_CASE("widths mix, and narrowing is never silent") {
  static_assert(std::same_as<decltype(wide<70>() + wide<200>()), wide<200>>);
  static_assert(std::is_convertible_v<wide<70>, wide<71>> &&
                !std::is_convertible_v<wide<71>, wide<70>>);
  static_assert(!std::is_convertible_v<wide<70>, int> && !integer<double> && !integer<bool>);
  CHECK_BOTH(wide<7>(127) + 1 == 0 && wide<7>(5) < 300 && wide<7>(0) > -1 &&
             wide<7>(5) == wide<99>(5));
  CHECK_BOTH(fits<std::int8_t>(-128) && !fits<std::int8_t>(-129) && !fits<std::int8_t>(128) &&
             !fits<uint64_t>(-1));
  CHECK_ERROR(out_of_range, wide<7>(128));
  CHECK_ERROR(out_of_range, wide<128>(-1));
  CHECK_ERROR(out_of_range, wide<65>(wide<128>(1) << 65));
  CHECK_ERROR(out_of_range, static_cast<int>(wide<128>(1) << 31));
  CHECK_ERROR(out_of_range, wide<128>(1) << -1);
  CHECK_ERROR(bad_argument, wide<128>(1) / 0);
}

TEST_CASE("a short literal is not shifted out of its width in silence") {
  CHECK_ERROR(out_of_range, (1_wide << 255) - 19);
  CHECK_BOTH((wide<256>(1) << 256) - 189 == ~wide<256>(188) && (1_wide << 64) - 59 == ~58_wide);
  CHECK_BOTH((wide<128>(1) << 200) == 0 && (0_wide << 200) == 0 && (1_wide >> 200) == 0);
  const wide<64> variable = 1;
  CHECK((variable << 200) == 0);
}

TEST_CASE("negative operands act as beside a built-in unsigned type") {
  for (const uint64_t x : {uint64_t{1}, uint64_t{1000}, UINT64_MAX - 6}) {
    for (const std::int64_t y : {std::int64_t{-1}, std::int64_t{-77}, INT64_MIN, INT64_MAX}) {
      const wide<64> w = x;
      const auto u = static_cast<uint64_t>(y);
      CHECK((w + y == x + u && w - y == x - u && w * y == x * u && w / y == x / u));
      CHECK((w % y == x % u && (w & y) == (x & u) && (w | y) == (x | u) && (w ^ y) == (x ^ u)));
      CHECK((y - w == u - x && y / w == u / x && (wide<64>(w) &= y) == (x & u)));
    }
  }
  CHECK_BOTH((~wide<200>() & ~1) == ~wide<200>(1) && wide<200>(5) + -7 == ~wide<200>(1));
  CHECK_BOTH((wide<7>(127) & ~0x101) == 126);
}

TEST_CASE("wrap keeps the low bits") {
  CHECK_BOTH(wrap<std::uint8_t>(257) == 1 && wrap<std::int8_t>(200) == -56 && wrap<int>(-5) == -5);
  CHECK_BOTH(wrap<wide<200>>(-2) == ~wide<200>(1) && wrap<wide<7>>(-1) == 127);
  CHECK_BOTH(wrap<uint32_t>(~wide<200>()) == UINT32_MAX && wrap<std::int64_t>(~wide<65>()) == -1);
  CHECK_BOTH(wrap<wide<70>>(wide<200>(7) << 69) == wide<70>(1) << 69);
}

TEST_CASE("limits, hashes and streams") {
  using limits = std::numeric_limits<wide<255>>;
  CHECK_BOTH(limits::max().bit_width() == 255 && limits::max() + 1 == 0 && limits::digits10 == 76);
  std::unordered_set<std::size_t> hashes;
  for (int i = 0; i < 255; ++i) hashes.insert(std::hash<wide<255>>{}(wide<255>(1) << i));
  CHECK(hashes.size() == 255);
  std::ostringstream out;
  out << 18446744073709551616_wide << std::hex << ' ' << 255_wide << std::showbase << std::uppercase
      << ' ' << 255_wide;
  CHECK(out.str() == "18446744073709551616 ff 0XFF");
}

TEST_CASE("digits and text, both ways") {
  CHECK(test::to_vector<int>(digits(3329, 10)) == std::vector{3, 3, 2, 9});
  CHECK(test::to_vector<int>(digits(3329, 256, least_first)) == std::vector{1, 13});
  CHECK_BOTH(digits(0, 2).size() == 1 && digits(UINT64_MAX, 2).size() == 64);
  CHECK_BOTH(from_digits<int>(std::array{1, 13}, 256, least_first) == 3329);
  CHECK_BOTH(to_text(INT64_MIN) == "-9223372036854775808" && to_text(255, 16) == "ff");
  CHECK_BOTH(to_text(6, "ab") == "bba" && to_text(6, "ab", least_first) == "abb");
  CHECK_BOTH(from_text<int>("abb", "ab", least_first) == 6 && from_text<int>("-0xFf") == -255);
  CHECK_BOTH(from_text<std::int8_t>("-128") == -128 && from_text<int>("0b11", 16) == 0xb11);
  CHECK(std::string_view(to_text(35, 36)) == "z");
  for (const char* bad : {"", "-", "0x", "12a", "1 ", "+1"})
    CHECK_ERROR(bad_argument, from_text<int>(bad));
  CHECK_ERROR(out_of_range, from_text<std::int8_t>("128"));
  CHECK_ERROR(out_of_range, from_text<uint64_t>("18446744073709551616"));
  CHECK_ERROR(bad_argument, from_digits<int>(std::array{10}, 10));
  CHECK_ERROR(bad_argument, digits(5, 1));
  CHECK_ERROR(bad_argument, to_text(5, "aba"));
}

TEST_CASE("limbs and bytes, in either order") {
  constexpr auto x = wide<72>(0x090807060504030201_wide);
  CHECK(to_limbs<uint32_t>(x) == std::array<uint32_t, 3>{0x04030201, 0x08070605, 9});
  CHECK(to_limbs<uint64_t>(x, most_first) == std::array<uint64_t, 2>{9, 0x0807060504030201});
  CHECK(to_bytes(x, most_first) == std::array<uint8_t, 9>{9, 8, 7, 6, 5, 4, 3, 2, 1});
  CHECK(from_bytes<wide<72>>(std::vector<uint8_t>{1, 2, 3, 4, 5, 6, 7, 8, 9, 0, 0}, least_first) ==
        x);
  CHECK(from_limbs<wide<72>>(std::array<uint32_t, 3>{9, 0x08070605, 0x04030201}, most_first) == x);
  CHECK_BOTH(from_limbs<int>(to_limbs<uint8_t, 20>(77)) == 77);
  CHECK_ERROR(out_of_range, to_bytes<8>(x, least_first));
  CHECK_ERROR(out_of_range, to_limbs<uint32_t>(-1));
  CHECK_ERROR(out_of_range, from_limbs<uint32_t>(std::array<uint64_t, 1>{1ULL << 32}));
  CHECK_ERROR(out_of_range, from_limbs<wide<128>>(std::array<uint64_t, 3>{0, 0, 1}));
}

TEST_CASE("an expression as a literal is exact, and as wide as it needs") {
  static_assert(std::same_as<decltype("2^255 - 19"_wide), wide<256>>);
  static_assert(std::same_as<decltype("2^256"_wide), wide<320>>);
  static_assert(std::same_as<decltype("2^1000 - 2^1000"_wide), wide<64>>);
  CHECK("2^255 - 19"_wide == (wide<256>(1) << 255) - 19);
  CHECK("2**4096-1"_wide == ~wide<4096>{});
  // BLS12-381's base field, from the curve's negative parameter.
  CHECK(
      to_text("(-0xd201000000010000 - 1)^2 * (0xd201000000010000^4 - 0xd201000000010000^2 + 1) / 3"
              " - 0xd201000000010000"_wide,
              16) ==
      "1a0111ea397fe69a4b1ba7b6434bacd764774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffff"
      "aaab");
  // The values are Python's.
  CHECK("2^3^2"_wide == 512);
  CHECK("-2^2 + 10"_wide == 6);
  CHECK("1 << 2 + 3"_wide == 32);
  CHECK("10 + -7 // 2"_wide == 6);
  CHECK("-7 % 5"_wide == 3);
  CHECK("9 + 7 % -5"_wide == 6);
  CHECK("(-9 >> 1) + 0b111"_wide == 2);
  CHECK("0^0 + 1^(2^200) + 1'000"_wide == 1002);
}
