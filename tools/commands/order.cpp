#include "cli/explain.hpp"
#include "cli/number.hpp"
#include "cli/query.hpp"
#include "commands/commands.hpp"

namespace zmod::tool {
namespace {

void answer(query& q) {
  const mpz_class &a = q.x[0], &m = q.x[1];
  const optional_number result = q.solve.order(a, m);
  if (q.explains() && result) {
    q.say(
        "Modulo each prime p of {}, the order divides p - 1. Each prime q of p - 1 is taken out of",
        brief(m));
    q.say("that exponent, then put back one q at a time until the power is 1:");
    say_tests(q, ": enough", ": not 1, so the order needs another q");
    q.say("Modulo p^k the order gains a power of p. The least common multiple of them all is {}.",
          brief(*result));
  }
  q.answer(result, result ? "" : no_unit(a, m));
}

}  // namespace

command order_command() {
  return query_command({"order",
                        "A M",
                        "The least k > 0 with A^k = 1 modulo M",
                        {"order 17 3329", "order 2 31 --explain"},
                        answer,
                        {explain_option(), factors_option()}});
}

}  // namespace zmod::tool
