#include <numeric>
#include <random>
#include <ranges>
#include <zmod/zmod.hpp>

#include "support/checks.hpp"
#include "support/vectors.hpp"

using namespace zmod;
using std::int16_t, std::int32_t, std::int64_t, std::uint16_t, std::uint32_t, std::uint8_t;
using test::as_text;

namespace {

/// Whether entry i is expected(i) for every i.
template <class Table, class F>
bool follows(const Table& table, F expected) {
  for (std::size_t i = 0; i < table.size(); ++i)
    if (table[i] != expected(static_cast<int64_t>(i))) {
      UNSCOPED_INFO("entry " << i);
      return false;
    }
  return true;
}

int64_t naive_power(int64_t a, int64_t e, int64_t m) {
  int64_t x = 1 % m;
  while (e-- > 0) x = x * a % m;
  return x;
}

int64_t reversed(int64_t i, int width) {
  int64_t r = 0;
  for (int bit = 0; bit < width; ++bit) r |= (i >> bit & 1) << (width - 1 - bit);
  return r;
}

int64_t centre(int64_t x, int64_t m) { return 2 * x > m ? x - m : x; }

/// Multiplies in Z_q[x] / (x^256 + 1) by a transform with log2(Size) layers, and by the schoolbook.
template <int64_t Q, std::size_t Size, int Root>
void check_transform() {
  using F = mod<Q>;
  using polynomial = std::array<F, 256>;
  constexpr auto& zetas = ntt_table<int32_t, Root, Q, Size, bit_reversed, centred>;
  constexpr auto& inverses = ntt_table<int32_t, Root, Q, Size, inverted, bit_reversed>;
  constexpr std::size_t leaf = 256 / Size;
  const auto multiply_into = [](F* out, const F* a, const F* b, std::size_t n, F wrap) {
    for (std::size_t i = 0; i < n; ++i)
      for (std::size_t j = 0; j < n; ++j)
        out[(i + j) % n] += a[i] * b[j] * (i + j < n ? F(1) : wrap);
  };
  std::mt19937 random(8);
  polynomial a, b, expected, product;
  for (std::size_t i = 0; i < 256; ++i) a[i] = random(), b[i] = random();
  multiply_into(expected.data(), a.data(), b.data(), 256, -1);

  for (polynomial* f : {&a, &b})
    for (std::size_t half = 128; half >= leaf; half /= 2)
      for (std::size_t i = 0; i < 256; ++i)
        if ((i & half) == 0) {
          const F t = (*f)[i + half] * zetas[(256 + i) / (2 * half)];
          (*f)[i + half] = (*f)[i] - t, (*f)[i] += t;
        }
  for (std::size_t k = 0; k < Size; ++k)
    multiply_into(&product[k * leaf], &a[k * leaf], &b[k * leaf], leaf,
                  F(zetas[(Size + k) / 2]) * (k % 2 == 0 ? 1 : -1));
  for (std::size_t half = leaf; half <= 128; half *= 2)
    for (std::size_t i = 0; i < 256; ++i)
      if ((i & half) == 0) {
        const F t = product[i] - product[i + half];
        product[i] += product[i + half], product[i + half] = t * inverses[(256 + i) / (2 * half)];
      }
  for (F& x : product) x *= ntt_scale<int32_t, Q, Size>;
  CHECK(product == expected);
}

}  // namespace

static_assert(std::ranges::contiguous_range<decltype(power_table<int, 2, 7, 3>)>);
static_assert(power_table<int16_t, 17, 3329, 128, centred, montgomery<16>, bit_reversed>[1] ==
              -758);

TEST_CASE("the standards' twiddles") {
  const auto expected = test::read_vectors("twiddles");
  REQUIRE(expected.size() == 5);
  CHECK(as_text(ntt_table<uint16_t, least_root, 3329, 128, bit_reversed>) == expected[0].answer);
  CHECK(as_text(ntt_table<int16_t, 17, 3329, 128, bit_reversed, montgomery<16>, centred>) ==
        expected[1].answer);
  CHECK(as_text(power_table<uint32_t, 1753, 8380417, 256, bit_reversed>) == expected[2].answer);
  CHECK(as_text(ntt_table<int32_t, 1753, 8380417, 256, centred, montgomery<32>, bit_reversed>) ==
        expected[3].answer);
  CHECK(as_text(power_table<int, 49, 12289, 512>) == expected[4].answer);
}

TEST_CASE("transforms on the tables multiply as the schoolbook does") {
  check_transform<3329, 128, 17>();
  check_transform<8380417, 256, 1753>();
}

TEST_CASE("options") {
  const auto x = [](int64_t i) { return naive_power(17, i, 3329); };
  CHECK(follows(power_table<int, 17, 3329, 100, scaled<-3>, normalised>,
                [&](int64_t i) { return x(i) * 3326 * 1032 % 3329; }));
  CHECK(follows(power_table<int, 17, 3329, 99, shoup<16>>,
                [&](int64_t i) { return x(i) * 65536 / 3329; }));
  CHECK(follows(power_table<int, 17, 3329, 99, centred, barrett<15>>, [&](int64_t i) {
    return std::llround(double(centre(x(i), 3329)) * 32768 / 3329);
  }));
  CHECK(follows(power_table<int16_t, 17, 3329, 99, centred, times_inverse<16>>,
                [&](int64_t i) { return int16_t(centre(x(i), 3329) * 62209); }));
  CHECK(follows(power_table<int, -5, 10, 4, centred>, [](int64_t i) { return i == 0 ? 1 : 5; }));
  CHECK(follows(power_table<int, 5, 1, 3>, [](int64_t) { return 0; }));
  CHECK(follows(power_table<uint8_t, 2, 1000, 8>, [](int64_t i) { return 1 << i; }));
  // Half of the modulus is positive, but half of a word is negative; on the general path too.
  CHECK_BOTH(square_table<int, 5, 10, 1, centred>[0] == 5);
  CHECK_BOTH(power_table<std::int8_t, 128, 257, 2, centred, times_inverse<8>>[1] == -128);
  CHECK_BOTH(ntt_table<int, generator_root, 3329, 256, cyclic>[1] == 3061);
  CHECK_BOTH(ntt_table<int, 17, 3329, 2, root_order<256>>.back() == 17);
  CHECK_BOTH(ntt_scale<int16_t, 3329, 128, montgomery<32>> == 1441);
  CHECK_ERROR(out_of_range, power_table<int, 2, 7, 3>.at(3));
}

TEST_CASE("tables longer than one evaluation") {
  static constexpr int64_t p = 998244353;
  CHECK(follows(power_table<int32_t, 3, p, 16384, bit_reversed, centred>,
                [](int64_t i) { return centre(powmod(3, reversed(i, 14), p), p); }));
  CHECK(follows(power_table<std::uint64_t, -3, UINT64_MAX - 1, 9001>,
                [](int64_t i) { return powmod(-3, i, UINT64_MAX - 1); }));
  constexpr auto q = (wide<256>(1) << 255) - 19;
  CHECK(follows(power_table<wide<255>, 5, q, 300>, [&](int64_t i) { return powmod(5, i, q); }));
  CHECK(follows(square_table<std::array<uint32_t, 8>, 5, q, 130>,
                [&](int64_t i) { return to_limbs<uint32_t>(powmod(5, wide<256>(1) << i, q)); }));
  CHECK(follows(function_table<int, [](std::size_t i) { return i * i; }, 3000>,
                [](int64_t i) { return i * i; }));
}

TEST_CASE("the other tables") {
  CHECK(follows(window_table<int, 3, 1009, 3, 4>,
                [](int64_t i) { return naive_power(3, i % 16 << i / 16 * 4, 1009); }));
  CHECK(follows(inverse_table<int, 1000>,
                [](int64_t i) { return std::gcd(i, 10) == 1 ? naive_power(i, 399, 1000) : 0; }));
  CHECK(follows(antilog_table<int, 3, 257>, [](int64_t i) { return naive_power(3, i, 257); }));
  CHECK(follows(log_table<uint8_t, 3, 257>,
                [](int64_t i) { return discrete_log(3, i, 257).value_or(0); }));
  CHECK(follows(phi_table<int, 3000>, [](int64_t i) { return i == 0 ? 0 : phi(i); }));
  CHECK(as_text(order_table<int, 9>) == "0 1 6 0 3 6 0 3 2");
  CHECK(as_text(primitive_root_table<int, 11>) == "0 0 1 2 3 2 5 3 0 2 3");
  std::vector<int> primes;
  for (int n = 0; n <= 12289; ++n)
    if (is_prime(n)) primes.push_back(n);
  CHECK(test::to_vector<int>(prime_table<int, 12289>) == primes);
  // FIPS 197 gives {57} * {83} = {c1}.
  constexpr auto& log = gf2_log_table<uint8_t, 3, 0x11b>;
  CHECK(gf2_antilog_table<uint8_t, 3, 0x11b>[(log[0x57] + log[0x83]) % 255U] == 0xc1);
}
