// The tables of small counts: totients, primes, orders and primitive roots.
#pragma once

#include "zmod/detail/tables/plan.hpp"
#include "zmod/detail/units/generators.hpp"

ZMOD_DETAIL_BEGIN_BINDINGS

namespace zmod::detail {

/// A table whose entries are below its size.
struct count_plan : table_plan<u32> {
  constexpr void prepare(const auto& d, auto& checks) {
    if (checks.require_size(d.size)) size = d.size, greatest = u32(size - 1);
  }
};

/// phi(i), and 0 for i = 0, by sieving each block with the primes up to its square root.
struct totient_plan : count_plan {
  static constexpr u32 block = 1024;

  constexpr void write_formula(const auto& /*d*/, auto& out) const {
    write_pieces(out, "entry i = phi(i); entry 0 is 0");
  }
  constexpr u64 cost() const { return 8; }
  constexpr void next(u32* all, size_t total) {
    for (size_t done = 0; done < total; done += block) {
      u32* const out = all + done;
      const auto count = u32(total - done < block ? total - done : block), first = u32(index);
      u32 rest[block]{};
      for (u32 i = 0; i < count; ++i) out[i] = rest[i] = first + i;
      index += count;
      for (u32 p = 2; u64{p} * p < index; ++p) {
        u32 i = first == 0 ? p : (p - first % p) % p;
        // What is left of a multiple of a composite p has lost p's primes already.
        for (; i < count && rest[i] % p == 0; i += p)
          for (out[i] -= out[i] / p; rest[i] % p == 0;) rest[i] /= p;
      }
      for (u32 i = 0; i < count; ++i) out[i] -= rest[i] > 1 ? out[i] / rest[i] : 0;
    }
  }
};

inline constexpr u32 sieve_width = 4096;

/// Calls f on each prime of the segment that starts at `first`, while it returns true.
template <std::predicate<u32> F>
constexpr void sieve_segment(u64 first, F f) {
  bool composite[sieve_width]{};
  for (u64 p = 3; p * p < first + sieve_width; p += 2)
    for (u64 i = p * p >= first ? p * p - first : (3 * p - first % (2 * p)) % (2 * p);
         i < sieve_width; i += 2 * p)
      composite[i] = true;
  if (first <= 2 && !f(2U)) return;
  for (u64 n = first < 3 ? 3 : first | 1; n < first + sieve_width; n += 2)
    if (!composite[n - first] && !f(u32(n))) return;
}

/// The primes, ascending, up to 2^32.
struct prime_plan : table_plan<u32> {
  u64 from = 0;

  constexpr void prepare(const auto& d, auto& checks) {
    greatest = d.limit;
    if (!checks.require(!checks.staged || d.limit <= 1 << 22, fault::too_many_primes, d.limit))
      return;
    u64 first = 0;
    const auto count_segment = [&]() -> u64 {
      if (first > greatest) return 0;
      sieve_segment(first, [&](u32 p) { return p <= greatest && ++size != 0; });
      first += sieve_width;
      return sieve_width;
    };
    repeat(checks.ctx, count_segment, first, size);
    checks.require_size(size);
  }
  constexpr void write_formula(const auto& d, auto& out) const {
    write_pieces(out, "the primes up to ", d.limit);
  }
  constexpr u64 cost() const { return 12; }
  constexpr void next(u32* out, size_t count) {
    for (size_t have = 0; have < count;
         from = have < count ? from + sieve_width : out[count - 1] + 1U)
      sieve_segment(from, [&](u32 p) { return out[have] = p, ++have < count; });
    index += count;
  }
};

/// The least primitive root modulo i, or 0 where there is none.
template <word U>
struct primitive_root_plan : count_plan {
  constexpr void write_formula(const auto& /*d*/, auto& out) const {
    write_pieces(out, "entry i = the least primitive root mod i; 0 where there is none");
  }
  constexpr u64 cost() const { return 500; }
  constexpr void next(u32* out, size_t count) {
    for (size_t i = 0; i < count; ++i, ++index)
      out[i] = index == 0 ? 0 : now<primitive_root_task>(U(index), hints<U>()).value_or(0);
  }
};

/// The units modulo m as a product of cyclic groups, the largest last.
template <word U>
class cyclic_factors {
 public:
  constexpr cyclic_factors(U m, const factorization<U>& primes) : m_(m) {
    parts_.push_back({1 % m, 1});
    for (const auto& [p, k] : primes) {
      const U q = exact_power(p, k);
      if (p == 2 && k > 2) {
        add(q - 1, 2, q), add(5, q / 4, q);
      } else {
        add(now<primitive_root_task>(q, hints<U>()).value_or(0), q - q / p, q);
      }
    }
  }

  /// Visits all x with x^e = 1. walk(x, step, count) is to take x step^j, for 0 < j <= count.
  template <std::invocable<u64, u64, U> Walk>
  constexpr void each_root_of_one(U e, Walk walk) const {
    auto parts = parts_;
    for (auto& [generator, order] : parts) {
      const U kept = word_gcd(order, e);
      generator = now<powmod_task>(generator, order / kept, m_), order = kept;
    }
    descend(parts.begin(), parts.end() - 1, 1 % m_, walk);
  }

 private:
  struct part {
    U generator, order;
  };

  /// The generator becomes 1 modulo the rest of m.
  constexpr void add(U generator, U order, U q) {
    plain_context ctx;
    parts_.push_back({combine<U>({1 % (m_ / q), m_ / q}, {generator, q}, ctx)->remainder, order});
    if (part* const last = parts_.end() - 1; last[-1].order > order) std::swap(last[-1], *last);
  }

  template <class Walk>
  constexpr void descend(const part* at, const part* last, u64 x, Walk& walk) const {
    if (at == last) return walk(x, at->generator, at->order);
    for (U i = 0; i < at->order; ++i) descend(at + 1, last, x = x * at->generator % m_, walk);
  }

  U m_;
  per_prime_list<part, U, 2> parts_;
};

/// The order of i modulo m, or 0 where i is no unit.
template <word U>
struct order_plan : table_plan<u32> {
  static constexpr bool scatters = true;

  U m = 1;

  constexpr void prepare(const auto& d, auto& checks) {
    if (!checks.require_size(d.modulus)) return;
    size = m = d.modulus, greatest = m > 1 ? m - 1 : 1;
  }
  constexpr void write_formula(const auto& /*d*/, auto& out) const {
    write_pieces(out, "entry i = the order of i mod ", m, "; 0 where i is no unit");
  }
  constexpr u64 cost() const { return 500; }
  constexpr void next(u32* out, size_t count) {
    for (size_t i = 0; i < count; ++i) out[i] = now<order_task>(index++, m, hints<U>()).value_or(0);
  }

  /// Every unit starts with the order lambda, and loses a prime q of it for each j with
  /// x^(lambda / q^j) = 1. Those x are a subgroup, so this takes about 2 m products in all.
  template <standard_integer T, std::predicate<u64> GoOn>
  constexpr bool scatter(T* out, size_t count, GoOn go_on) {
    const u64 first = index, n = m;
    const auto primes = now<factor_task>(m, hints<U>());
    const U lambda = now<carmichael_task>(m, hints<U>());
    index += count;
    if (!can_hold<T>(lambda)) return false;
    for (size_t i = 0; i < count; ++i) out[i] = T(lambda);
    for (const auto& [p, k] : primes)
      for (u64 i = (p - first % p) % p; i < count; i += p) out[i] = 0;
    const cyclic_factors<U> group(m, primes);
    for (const auto& power : now<factor_task>(lambda, hints<U>())) {
      const auto divide = [&, q = T(power.prime)](u64 x, u64 step, U left) {
        for (U length = 0; left > 0 && go_on(length = left < 4096 ? left : 4096); left -= length)
          for (u64 i = length, slot = 0; i > 0; --i)
            (slot = (x = x * step % n) - first) < count ? out[slot] = T(out[slot] / q) : T{};
      };
      for (U e = lambda; e % power.prime == 0;) group.each_root_of_one(e /= power.prime, divide);
    }
    return true;
  }
};

}  // namespace zmod::detail

ZMOD_DETAIL_END_BINDINGS
