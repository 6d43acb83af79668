// Powers with a full-size exponent and a fresh odd modulus, beside GMP and OpenSSL.

#include <openssl/bn.h>

#include <memory>
#include <zmod/ct.hpp>
#include <zmod/gmp.hpp>

#include "contest.hpp"

namespace zmod::bench {
namespace {

using std::size_t;
using bignum = std::shared_ptr<BIGNUM>;

template <class T>
struct power {
  T a, e, m;
};

template <class T, class F>
std::vector<power<T>> converted(const std::vector<power<mpz_class>>& powers, F convert) {
  std::vector<power<T>> result;
  for (const auto& [a, e, m] : powers) result.push_back({convert(a), convert(e), convert(m)});
  return result;
}

bignum to_bignum(const mpz_class& x) {
  BIGNUM* number = nullptr;
  BN_hex2bn(&number, x.get_str(16).c_str());
  return {number, BN_free};
}

/// The contestant as it runs on a CPU without IFMA.
contestant without_ifma(const contestant& ours) {
  return {ours.name, [ours] {
#if ZMOD_DETAIL_X86
            static const unsigned all = detail::cpu::detect();
            detail::cpu::enabled = all & ~detail::cpu::ifma;
            const std::uint64_t digest = ours.run();
            detail::cpu::enabled = all;
            return digest;
#else
            return ours.run();
#endif
          }};
}

template <size_t Bits>
void add_powers() {
  constexpr size_t count = Bits < 1024 ? 256 : 8;
  std::vector<power<mpz_class>> z;
  while (z.size() < count)
    z.push_back({random_number(Bits - 1), random_number(Bits), random_number(Bits) | 1});
  const auto w = converted<wide<Bits>>(z, [](const mpz_class& x) { return narrow<wide<Bits>>(x); });

  const contestant ours =
      each_of("zmod", count, [=](size_t i) { return powmod(w[i].a, w[i].e, w[i].m).limbs[0]; });
  const contestant gmp = each_of("GMP", count, [=, x = mpz_class()](size_t i) mutable {
    mpz_powm(x.get_mpz_t(), z[i].a.get_mpz_t(), z[i].e.get_mpz_t(), z[i].m.get_mpz_t());
    return x.get_ui();
  });
  const std::string size = std::to_string(Bits);
  if constexpr (Bits < 1024) {
    add_contest("powmod, wide<" + size + ">", count, {ours, gmp});
  } else {
    const contestant ours_mpz =
        each_of("zmod", count, [=](size_t i) { return powmod(z[i].a, z[i].e, z[i].m).get_ui(); });
    const std::shared_ptr<BN_CTX> scratch(BN_CTX_new(), BN_CTX_free);
    // OpenSSL's fastest code for some sizes is that of its constant-time function.
    const auto openssl = [&](const char* name, auto function) {
      return each_of(
          name, count, [=, b = converted<bignum>(z, to_bignum), x = to_bignum(0)](size_t i) {
            function(x.get(), b[i].a.get(), b[i].e.get(), b[i].m.get(), scratch.get(), nullptr);
            BN_mask_bits(x.get(), 64);
            return BN_get_word(x.get());
          });
    };
    const contestant plain = openssl("OpenSSL", BN_mod_exp_mont),
                     secret = openssl("OpenSSL (consttime)", BN_mod_exp_mont_consttime);
    add_contest("powmod, wide<" + size + ">", count, {ours, gmp, plain, secret});
    add_contest("powmod, wide<" + size + ">, without IFMA", count, {without_ifma(ours), gmp});
    if (Bits != 2048) return;
    add_contest("powmod, mpz_class of " + size + " bits", count, {ours_mpz, gmp, plain, secret});
    add_contest("powmod, mpz_class of " + size + " bits, without IFMA", count,
                {without_ifma(ours_mpz), gmp});
  }
  if constexpr (Bits == 256) {
    const auto secret = [=, scratch = std::vector<mp_limb_t>(
                                size_t(mpn_sec_powm_itch(4, Bits, 4)))](size_t i) mutable {
      mp_limb_t x[4];
      mpn_sec_powm(x, mpz_limbs_read(z[i].a.get_mpz_t()), 4, mpz_limbs_read(z[i].e.get_mpz_t()),
                   Bits, mpz_limbs_read(z[i].m.get_mpz_t()), 4, scratch.data());
      return x[0];
    };
    add_contest("ct::powmod, wide<256>", count,
                {each_of("zmod", count,
                         [=](size_t i) { return ct::powmod(w[i].a, w[i].e, w[i].m).limbs[0]; }),
                 each_of("GMP (mpn_sec_powm)", count, secret)});
  }
}

}  // namespace

void add_wide_contests() {
  add_powers<256>(), add_powers<384>(), add_powers<1024>(), add_powers<2048>(), add_powers<4096>();
}

}  // namespace zmod::bench
