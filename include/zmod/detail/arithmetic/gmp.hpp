// mpz_class as an integer and a natural, with GMP's own gcd and power.
#pragma once

#include <gmpxx.h>
#include <vector>

#include "zmod/detail/arithmetic/powers.hpp"

namespace zmod::detail {

template <class Expression>
struct integer_traits<__gmp_expr<mpz_t, Expression>> {
  using value = mpz_class;
  using natural = mpz_class;
  static constexpr bool is_signed = true;
  static constexpr size_t digits = 0;

  static bool negative(const mpz_class& x) { return sgn(x) < 0; }
  static mpz_class magnitude(const mpz_class& x) { return abs(x); }
  static mpz_class make(const mpz_class& x, bool minus) { return minus ? mpz_class(-x) : x; }
};

template <>
struct natural_traits<mpz_class> {
  static_assert(GMP_NAIL_BITS == 0 && 64 % GMP_NUMB_BITS == 0);
  static constexpr size_t limbs_per_word = 64 / GMP_NUMB_BITS;

  static constexpr size_t bits = 0;
  template <class T, size_t>
  using list = std::vector<T>;

  static size_t bit_length(const mpz_class& x) {
    return sgn(x) == 0 ? 0 : mpz_sizeinbase(x.get_mpz_t(), 2);
  }
  static size_t trailing_zeros(const mpz_class& x) { return mpz_scan1(x.get_mpz_t(), 0); }
  static u64 word_of(const mpz_class& x, size_t i) {
    u64 result = 0;  // GMP gives 0 for a limb beyond the last.
    for (size_t j = 0; j < limbs_per_word; ++j)
      result |= u64{mpz_getlimbn(x.get_mpz_t(), mp_size_t(i * limbs_per_word + j))}
                << j * GMP_NUMB_BITS;
    return result;
  }
  template <std::invocable<size_t> F>
  static mpz_class assemble(size_t count, F word_at) {
    mpz_class x;
    if (count == 0) return x;
    const size_t size = count * limbs_per_word;
    mp_limb_t* limbs = mpz_limbs_write(x.get_mpz_t(), mp_size_t(size));
    for (size_t i = 0; i < size; ++i)
      limbs[i] = mp_limb_t(word_at(i / limbs_per_word) >> i % limbs_per_word * GMP_NUMB_BITS);
    mpz_limbs_finish(x.get_mpz_t(), mp_size_t(size));
    return x;
  }
};

template <>
struct euclid_backend<mpz_class> {
  static cofactor<mpz_class> euclid(const mpz_class& a, const mpz_class& m) {
    cofactor<mpz_class> result;
    mpz_gcdext(result.gcd.get_mpz_t(), result.factor.get_mpz_t(), nullptr, a.get_mpz_t(),
               m.get_mpz_t());
    if (sgn(result.factor) < 0) result.factor += m / result.gcd;
    return result;
  }
  static int jacobi(const mpz_class& a, const mpz_class& n) {
    return mpz_jacobi(a.get_mpz_t(), n.get_mpz_t());
  }
};

template <>
struct power_backend<mpz_class> {
  /// GMP cannot be interrupted, so it is given only powers that take well under a second.
  template <natural E>
  static bool try_power(const mpz_class& a, const E& e, const mpz_class& m, mpz_class& result) {
    if (bit_length(e) * product_cost(m) > u64{1} << 28) return false;
    if (const size_t bits = bit_length(m);
        bits > 900 && bits <= 4096 && is_odd(m) && tuned::has_power_ring(bits)) {
      const mpz_class& exponent = convert<mpz_class>(e);
      result = bits <= 1024   ? in_width<1024>(a, exponent, m)
               : bits <= 2048 ? in_width<2048>(a, exponent, m)
               : bits <= 3072 ? in_width<3072>(a, exponent, m)
                              : in_width<4096>(a, exponent, m);
      return true;
    }
    mpz_powm(result.get_mpz_t(), a.get_mpz_t(), convert<mpz_class>(e).get_mpz_t(), m.get_mpz_t());
    return true;
  }

 private:
  template <size_t Bits>
  static mpz_class in_width(const mpz_class& a, const mpz_class& e, const mpz_class& m) {
    plain_context ctx;
    return convert<mpz_class>(power_mod(convert<wide<Bits>>(a), e, convert<wide<Bits>>(m), ctx));
  }
};

}  // namespace zmod::detail
