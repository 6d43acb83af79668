// The Baillie-PSW test.
#pragma once

#include "zmod/detail/arithmetic/jacobi.hpp"
#include "zmod/detail/arithmetic/ring_power.hpp"
#include "zmod/detail/control/tasks.hpp"
#include "zmod/detail/primes/perfect_power.hpp"

namespace zmod::detail {

/// The Jacobi symbol (a/n), for an odd n and 0 < a < 2^30. It depends only on n mod 4a.
template <natural U>
constexpr int jacobi_of_word(u32 a, const U& n) {
  return word_jacobi(a, small_remainder(n, 4 * a));
}

/// The Miller-Rabin test to base 2, for an odd n > 2.
template <ring R, context C>
constexpr bool is_strong_probable_prime(const R& ring, C& ctx) {
  using U = ring_natural_t<R>;
  const U minus_one = ring.modulus() - 1U;
  size_t left = trailing_zeros(minus_one);
  const U odd = minus_one >> left;
  element_t<R> x{};
  if constexpr (word<U>) {
    x = ring_power(ring, ring.add(ring.one(), ring.one()), odd, ctx);
  } else {
    x = ring.enter(power_mod(U(2U), odd, ring.modulus(), ctx));
  }
  bool passes = ring.leave(x) == 1U;
  const auto turn = [&]() -> u64 {
    if (passes || left-- == 0) return 0;
    passes = ring.leave(x) == minus_one, x = ring.sqr(x);
    return 4 * ring.cost();
  };
  repeat(ctx, turn, x, left, passes);
  return passes;
}

/// The extra strong Lucas test with Q = 1 and the given P, where (P^2 - 4 / n) = -1. It needs only
/// V: U(d) is 0 exactly when P V(d) = 2 V(d + 1). Requires that n + 1 does not overflow.
template <ring R, context C>
constexpr bool is_lucas_probable_prime(const R& ring, u32 parameter, C& ctx) {
  using U = ring_natural_t<R>;
  const U above = ring.modulus() + 1U;
  size_t doublings = trailing_zeros(above);
  const U odd = above >> doublings;
  const element_t<R> two = ring.enter(2U), p = ring.enter(U(U(parameter) % ring.modulus()));

  element_t<R> v[2] = {two, p};  // V(k) and V(k + 1), for k the bits of `odd` that are taken.
  size_t left = bit_length(odd);
  const auto take_bit = [&]() -> u64 {
    if (left == 0) return 0;
    const bool bit = test_bit(odd, --left);
    const element_t<R> middle = ring.sub(ring.mul(v[0], v[1]), p);
    v[bit] = ring.sub(ring.sqr(v[bit]), two), v[!bit] = middle;
    return 3 * ring.cost() + 2;
  };
  repeat(ctx, take_bit, v, left);

  const U last = ring.leave(v[0]);
  bool passes = (last == 2U || last == ring.modulus() - 2U) &&
                ring.leave(ring.mul(p, v[0])) == ring.leave(ring.mul(two, v[1]));
  const auto turn = [&]() -> u64 {
    if (passes || --doublings == 0) return 0;
    passes = ring.leave(v[0]) == 0U, v[0] = ring.sub(ring.sqr(v[0]), two);
    return 4 * ring.cost();
  };
  repeat(ctx, turn, v[0], doublings, passes);
  return passes;
}

/// The Baillie-PSW test, for an odd n > 53^2 that is no multiple of 3. Feitsma's list of the
/// base-2 pseudoprimes below 2^64 holds none that passes it.
template <natural U, context C>
constexpr bool passes_baillie_psw(const U& n, C& ctx) {
  const odd_ring<U, C::staged> ring(n);
  if (!once(ctx, [&] { return is_strong_probable_prime(ring, ctx); })) return false;
  for (u32 parameter = 3; !ctx.stopped(); ++parameter) {
    const int symbol = jacobi_of_word(parameter * parameter - 4, n);
    if (symbol == -1) return is_lucas_probable_prime(ring, parameter, ctx);
    // A square has no such parameter. A common factor shows long before the parameter nears n.
    if (symbol == 0 || (parameter == 20 && exact_root(n, 2, ctx) != 0U)) break;
  }
  return false;
}

template <natural U, context C>
constexpr bool is_prime_natural(const U& candidate, C& ctx) {
  if (ctx.vouches_for(candidate)) return true;
  const bool prime = narrowest(candidate, [&]<natural V>(const V& n) {
    if (n < 2U || !is_odd(n)) return n == 2U;
    return once(ctx, [&] {
      for (size_t i = 0; i < (word<V> ? 15 : 53); ++i)  // To 53, or to 251.
        if (trial_prime_divides(i, n)) return n == trial_primes<V>.prime[i];
      return n < 59U * 59U || passes_baillie_psw(n, ctx);
    });
  });
  if (prime && !ctx.stopped()) ctx.passed_as_prime(candidate);
  return prime;
}

struct is_prime_task {
  template <integer N, context C>
  static constexpr bool run(const N& n, C& ctx) {
    return !is_negative(n) && is_prime_natural(magnitude(n), ctx);
  }
};

}  // namespace zmod::detail
