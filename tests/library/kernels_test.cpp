// Each kernel that this machine has, forced in turn, against the portable code and GMP.

#include <numeric>
#include <zmod/batch.hpp>
#include <zmod/ct.hpp>

#include "support/checks.hpp"
#include "support/kernels.hpp"
#include "support/random.hpp"

using namespace zmod;
using test::big, test::with_each_kernel;
namespace cpu = detail::cpu;

namespace {

template <std::size_t Bits>
void check_width() {
  with_each_kernel(cpu::adx | cpu::ifma, [] {
    test::random_numbers random(Bits);
    for (int i = 0; i < test::rounds(20 + 100'000 / Bits); ++i) {
      const mpz_class m = random.awkward(Bits) | 1, e = random.awkward(70);
      const mpz_class a = i % 4 == 0 ? m - 1 : random.awkward(Bits);
      const mpz_class expected = test::gmp_powmod(a, e, m);
      INFO(a << " " << e << " " << m);
      REQUIRE(big(powmod(narrow<wide<Bits>>(a), e, narrow<wide<Bits>>(m))) == expected);
      REQUIRE(powmod(a, e, m) == expected);
      if constexpr (Bits <= 576)
        REQUIRE(big(ct::powmod(narrow<wide<Bits>>(a), narrow<wide<70>>(e),
                               narrow<wide<Bits>>(m))) == expected);
    }
    const auto root =
        (wide<Bits>(1) << (Bits / 2 - 1)) + 1;  // A zero that Montgomery's form may hold as m.
    REQUIRE(powmod(root, 2, root * root) == 0);
  });
}

template <std::size_t Bits, std::size_t Spare>
void check_montgomery() {
  using W = wide<Bits>;
  with_each_kernel(cpu::adx, [] {
    test::random_numbers random(Bits + Spare);
    for (int i = 0; i < 500; ++i) {
      const mpz_class m = random.awkward(Bits - Spare) | 1, any = random.awkward(Bits);
      const mpz_class x = m - 1 - random.awkward(Bits) % m, y = i % 8 == 0 ? x : any % m;
      const mpz_class over_radix = test::gmp_powmod(mpz_class(1) << Bits, -1, m);
      const W a = narrow<W>(x), b = narrow<W>(y), n = narrow<W>(m);
      const detail::wide_ring<Bits, Spare> ring(n);
      INFO(x << " " << any << " " << m);
      REQUIRE((big(ring.add(a, b)) == (x + y) % m && big(ring.sub(a, b)) == (x + m - y) % m));
      REQUIRE(big(ring.mul_unreduced(narrow<W>(any), a)) == any * x * over_radix % m);
      W portable, power = a;
      if (detail::portable::montgomery_product(portable.limbs, a.limbs, b.limbs, n.limbs,
                                               0 - detail::inverse_mod_radix(n.limbs[0]),
                                               n.limb_count) != 0 ||
          portable >= n)
        portable -= n;
      REQUIRE(ring.mul(a, b) == portable);
      detail::square_and_multiply(ring, power, 3, b);
      REQUIRE(big(power) == test::gmp_powmod(x * over_radix, 8, m) * y % m);
    }
  });
}

}  // namespace

TEST_CASE("sums and products, with and without spare bits") {
  check_montgomery<64, 0>(), check_montgomery<128, 1>(), check_montgomery<192, 1>();
  check_montgomery<256, 0>(), check_montgomery<256, 1>(), check_montgomery<256, 2>();
  check_montgomery<320, 3>(), check_montgomery<384, 0>(), check_montgomery<384, 1>();
  check_montgomery<384, 3>(), check_montgomery<448, 0>(), check_montgomery<576, 3>();
}

TEST_CASE("division steps") {
  test::random_numbers random(14);
  for (int i = 0; i < 2000; ++i) {
    const auto number = [&] { return narrow<detail::signed_limb>(random.awkward(29)) - 999; };
    std::array<detail::signed_limb, 3> portable{i % 9 - 4, number() | 1, number()},
        tuned = portable;
    auto [z, f, g] = portable;
    for (int step = 0; step < 9; ++step) {
      if (z < 0 && g % 2 != 0) z = -z - 1, g = -std::exchange(f, g);
      g = (g % 2 != 0 ? g + f : g) / 2, --z;
    }
    detail::portable::division_steps<9>(portable[0], portable[1], portable[2]);
    REQUIRE(portable == std::array{z, f, g});
    if (detail::tuned::division_steps<9>(tuned[0], tuned[1], tuned[2])) REQUIRE(tuned == portable);
  }
}

TEST_CASE("wide products") {
  check_width<128>(), check_width<192>(), check_width<256>(), check_width<320>();
  check_width<384>(), check_width<448>(), check_width<576>(), check_width<832>();
  check_width<1024>(), check_width<2048>(), check_width<3072>(), check_width<4096>();
}

#if ZMOD_DETAIL_INT128
TEST_CASE("the evaluator's ring takes the largest operands that the algorithms give it") {
  test::random_numbers random(13);
  for (int i = 0; i < 300; ++i) {
    const mpz_class m = random.awkward(192) | 1, a = random.uniform(200) % m;
    const detail::column_ring<192> ring(narrow<wide<192>>(m));
    const auto x = ring.enter(narrow<wide<192>>(a)), square = ring.sqr(x);
    const auto difference = ring.sub(x, ring.add(square, square));
    REQUIRE(big(ring.leave(ring.sqr(difference))) == test::gmp_powmod(a - 2 * a * a, 2, m));
  }
}
#endif

TEST_CASE("factoring words") {
  with_each_kernel(cpu::adx | cpu::avx2 | cpu::ifma, [] {
    test::random_numbers random(12);
    for (std::size_t i = 0; i < 300; ++i) {
      const mpz_class p = random.prime(12 + i % 20), q = random.prime(32);
      const auto primes = factor(narrow<std::uint64_t>(p * q));
      REQUIRE((primes.size() == 2 && big(primes[0].prime) == p && big(primes[1].prime) == q));
    }
  });
}

TEST_CASE("the power for small targets") {
  test::random_numbers random(11);
  for (int i = 0; i < 500; ++i) {
    const mpz_class a = random.awkward(300), e = random.awkward(40), m = random.awkward(192);
    if (m == 0) continue;
    const auto result = detail::compact::power(a, i % 2 == 1, e, narrow<wide<192>>(m));
    REQUIRE(big(result) == test::gmp_powmod(i % 2 == 1 ? mpz_class(-a) : a, e, m));
  }
}

TEMPLATE_TEST_CASE("batches of every length", "", std::uint16_t, std::uint32_t, std::uint64_t) {
  using T = TestType;
  with_each_kernel(cpu::avx2 | cpu::ifma, [] {
    test::random_numbers random(10);
    for (std::size_t length = 0; length < 200; ++length) {
      std::vector<T> a, m, out(length);
      std::vector<std::uint64_t> e;
      for (std::size_t i = 0; i < length; ++i) {
        m.push_back(narrow<T>(random.awkward(8 * sizeof(T)) | (i % 5 == 0 ? 2 : 1)));
        a.push_back(i % 7 == 0 ? T(m[i] - i % 2) : narrow<T>(random.awkward(8 * sizeof(T))));
        e.push_back(narrow<std::uint64_t>(random.awkward(1 + length % 64)));
      }
      const auto expect = [&](auto base, auto exponent, auto modulus) {
        for (std::size_t i = 0; i < length; ++i)
          if (big(out[i]) != test::gmp_powmod(big(base(i)), big(exponent(i)), big(modulus(i))))
            FAIL(length << " " << i);
      };
      const auto each = [](const auto& values) {
        return [&values](std::size_t i) { return values[i]; };
      };
      const auto all = [](auto value) { return [value](std::size_t) { return value; }; };
      batch::powmod(a, e, m, out), expect(each(a), each(e), each(m));
      batch::powmod(-3, e, m, std::span(out)), expect(all(-3), each(e), each(m));
      batch::powmod(a, 0, m, out), expect(each(a), all(0), each(m));
      batch::powmod(2, -5, 3329, out), expect(all(2), all(-5), all(3329));
      out = a;
      batch::powmod(out, e, 243, out), expect(each(a), each(e), all(243));
    }
    SUCCEED();
  });
}

TEST_CASE("batch inversion") {
  for (const int m : {1, 1000, 3329, 1 << 20}) {
    std::vector<int> values;
    for (int i = 0; i < 300; ++i) values.push_back(i < 200 ? 10 * i - 701 : i);
    std::vector<int> out = values;
    std::size_t non_units = batch::inverse(out, m, out);
    for (std::size_t i = 0; i < values.size(); ++i) {
      const bool unit = std::gcd(values[i], m) == 1;
      non_units -= unit ? 0 : 1;
      CHECK(out[i] == (unit ? test::gmp_powmod(values[i], -1, m) : 0));
    }
    CHECK(non_units == 0);
  }
}

TEST_CASE("a bad batch writes nothing") {
  std::vector<int> moduli(40, 7), out(40, -1);
  moduli.back() = 0;
  CHECK_ERROR(bad_modulus, batch::powmod(2, 3, moduli, out));
  CHECK_ERROR(bad_argument, batch::powmod(std::vector<int>(39), 3, 7, out));
  CHECK_ERROR(out_of_range, batch::powmod(2, 3, 1LL << 40, out));
  CHECK(out == std::vector<int>(40, -1));
}
