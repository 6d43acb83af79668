// The relations that the quadratic sieve gathers, and the divisor that they give.
#pragma once

#include <map>
#include <set>

#include "zmod/detail/primes/sieve/dependencies.hpp"
#include "zmod/detail/primes/sieve/factor_base.hpp"

namespace zmod::detail {

/// root^2 is the product of the factors, as a line_sieve lists them, and of `large`, modulo n.
template <class Z>
struct relation {
  Z root;
  std::vector<u32> factors;
  u32 large = 1;
};

template <class Z>
class relation_store {
 public:
  relation_store(const Z& n, const factor_base<Z>& base) : n_(n), base_(base), in_use_(columns()) {}

  [[nodiscard]] size_t columns() const { return first_odd + base_.primes.size(); }
  [[nodiscard]] size_t size() const { return whole_.size(); }

  /// Whether there are sure to be this many independent sets whose product is a square.
  [[nodiscard]] bool has_squares(size_t count) const { return size() >= columns_in_use_ + count; }

  /// Two relations with the same large prime make a whole one, which has that prime's square.
  void add(relation<Z> next) {
    if (next.large != 1) {
      relation<Z>& first = waiting_[next.large];
      if (first.large == 1) return void(first = std::move(next));
      if (first.root == next.root) return;
      next.root *= first.root;
      next.factors.insert(next.factors.end(), first.factors.begin(), first.factors.end());
    }
    // Values of a that share primes may find the same relation.
    if (!seen_.insert(word_at(next.root, 0)).second) return;
    for (const u32 column : next.factors) columns_in_use_ += std::exchange(in_use_[column], 1) == 0;
    pairs_ += next.large != 1;
    whole_.push_back(std::move(next));
  }

  /// How many times the work so far it takes to have enough relations. Those that are found
  /// whole grow in step with the work, and the pairs nearly as its square.
  [[nodiscard]] double growth() const {
    const size_t wanted = columns();
    const auto singles = double(size() - pairs_), pairs = 0.8 * double(pairs_);
    const double linear = singles + double(pairs_) - pairs;
    return 2 * double(wanted) / (linear + std::sqrt(linear * linear + 4 * pairs * double(wanted)));
  }

  /// A proper divisor of n, or 1. Each set of relations whose product is a square gives
  /// x^2 = y^2 (mod n), and then at least every second x - y shares some but not all primes with n.
  Z divisor(const pace& work) const {
    dependency_search<Z> search(columns(), work);
    for (const auto& each : whole_) search.add_row(each.factors);
    const std::vector<u64> member = search.sets();
    for (size_t set = 0; set < 64 && work.spend(200 * size()); ++set) {
      Z x = 1, y = 1;
      std::vector<u32> exponent(columns());
      for (size_t i = 0; i < size(); ++i) {
        if ((member[i] >> set & 1) == 0) continue;
        x *= whole_[i].root, x %= n_;
        multiply(y, whole_[i].large);
        for (const u32 column : whole_[i].factors)
          if (++exponent[column] % 2 == 0 && column != 0)
            multiply(y, column < first_odd ? 2 : base_.primes[column - first_odd]);
      }
      const Z common = gcd(Z(x - y), n_);
      if (common != 1 && common != n_) return common;
    }
    return 1;
  }

 private:
  static constexpr u32 first_odd = line_sieve<Z, 2>::first_odd;

  void multiply(Z& y, u32 factor) const {
    if (y *= factor; mpz_size(y.get_mpz_t()) > 8) y %= n_;
  }

  const Z& n_;
  const factor_base<Z>& base_;
  std::vector<relation<Z>> whole_;
  std::map<u32, relation<Z>> waiting_;  // By large prime.
  std::set<u64> seen_;                  // The low word of each root.
  std::vector<unsigned char> in_use_;   // For each column.
  size_t columns_in_use_ = 0, pairs_ = 0;
};

}  // namespace zmod::detail
