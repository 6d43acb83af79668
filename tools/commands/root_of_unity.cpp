#include "cli/number.hpp"
#include "cli/query.hpp"
#include "commands/commands.hpp"

namespace zmod::tool {
namespace {

void answer_root_of_unity(query& q) {
  const mpz_class &n = q.x[0], &p = q.x[1];
  q.given.at_most_one_of({"least", "generator"});
  if (q.given.has("generator")) {
    const mpz_class g = q.given.number("generator");
    return q.answer(root_of_unity_from(g, n, p, q.work),
                    fmt::format("{0}^(({1} - 1) / {2}) is no element of order {2}", brief(g),
                                brief(p), brief(n)));
  }
  q.answer(
      q.given.has("least") ? least_root_of_unity(n, p, q.work) : root_of_unity(n, p, q.work),
      fmt::format("no element has the order {}, which does not divide {} - 1", brief(n), brief(p)));
}

}  // namespace

command root_of_unity_command() {
  return query_command({"root-of-unity",
                        "N P",
                        "An element of order N modulo the prime P",
                        {"root-of-unity 256 3329", "root-of-unity 512 8380417 --least"},
                        answer_root_of_unity,
                        {{"least", "", "The least one, not the power of the least primitive root"},
                         {"generator", "G", "The power of G; this needs no factors of P - 1"},
                         factors_option()}});
}

}  // namespace zmod::tool
