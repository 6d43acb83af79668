#include "contest.hpp"
// After the standard headers, whose names its macros would replace.
#include <pari/pari.h>

namespace zmod::bench {
namespace {

GEN to_pari(const mpz_class& x) { return strtoi(x.get_str().c_str()); }

/// The result of `compute`, after which PARI's stack is as it was.
mpz_class from_pari(std::invocable auto compute) {
  const pari_sp top = avma;
  mpz_class result(itostr(compute()));
  set_avma(top);
  return result;
}

}  // namespace

// Without INIT_noINTGMPm, PARI would take over GMP's allocation for everyone.
void start_pari() { pari_init_opts(256'000'000, 500'000, INIT_DFTm | INIT_noINTGMPm); }

std::uint64_t pari_phi(std::uint64_t m) { return eulerphiu(m); }
std::uint64_t pari_order(std::uint64_t a, std::uint64_t p) { return Fl_order(a, p - 1, p); }
std::uint64_t pari_primitive_root(std::uint64_t p) { return pgener_Fl(p); }

mpz_class pari_least_prime(const mpz_class& n) {
  return from_pari([&] { return gcoeff(Z_factor(to_pari(n)), 1, 1); });
}
mpz_class pari_log(const mpz_class& g, const mpz_class& h, const mpz_class& p) {
  return from_pari([&] { return znlog(to_pari(h), gmodulo(to_pari(g), to_pari(p)), nullptr); });
}

}  // namespace zmod::bench
