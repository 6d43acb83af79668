#include "math/solver.hpp"

#include <algorithm>

#include "cli/number.hpp"

namespace zmod::tool {

option factors_option() {
  return {"factors", "P,Q,...", "Primes that you know of the numbers to factor; they are verified"};
}

solver::solver(const arguments& given)
    : context(timeout_of(given)), known_(given.numbers("factors")) {
  for (const mpz_class& prime : known_.primes())
    if (!is_prime(prime)) refuse("--factors: {} is not prime", brief(prime));
}

mpz_class solver::powmod(const mpz_class& a, const mpz_class& e, const mpz_class& m) {
  return checked(detail::powmod(a, e, m, context));
}

optional_number solver::inverse(const mpz_class& a, const mpz_class& m) {
  return checked(detail::inverse(a, m, context));
}

bool solver::is_prime(const mpz_class& n) { return checked(detail::is_prime(n, context)); }

factorization<mpz_class> solver::factor(const mpz_class& n) {
  return checked(detail::factor(n, known_, context));
}

mpz_class solver::phi(const mpz_class& m) { return checked(detail::phi(m, known_, context)); }

mpz_class solver::carmichael(const mpz_class& m) {
  return checked(detail::carmichael(m, known_, context));
}

optional_number solver::order(const mpz_class& a, const mpz_class& m) {
  return checked(detail::order(a, m, known_, context));
}

power_cycle<mpz_class> solver::cycle(const mpz_class& a, const mpz_class& m) {
  return checked(detail::cycle(a, m, known_, context));
}

optional_number solver::primitive_root(const mpz_class& m) {
  return checked(detail::primitive_root(m, known_, context));
}

bool solver::is_primitive_root(const mpz_class& g, const mpz_class& m) {
  return checked(detail::is_primitive_root(g, m, known_, context));
}

optional_number solver::root_of_unity(const mpz_class& n, const mpz_class& p) {
  return checked(detail::root_of_unity(n, p, known_, context));
}

optional_number solver::least_root_of_unity(const mpz_class& n, const mpz_class& p) {
  return checked(detail::least_root_of_unity(n, p, known_, context));
}

optional_number solver::discrete_log(const mpz_class& a, const mpz_class& target,
                                     const mpz_class& m) {
  return checked(detail::discrete_log(a, target, m, known_, context));
}

optional_number solver::sqrt_mod(const mpz_class& a, const mpz_class& m) {
  return checked(detail::sqrt_mod(a, m, known_, context));
}

mpz_class solver::reduce_exponent(const mpz_class& e, const mpz_class& m) {
  return checked(detail::reduce_exponent(e, m, known_, context));
}

prime_field<mpz_class> solver::field_constants(const mpz_class& p, std::size_t limb_bits) {
  return checked(detail::field_constants(p, limb_bits, known_, context));
}

bool solver::is_principal_root(const mpz_class& root, std::uint64_t n, const mpz_class& m) {
  return checked(detail::is_principal_root(root, n, m, context));
}

mpz_class solver::table_factor(const mpz_class& scale, const mpz_class& m, std::uint64_t size,
                               const detail::table_options& options) {
  return checked(detail::table_factor(detail::reduce(scale, m), m, size, options, context));
}

std::vector<chain_step> solver::addition_chain(const mpz_class& e, std::uint64_t trials) {
  return checked(detail::addition_chain(e, trials, context));
}

std::vector<mpz_class> solver::nth_roots(const mpz_class& a, const mpz_class& n, const mpz_class& m,
                                         std::size_t most) {
  const auto all = checked(detail::nth_roots(a, n, m, known_, context));
  if (all.total > most)
    refuse("there are {} roots, and at most {} can be listed", brief(all.total), most);
  std::vector<mpz_class> roots;
  for (mpz_class i = 0; i < all.total; ++i) roots.push_back(checked(all.at(i, context)));
  std::sort(roots.begin(), roots.end());
  return roots;
}

void solver::each_primitive_root(const mpz_class& m, const number_visitor& visit) {
  const auto filter = checked(detail::primitive_root_filter(m, known_, context));
  for (mpz_class g = 0; g < filter.m; ++g)
    if (checked(filter.passes.group.is_generated_by(g, filter.passes.primes, context))) visit(g);
}

void solver::each_ntt_prime(std::size_t bits, const mpz_class& order, std::uint64_t count,
                            const number_visitor& visit) {
  mpz_class limit = detail::ntt_prime_generator<mpz_class>{bits, order}.first_limit();
  for (; count > 0; --count) {
    const optional_number prime = checked(detail::ntt_prime_below(limit, bits, order, context));
    if (!prime) return;
    visit(*prime);
    limit = (*prime - 1) / order;
  }
}

}  // namespace zmod::tool
