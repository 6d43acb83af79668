// Looks for a proof of primality. A mistake here can lose a proof, but never make a false one.
#pragma once

#include "zmod/detail/primes/factorer.hpp"
#include "zmod/detail/primes/proof_checker.hpp"

ZMOD_DETAIL_BEGIN_BINDINGS

namespace zmod {

template <integer T>
using primality_proof = detail::per_prime_list<proof_step<T>, detail::natural_t<T>, 2>;

namespace detail {

/// Chooses the primes of each n - 1 in a proof. A prime of one word needs no proof of its own, so
/// those come first, and each one costs the checker a power, so there are few.
template <natural U, context C>
class proof_planner {
 public:
  /// The steps, without witnesses yet. Those of a prime come before any that use it.
  primality_proof<U> steps;

  constexpr explicit proof_planner(factorer<U, C>& factors)
      : factors_(factors), ctx_(factors.ctx) {}

  /// Nobody can tell which number in the tree is easiest to factor. So the first round takes only
  /// the primes that need no search, and each later one gives every search more effort.
  constexpr bool plan(const U& n) {
    for (u64 work = 0; !ctx_.stopped(); work = work == 0             ? 1 << 20
                                               : work < u64{1} << 60 ? 4 * work
                                                                     : work) {
      steps = {};
      if (plan_within(n, work)) return true;
    }
    return false;
  }

 private:
  struct candidate {
    U prime{}, power{};
    enum { untried, proven, unproven } state = untried;
  };
  using candidates = per_prime_list<candidate, U>;

  /// Whether F^3 > n, with a bit to spare.
  static constexpr bool suffices(const U& f, const U& n) {
    return 3 * (bit_length(f) - 1) >= bit_length(n);
  }

  constexpr bool plan_within(const U& n, u64 work) {
    if (bit_length(n) <= 64) return true;
    for (const auto& step : steps)
      if (step.n == n) return true;

    candidates found;  // By descending power.
    const auto note = [&](const U& q, unsigned e) {
      const candidate next{q, exact_power(q, e),
                           bit_length(q) <= 64 ? candidate::proven : candidate::untried};
      size_t i = found.size();
      for (found.push_back({}); i > 0 && found[i - 1].power < next.power; --i)
        found[i] = found[i - 1];
      found[i] = next;
    };
    const auto collect = [&](const U& q, unsigned e) { return note(q, e), true; };
    factors_.each_prime(U(n - 1U), collect, [] { return false; });
    if (prove_enough(found, n, work)) return choose(found, n);

    // Split the rest of n - 1, one prime at a time.
    for (bool more = work != 0; more && !ctx_.stopped();) {
      U rest = n - 1U;
      for (const candidate& each : found) rest /= each.power;
      more = false;
      const auto first = [&](const U& q, unsigned e) { return note(q, e), more = true, false; };
      if constexpr (C::staged) {
        factors_.each_prime(rest, first);
      } else {
        ctx_.within(work, [&] { factors_.each_prime(rest, first); });
      }
      if (more && prove_enough(found, n, work)) return choose(found, n);
    }
    return false;
  }

  /// Proves large primes, the least first, until the proven ones suffice.
  constexpr bool prove_enough(candidates& found, const U& n, u64 work) {
    U proven = 1U, possible = 1U;
    for (const candidate& each : found) {
      if (each.state == candidate::proven) proven *= each.power;
      if (each.state != candidate::unproven) possible *= each.power;
    }
    for (size_t i = found.size(); i-- > 0 && !suffices(proven, n) && suffices(possible, n);) {
      candidate& next = found[i];
      if (next.state != candidate::untried) continue;
      next.state = plan_within(next.prime, work) ? candidate::proven : candidate::unproven;
      next.state == candidate::proven ? proven *= next.power : possible /= next.power;
    }
    return suffices(proven, n) && !ctx_.stopped();
  }

  constexpr bool choose(const candidates& found, const U& n) {
    U f = 1U;
    for (const candidate& each : found)
      if (each.state == candidate::proven && !suffices(f, n))
        steps.push_back({n, each.prime, 0U}), f *= each.power;
    return true;
  }

  factorer<U, C>& factors_;
  C& ctx_;
};

/// The least witness for q, if n is prime.
template <natural U, context C>
constexpr U find_witness(const U& q, const U& n, C& ctx) {
  return once(ctx, [&]() -> U {
    u32 a = 2;
    if (q == 2U) {  // By Euler's criterion.
      while (jacobi_of_word(a, n) == 1) ++a;
    } else {
      while (power_mod(U(a), U((n - 1U) / q), n, ctx) == 1U && ctx.may_search()) ++a;
    }
    return a;
  });
}

/// Adds the steps that the proof of n rests on to `proof`: its own first.
template <integer T, natural U, context C>
constexpr void gather_steps(const U& n, const primality_proof<U>& plan, primality_proof<T>& proof,
                            C& ctx) {
  for (const auto& step : proof)
    if (magnitude(step.n) == n) return;
  for (const auto& step : plan)
    if (step.n == n)
      proof.push_back({from_natural<T>(n), from_natural<T>(step.prime),
                       from_natural<T>(find_witness(step.prime, n, ctx))});
  for (const auto& step : plan)
    if (step.n == n) gather_steps<T>(step.prime, plan, proof, ctx);
}

struct prove_prime_task {
  template <integer N, context C>
  static constexpr std::optional<primality_proof<value_t<N>>> run(const N& n, hints_for<N> known,
                                                                  C& ctx) {
    using U = natural_t<N>;
    factorer<U, C> factors(known.primes(), ctx);
    if (!is_prime_task::run(n, ctx)) return std::nullopt;
    primality_proof<value_t<N>> proof;
    if constexpr (!word<U>) {
      proof_planner<U, C> planner(factors);
      if (planner.plan(magnitude(n)))
        gather_steps<value_t<N>>(magnitude(n), planner.steps, proof, ctx);
      // Only a composite that passes the Baillie-PSW test could fail here, and none is known.
      ctx.require(!ctx.stopped() && detail::check_proof(magnitude(n), proof, ctx),
                  cause::exhausted);
    }
    return proof;
  }
};

struct is_proven_prime_task {
  static constexpr size_t operands = 1;
  static constexpr cause if_exhausted = cause::no_proof;

  template <integer N, context C>
  static constexpr bool run(const N& n, hints_for<N> known, C& ctx) {
    return prove_prime_task::run(n, known, ctx).has_value();
  }
};

}  // namespace detail
}  // namespace zmod

ZMOD_DETAIL_END_BINDINGS
