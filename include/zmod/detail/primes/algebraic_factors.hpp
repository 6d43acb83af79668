// The divisors that b^k - 1 and b^k + 1 have by algebra alone.
#pragma once

#include <vector>

#include "zmod/detail/arithmetic/ring_power.hpp"
#include "zmod/detail/primes/small_primes.hpp"

namespace zmod::detail {

/// Splits an n modulo which b has a small order. Z is mpz_class.
template <class Z, context C>
class algebraic_splitter {
 public:
  algebraic_splitter(const Z& n, C& ctx) : n_(n), ctx_(ctx) {}

  /// A proper divisor of n, or 1. n divides `whole`, which may show a large base; small ones are
  /// tried anyway, as in 10 (10^k - 1) / 9 they do not show.
  Z divisor(const Z& whole) {
    std::vector<Z> bases = {2, 3, 5, 6, 7, 10, 11, 12};
    const Z odd = whole >> trailing_zeros(whole);
    for (const Z& power : {Z(whole - 1), Z(whole + 1), Z(odd - 1), Z(odd + 1)})
      if (mpz_perfect_power_p(power.get_mpz_t()) != 0) bases.push_back(least_base(power));
    for (const Z& b : bases) {
      const u32 order = small_order(b, u32(2 * bit_length(whole) / (bit_length(b) - 1) + 2));
      if (order == 0) continue;
      if (const Z found = cyclotomic(b, order); found != 1) return found;
      if (const Z found = aurifeuillian(b, order); found != 1) return found;
    }
    return 1;
  }

 private:
  Z least_base(Z power) {
    Z root;
    for (u32 k = 2; k <= bit_length(power) && ctx_.spend(1);) {
      const bool exact = is_small_prime(k) && ctx_.spend(product_cost(power)) &&
                         mpz_root(root.get_mpz_t(), power.get_mpz_t(), k) != 0;
      exact ? power.swap(root) : void(++k);
    }
    return power;
  }

  /// The order of b, if b^k = +-1 for some k <= most, or else 0.
  u32 small_order(const Z& b, u32 most) {
    const Z minus_one = n_ - 1;
    Z power = 1;
    for (u32 k = 1; k <= most && ctx_.spend(16 + 2 * word_count(n_) * word_count(b)); ++k) {
      power *= b, power %= n_;
      if (power == 1) return k;
      if (power == minus_one) return 2 * k;
    }
    return 0;
  }

  /// The primes of n modulo which b has a smaller order divide b^(order / r) - 1 for some r.
  Z cyclotomic(const Z& b, u32 order) {
    for (u32 r = 2; r <= order; ++r)
      if (order % r == 0 && is_small_prime(r))
        if (const Z found = proper(power(b, order / r) - 1); found != 1) return found;
    return 1;
  }

  /// Now b is a root of unity of the same order modulo each prime. If b = s t^2, and s (or 2 s, if
  /// s is even) divides that order, then a Gauss sum in b is a square root of s times a fourth root
  /// of unity. So y = t sqrt(s) has y^2 = b up to that, and y^k for the odd part k of the order may
  /// be 1 (or i) modulo some primes and -1 (or -i) modulo the others.
  Z aurifeuillian(const Z& b, u32 order) {
    u32 s = 1;
    Z rest = b;
    for (u32 r = 2; r <= order; ++r)
      if (order % r == 0 && is_small_prime(r) && remove_factor(rest, Z(r)) % 2 != 0) s *= r;
    const u32 terms = s % 2 == 0 ? 2 * s : s, odd = order >> trailing_zeros(order);
    const Z t = sqrt(Z(b / s));
    if (order % terms != 0 || t * t * s != b) return 1;
    // The sum of z^(j^2) for j < terms, where z has that order. For an even s it is twice too
    // large.
    const Z z = power(b, order / terms), zz = z * z % n_;
    Z sum = 0, term = 1, ratio = z;
    for (u32 j = 0; j < terms && ctx_.spend(2 * product_cost(n_)); ++j)
      sum += term, term = term * ratio % n_, ratio = ratio * zz % n_;
    const Z y = power(t * sum, odd), one = power(terms / s, odd), found = proper(y - one);
    return found != 1 ? found : proper(y - one * power(b, order / 4));
  }

  Z power(const Z& x, u32 e) { return power_mod(Z(x % n_), e, n_, ctx_); }

  Z proper(const Z& x) const {
    const Z common = gcd(x, n_);
    return common == n_ ? Z(1) : common;
  }

  const Z& n_;
  C& ctx_;
};

}  // namespace zmod::detail
