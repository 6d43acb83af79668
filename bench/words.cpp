// Numbers of up to 64 bits, beside FLINT and PARI.

#include <zmod/batch.hpp>
#include <zmod/zmod.hpp>

#include "contest.hpp"
// After the other headers, whose names its macros would replace.
#include <flint/ulong_extras.h>

namespace zmod::bench {
namespace {

using std::size_t, std::uint64_t;

constexpr size_t count = 2048;

template <class T = uint64_t, std::invocable F>
std::vector<T> inputs(F make) {
  std::vector<T> values;
  while (values.size() < count) values.push_back(static_cast<T>(mpz_class(make()).get_ui()));
  return values;
}

template <class T>
void add_powers(const std::string& single, const std::string& batched) {
  constexpr size_t bits = 8 * sizeof(T);
  const auto m = inputs<T>([] { return mpz_class(random_number(bits) | 1); });
  const auto a = inputs<T>([] { return random_number(bits - 1); });
  const auto e = inputs<T>([] { return random_number(bits); });
  const contestant flint = each_of("FLINT", count, [=](size_t i) {
    return n_powmod2_ui_preinv(a[i], e[i], m[i], n_preinvert_limb(m[i]));
  });
  if (!single.empty())
    add_contest(
        single, count,
        {each_of("zmod", count, [=](size_t i) { return powmod(a[i], e[i], m[i]); }), flint});
  const auto all = [=, out = std::vector<T>(count)]() mutable {
    batch::powmod(a, e, m, out);
    uint64_t digest = 0;
    for (const T x : out) digest = mix(digest, x);
    return digest;
  };
  add_contest(batched, count, {{"zmod", all}, flint});
}

void add_factoring(const std::string& work, const std::vector<uint64_t>& n) {
  const auto ours = [=](size_t i) {
    uint64_t sum = 0;
    for (const auto& [p, exponent] : factor(n[i])) sum += p * exponent;
    return sum;
  };
  const auto flint = [=](size_t i) {
    n_factor_t factors;
    n_factor_init(&factors);
    n_factor(&factors, n[i], 0);
    uint64_t sum = 0;
    for (int k = 0; k < factors.num; ++k)
      sum += factors.p[k] * static_cast<uint64_t>(factors.exp[k]);
    return sum;
  };
  add_contest(work, count, {each_of("zmod", count, ours), each_of("FLINT", count, flint)});
}

}  // namespace

void add_word_contests() {
  add_powers<uint64_t>("powmod, 64-bit, fresh odd modulus", "batch::powmod, 64-bit");
  add_powers<std::uint32_t>("", "batch::powmod, 32-bit");

  const auto p = inputs([] { return random_prime(64); });
  const auto n = inputs([] { return random_number(64); });
  const auto a = inputs([] { return random_number(63); });
  add_contest("is_prime, 64-bit primes", count,
              {each_of("zmod", count, [=](size_t i) { return is_prime(p[i]); }),
               each_of("FLINT", count, [=](size_t i) { return n_is_prime(p[i]) != 0; })});
  add_factoring("factor, random 64-bit", n);
  add_factoring("factor, balanced 64-bit semiprimes",
                inputs([] { return mpz_class(random_prime(32) * random_prime(32)); }));
  add_contest("phi, random 64-bit", count,
              {each_of("zmod", count, [=](size_t i) { return phi(n[i]); }),
               each_of("FLINT", count, [=](size_t i) { return n_euler_phi(n[i]); }),
               each_of("PARI", count, [=](size_t i) { return pari_phi(n[i]); })});
  // FLINT 2.9 has no order, and its primitive roots are wrong for primes of this size.
  add_contest("order, 64-bit primes", count,
              {each_of("zmod", count, [=](size_t i) { return *order(a[i], p[i]); }),
               each_of("PARI", count, [=](size_t i) { return pari_order(a[i], p[i]); })});
  add_contest("primitive_root, 64-bit primes", count,
              {each_of("zmod", count, [=](size_t i) { return *primitive_root(p[i]); }),
               each_of("PARI", count, [=](size_t i) { return pari_primitive_root(p[i]); })});
}

}  // namespace zmod::bench
