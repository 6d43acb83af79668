// Discrete logarithms in any group, by the method of Pohlig and Hellman.
//
// Elements are naturals, and a `ring` whose own elements may have another form multiplies them.
#pragma once

#include "zmod/detail/units/order_search.hpp"

namespace zmod::detail {

/// The least x < count with g^x = h, by trying each; `count` if there is none.
template <product_ring R, context C>
constexpr u32 search_by_trial(const R& ring, const ring_natural_t<R>& g, const ring_natural_t<R>& h,
                              u32 count, C& ctx) {
  const element_t<R> step = ring.enter(g), target = ring.enter(h);
  element_t<R> power = ring.one();
  u32 x = 0;
  const auto turn = [&]() -> u64 {
    if (x == count || power == target) return 0;
    power = ring.mul(power, step), ++x;
    return ring.cost() + 3;
  };
  repeat(ctx, turn, power, x);
  return x;
}

/// The logarithm of h to a base g of prime order q, where h is a power of g. Pollard's rho method,
/// with Teske's adding walk and Brent's cycle search: about 2 sqrt(q) steps.
template <product_ring R, natural U, context C>
constexpr U search_by_rho(const R& ring, const U& g, const U& h, const U& q, C& ctx) {
  struct point {  // g^a h^b
    element_t<R> value{};
    U a{}, b{};
  };
  const size_t half = bit_length(q) / 2;
  if (!ctx.may_search(half + bit_length(ring.cost()) > 63 ? ~u64{0} : ring.cost() << half))
    return 0U;
  const auto raised = [&](const U& x, const U& e) {
    return ring_power(ring, ring.enter(x), e, ctx);
  };
  for (u64 seed = 1; !ctx.stopped();) {
    point strides[16];
    U mixed = 1U;
    const auto scramble = [&] {
      seed = seed * 0x9e3779b97f4a7c15 + 1;
      return mixed = add_mod(mul_mod(mixed, mixed, q), reduce(seed >> 16, q), q);
    };
    for (point& stride : strides) {
      stride.a = scramble(), stride.b = scramble();
      stride.value = ring.mul(raised(g, stride.a), raised(h, stride.b));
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
  }
  return 0U;
}

/// `power(x, e, ctx)` and `product(x, y)` work in the group, and `prime_order_log(g, h, q, ctx)`
/// is the logarithm to a base of the prime order q.
template <class Group, class U>
concept group_with_logs = requires(const Group& group, const U& x, plain_context& ctx) {
  { group.power(x, x, ctx) } -> std::same_as<U>;
  { group.product(x, x) } -> std::same_as<U>;
  { group.prime_order_log(x, x, x, ctx) } -> std::same_as<U>;
};

/// The logarithm of h to a base g of order q^e, for a prime q, where h is a power of g.
/// Halving e each time takes e log e powers by q, not e^2.
template <natural U, group_with_logs<U> Group, context C>
constexpr U prime_power_log(const Group& group, const U& g, const U& h, const U& q, unsigned e,
                            C& ctx) {
  if (h == 1U || e == 0 || ctx.stopped()) return 0U;
  return once(ctx, [&]() -> U {
    if (e == 1) return group.prime_order_log(g, h, q, ctx);
    const U low = exact_power(q, e / 2), high = exact_power(q, e - e / 2);
    const U g_low = group.power(g, high, ctx), h_low = group.power(h, high, ctx);
    const U x = prime_power_log(group, g_low, h_low, q, e / 2, ctx);
    const U rest = group.product(h, group.power(g, U(low * high - x), ctx));
    const U g_high = group.power(g, low, ctx);
    return x + low * prime_power_log(group, g_high, rest, q, e - e / 2, ctx);
  });
}

/// All x with g^x = h, where g has the order n.
template <natural U, group_with_logs<U> Group, context C>
constexpr std::optional<residue_class<U>> log_in_group(const Group& group, const U& g, const U& h,
                                                       const U& n, factorer<U, C>& factors) {
  C& ctx = factors.ctx;
  if (group.power(h, n, ctx) != 1U) return std::nullopt;
  std::optional<residue_class<U>> x = residue_class<U>{0U, 1U};
  factors.each_prime(n, [&](const U& q, unsigned e) {
    const U part = exact_power(q, e), rest = n / part;
    const U g_part = group.power(g, rest, ctx), h_part = group.power(h, rest, ctx);
    const U digit = prime_power_log(group, g_part, h_part, q, e, ctx);
    x = combine<U>(*x, {U(digit % part), part}, ctx);
    return x.has_value();
  });
  // In a group that is not cyclic, h^n = 1 does not make h a power of g.
  return x && group.power(g, x->remainder, ctx) == h ? x : std::nullopt;
}

}  // namespace zmod::detail
