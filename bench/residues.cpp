// Arithmetic modulo one prepared prime, beside GMP, OpenSSL, NTL, FLINT and the operator %.

#include <NTL/ZZ_p.h>
#include <NTL/lzz_p.h>
#include <openssl/bn.h>

#include <memory>
#include <zmod/ct.hpp>
#include <zmod/gmp.hpp>

#include "contest.hpp"
// After the other headers, whose names its macros would replace.
#include <flint/nmod.h>

namespace zmod::bench {
namespace {

using std::size_t, std::uint32_t, std::uint64_t;
using bignum = std::shared_ptr<BIGNUM>;

template <class T, class F>
auto mapped(const std::vector<T>& values, F f) {
  std::vector<decltype(f(values[0]))> result;
  for (const T& x : values) result.push_back(f(x));
  return result;
}

bignum to_bignum(const mpz_class& x) {
  BIGNUM* number = nullptr;
  BN_hex2bn(&number, x.get_str(16).c_str());
  return {number, BN_free};
}

uint64_t low_word(const bignum& x) {
  BN_mask_bits(x.get(), 64);
  return BN_get_word(x.get());
}

/// Does `step(x, y)` for each y but the first, at which x starts: each result feeds the next.
template <class T, class Step, class Digest>
contestant chain(std::string name, const std::vector<T>& values, Step step, Digest digest) {
  return {std::move(name), [=]() mutable -> uint64_t {
            T x = values[0];
            for (size_t i = 1; i < values.size(); ++i) step(x, values[i]);
            return digest(x);
          }};
}

/// The same inputs modulo P, for each library.
template <auto P>
class field_contests {
  using number = value_t<decltype(P)>;
  static constexpr size_t count = 256;
  static constexpr mp_size_t n = number::limb_count;
  static constexpr auto first_limb = [](const number& x) { return x.limbs[0]; };

 public:
  field_contests() {
    while (z_.size() < count) z_.emplace_back(random_number(64 * n) % p_);
    limbs_ = mapped(z_, [](const mpz_class& x) { return narrow<number>(x); });
  }

  void add_products() const {
    const auto gmp = [](number& x, const number& y) {
      mp_limb_t product[2 * n], quotient[n + 1];
      mpn_mul_n(product, x.limbs, y.limbs, n);
      mpn_tdiv_qr(quotient, x.limbs, 0, product, 2 * n, P.limbs, n);
    };
    const auto step = [](auto& x, const auto& y) { x *= y; };
    // OpenSSL's Montgomery product is also its way for secrets.
    const contestant openssl = in_openssl([m = montgomery(), work = work_](BIGNUM* x, BIGNUM* y) {
      BN_mod_mul_montgomery(x, x, y, m.get(), work.get());
    });
    add("mod<P> product",
        {in<mod<P>>(step), chain("GMP", limbs_, gmp, first_limb), openssl, in_ntl(step)});
    add("ct::mod<P> product", {in<ct::mod<P>>(step), openssl});
  }

  void add_sums() const {
    const auto gmp = [](number& x, const number& y) {
      mpn_add_n(x.limbs, x.limbs, y.limbs, n);
      if (mpn_cmp(x.limbs, P.limbs, n) >= 0) mpn_sub_n(x.limbs, x.limbs, P.limbs, n);
    };
    const auto secret = [](number& x, const number& y) {
      mpn_add_n(x.limbs, x.limbs, y.limbs, n);
      mpn_cnd_add_n(mpn_sub_n(x.limbs, x.limbs, P.limbs, n), x.limbs, x.limbs, P.limbs, n);
    };
    const auto step = [](auto& x, const auto& y) { x += y; };
    const contestant openssl = in_openssl(
        [p = to_bignum(p_)](BIGNUM* x, BIGNUM* y) { BN_mod_add_quick(x, x, y, p.get()); });
    add("mod<P> sum",
        {in<mod<P>>(step), chain("GMP", limbs_, gmp, first_limb), openssl, in_ntl(step)});
    add("ct::mod<P> sum",
        {in<ct::mod<P>>(step), chain("GMP (mpn_cnd_add_n)", limbs_, secret, first_limb), openssl});
  }

  void add_inverses() const {
    const auto gmp = [z = z_, p = p_, x = mpz_class()](size_t i) mutable {
      mpz_invert(x.get_mpz_t(), z[i].get_mpz_t(), p.get_mpz_t());
      return x.get_ui();
    };
    const auto secret = [limbs = limbs_, scratch = std::vector<mp_limb_t>(
                                             size_t(mpn_sec_invert_itch(n)))](size_t i) mutable {
      number x = limbs[i], y;
      mpn_sec_invert(y.limbs, x.limbs, P.limbs, n, 2 * P.bit_width(), scratch.data());
      return y.limbs[0];
    };
    const auto ours = [x = as<mod<P>>()](size_t i) { return x[i].inverse()->value().limbs[0]; };
    const auto our_secret = [x = as<ct::mod<P>>()](size_t i) {
      return x[i].inverse().value().limbs[0];
    };
    add("mod<P> inverse", {each_of("zmod", count, ours), each_of("GMP", count, gmp)});
    add("ct::mod<P> inverse",
        {each_of("zmod", count, our_secret), each_of("GMP (mpn_sec_invert)", count, secret)});
  }

  /// Requires P = 3 (mod 4), so that one of GMP's powers is a root.
  void add_roots() const {
    const auto squares = mapped(z_, [&](const mpz_class& x) { return mpz_class(x * x % p_); });
    const auto either = [](uint64_t root) { return root * (P.limbs[0] - root); };
    const auto ours = [=, x = mapped(squares, [](const mpz_class& y) { return mod<P>(y); })](
                          size_t i) { return either(x[i].sqrt()->value().limbs[0]); };
    const auto gmp = [=, p = p_, e = mpz_class((p_ + 1) / 4), x = mpz_class()](size_t i) mutable {
      mpz_powm(x.get_mpz_t(), squares[i].get_mpz_t(), e.get_mpz_t(), p.get_mpz_t());
      return either(x.get_ui());
    };
    const auto openssl = [=, y = mapped(squares, to_bignum), p = to_bignum(p_), x = to_bignum(0),
                          work = work_](size_t i) {
      BN_mod_sqrt(x.get(), y[i].get(), p.get(), work.get());
      return either(low_word(x));
    };
    add("mod<P> square root", {each_of("zmod", count, ours), each_of("GMP (mpz_powm)", count, gmp),
                               each_of("OpenSSL", count, openssl)});
  }

 private:
  static void add(const std::string& work, const std::vector<contestant>& contestants) {
    add_contest(work + ", " + std::to_string(P.bit_width()) + " bits", count, contestants);
  }

  template <class F>
  std::vector<F> as() const {
    return {limbs_.begin(), limbs_.end()};
  }
  template <class F, class Step>
  contestant in(Step step) const {
    return chain("zmod", as<F>(), step, [](const F& x) { return x.value().limbs[0]; });
  }

  template <class Step>
  contestant in_ntl(Step step) const {
    const auto integer = [](const mpz_class& x) { return NTL::conv<NTL::ZZ>(x.get_str().c_str()); };
    const NTL::ZZ_pContext context(integer(p_));
    context.restore();
    const contestant work = chain(
        "NTL", mapped(z_, [&](const mpz_class& x) { return NTL::conv<NTL::ZZ_p>(integer(x)); }),
        step, [](const NTL::ZZ_p& x) { return uint64_t(NTL::trunc_long(rep(x), 64)); });
    return {work.name, [=] { return context.restore(), work.run(); }};
  }

  std::shared_ptr<BN_MONT_CTX> montgomery() const {
    const std::shared_ptr<BN_MONT_CTX> m(BN_MONT_CTX_new(), BN_MONT_CTX_free);
    BN_MONT_CTX_set(m.get(), to_bignum(p_).get(), work_.get());
    return m;
  }
  template <class Step>
  contestant in_openssl(Step step) const {
    const auto values =
        mapped(z_, [&](const mpz_class& x) { return to_bignum((x << 64 * n) % p_); });
    return {"OpenSSL", [=, x = to_bignum(0), m = montgomery(), work = work_] {
              BN_copy(x.get(), values[0].get());
              for (size_t i = 1; i < count; ++i) step(x.get(), values[i].get());
              BN_from_montgomery(x.get(), x.get(), m.get(), work.get());
              return low_word(x);
            }};
  }

  mpz_class p_ = narrow<mpz_class>(P);
  std::vector<mpz_class> z_;
  std::vector<number> limbs_;
  std::shared_ptr<BN_CTX> work_{BN_CTX_new(), BN_CTX_free};
};

// Words. Each peer has the operators, a constructor from an integer, and `value`.

constexpr uint32_t small_prime = 998244353;
constexpr size_t length = 4096, layers = 12;
nmod_t flint_modulus;

/// The baseline, as people write it: the compiler turns a constant's % into products.
struct by_operator {
  uint32_t x = 0;

  static by_operator from(uint32_t a) { return {a % small_prime}; }
  by_operator operator*(by_operator b) const { return {uint32_t(uint64_t{x} * b.x % small_prime)}; }
  by_operator operator+(by_operator b) const {
    return {(std::min)(x + b.x, x + b.x - small_prime)};
  }
  by_operator operator-(by_operator b) const {
    return {(std::min)(x - b.x, x - b.x + small_prime)};
  }
  uint64_t value() const { return x; }
};

struct by_flint {
  mp_limb_t x = 0;

  static by_flint from(uint32_t a) { return {nmod_set_ui(a, flint_modulus)}; }
  by_flint operator*(by_flint b) const { return {nmod_mul(x, b.x, flint_modulus)}; }
  by_flint operator+(by_flint b) const { return {_nmod_add(x, b.x, flint_modulus)}; }
  by_flint operator-(by_flint b) const { return {_nmod_sub(x, b.x, flint_modulus)}; }
  uint64_t value() const { return x; }
};

template <class T>
T enter(uint32_t a) {
  if constexpr (requires { T::from(a); }) {
    return T::from(a);
  } else {
    return T(a);
  }
}

template <class T>
uint64_t ends(const std::vector<T>& a) {
  if constexpr (std::same_as<T, NTL::zz_p>) {
    return mix(uint64_t(rep(a.front())), uint64_t(rep(a.back())));
  } else {
    return mix(a.front().value(), a.back().value());
  }
}

template <class T>
contestant butterflies(std::string name, const std::vector<uint32_t>& inputs) {
  return {std::move(name), [w = mapped(inputs, enter<T>), a = std::vector<T>()]() mutable {
            a = w;
            for (size_t half = 1; half < a.size(); half *= 2)
              for (size_t start = 0; start < a.size(); start += 2 * half)
                for (size_t j = 0; j < half; ++j) {
                  const T u = a[start + j], v = a[start + j + half] * w[half + j];
                  a[start + j] = u + v, a[start + j + half] = u - v;
                }
            return ends(a);
          }};
}

template <class T>
contestant entries(std::string name, const std::vector<uint32_t>& inputs) {
  return {std::move(name), [inputs, a = std::vector<T>(length)]() mutable {
            for (size_t i = 0; i < a.size(); ++i) a[i] = enter<T>(inputs[i]);
            return ends(a);
          }};
}

void add_word_residues() {
  using fixed = mod<small_prime>;
  using dynamic = dynamic_mod<uint32_t>;
  dynamic::set_modulus(small_prime), NTL::zz_p::init(small_prime),
      nmod_init(&flint_modulus, small_prime);
  std::vector<uint32_t> x;
  while (x.size() < length) x.push_back(uint32_t(random_number(33).get_ui()));
  const contestant ntl = butterflies<NTL::zz_p>("NTL", x),
                   flint = butterflies<by_flint>("FLINT", x);
  add_contest(
      "butterfly, mod<998244353>", length / 2 * layers,
      {butterflies<fixed>("zmod", x), butterflies<by_operator>("% by a constant", x), ntl, flint});
  add_contest("butterfly, dynamic_mod<uint32_t>", length / 2 * layers,
              {butterflies<dynamic>("zmod", x), ntl, flint});
  add_contest("mod<998244353> from a uint32_t", length,
              {entries<fixed>("zmod", x), entries<by_operator>("% by a constant", x),
               entries<NTL::zz_p>("NTL", x), entries<by_flint>("FLINT", x)});
}

}  // namespace

void add_residue_contests() {
  const field_contests<primes::bls12_381_scalar> scalars;
  const field_contests<primes::bls12_381_field> coordinates;
  scalars.add_products(), coordinates.add_products(), scalars.add_sums(), scalars.add_inverses();
  coordinates.add_roots();
  add_word_residues();
}

}  // namespace zmod::bench
