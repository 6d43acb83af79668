// The order of an element from a multiple of it, in any group.
//
// Elements are naturals with the identity 1, and `power_mod(x, e, m, ctx)` is a power in the group
// that `m` stands for.
#pragma once

#include "zmod/detail/arithmetic/powers.hpp"
#include "zmod/detail/primes/factorer.hpp"

namespace zmod::detail {

template <class Group, class U>
concept group_of = requires(const Group& m, const U& x, plain_context& ctx) {
  { power_mod(x, x, m, ctx) } -> std::same_as<U>;
};

/// a^e, shown to a context that watches.
template <natural U, group_of<U> Group, context C>
constexpr U test_power(const U& a, const U& e, const Group& m, C& ctx) {
  const U result = power_mod(a, e, m, ctx);
  if constexpr (std::same_as<Group, U>)
    if (!ctx.stopped()) ctx.tested(a, e, m, result);
  return result;
}

/// Gathers prime powers of n, and finds their share of the order of a, where a^n = 1.
///
/// Each one needs a^(n / q^e). One by one, k of them cost k powers. A tree shares the work: raise
/// to the product of one half, and go on in the other half. That costs about log k powers. Words
/// are too cheap for it to pay, and a watcher is shown the textbook's tests.
template <natural U, group_of<U> Group, context C>
class order_search {
 public:
  constexpr order_search(const U& a, const U& n, const Group& m, C& ctx)
      : a_(a), n_(n), m_(m), ctx_(ctx) {}

  /// True if there is no room for another, so that the caller must ask for the share now.
  [[nodiscard]] constexpr bool add(const U& q, unsigned e) {
    primes_[count_] = {q, e};
    return ++count_ == capacity;
  }

  /// The product of the order's powers of the primes that were added since the last call.
  constexpr U share() {
    return settle<U>(1U, [this](const U& x, size_t count) { return share_among(x, 0, count); });
  }

  /// Whether that share is all of them, when they were added with the exponent 1.
  constexpr bool share_is_whole() {
    return settle<bool>(true,
                        [this](const U& x, size_t count) { return is_whole_among(x, 0, count); });
  }

 private:
  static constexpr size_t capacity = word<U> || C::watched ? 1 : 32;

  template <class Result, class Descend>
  constexpr Result settle(const Result& if_empty, Descend descend) {
    const size_t count = count_;
    count_ = 0;
    if (count == 0) return if_empty;
    return once(ctx_, [&]() -> Result {
      return descend(test_power(a_, U(n_ / product(0, count)), m_, ctx_), count);
    });
  }

  /// x is a^(n / product(from, to)).
  constexpr U share_among(const U& x, size_t from, size_t to) {
    if (x == 1U || ctx_.stopped()) return 1U;
    if (capacity == 1 || to - from == 1)
      return share_of(x, primes_[from].prime, primes_[from].exponent);
    const size_t half = middle(from, to);
    const U low = once(ctx_, [&] { return share_among(raised(x, half, to), from, half); });
    return low * once(ctx_, [&] { return share_among(raised(x, from, half), half, to); });
  }

  constexpr bool is_whole_among(const U& x, size_t from, size_t to) {
    if (x == 1U || ctx_.stopped()) return false;
    if (capacity == 1 || to - from == 1) return true;
    const size_t half = middle(from, to);
    return once(ctx_, [&] { return is_whole_among(raised(x, half, to), from, half); }) &&
           once(ctx_, [&] { return is_whole_among(raised(x, from, half), half, to); });
  }

  /// Puts q back into the exponent, one at a time, until the power is 1 again.
  constexpr U share_of(U x, const U& q, unsigned e) {
    U part = 1U;
    for (unsigned i = 1; x != 1U && !ctx_.stopped(); ++i) {
      part *= q;
      x = i == e ? U(1U) : power_mod(x, q, m_, ctx_);
      if constexpr (C::watched && std::same_as<Group, U>)
        if (!ctx_.stopped()) ctx_.tested(a_, U(n_ / exact_power(q, e - i)), m_, x);
    }
    return part;
  }

  constexpr U raised(const U& x, size_t from, size_t to) {
    return power_mod(x, product(from, to), m_, ctx_);
  }

  constexpr U product(size_t from, size_t to) const {
    U all = 1U;
    for (; from < to; ++from) all *= exact_power(primes_[from].prime, primes_[from].exponent);
    return all;
  }

  /// Where to cut, so that the halves have about as many bits.
  constexpr size_t middle(size_t from, size_t to) const {
    for (size_t below = 0, above = 0; from != to;) {
      const auto& next = below <= above ? primes_[from++] : primes_[--to];
      (below <= above ? below : above) += next.exponent * bit_length(next.prime);
    }
    return from;
  }

  const U& a_;
  const U& n_;
  const Group& m_;
  C& ctx_;
  prime_power<U> primes_[capacity]{};
  size_t count_ = 0;
};

/// The order of a, given a multiple n of it.
template <natural U, group_of<U> Group, context C>
constexpr U order_dividing(const U& a, const U& n, const Group& m, factorer<U, C>& factors) {
  U order = 1U;
  if (a == 1U) return order;
  order_search<U, Group, C> search(a, n, m, factors.ctx);
  const auto take = [&](const U& q, unsigned e) {
    if (search.add(q, e)) order *= search.share();
    return true;
  };
  // The primes so far may be all that the order has, and the rest are hard to find.
  const auto falls_short = [&] {
    return power_mod(a, order *= search.share(), m, factors.ctx) != 1U;
  };
  factors.each_prime(n, take, falls_short);
  return order * search.share();
}

/// Whether a^(n/q) is not 1 for any prime q of n. With a^n = 1, that makes n the order.
template <natural U, group_of<U> Group, context C>
constexpr bool no_smaller_order(const U& a, const U& n, const Group& m, factorer<U, C>& factors) {
  order_search<U, Group, C> search(a, n, m, factors.ctx);
  bool passes = true;
  const auto settle = [&] { return passes = passes && search.share_is_whole(); };
  factors.each_prime(
      n, [&](const U& q, unsigned) { return !search.add(q, 1) || settle(); }, settle);
  return settle();
}

/// The same when n is factored already.
template <natural U, group_of<U> Group, context C>
constexpr bool no_smaller_order(const U& a, const U& n, const Group& m,
                                const factorization<U>& primes, C& ctx) {
  order_search<U, Group, C> search(a, n, m, ctx);
  for (const auto& power : primes)
    if (search.add(power.prime, 1) && !search.share_is_whole()) return false;
  return search.share_is_whole();
}

}  // namespace zmod::detail
