// Discrete logarithms, by the method of Pohlig and Hellman.
#pragma once

#include "zmod/detail/units/orders.hpp"

ZMOD_DETAIL_BEGIN_BINDINGS

namespace zmod::detail {

/// The least x < count with g^x = h (mod m), by trying each; `count` if there is none.
template <natural U, context C>
constexpr u32 log_by_trial(const U& g, const U& h, u32 count, const U& m, C& ctx) {
  U power = m == 1U ? 0U : 1U;
  u32 x = 0;
  const auto turn = [&]() -> u64 {
    if (x == count || power == h) return 0;
    power = mul_mod(power, g, m), ++x;
    return 4 * product_cost(m);
  };
  repeat(ctx, turn, power, x);
  return x;
}

/// The logarithm of h to a base g of prime order q modulo the prime p, where h is a power of g.
/// Pollard's rho method, with Teske's adding walk and Brent's cycle search: about 2 sqrt(q) steps.
template <natural U, context C>
constexpr U log_by_rho(const U& g, const U& h, const U& q, const U& p, C& ctx) {
  const odd_ring<U> ring(p);
  struct point {  // g^a h^b
    element_t<odd_ring<U>> value{};
    U a{}, b{};
  };
  const size_t half = bit_length(q) / 2;
  if (!ctx.may_search(half + bit_length(ring.cost()) > 63 ? ~u64{0} : ring.cost() << half))
    return 0U;
  for (U seed = 1U; !ctx.stopped();) {
    point strides[16];
    for (point& stride : strides) {
      const auto scramble = [&] {
        return seed = add_mod(mul_mod(seed, reduce(u64{0x9e3779b97f4a7c15}, q), q),
                              U(power_mod(g, seed, p, ctx) % q), q);
      };
      stride.a = scramble(), stride.b = scramble();
      stride.value =
          ring.enter(mul_mod(power_mod(g, stride.a, p, ctx), power_mod(h, stride.b, p, ctx), p));
    }
    point hare = strides[0], anchor = hare;
    for (u64 taken = 1; taken % 256 != 0 || (ctx.spend(256 * ring.cost()) && ctx.may_search());
         ++taken) {
      const point& stride = strides[word_at(hare.value, 0) * 0x9e3779b97f4a7c15 >> 60];
      hare = {ring.mul(hare.value, stride.value), add_mod(hare.a, stride.a, q),
              add_mod(hare.b, stride.b, q)};
      if (hare.value == anchor.value) break;
      if ((taken & (taken - 1)) == 0) anchor = hare;
    }
    if (hare.b != anchor.b && !ctx.stopped())
      return mul_mod(sub_mod(anchor.a, hare.a, q),
                     euclid(sub_mod(hare.b, anchor.b, q), q, ctx).factor, q);
    seed = add_mod(seed, U(1U), q);
  }
  return 0U;
}

/// The units modulo m, a power of the prime p.
template <natural U>
struct local_group {
  U p, m;

  /// The logarithm of h to a base g of order q^e, for a prime q, where h is a power of g.
  /// Halving e each time takes e log e powers by q, not e^2.
  template <context C>
  constexpr U log(const U& g, const U& h, const U& q, unsigned e, C& ctx) const {
    if (h == 1U || e == 0 || ctx.stopped()) return 0U;
    return once(ctx, [&]() -> U {
      if (e == 1) return prime_order_log(g, h, q, ctx);
      const U low = exact_power(q, e / 2), high = exact_power(q, e - e / 2);
      const U g_low = power_mod(g, high, m, ctx), h_low = power_mod(h, high, m, ctx);
      const U x = log(g_low, h_low, q, e / 2, ctx);
      const U rest = mul_mod(h, power_mod(g, U(low * high - x), m, ctx), m);
      const U g_high = power_mod(g, low, m, ctx);
      return x + low * log(g_high, rest, q, e - e / 2, ctx);
    });
  }

 private:
  template <context C>
  constexpr U prime_order_log(const U& g, const U& h, const U& q, C& ctx) const {
    if (q < 1024U) return log_by_trial(g, h, convert<u32>(q), m, ctx);
    if (q != p)
      return narrowest(p, [&]<natural V>(const V& prime) {
        return convert<U>(
            log_by_rho(reduce(g, prime), reduce(h, prime), convert<V>(q), prime, ctx));
      });
    // The elements of order p are 1 + u m / p, and multiplying them adds the u.
    const U unit = m / p;
    return mul_mod(U(h / unit), euclid(U(g / unit), p, ctx).factor, p);
  }
};

/// All x with a^x = target modulo p^k, where a is a unit.
template <natural U, context C>
constexpr std::optional<residue_class<U>> local_log(const U& a, const U& target,
                                                    const prime_power<U>& power,
                                                    factorer<U, C>& factors) {
  C& ctx = factors.ctx;
  const local_group<U> group{power.prime, exact_power(power.prime, power.exponent)};
  const U g = a % group.m, h = target % group.m, n = order_modulo(g, power, factors);
  if (power_mod(h, n, group.m, ctx) != 1U) return std::nullopt;
  std::optional<residue_class<U>> x = residue_class<U>{0U, 1U};
  factors.each_prime(n, [&](const U& q, unsigned e) {
    const U part = exact_power(q, e), rest = n / part;
    const U digit =
        group.log(power_mod(g, rest, group.m, ctx), power_mod(h, rest, group.m, ctx), q, e, ctx);
    x = combine<U>(*x, {U(digit % part), part}, ctx);
    return x.has_value();
  });
  // The units modulo 2^k are not cyclic, so there h^n = 1 does not make h a power of g.
  return x && power_mod(g, x->remainder, group.m, ctx) == h ? x : std::nullopt;
}

struct discrete_log_task {
  template <integer A, integer T, integer M, context C>
  static constexpr std::optional<value_t<M>> run(const A& a, const T& target, const M& m,
                                                 hints_for<M> known, C& ctx) {
    using U = natural_t<M>;
    if (!ctx.require(is_positive(m), cause::bad_modulus)) return std::nullopt;
    factorer<U, C> factors(known.primes(), ctx);
    const U n = magnitude(m), g = reduce(a, n), h = reduce(target, n);

    // No preperiod is longer than the modulus has bits. Trying more finds small answers in any
    // group.
    const u32 tried = u32(bit_length(n)) * (word<U> ? 1 : 4);
    const u32 early = log_by_trial(g, h, tried, n, ctx);
    if (early < tried && known.primes().empty()) return from_natural<M>(early);
    const factorization<U> primes = factors.of_modulus(n);
    if (early < tried) return from_natural<M>(early);

    for (const auto& [p, k] : primes)
      if (g % p == 0U && h % exact_power(p, k) != 0U) return std::nullopt;
    std::optional<residue_class<U>> x = residue_class<U>{0U, 1U};
    for (const auto& power : primes) {
      if (g % power.prime == 0U) continue;
      const auto local = local_log(g, h, power, factors);
      if (!local || !(x = combine(*x, *local, ctx))) return std::nullopt;
    }
    while (x->remainder < preperiod_of(g, primes)) x->remainder += x->modulus;
    return from_natural<M>(x->remainder);
  }
};

}  // namespace zmod::detail

ZMOD_DETAIL_END_BINDINGS
