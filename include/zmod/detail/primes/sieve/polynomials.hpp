// The polynomials of the self-initialising quadratic sieve, after Contini's thesis.
//
// With b^2 - 4 a c = k n, the values of a x^2 + b x + c satisfy (2 a x + b)^2 = 4 a (a x^2 + b x +
// c) modulo n. If a is a product of s primes of the factor base, there are 2^(s-1) such b, and
// going from one to the next moves each root by a step that is known beforehand.
#pragma once

#include <set>

#include "zmod/detail/arithmetic/gcd.hpp"
#include "zmod/detail/primes/sieve/factor_base.hpp"

namespace zmod::detail {

/// Deals out values of a, each once. Those near sqrt(k n / 2) / M give the least values on [-M, M].
template <class Z>
class leading_coefficients {
 public:
  leading_coefficients(const factor_base<Z>& base, u32 length)
      : base_(base), ideal_(std::sqrt(2 * base.kn.get_d()) / length) {
    // Smaller primes make more polynomials of each a, but are missed more in the sieve.
    const double wanted = std::min<double>(1500, base.primes[base.primes.size() / 4]);
    count_ = size_t(std::ceil(std::log(ideal_) / std::log(wanted)));
    middle_ = place_of(std::pow(ideal_, 1 / double(count_)));
  }

  /// The indices of the primes of the next a. All but one are drawn, and the last makes it fit.
  std::vector<u32> next() {
    for (size_t failures = 0;; ++failures) {
      if (failures % 16 == 15) ++spread_;
      const size_t from = middle_ > spread_ ? middle_ - spread_ : 0;
      std::vector<u32> chosen;
      double rest = ideal_;
      while (chosen.size() < count_) {
        seed_ = seed_ * 6364136223846793005 + 1442695040888963407;
        const size_t draw = size_t(seed_ >> 40);
        const size_t i = chosen.size() + 1 < count_ ? from + draw % (2 * spread_)
                                                    : place_of(rest) + draw % (spread_ / 8);
        if (i >= base_.primes.size() || base_.roots[i] == 0 ||
            std::count(chosen.begin(), chosen.end(), i) != 0)
          break;
        chosen.push_back(u32(i)), rest /= base_.primes[i];
      }
      std::sort(chosen.begin(), chosen.end());
      if (chosen.size() == count_ && used_.insert(chosen).second) return chosen;
    }
  }

 private:
  size_t place_of(double size) const {
    return size_t(std::lower_bound(base_.primes.begin(), base_.primes.end(), size) -
                  base_.primes.begin());
  }

  const factor_base<Z>& base_;
  double ideal_;
  size_t count_ = 0, middle_ = 0, spread_ = 15;
  u64 seed_ = 1;
  std::set<std::vector<u32>> used_;
};

/// The polynomials of one a, in turn. It keeps the roots of a sieve, whose position x + M is for x.
template <class Z>
class polynomial_family {
 public:
  Z a, b, c;

  polynomial_family(const factor_base<Z>& base, line_sieve<Z, 2>& sieve, u32 length)
      : base_(base),
        sieve_(sieve),
        half_length_(length / 2),
        rings_(base.primes.begin(), base.primes.end()) {}

  /// b is the sum of terms g a / q, one for each prime q of a, that make b^2 = k n modulo q.
  void start(const std::vector<u32>& indices) {
    plain_context ctx;
    a = 1, b = 0, number_ = 0;
    for (const u32 i : indices) a *= base_.primes[i];
    terms_.resize(indices.size(), {0, 0, 0, sieve_.new_steps()});
    for (size_t l = 0; l < indices.size(); ++l) {
      term& each = terms_[l];
      each.q = base_.primes[indices[l]];
      const Z rest = a / each.q;
      each.g = mul_mod(base_.roots[indices[l]],
                       euclid(base_.remainder(rest, each.q), each.q, ctx).factor, each.q);
      each.twice = rest * (2 * each.g);
      b += rest * each.g;
    }
    const bool even = mpz_even_p(b.get_mpz_t());
    if (even) b += a;
    set_roots(even);
    sieve_.set_irregular(indices);
    set_c();
  }

  /// Changes the sign of one term, in the order of Gray's code. False after the last polynomial.
  bool next() {
    if (++number_ >> (terms_.size() - 1) != 0) return false;
    const auto l = size_t(std::countr_zero(number_));
    const bool back_to_plus = (number_ >> l & 2) != 0;
    back_to_plus ? b += terms_[l].twice : b -= terms_[l].twice;
    sieve_.move(terms_[l].steps, back_to_plus);
    set_c();
    return true;
  }

 private:
  struct term {
    u32 q, g;
    Z twice;
    std::vector<u32> steps;  // g / q modulo each prime
  };

  void set_c() {
    c = b * b, c -= base_.kn;
    mpz_divexact(c.get_mpz_t(), c.get_mpz_t(), a.get_mpz_t());
    c >>= 2;
  }

  /// The roots are (+-sqrt(k n) / a - b / a) / 2, and b / a is the sum of the steps. One inversion
  /// for each prime gives every 1 / q. Montgomery's products are used on plain numbers here; the
  /// powers of the radix that they bring on the way up cancel on the way down. Each pass goes over
  /// all primes, as the CPU then overlaps them.
  void set_roots(bool a_was_added) {
    const size_t count = rings_.size();
    std::vector<u32> product(count, 1), sum(count, a_was_added ? 1 : 0), root = base_.roots;
    for (term& each : terms_) {
      std::copy(product.begin(), product.end(), each.steps.begin());
      for (size_t i = 0, q = each.q; i < count; ++i) product[i] = rings_[i].mul(product[i], u32(q));
    }
    std::vector<u32> inverse = inverses(product);
    for (size_t l = terms_.size(); l-- > 0;) {
      const u32 q = terms_[l].q, g = terms_[l].g;
      u32* const steps = terms_[l].steps.data();
      for (size_t i = 0; i < count; ++i) {
        const word_ring<u32> ring = rings_[i];
        const u32 over_q = ring.mul(inverse[i], steps[i]);
        inverse[i] = ring.mul(inverse[i], q);
        root[i] = ring.mul(root[i], over_q);
        sum[i] = ring.add(sum[i], steps[i] = ring.mul(over_q, g));
      }
    }
    for (size_t i = 0; i < count; ++i) {
      const word_ring<u32> ring = rings_[i];
      const u32 p = ring.modulus();
      const auto position = [&](u32 twice) {
        return ((twice + twice % 2 * p) / 2 + half_length_) % p;
      };
      sieve_.root[0][i] = position(ring.sub(root[i], sum[i]));
      sieve_.root[1][i] = position(ring.sub(ring.sub(0, root[i]), sum[i]));
    }
  }

  /// Each 1 / x in Montgomery's form, as x^(p - 2). Unlike Euclid's algorithm, that has no branch.
  std::vector<u32> inverses(std::vector<u32> x) const {
    std::vector<u32> power(x.size());
    for (size_t i = 0; i < x.size(); ++i) power[i] = x[i] = rings_[i].enter(x[i]);
    for (u32 place = 2; place < base_.primes.back(); place *= 2) {
      for (size_t i = x.size(); i-- > 0 && base_.primes[i] > place;) {
        const word_ring<u32> ring = rings_[i];
        const u32 square = x[i] = ring.sqr(x[i]), with = ring.mul(power[i], square);
        power[i] ^= (power[i] ^ with) & (0 - u32{((ring.modulus() - 2) & place) != 0});
      }
    }
    return power;
  }

  const factor_base<Z>& base_;
  line_sieve<Z, 2>& sieve_;
  u32 half_length_, number_ = 0;
  std::vector<word_ring<u32>> rings_;
  std::vector<term> terms_;
};

}  // namespace zmod::detail
