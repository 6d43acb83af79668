#include "contest.hpp"
// After the standard headers, whose names its macros would replace.
#include <pari/pari.h>

namespace zmod::bench {

// Without INIT_noINTGMPm, PARI would take over GMP's allocation for everyone.
void start_pari() { pari_init_opts(8'000'000, 500'000, INIT_DFTm | INIT_noINTGMPm); }

std::uint64_t pari_phi(std::uint64_t m) { return eulerphiu(m); }
std::uint64_t pari_order(std::uint64_t a, std::uint64_t p) { return Fl_order(a, p - 1, p); }
std::uint64_t pari_primitive_root(std::uint64_t p) { return pgener_Fl(p); }

}  // namespace zmod::bench
