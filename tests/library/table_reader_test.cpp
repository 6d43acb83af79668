// Tables at run time, against their definitions and against the compiler's.

#include <algorithm>
#include <span>
#include <sstream>
#include <zmod/gmp.hpp>

#include "support/checks.hpp"
#include "support/random.hpp"

namespace {

using namespace zmod;
using namespace zmod::literals;
using std::int64_t, std::uint32_t, std::uint64_t;
using test::big;
using numbers = std::vector<mpz_class>;

/// The whole table, read in pieces of uneven lengths.
template <class T = mpz_class, tables::description D>
numbers entries_of(const D& description, std::size_t longest = 700) {
  test::random_numbers random(3);
  tables::reader<D> table(description);
  std::vector<T> all(table.size());
  for (std::span<T> rest = all; !rest.empty();)
    rest = rest.subspan(
        table.read(rest.first(std::min<std::size_t>(rest.size(), 1 + random.below(longest)))));
  REQUIRE(table.read(all) == 0);
  numbers result;
  for (const T& x : all) result.push_back(big(x));
  REQUIRE(std::ranges::min(result) >= table.template least<mpz_class>());
  REQUIRE(std::ranges::max(result) <= table.template greatest<mpz_class>());
  return result;
}

template <std::invocable<unsigned long> F>
numbers tabulated(std::size_t size, F entry) {
  numbers all;
  for (unsigned long i = 0; i < size; ++i) all.emplace_back(entry(i));
  return all;
}

mpz_class floor_mod(const mpz_class& a, const mpz_class& m) { return (a % m + m) % m; }

mpz_class gmp_inverse(const mpz_class& a, const mpz_class& m) {
  mpz_class x;
  return mpz_invert(x.get_mpz_t(), a.get_mpz_t(), m.get_mpz_t()) != 0 ? x : 0;
}

mpz_class encoded(mpz_class x, const mpz_class& m, const tables::residue_options& options) {
  using tables::companion;
  const mpz_class radix = mpz_class(1) << options.companion.bits;
  x = floor_mod(x << options.montgomery, m);
  if (options.companion.kind == companion::shoup) return x * radix / m;
  if (options.centred && 2 * x > m) x -= m;
  if (options.companion.kind == companion::barrett) return (2 * x * radix + sgn(x) * m) / (2 * m);
  if (options.companion.kind == companion::none) return x;
  x = floor_mod(x * gmp_inverse(m, radix), radix);
  return options.centred && 2 * x >= radix ? mpz_class(x - radix) : x;
}

template <integer M>
void check_residues(std::size_t bits) {
  test::random_numbers random(4);
  for (int round = 0; round < 120; ++round) {
    const mpz_class m = std::max<mpz_class>(random.awkward(bits), 1), base = random.awkward(bits),
                    scale = random.awkward(bits);
    const auto width = uint32_t(1 + random.below(bits + 32));
    const tables::companion companions[] = {
        {}, tables::shoup(width), tables::barrett(width), tables::times_inverse(width)};
    tables::residue_options options{.montgomery = uint32_t(random.below(70)),
                                    .centred = random.below(2) == 0,
                                    .companion = companions[random.below(m % 2 == 0 ? 3 : 4)]};
    INFO("m = " << m << ", round " << round);
    const M modulus = narrow<M>(m), a = narrow<M>(base), c = narrow<M>(scale);
    const auto from = [&](std::size_t size, auto residue) {
      return tabulated(size,
                       [&](unsigned long i) { return encoded(residue(i) * scale, m, options); });
    };
    REQUIRE(entries_of(tables::inverses<M>{modulus, 150, c, options}, 60) ==
            from(150, [&](unsigned long i) { return gmp_inverse(i, m); }));
    REQUIRE(entries_of(tables::factorials<M>{modulus, 40, c, options}, 9) ==
            from(40, [](unsigned long i) -> mpz_class { return mpz_class::factorial(i); }));
    options.bit_reversed = random.below(2) == 0;
    REQUIRE(entries_of(tables::powers<M>{modulus, 128, a, c, options}, 90) ==
            from(128, [&](unsigned long i) {
              return test::gmp_powmod(base, options.bit_reversed ? bitrev(i, 7) : i, m);
            }));
  }
}

mpz_class binomial(unsigned long n, unsigned long k) {
  mpz_class x;
  mpz_bin_uiui(x.get_mpz_t(), n, k);
  return x;
}

template <class T, auto Description>
bool agrees_with_the_compiler() {
  std::vector<T> entries(table_v<T, Description>.size());
  tables::fill(entries, Description);
  return std::ranges::equal(entries, table_v<T, Description>);
}

template <tables::description D>
std::string problem_of(const D& description) {
  std::ostringstream text;
  tables::reader<D>(description).write_problem(text);
  return text.str();
}

TEST_CASE("tables of residues at run time, with every option") {
  check_residues<uint32_t>(32);
  check_residues<uint64_t>(64);
  check_residues<wide<128>>(128);
}

TEST_CASE("factorials and binomials modulo a prime") {
  for (const uint64_t p : {2U, 3U, 7U, 61U, 998244353U}) {
    const mpz_class m = big(p);
    const uint64_t size = std::min<uint64_t>(p, 300);
    CHECK(
        entries_of(tables::factorials<uint64_t>{p, size, 1, {.inverted = true}}, 40) ==
        tabulated(size, [&](unsigned long i) { return gmp_inverse(mpz_class::factorial(i), m); }));
    CHECK(entries_of(tables::binomials<uint64_t>{p, 70}, 100) ==
          tabulated(4900,
                    [&](unsigned long i) -> mpz_class { return binomial(i / 70, i % 70) % m; }));
    CHECK(entries_of(tables::binomials<uint64_t>{.modulus = p, .row = 1000}, 100) ==
          tabulated(1001, [&](unsigned long i) -> mpz_class { return binomial(1000, i) % m; }));
  }
  CHECK_BOTH(factorial_table<int, 7, 7, inverted>[6] == 6 && binomial_table<int, 13, 8>[59] == 9);
}

TEST_CASE("orders and logarithms, scattered and one by one") {
  for (uint32_t m = 1; m < 260; ++m) {
    const numbers expected = tabulated(m, [&](unsigned long a) {
      unsigned long k = 1;
      for (unsigned long x = a; x != 1 % m && k <= m; x = x * a % m) ++k;
      return k <= m ? k : 0;
    });
    REQUIRE(entries_of<int>(tables::orders{m}, 150) == expected);
  }
  CHECK(entries_of<int>(tables::orders{9240}, 3) == entries_of<int>(tables::orders{9240}, 9000));
  const auto inverts = [](const numbers& logs, const numbers& powers) {
    for (std::size_t i = 0; i < powers.size(); ++i)
      if (logs[powers[i].get_ui()] != i) return false;
    return logs.size() == powers.size() + 1 && logs[0] == -1;
  };
  for (const std::size_t longest : {3U, 5000U}) {
    CHECK(inverts(entries_of<int>(tables::log<int>{4099, {}, -1}, longest),
                  entries_of(tables::antilog<int>{4099})));
    CHECK(inverts(entries_of<int>(tables::gf2_log<int>{0x1053, {}, -1}, longest),
                  entries_of(tables::gf2_antilog<int>{0x1053})));
  }
}

TEST_CASE("tables of binary polynomials") {
  const auto product = [](uint64_t a, uint64_t b, uint64_t f) { return gf2_mul(a, b, f); };
  CHECK(entries_of(tables::gf2_products<int>{0x1100B, 3000, 777}) ==
        tabulated(3000, [&](uint64_t i) { return product(i, 777, 0x1100B); }));
  CHECK(entries_of(tables::gf2_powers<int>{0x11B, 600, 2, 0x8D}) ==
        tabulated(600, [&](uint64_t i) { return product(gf2_pow(2, i, 0x11BU), 0x8D, 0x11B); }));
  CHECK(entries_of(tables::gf2_inverses<int>{0x11B}) ==
        tabulated(256, [](uint64_t i) { return gf2_pow(i, 254, 0x11B); }));
  CHECK(entries_of(tables::crc<int>{5, 9, {.reflected = true, .slices = 3, .index_bits = 4}}, 7) ==
        tabulated(48, [&](uint64_t i) {
          return bitrev(product(bitrev(i % 16, 4), 32U << i / 16 * 4, 41), 5);
        }));
  // FIPS 197: the round constants, {53} {ca} = 1, and {57} {13} = {fe}.
  CHECK_BOTH(gf2_power_table<int, 2, 0x11B, 10>[9] == 0x36 &&
             gf2_inverse_table<int, 0x11B>[0x53] == 0xCA &&
             gf2_product_table<int, 0x13, 0x11B>[0x57] == 0xFE &&
             gf2_log_table<int, 3, 0x11B, 511>[0] == 511);
}

TEST_CASE("the compiler and the CPU make the same tables") {
  static constexpr auto p = "2^255 - 19"_wide, full = "2^256 - 189"_wide;
  using number = wide<256>;
  constexpr tables::residue_options reversed{.bit_reversed = true, .montgomery = 256};
  CHECK(agrees_with_the_compiler<number,
                                 tables::powers<number>{full, 1024, full - 3, 1, reversed}>());
  CHECK(agrees_with_the_compiler<int64_t,
                                 tables::powers<number>{101, 200, 3, 1, {.centred = true}}>());
  CHECK(agrees_with_the_compiler<std::array<uint32_t, 8>, tables::inverses<number>{p, 70}>());
  CHECK(agrees_with_the_compiler<uint64_t, tables::ntt<uint64_t>{
                                               .modulus = 0xffffffff00000001,
                                               .size = 4096,
                                               .rule = tables::root_rule::from_generator,
                                               .options = {.companion = tables::shoup(64)}}>());
  CHECK(agrees_with_the_compiler<int, tables::inverses<int>{30030, 5000}>());
  CHECK(agrees_with_the_compiler<int, tables::orders{5040}>());
}

TEST_CASE("residues as elements") {
  using residue = mod<998244353>;
  CHECK_BOTH(ntt_table<residue, generator_root, 998244353, 4, cyclic, centred>[1] == 911660635);
  CHECK_BOTH(zmod::ntt_scale<residue, 998244353, 4> * 4 == 1);
  CHECK_BOTH(gf2_inverse_table<gf2<0x11B>, 0x11B>[0x53] * 0x53 == 1);
  CHECK(agrees_with_the_compiler<residue, tables::factorials<int>{998244353, 2500}>());
  residue four[4];
  CHECK_ERROR(mixed_moduli, tables::fill(four, tables::factorials<int>{7, 4}));
  CHECK_ERROR(mixed_moduli, tables::fill(four, tables::totients{4}));
}

TEST_CASE("a description is checked, explained and streamed") {
  const tables::ntt<int> zetas{.modulus = 17, .size = 8, .options = {.centred = true}};
  std::ostringstream text;
  tables::reader(zetas).write_formula(text);
  tables::for_each<short>(zetas, [&](short x) { text << ' ' << x; });
  CHECK(text.str() == "entry i = 3^i mod 17, centred on zero 1 3 -8 -7 -4 5 -2 -6");

  short eight[8];
  unsigned char unsigned_eight[8];
  CHECK_ERROR(out_of_range, tables::fill(unsigned_eight, zetas));
  CHECK_ERROR(bad_argument, tables::fill(std::span(eight).first(7), zetas));
  CHECK_ERROR(wrong_order, tables::fill(eight, tables::ntt<int>{17, 8, 2}));
  CHECK_ERROR(bad_modulus, tables::fill(eight, tables::ntt<int>{-17, 8}));
  CHECK_ERROR(bad_argument, tables::fill(eight, tables::ntt<int>{17, 0}));
  CHECK_ERROR(not_prime, tables::fill(eight, tables::ntt<int>{33, 8}));
  CHECK(problem_of(tables::ntt<int>{17, 8, 2}) ==
        "the transform needs a root of order 16, and 2 is none modulo 17; its order is 8");
  CHECK(problem_of(tables::gf2_log<int>{0x101}) == "the polynomial 0x101 is reducible");
  CHECK(problem_of(tables::factorials<uint64_t>{7, 8, 1, {.inverted = true}}) ==
        "7 has no inverse modulo 7");

  struct impatient final : monitor<uint64_t> {
    int asked = 0;
    bool proceed(const progress& /*now*/) override { return ++asked < 5; }
  } watcher;
  CHECK_ERROR(cancelled, tables::for_each<uint64_t>(
                             tables::powers<uint64_t>{7, 1ULL << 32, 3}, [](uint64_t) {}, watcher));
}

}  // namespace
