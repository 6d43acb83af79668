// Logarithms modulo a prime p by index calculus: the method of Gaussian integers of Coppersmith,
// Odlyzko and Schroeppel, in any imaginary quadratic field.
//
// Let w^2 - w + k = 0 have the root T / V modulo p, with T and V near sqrt(p). Then
// a V - b T = V (a - b w) modulo p. If the left side is smooth, that is a linear relation between
// the logarithms of small primes, of V, and of the prime ideals of a - b w, whose norm is small.
// Ideals have logarithms modulo any number that is coprime to the field's class number and to 6.
#pragma once

#include <map>
#include <set>

#include "zmod/detail/arithmetic/elimination.hpp"
#include "zmod/detail/control/team.hpp"
#include "zmod/detail/primes/factorer.hpp"
#include "zmod/detail/primes/sieve/cipolla.hpp"
#include "zmod/detail/units/linear_form.hpp"

ZMOD_DETAIL_BEGIN_BINDINGS

namespace zmod::detail {

struct index_plan {
  static constexpr size_t least_bits = 32, most_bits = 128;

  u32 primes;     // In the factor base.
  u32 length;     // Of a line.
  double effort;  // Of one logarithm.

  /// Fitted to the best choices for safe primes.
  static index_plan for_bits(size_t bits) {
    const auto size = double(bits);
    return {u32(std::exp2(3.8 + size / 17.3)), u32(1) << std::min<size_t>(7 + bits / 16, 15),
            std::exp2(14.4 + size / 7.8)};
  }
};

/// Z is mpz_class.
template <class Z>
class index_calculus {
 public:
  /// For the subgroup of order q, a prime above 2^20 that divides p - 1.
  index_calculus(const Z& p, const Z& q, const index_plan& plan, const pace& work)
      : p_(p),
        q_(q),
        plan_(plan),
        work_(work),
        field_{ring_type(convert<number>(part_of(q, p - 1)))} {
    each_odd_prime([&](u32 l) { return primes_.push_back(l), primes_.size() < plan.primes; });
    while (power(prime_at(base_), (p - 1) / q) == 1) ++base_;
  }

  /// The x with g^x = h, for a g of order q and a power h of it. It is checked; there is none if
  /// the work was stopped, if the plan is too small for this p, or if a pivot was a multiple of q.
  std::optional<Z> log(const Z& g, const Z& h) {
    if (!find_small_logs()) return std::nullopt;
    // Both logarithms are multiples of `lower`, which is 1 unless q^2 divides p - 1.
    const Z lower = convert<Z>(field_.ring.modulus()) / q_, of_g = descend(g) / lower,
            of_h = descend(h) / lower;
    plain_context ctx;
    const Z x = of_h * euclid(of_g, q_, ctx).factor % q_;
    return power(g, x) == h ? std::optional<Z>(x) : std::nullopt;
  }

 private:
  using number = wide<index_plan::most_bits>;
  using ring_type = odd_ring<number>;
  using element = element_t<ring_type>;

  /// Logarithms are taken modulo the full power of q in p - 1, where nearly all else is a unit.
  struct log_field {
    using value = element;
    ring_type ring;

    value product(const value& a, const value& b) const { return ring.mul(a, b); }
    bool add(value& a, const value& b) const { return (a = ring.add(a, b)) != 0U; }
    value minus_inverse(const value& a) const {
      plain_context ctx;
      return ring.sub(0U, ring.enter(euclid(ring.leave(a), ring.modulus(), ctx).factor));
    }
  };
  using row = sparse_row<element>;

  static Z part_of(const Z& q, const Z& n) {
    Z rest = n;
    return exact_power(q, remove_factor(rest, q));
  }
  Z power(const Z& x, const Z& e) const {
    plain_context ctx;
    return power_mod(x, e, p_, ctx);
  }
  bool spend(u64 work) {
    spent_ += double(work);
    return work_.spend(work, u64(std::max<double>(plan_.effort - spent_, 0)));
  }

  // The columns are the primes, as a line_sieve numbers them, then V, then the ideals. -1 has the
  // logarithm 0, so column 0 is free for the base of all logarithms: a prime that is no q-th power.
  Z prime_at(u32 factor) const { return factor == 1 ? 2 : primes_[factor - 2]; }
  u32 column_of(u32 factor) const { return factor == base_ ? 0 : factor; }
  u32 column_of_v() const { return u32(primes_.size()) + 2; }

  /// Gathers relations until they settle the logarithms of most primes of the factor base.
  /// The values grow with each line, so after many it is better to give up.
  bool find_small_logs() {
    u32 d = 3;  // The discriminant is -d = 1 - 4 k, which is a square modulo p if p is modulo d.
    while (!is_small_prime(d) || word_jacobi(small_remainder(p_, d), d) != 1) d += 4;
    const Z root = convert<Z>(cipolla_root(convert<number>(Z(p_ - d)), convert<number>(p_)));
    const short_fractions<Z> w((1 + root) * ((p_ + 1) / 2) % p_, p_);
    linear_form<Z> form(w.bottom[0], -w.top[0], primes_, plan_.length);
    std::vector<u32> factors;
    for (size_t excess = 8; 2 * known_ < primes_.size(); excess *= 2) {
      while (relations_.size() < in_use_.size() + excess) {
        for (const long a : form.next_line())
          if (form.is_smooth(a, factors)) add_relation(factors, a, form.b(), (d + 1) / 4);
        if (!spend(line_effort()) || form.b() > 8 * long(plan_.length)) return false;
      }
      if (!solve()) return false;
    }
    return true;
  }

  u64 line_effort() const { return plan_.length / 2 + plan_.primes; }

  void add_relation(const std::vector<u32>& factors, long a, long b, u32 k) {
    plain_context ctx;
    const auto x = std::int64_t{a}, y = std::int64_t{b};
    const auto norm = factor_task::run(u64(x * x - x * y + k * y * y), {}, ctx);
    if (!norm.empty() && norm[norm.size() - 1].prime > 2 * u64{primes_.back()}) return;

    const ring_type& ring = field_.ring;
    std::map<u32, element> sum{{column_of_v(), ring.sub(0U, ring.one())}};
    for (const u32 factor : factors)
      if (factor != 0) field_.add(sum[column_of(factor)], ring.one());
    // As a and b are coprime, each prime l of the norm comes from one ideal: that where w = a / b.
    for (const auto& [l, exponent] : norm) {
      const std::pair ideal(l, mul_mod(reduce(x, l), euclid(reduce(y, l), l, ctx).factor, l));
      const u32 column =
          ideals_.try_emplace(ideal, column_of_v() + 1 + u32(ideals_.size())).first->second;
      sum[column] = ring.sub(0U, ring.enter(exponent));
    }
    row& relation = relations_.emplace_back();
    for (const auto& [column, value] : sum)
      relation.push_back({column, value}), in_use_.insert(column);
  }

  /// Eliminates every column but the base's, and then works back from that.
  bool solve() {
    const size_t columns = column_of_v() + 1 + ideals_.size();
    sparse_matrix<log_field> matrix(field_, columns);
    matrix.rows = relations_;
    std::vector<std::pair<u32, row>> pivots;
    const auto done = [&](u32 column, u32 pivot, const std::vector<u32>& others) {
      const row& kept = pivots.emplace_back(column, std::move(matrix.rows[pivot])).second;
      return spend(1000 + 10 * others.size() * kept.size());
    };
    for (size_t most = 1; most < 2 * relations_.size(); most += 1 + most / 4)
      if (!matrix.sweep(most, done)) return false;

    logs_.assign(columns, std::nullopt);
    logs_[0] = field_.ring.one();
    for (size_t i = pivots.size(); i-- > 0;) {
      const auto& [column, equation] = pivots[i];
      std::optional<element> sum = element{};
      for (const auto& [other, value] : equation) {
        if (other == column || !sum) continue;
        logs_[other] ? void(field_.add(*sum, field_.product(value, *logs_[other]))) : sum.reset();
      }
      logs_[column] = sum;
    }
    known_ = size_t(std::count_if(logs_.begin(), logs_.begin() + column_of_v(),
                                  [](const auto& each) { return each.has_value(); }));
    return true;
  }

  /// The logarithm of a product of primes, if those of all the primes are known.
  std::optional<Z> log_of(const std::vector<u32>& factors) const {
    element sum{};
    for (const u32 factor : factors) {
      if (factor == 0) continue;
      if (!logs_[column_of(factor)]) return std::nullopt;
      field_.add(sum, *logs_[column_of(factor)]);
    }
    return convert<Z>(field_.ring.leave(sum));
  }

  /// The logarithm of z, from some z base^e that is a fraction of smooth numbers.
  Z descend(const Z& z) {
    const Z modulus = convert<Z>(field_.ring.modulus());
    std::vector<u32> above, below;
    for (Z e = sqrt(p_); spend(200 * u64{plan_.primes}); e = (e * e + 1) % p_) {
      const short_fractions<Z> basis(z * power(prime_at(base_), e) % p_, p_);
      linear_form<Z> top(basis.top[0], basis.top[1], primes_, plan_.length),
          bottom(basis.bottom[0], basis.bottom[1], primes_, plan_.length);
      while (top.b() < long(plan_.length / 8) && spend(2 * line_effort())) {
        const std::vector<long>&upper = top.next_line(), &lower = bottom.next_line();
        for (const long a : upper) {
          if (!std::binary_search(lower.begin(), lower.end(), a) || !top.is_smooth(a, above) ||
              !bottom.is_smooth(a, below))
            continue;
          if (const auto plus = log_of(above), minus = log_of(below); plus && minus)
            return reduce(Z(*plus - *minus - e), modulus);
        }
      }
    }
    return 0;
  }

  const Z p_, q_;
  const index_plan plan_;
  const pace& work_;
  double spent_ = 0;
  log_field field_;
  std::vector<u32> primes_;
  u32 base_ = 1;
  std::map<std::pair<u64, u64>, u32> ideals_;  // The column for a prime and a root modulo it.
  std::vector<row> relations_;
  std::set<u32> in_use_;  // The columns that are in some relation.
  std::vector<std::optional<element>> logs_;
  size_t known_ = 0;
};

}  // namespace zmod::detail

ZMOD_DETAIL_END_BINDINGS
