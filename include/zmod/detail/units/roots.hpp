// Solves x^n = a modulo each prime power, and joins the solutions.
#pragma once

#include "zmod/detail/units/logarithms.hpp"

ZMOD_DETAIL_BEGIN_BINDINGS

namespace zmod::detail {

/// The roots modulo one prime power m: scale * (+-base * twist^i mod unit_modulus) + j * stride,
/// for i < twists and j < m / stride, with 1 or 2 `signs`.
template <natural U>
struct local_roots {
  U m{}, stride{};
  U scale = 0U, unit_modulus = 1U, base = 0U, twist = 0U, twists = 1U;
  u32 signs = 1;

  constexpr void members(auto f) { f(m, stride, scale, unit_modulus, base, twist, twists, signs); }

  constexpr U count() const { return twists * (m / stride) * signs; }

  template <context C>
  constexpr U at(U index, C& ctx) const {
    U unit = base;
    if (index != 0U)
      unit = mul_mod(base, power_mod(twist, U(index % twists), unit_modulus, ctx), unit_modulus);
    index /= twists;
    if (signs == 2 && is_odd(index)) unit = unit_modulus - unit;
    if (signs == 2) index /= 2U;
    return scale * unit + index * stride;
  }
};

/// Sets the unit fields of `roots` to the solutions of y^n = u modulo p^k, and says whether there
/// are any. Where the order of an element is coprime to n, a power of it is its root. Each other
/// prime q has a cyclic subgroup of order q^e, and there a logarithm makes the problem linear.
template <natural U, natural N, context C>
constexpr bool find_unit_roots(local_roots<U>& roots, U u, const N& n, const U& p, unsigned k,
                               factorer<U, C>& factors) {
  C& ctx = factors.ctx;
  const U m = exact_power(p, k);
  U size = phi_of_prime_power(p, k);
  if (p == 2U && k > 1 && !is_odd(n)) {  // The units are the +-5^i, and even powers lose the sign.
    if (u % 4U != 1U) return false;
    roots.signs = 2, size /= 2U;
  }
  roots.unit_modulus = m, roots.base = roots.twist = 1U;
  roots.twists = detail::gcd(reduce(n, size), size, ctx);
  if (power_mod(u, U(size / roots.twists), m, ctx) != 1U) return false;

  factors.each_prime(roots.twists, [&](const U& q, unsigned shared) {
    const U whole = size;
    const unsigned e = remove_factor(size, q);
    const U part = whole / size, all = phi_of_prime_power(p, k);
    U generator = 5U;
    if (p != 2U) {
      u32 x = 2;
      while (!ctx.stopped() && (U(x) % p == 0U || power_mod(U(x), U(all / q), m, ctx) == 1U)) ++x;
      generator = power_mod(U(x), U(all / part), m, ctx);
    }
    // Split u into its component of order dividing q^e and the rest.
    const U projection = size * euclid(U(size % part), part, ctx).factor;
    const U component = power_mod(u, projection, m, ctx);
    u = mul_mod(u, power_mod(component, U(part - 1U), m, ctx), m);
    const U log = prime_power_log(local_group<U>{p, m}, generator, component, q, e, ctx);
    const auto exponent = solve_linear(reduce(n, part), log, part, ctx);
    if (!exponent) return false;  // Only when the context has stopped.
    roots.base = mul_mod(roots.base, power_mod(generator, exponent->remainder, m, ctx), m);
    roots.twist = mul_mod(roots.twist, power_mod(generator, exact_power(q, e - shared), m, ctx), m);
    return true;
  });
  const U undo = euclid(reduce(n, size), size, ctx).factor;
  roots.base = mul_mod(roots.base, power_mod(u, undo, m, ctx), m);
  return !ctx.stopped();
}

/// Sets `roots` to the solutions of x^n = a modulo p^k, and says whether there are any.
template <natural U, natural N, context C>
constexpr bool find_local_roots(local_roots<U>& roots, const U& a, const N& n,
                                const prime_power<U>& power, factorer<U, C>& factors) {
  const auto& [p, k] = power;
  roots.m = exact_power(p, k), roots.stride = 1U;
  U unit = a % roots.m;
  if (n == 0U) return unit == 1U;
  const unsigned degree = n > k ? k + 1 : convert<u32>(n);  // All degrees above k act alike on p.
  if (unit == 0U) {
    roots.stride = exact_power(p, ceil_div(k, degree));
    return true;
  }
  // a = p^v unit needs x = p^(v/n) y, and y matters only modulo p^(k - v).
  const unsigned v = remove_factor(unit, p);
  if (v % degree != 0) return false;
  roots.scale = exact_power(p, v / degree);
  roots.stride = exact_power(p, k - v + v / degree);
  return find_unit_roots(roots, unit, n, p, k - v, factors);
}

/// The roots modulo m: each choice of one root for each prime power.
template <natural U>
struct root_set {
  compact_list<local_roots<U>, U, 1, 8, 8> parts;
  U total = 0U;

  template <context C>
  constexpr U at(U index, C& ctx) const {
    residue_class<U> x{0U, 1U};
    for (const auto& part : parts) {
      const U root = part.at(U(index % part.count()), ctx);
      x = combine<U>(x, {root, part.m}, ctx).value_or(x);
      index /= part.count();
    }
    return x.remainder;
  }
};

template <integer A, integer N, integer M, context C>
constexpr root_set<natural_t<M>> find_roots(const A& a, const N& n, const M& m, hints_for<M> known,
                                            C& ctx) {
  using U = natural_t<M>;
  if (!ctx.require(is_positive(m), cause::bad_modulus)) return {};
  if (is_negative(n)) fail::exponent_must_not_be_negative();
  factorer<U, C> factors(known.primes(), ctx);
  root_set<U> roots{{}, 1U};
  for (const auto& power : factors.of_modulus(magnitude(m))) {
    local_roots<U> part;
    if (!find_local_roots(part, reduce(a, magnitude(m)), magnitude(n), power, factors)) return {};
    roots.parts.push_back(part);
    roots.total *= part.count();
  }
  return roots;
}

template <integer M, context C>
struct root_generator {
  using state = natural_t<M>;

  root_set<state> roots;
  C origin;

  constexpr std::optional<state> first() const { return below_total(0U); }
  constexpr std::optional<state> next(const state& i) const { return below_total(i + 1U); }
  constexpr M count() const { return from_natural<M>(roots.total); }
  constexpr M value(const state& index) const {
    return from_natural<M>(checked(origin.afresh(), [&](C& ctx) { return roots.at(index, ctx); }));
  }

 private:
  constexpr std::optional<state> below_total(const state& i) const {
    return i < roots.total ? std::optional<state>(i) : std::nullopt;
  }
};

struct nth_roots_task {
  template <integer A, integer N, integer M, context C>
  static constexpr auto run(const A& a, const N& n, const M& m, hints_for<M> known, C& ctx) {
    return generated_range(root_generator<value_t<M>, C>{find_roots(a, n, m, known, ctx), ctx});
  }
};

struct sqrt_mod_task {
  static constexpr size_t operands = 2;
  static constexpr cause if_none = cause::no_square_root;

  template <integer A, integer M, context C>
  static constexpr std::optional<value_t<M>> run(const A& a, const M& m, hints_for<M> known,
                                                 C& ctx) {
    using U = natural_t<M>;
    const root_set<U> roots = find_roots(a, 2U, m, known, ctx);
    if (roots.total == 0U || ctx.stopped()) return std::nullopt;
    const U root = roots.at(0U, ctx), other = magnitude(m) - root;
    return from_natural<M>(root < other ? root : other);
  }
};

}  // namespace zmod::detail

ZMOD_DETAIL_END_BINDINGS
