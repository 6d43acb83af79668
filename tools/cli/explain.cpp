#include "cli/explain.hpp"

#include "cli/number.hpp"

namespace zmod::tool {

std::string product_text(const factorization<mpz_class>& primes) {
  std::vector<std::string> terms;
  for (const auto& [p, exponent] : primes)
    terms.push_back(exponent == 1 ? brief(p) : fmt::format("{}^{}", brief(p), exponent));
  return terms.empty() ? "1" : join(terms, " * ");
}

void say_tests(query& q, const std::string& if_one, const std::string& if_not) {
  for (const power_test& test : std::exchange(q.work.tests, {}))
    q.say("  {}^{} = {} (mod {}){}", brief(test.base), brief(test.exponent), brief(test.result),
          brief(test.modulus), test.result == 1 ? if_one : if_not);
}

std::string no_unit(const mpz_class& a, const mpz_class& m) {
  return fmt::format("{} is not a unit modulo {}: both are multiples of {}", brief(a), brief(m),
                     brief(zmod::gcd(a, m)));
}

}  // namespace zmod::tool
