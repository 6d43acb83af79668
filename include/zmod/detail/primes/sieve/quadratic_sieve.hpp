// The self-initialising quadratic sieve, with one large prime.
#pragma once

#include <mutex>

#include "zmod/detail/primes/sieve/polynomials.hpp"
#include "zmod/detail/primes/sieve/relations.hpp"

namespace zmod::detail {

/// Z is mpz_class. The time depends only on the size of n, not on its primes.
template <class Z>
class quadratic_sieve {
 public:
  /// n is odd, composite and no perfect power, and of a size that there is a plan for.
  quadratic_sieve(const Z& n, const sieve_plan& plan)
      : plan_(plan), base_(n, plan.primes), leading_(base_, plan.length), relations_(n, base_) {}

  /// A proper divisor of n; or 1 if the work was stopped, or with odds below 2^-64.
  Z divisor(const pace& work, unsigned threads) {
    if (base_.divisor != 1) return base_.divisor;
    Z found = 1;
    for (wanted_ = 4; wanted_ < 100 && found == 1; wanted_ += 16) {
      gather(work, threads);
      if (work.stopped()) break;
      found = relations_.divisor(work);
    }
    return found;
  }

 private:
  void gather(const pace& work, unsigned threads) {
    const helpers team(threads - 1, [this](const auto& dismissed) {
      this->sieve_while([&](double) { return !dismissed; });
    });
    const u64 step = plan_.length / 3 + plan_.primes;
    sieve_while([&](double growth) {
      spent_ += double(step);
      // The first few relations say less than the plan does.
      const double total =
          growth < 50 ? growth * spent_ : std::max<double>(plan_.effort / threads, 2 * spent_);
      return work.spend(step, u64(std::max<double>(total - spent_, 0)));
    });
  }

  /// One thread's work, until there are enough relations. After each polynomial it asks `go_on`,
  /// and tells it how many times the work so far that will take.
  template <std::predicate<double> GoOn>
  void sieve_while(GoOn go_on) {
    line_sieve<Z, 2> sieve(base_.primes, plan_.length, plan_.least_sieved);
    polynomial_family<Z> family(base_, sieve, plan_.length);
    std::vector<relation<Z>> found;
    for (;;) {
      std::unique_lock lock(shared_);
      const std::vector<u32> primes_of_a = leading_.next();
      lock.unlock();
      family.start(primes_of_a);
      do {
        find_relations(family, primes_of_a, sieve, found);
        lock.lock();
        for (auto& each : found) relations_.add(std::move(each));
        const bool enough = relations_.has_squares(wanted_);
        const double growth = relations_.size() < 16 ? 1e9 : relations_.growth();
        lock.unlock();
        found.clear();
        if (enough || !go_on(growth)) return;
      } while (family.next());
    }
  }

  void find_relations(const polynomial_family<Z>& f, const std::vector<u32>& primes_of_a,
                      line_sieve<Z, 2>& sieve, std::vector<relation<Z>>& found) const {
    // Below the square of the base's largest prime, what is left of a value is prime.
    const u32 large = base_.primes.back() * plan_.large;
    const double a = f.a.get_d(), b = f.b.get_d(), c = f.c.get_d();
    const int spare_bits = int(std::bit_width(large)) + 3;  // Some go to 2 and to powers.
    Z value;
    std::vector<u32> factors;
    sieve.run(std::ilogb(c) - spare_bits - int(plan_.slack), [&](u32 position, int bits) {
      const long x = long(position) - long(plan_.length / 2);
      const double size = (a * double(x) + b) * double(x) + c;
      if (bits + sieve.unsieved_bits(position) + spare_bits < std::ilogb(size)) return;
      value = f.a * x, value += f.b, value *= x, value += f.c;
      sieve.divide(value, position, factors);
      if (value > large) return;
      factors.insert(factors.end(), 2, 1);  // The factor 4 a.
      for (const u32 i : primes_of_a) factors.push_back(sieve.first_odd + i);
      found.push_back({abs(f.a * (2 * x) + f.b), factors, u32(value.get_ui())});
    });
  }

  const sieve_plan plan_;
  const factor_base<Z> base_;
  size_t wanted_ = 0;  // Squares.
  double spent_ = 0;

  std::mutex shared_;  // Guards the next two.
  leading_coefficients<Z> leading_;
  relation_store<Z> relations_;
};

}  // namespace zmod::detail
