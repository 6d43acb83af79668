// Logarithms for callers with mpz_class: index calculus, where that is faster than rho.
#pragma once

#include "zmod/detail/arithmetic/gmp.hpp"
#include "zmod/detail/units/index_calculus.hpp"
#include "zmod/detail/units/logarithms.hpp"

namespace zmod::detail {

template <>
struct log_backend<mpz_class> {
  /// The time of rho depends on q, and that of index calculus on p. Z is mpz_class.
  template <natural Z, context C>
  static std::optional<Z> try_log(const Z& g, const Z& h, const Z& q, const Z& p, C& ctx) {
    const size_t bits = bit_length(p);
    if (bits < index_plan::least_bits || bits > index_plan::most_bits) return std::nullopt;
    const index_plan plan = index_plan::for_bits(bits);
    const double step_of_rho = bits <= 64 ? 4 : 16;
    if (2 * std::sqrt(q.get_d()) * step_of_rho < plan.effort || !ctx.can_afford(u64(plan.effort)) ||
        !ctx.may_search(u64(plan.effort)))
      return std::nullopt;
    const pace work(ctx);
    std::optional<Z> x;
    for (size_t more = 0; more <= 24 && !x && !ctx.stopped(); more += 8)
      x = index_calculus<Z>(p, q, index_plan::for_bits(bits + more), work).log(g, h);
    ctx.expect(0);
    return x;
  }
};

}  // namespace zmod::detail
