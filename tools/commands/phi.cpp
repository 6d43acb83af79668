#include "cli/explain.hpp"
#include "cli/number.hpp"
#include "cli/query.hpp"
#include "commands/commands.hpp"

namespace zmod::tool {
namespace {

void answer_phi(query& q) {
  const mpz_class result = phi(q.x[0], q.work);
  if (q.explains()) {
    const factorization<mpz_class> primes = q.work.primes_found;
    std::vector<std::string> terms;
    for (const auto& [p, k] : primes)
      terms.push_back(k == 1 ? fmt::format("({} - 1)", brief(p))
                             : fmt::format("{0}^{1} ({0} - 1)", brief(p), k - 1));
    q.say("{} = {}", brief(q.x[0]), product_text(primes));
    q.say("Each prime power p^k gives the factor p^(k-1) (p - 1):");
    q.say("phi({}) = {} = {}", brief(q.x[0]), terms.empty() ? "1" : join(terms, " * "),
          brief(result));
  }
  q.answer(result);
}

}  // namespace

command phi_command() {
  return query_command({"phi",
                        "M",
                        "Euler's function: the number of units modulo M",
                        {"phi 3329", "phi 360 --explain"},
                        answer_phi,
                        {explain_option(), factors_option()}});
}

}  // namespace zmod::tool
