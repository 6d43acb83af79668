// A program written against release 0.1.0 (commit 201c30d). Never edit it: it must keep working.
//
// Each part uses the names of one header. library_test.py compiles it with that header alone, and
// runs all of them together. Expected values are from Python's pow and from the definitions.

#include <array>
#include <cstdint>
#include <cstdlib>
#include <sstream>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

#ifdef HEADER
#include HEADER
#define USES(part) USE_##part
#else
#include <zmod/batch.hpp>
#include <zmod/ct.hpp>
#include <zmod/gmp.hpp>
#include <zmod/theorems.hpp>
#include <zmod/zmod.hpp>
#define USES(part) 1
#endif

namespace {

using u8 = std::uint8_t;
using u32 = std::uint32_t;
using u64 = std::uint64_t;

int failures = 0;

/// Runs its function before main.
struct at_run_time {
  explicit at_run_time(bool (*holds)()) { failures += holds() ? 0 : 1; }
};

template <class Range>
constexpr long sum(Range range) {
  long total = 0;
  for (const auto& x : range) total += static_cast<long>(x);
  return total;
}

template <class A, class B>
constexpr bool same = std::is_same_v<std::remove_cvref_t<A>, B>;

#if USES(version)
static_assert(ZMOD_VERSION_MAJOR * 10000 + ZMOD_VERSION_MINOR * 100 + ZMOD_VERSION_PATCH >= 100);
static_assert(sizeof ZMOD_VERSION_STRING >= 6);
#endif

#if USES(error)
static_assert(int(zmod::errc::bad_modulus) == 1 && int(zmod::errc::not_a_unit) == 2 &&
              int(zmod::errc::not_prime) == 3 && int(zmod::errc::bad_argument) == 4 &&
              int(zmod::errc::bad_hint) == 5 && int(zmod::errc::out_of_range) == 6 &&
              int(zmod::errc::mixed_moduli) == 7 && int(zmod::errc::effort_exceeded) == 8);
const at_run_time errors([] {
  const zmod::error problem(zmod::errc::not_prime, "why");
  const std::exception& base = problem;
  const zmod::error_handler handler = [](zmod::errc, const char*) {};
  return problem.code() == zmod::errc::not_prime && std::string(base.what()) == "why" &&
         zmod::set_error_handler(handler) == nullptr && zmod::set_error_handler(nullptr) == handler;
});
#endif

#if USES(integer)
static_assert(zmod::integer<char> && zmod::integer<const u64> && !zmod::integer<bool> &&
              !zmod::integer<double>);
static_assert(zmod::fits<u8>(255) && !zmod::fits<u8>(-1) && zmod::narrow<short>(-5LL) == -5);
#endif

#if USES(wide)
using namespace zmod::literals;
using w256 = zmod::wide<256>;
constexpr w256 top = (w256(1) << 256) - 189;
static_assert(top == 0xffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff43_wide);
static_assert(same<decltype(1_wide), zmod::wide<64>> &&
              same<decltype(18446744073709551616_wide), zmod::wide<128>>);
static_assert(0b101_wide == 5 && 017_wide == 15 && 1'000_wide == 1000 && (1_wide << 63) > 0);
static_assert(top + 189 == 0 && -top == 189 && ~top == 188 && +top == top && top * top == 35721);
static_assert(top / top == 1 && top % 1000 == 747 && (top >> 248) == 255 && (top & 0xff) == 0x43);
static_assert((top | 0xff) == ~w256{} && (top ^ top) == 0 && top.bit_width() == 256 && top > -1);
static_assert(same<decltype(top + 1_wide), w256> && int(w256(7)) == 7 && bool(top) && !w256());
static_assert(zmod::wide<8>(w256(200)) == 200 && std::numeric_limits<w256>::digits == 256 &&
              std::numeric_limits<w256>::max() == ~w256() && std::hash<w256>{}(top) != 0);
static_assert([] {
  zmod::wide<70> x = 5;
  x += 3, x -= 1, x *= 6, x /= 2, x %= 16, x <<= 2, x >>= 1, x |= 1, x &= 14, x ^= 3;
  return x++ == 9 && ++x == 11 && x-- == 11 && --x == 9;
}());
#endif

#if USES(digits)
static_assert(zmod::digits(3329, 256)[0] == 13 &&
              zmod::digits(3329, 256, zmod::digit_order::least_first)[0] == 1 &&
              zmod::digits(3329, 256).size() == 2);
static_assert(zmod::from_digits<int>(std::array{13, 1}, 256, zmod::digit_order::most_first) ==
              3329);
static_assert(zmod::to_text(-255, 16) == "-ff" && zmod::to_text(6, "ab") == "bba" &&
              same<decltype(zmod::to_text(1)), zmod::text<int>>);
static_assert(zmod::from_text<int>("0x1F") == 31 && zmod::from_text<int>("z", 36) == 35 &&
              zmod::from_text<int>(std::string_view("GATTACA"), "ACGT") == 9156);
const at_run_time texts([] {
  const auto text = zmod::to_text(12345);
  const std::string copy = zmod::to_text(12345);
  const std::string_view view = text;
  std::ostringstream out;
  out << std::hex << zmod::wide<128>(255) << std::string_view(zmod::to_text(7));
  return copy == view && copy == text.c_str() && text.size() == 5 && *text.data() == '1' &&
         text.end() - text.begin() == 5 && out.str() == "ff7" &&
         std::string(zmod::to_text(8).c_str()) == "8" && zmod::from_text<int>(copy) == 12345;
});
#endif

#if USES(bytes)
static_assert(zmod::to_limbs<u32>(u64{5} << 32) == std::array<u32, 2>{0, 5});
static_assert(zmod::to_limbs<u8, 3>(258, zmod::digit_order::most_first)[1] == 1);
static_assert(zmod::from_limbs<u64>(std::array<u32, 2>{0, 5}) == u64{5} << 32);
static_assert(zmod::to_bytes<2>(258, zmod::digit_order::least_first)[0] == 2);
static_assert(zmod::from_bytes<int>(std::array<u8, 2>{1, 2}, zmod::digit_order::most_first) == 258);
#endif

#if USES(power)
constexpr auto plus = [](int a, int b) { return a + b; };
static_assert(zmod::operation_on<decltype(plus), int> && zmod::power(3, 5, plus) == 15 &&
              zmod::power(3, 0, plus, 0) == 0);
#endif

#if USES(gcd)
static_assert(zmod::gcd(-12, 18LL) == 6 && same<decltype(zmod::gcd(1, 1LL)), long long>);
constexpr zmod::bezout<int> identity = zmod::extended_gcd(240, 46);
static_assert(identity.gcd == 2 && identity.x == 14 && identity.y == 73);
static_assert(zmod::inverse(3, 7) == 5 && !zmod::inverse(2, 4));
static_assert(zmod::crt(2, 3, 3, 5) == zmod::congruence<int>{.remainder = 8, .modulus = 15});
#endif

#if USES(powmod)
static_assert(zmod::mulmod(-2, 3, 7) == 1 && zmod::powmod(3, -1, 7) == 5 &&
              same<decltype(zmod::powmod(1LL, 1, u8{3})), u8>);
constexpr int (*power_of_ints)(const int&, const int&, const int&) = zmod::powmod<int, int, int>;
static_assert(power_of_ints(2, 10, 1000) == 24);
#endif

#if USES(powers)
static_assert(sum(zmod::powers(2, 11, 5)) == 20 && !zmod::powers(2, 11).empty());
#endif

#if USES(residue)
using f7 = zmod::mod<7>;
static_assert((f7(3) + 5 - f7(2)) * 2 / 3 == 4 && (1 - -f7(3)).value() == 4 && f7().modulus() == 7);
static_assert(f7(3).pow(-1) == 5 && *f7(3).inverse() == 5 && same<f7::value_type, int> &&
              (++f7(6)).value() == 0 && sizeof(zmod::mod<3329>) == 2);
constexpr zmod::modulus ten{10};
static_assert(ten.value() == 10 && (ten(7) * 3).value() == 1 && ten == zmod::modulus<int>(10) &&
              same<decltype(ten(7)), zmod::residue<zmod::modulus<int>>> &&
              zmod::residue<zmod::modulus<int>>(13, ten) == 3);
const at_run_time residues([] {
  std::ostringstream out;
  out << f7(-1);
  return out.str() == "6";
});
#endif

#if USES(hints)
static_assert(zmod::effort{}.products == u64{1} << 32 &&
              zmod::effort::unlimited().products == ~u64{0});
constexpr zmod::hints<long> known{3, zmod::effort{5}, std::array{5, 3}};
static_assert(known.primes().size() == 2 && known.primes()[1] == 5 && known.limit().products == 5 &&
              zmod::hints<long>::prime_list().empty());
#endif

#if USES(prime)
static_assert(zmod::is_prime(3329) && !zmod::is_prime(561) && !zmod::is_prime(-7));
const at_run_time primality([] {
  const auto test = zmod::is_prime<int>;
  return test(7) && !test(9);
});
#endif

#if USES(factor)
constexpr zmod::factorization<int> primes = zmod::factor(360);
static_assert(primes.size() == 3 && !primes.empty() && primes[1].prime == 3 &&
              primes.front().exponent == 3 && primes.back() == zmod::prime_power<int>{5, 1} &&
              primes.end() - primes.begin() == 3 && primes == zmod::factor(360, {3, 5}));
static_assert(zmod::factor(35, 5).size() == 2 && zmod::factor(35, zmod::effort{9}).size() == 2 &&
              zmod::factor(35, std::array{7}).size() == 2 &&
              zmod::factor(35, zmod::hints<int>{7}).size() == 2 &&
              zmod::factor(35, {7, zmod::effort::unlimited()}).size() == 2);
#endif

#if USES(totient)
static_assert(zmod::phi(360) == 96 && zmod::phi(35, {5}) == 24 && zmod::carmichael(561) == 80 &&
              zmod::carmichael(561, {}) == 80);
static_assert(sum(zmod::units(10)) == 20 && !zmod::units(10).empty());
constexpr int (*phi_of_int)(const int&, const zmod::hints<int>&) = zmod::phi<int>;
static_assert(phi_of_int(9, {}) == 6);
#endif

#if USES(order)
static_assert(zmod::order(17, 3329) == 256 && !zmod::order(2, 4) && zmod::order(2, 7, {3}) == 3);
static_assert(zmod::has_order(17, 256, 3329, {2}) && zmod::order_of_power(12, 8) == 3);
static_assert(zmod::cycle(2, 100) == zmod::power_cycle<int>{.preperiod = 2, .period = 20});
#endif

#if USES(primitive_root)
static_assert(zmod::primitive_root(41) == 6 && !zmod::primitive_root(8) &&
              zmod::is_primitive_root(7, 41, {5}) && sum(zmod::primitive_roots(13, {3})) == 26);
#endif

#if USES(root_of_unity)
static_assert(zmod::root_of_unity(4, 17) == 13 && zmod::least_root_of_unity(256, 3329, {13}) == 17);
#endif

#if USES(logarithm)
static_assert(zmod::discrete_log(2, 9, 13) == 8 && !zmod::discrete_log(2, 3, 7, {3}));
#endif

#if USES(roots)
static_assert(zmod::sqrt_mod(2, 7) == 3 && zmod::nth_roots(11, 4, 14).count() == 2 &&
              sum(zmod::nth_roots(11, 4, 14, {7})) == 14);
#endif

#if USES(exponent)
static_assert(zmod::reduce_exponent(1000, 7) == 4 && zmod::power_tower({2, 3, 2}, 1000) == 512 &&
              zmod::power_tower(std::array{2, 3, 2}, 1000, {5}) == 512);
#endif

#if USES(constants)
static_assert(zmod::powmod_v<2, 10, 1000> == 24 && zmod::inverse_v<3, 7> == 5 &&
              zmod::is_prime_v<3329> && zmod::phi_v<35, 5> == 24 && zmod::carmichael_v<561> == 80);
static_assert(zmod::order_v<17, 3329, 13> == 256 && zmod::has_order_v<17, 256, 3329> &&
              zmod::primitive_root_v<41, 5> == 6 && zmod::is_primitive_root_v<7, 41>);
static_assert(zmod::root_of_unity_v<4, 17> == 13 && zmod::least_root_of_unity_v<256, 3329> == 17 &&
              zmod::sqrt_mod_v<2, 7> == 3 && same<decltype(zmod::phi_v<35U>), unsigned>);
#endif

#if USES(field)
constexpr zmod::reduction_constants<int> kem = zmod::montgomery_constants(3329, 16);
static_assert(kem.limbs == 1 && kem.r == 2285 && kem.r2 == 1353 && kem.r3 == 2293 &&
              kem.minus_inverse == 3327 && kem.barrett == 1290167 &&
              same<zmod::reduction_constants<int>::barrett_type, zmod::wide<128>>);
constexpr zmod::prime_field<int> field = zmod::field_constants(3329, 16, {13});
static_assert(field.r == 2285 && field.two_adicity == 8 && field.generator == 3 &&
              field.root_of_unity == 3061 && field.root_of_unity_inverse == 2298);
static_assert(zmod::field_constants(3329).r == 2988 && zmod::field_constants_v<3329>.r == 2988 &&
              zmod::field_constants_v<3329, 16, 13>.r == 2285 &&
              same<decltype(zmod::field_constants_v<3329>), zmod::prime_field<int>>);
static_assert([] {
  const auto [limbs, r, r2, r3, minus_inverse, barrett] = zmod::montgomery_constants(3329);
  return limbs == 1 && r == 2988;
}());
static_assert(sum(zmod::ntt_primes(7, 8)) == 113 + 97 + 89 + 73 &&
              sum(zmod::ntt_primes<int>(5, 8)) == 17);
#endif

#if USES(chain)
constexpr auto add = [](long a, long b) { return a + b; };
static_assert(zmod::addition_chain(15).size() == 5 && zmod::addition_chain(5000, 2).size() < 20 &&
              zmod::addition_chain(2)[0] == zmod::chain_step{.left = 0, .right = 0});
static_assert(zmod::fixed_power<191>(2L, add) == 382 &&
              zmod::chain_power<zmod::chain_step{0, 0}, zmod::chain_step{1, 0}>(2L, add) == 6);
#endif

#if USES(table)
constexpr const zmod::table<short, 128>& zetas =
    zmod::ntt_table<short, 17, 3329, 128, zmod::bit_reversed, zmod::montgomery<16>, zmod::centred>;
static_assert(zetas[1] == -758 && zetas.at(2) == -359 && zetas.front() == -1044 &&
              zetas.back() == 1628 && zetas.size() == 128 && !zetas.empty() &&
              zetas.data() == zetas.begin() && zetas.end() == zetas.entries + 128 &&
              same<zmod::table<short, 128>::value_type, short>);
static_assert(zmod::power_table<int, 3, 7, 4> == zmod::table<int, 4>{{1, 3, 2, 6}});
static_assert(zmod::power_table<int, -4, 7U, 2, zmod::inverted, zmod::scaled<-1>, zmod::scaled<2>,
                                zmod::normalised>[1] == 2);
static_assert(zmod::power_table<int, 3, 7, 2, zmod::shoup<8>>[1] == 109 &&
              zmod::power_table<int, 3, 7, 2, zmod::barrett<8>>[1] == 110 &&
              zmod::power_table<int, 3, 7, 2, zmod::times_inverse<8>>[1] == 37);
static_assert(zmod::power_table<std::array<u8, 2>, 17, 3329, 3>[2] == std::array<u8, 2>{33, 1} &&
              zmod::power_table<zmod::wide<70>, 3, 7, 2>[1] == 3);
static_assert(zmod::ntt_table<int, zmod::least_root, 17, 4, zmod::cyclic>[1] == 4 &&
              zmod::ntt_table<int, zmod::generator_root, 17, 2, zmod::root_order<4>>[1] == 13 &&
              zmod::ntt_scale<int, 3329, 128, zmod::montgomery<32>> == 1441);
static_assert(zmod::square_table<int, 3, 100, 4>[3] == 61 &&
              zmod::window_table<int, 2, 1000, 2, 2>[6] == 256 &&
              zmod::inverse_table<int, 10>[3] == 7 && zmod::inverse_table<int, 11, 3>.size() == 3);
static_assert(zmod::antilog_table<int, 3, 7>[5] == 5 && zmod::log_table<int, 3, 7>[6] == 3 &&
              zmod::gf2_antilog_table<u8, 3, 0x11B>[2] == 5 &&
              zmod::gf2_log_table<u8, 3, 0x11B>[2] == 25);
static_assert(zmod::phi_table<int, 11>[10] == 4 && zmod::order_table<int, 7>[2] == 3 &&
              zmod::primitive_root_table<int, 9>[7] == 3 &&
              zmod::prime_table<int, 30>.back() == 29);
static_assert(zmod::function_table<int, [](std::size_t i) { return i * i; }, 5>[4] == 16 &&
              zmod::function_table<double, [](int i) { return i * 0.5; }, 4>[3] == 1.5 &&
              zmod::function_table<bool, [](auto i) { return i % 2 == 1; }, 2>[1] &&
              zmod::function_table<u8, [](u8 i) { return i ^ 1; }, 256>[255] == 254);
#endif

#if USES(ct)
namespace ct = zmod::ct;
static_assert(ct::fixed_integer<int> && ct::addmod(5, 4, 7) == 2 && ct::submod(1, 2, 7) == 6 &&
              ct::mulmod(3, 4, 7) == 5 && ct::reduce(-1, 7) == 6 && ct::powmod(3, 2U, 7) == 2 &&
              ct::inverse(3, 7) == 5);
constexpr ct::modulus seven(7);
static_assert(seven.add(5, 4) == 2 && seven.sub(1, 2) == 6 && seven.mul(3, 4) == 5 &&
              seven.reduce(9) == 2 && seven.pow(3, 2) == 2 && seven.inverse(3) == 5);
static_assert(((ct::less(1, 2) & !ct::equal(1, 2)) | ct::choice(false)).reveal() &&
              ct::select(ct::choice(1), 4, 5) == 4 && ct::lookup(std::array{4, 5}, 1) == 5 &&
              ct::from_limbs<u32>(ct::to_limbs<u8>(258U)) == 258);
#endif

#if USES(batch)
const at_run_time batches([] {
  const std::vector<u64> moduli{7, 9, 11, 561};
  std::vector<u64> out(4), inverses(4);
  zmod::batch::powmod(2, 560, moduli, out);
  return out == std::vector<u64>{4, 4, 1, 1} && zmod::batch::inverse(moduli, 14, inverses) == 1 &&
         inverses == std::vector<u64>{0, 11, 9, 1};
});
#endif

#if USES(theorems)
namespace claims {
using namespace zmod::theorems;
constexpr theorem two_roots{
    "two_roots", "a^2 = 1 only for a = 1 or -1",
    for_all(each<'m'>(positive_integers).where([](number m) { return m > 1; }),
            let<'t'>([](number m) { return m - 1; }), each<'a'>(units_modulo),
            each<'b'>(interval{0, 0})),
    [](number m, number t, number a, number b) { return a * a % m != 1 + b || a == 1 || a == t; }};
constexpr counterexample<4> found = *zmod::first_counterexample<two_roots, 1, 20>;
static_assert(found['m'] == 8 && found['a'] == 3 && found.names[0] == 'm' && found.values[1] == 7);
static_assert(zmod::find_counterexample(two_roots, 1, 20) == found && two_roots.arity == 4 &&
              two_roots.name[0] == 't' && two_roots.statement[0] == 'a');
static_assert(residues_modulo(5).last == 4 && integers.first < 0 && zmod::must_hold<fermat, 1, 9>);
template <const auto&... Claims>
constexpr bool all_hold = (zmod::holds<Claims, 3, 5> && ...);
static_assert(
    all_hold<products_respect_congruence, difference_of_powers, euler, unit_permutes_units, wilson,
             euler_criterion, phi_product_formula, phi_is_multiplicative, phi_divisor_sum,
             exponent_reduces_modulo_phi, exponent_reduces_modulo_order, order_divides_exponent,
             order_of_a_power, order_divides_lambda, primitive_roots_exist, primitive_root_count,
             binary_powering_cost, fermat_converse>);
static_assert(!all_hold<exponent_reduces_modulo_m> && !all_hold<euler_without_coprimality>);
static_assert(boost::hana::at_c<3>(catalogue).name[0] == 'e' &&
              boost::hana::at_c<0>(false_claims).name[0] == 'f');
}  // namespace claims
#endif

#if USES(gmp)
const at_run_time big_numbers([] {
  const mpz_class p = (mpz_class(1) << 127) - 1;
  const zmod::factorization<mpz_class> factors = zmod::factor(p * 6, {p});
  const std::vector<zmod::prime_power<mpz_class>>& list = factors;
  return zmod::powmod(3, p - 1, p) == 1 && zmod::narrow<mpz_class>(u64{5}) == 5 &&
         list.back().prime == p;
});
#endif

}  // namespace

int main() { return failures; }
