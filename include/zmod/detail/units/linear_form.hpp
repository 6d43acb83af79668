// Fractions that are equal to a residue, and a sieve for their smooth numerators and denominators.
#pragma once

#include "zmod/detail/arithmetic/gcd.hpp"
#include "zmod/detail/primes/sieve/line_sieve.hpp"

namespace zmod::detail {

/// top[i] = z bottom[i] (mod p), and so for their combinations. For most z all four are near
/// sqrt(p): they are the two rows half-way through Euclid's algorithm. Z is mpz_class.
template <class Z>
struct short_fractions {
  Z top[2], bottom[2];

  short_fractions(const Z& z, const Z& p) : top{z, p}, bottom{1, 0} {
    while (top[0] * top[0] > p) {
      const Z quotient = top[1] / top[0];
      top[1] -= quotient * top[0], bottom[1] -= quotient * bottom[0];
      top[0].swap(top[1]), bottom[0].swap(bottom[1]);
    }
  }
};

/// Sieves a u + b v for coprime u and v, on the lines b = 1, 2, ..., with |a| up to half the
/// length.
template <class Z>
class linear_form {
 public:
  linear_form(const Z& u, const Z& v, const std::vector<u32>& primes, u32 length)
      : u_(u),
        v_(v),
        half_(length / 2),
        sieve_(primes, length, least_sieved),
        steps_(sieve_.new_steps()) {
    plain_context ctx;
    std::vector<u32> irregular;
    for (u32 i = 0; i < primes.size(); ++i) {
      const u32 l = primes[i];
      const auto rest = [l](const Z& x) { return u32(mpz_fdiv_ui(x.get_mpz_t(), l)); };
      if (rest(u) == 0) irregular.push_back(i);
      sieve_.root[0][i] = u32(half_) % l;
      steps_[i] = mul_mod(rest(v), euclid(rest(u), l, ctx).factor, l);
    }
    sieve_.set_irregular(irregular);
  }

  [[nodiscard]] long b() const { return b_; }

  /// Goes to the next line. Gives its a, ascending and coprime to b, whose values may be smooth.
  const std::vector<long>& next_line() {
    ++b_, sieve_.move(steps_, /*back=*/true), candidates_.clear();
    const double u = u_.get_d(), offset = v_.get_d() * double(b_);
    const int usual_bits = std::ilogb(std::fabs(u) * double(half_) / 2 + std::fabs(offset));
    sieve_.run(usual_bits - first_slack, [&](u32 position, int bits) {
      const long a = long(position) - half_;
      if (((a | b_) & 1) == 0) return;
      if (bits + sieve_.unsieved_bits(position) + second_slack >=
              std::ilogb(std::fabs(u * double(a) + offset) + 1) &&
          word_gcd(u32(a < 0 ? -a : a), u32(b_)) == 1)
        candidates_.push_back(a);
    });
    return candidates_;
  }

  /// Whether the value at a on this line is smooth. If so, `factors` are as a line_sieve lists
  /// them.
  bool is_smooth(long a, std::vector<u32>& factors) {
    value_ = u_ * a, value_ += v_ * b_;
    if (value_ != 0) sieve_.divide(value_, u32(a + half_), factors);
    return value_ == 1;
  }

 private:
  static constexpr u32 least_sieved = 16;
  /// The bits that a smooth value may lack after the sieve, and after the primes that it leaves
  /// out.
  static constexpr int first_slack = 16, second_slack = 7;

  Z u_, v_, value_;
  long half_, b_ = 0;
  line_sieve<Z, 1> sieve_;
  std::vector<u32> steps_;
  std::vector<long> candidates_;
};

}  // namespace zmod::detail
