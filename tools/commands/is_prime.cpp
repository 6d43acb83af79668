#include "cli/number.hpp"
#include "cli/query.hpp"
#include "commands/commands.hpp"

namespace zmod::tool {
namespace {

void answer_is_prime(query& q) {
  q.answer_truth(is_prime(q.x[0], q.work), brief(q.x[0]) + " is not prime");
}

}  // namespace

command is_prime_command() {
  return query_command({"is-prime",
                        "N",
                        "Whether N is prime (exact below 2^64, Baillie-PSW above)",
                        {"is-prime '2^255-19'"},
                        answer_is_prime});
}

}  // namespace zmod::tool
