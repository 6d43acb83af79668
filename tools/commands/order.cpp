#include "cli/explain.hpp"
#include "cli/number.hpp"
#include "cli/query.hpp"
#include "commands/commands.hpp"

namespace zmod::tool {
namespace {

/// Once the order modulo a prime is complete, each further q only shows a 1 again.
void drop_idle_tests(std::vector<power_test>& tests) {
  for (std::size_t i = tests.size(); i-- > 1;) {
    const bool last = i + 1 == tests.size() || tests[i + 1].modulus != tests[i].modulus;
    if (last && tests[i - 1].modulus == tests[i].modulus && tests[i - 1].result == 1)
      tests.erase(tests.begin() + static_cast<std::ptrdiff_t>(i));
  }
}

void answer_order(query& q) {
  const mpz_class &a = q.x[0], &m = q.x[1];
  const optional_number result = zmod::order(a, m, q.work);
  if (q.explains() && result) {
    q.say(
        "Modulo each prime p of {}, the order divides p - 1. Each prime q of p - 1 is taken out of",
        brief(m));
    q.say("that exponent, then put back one q at a time until the power is 1:");
    drop_idle_tests(q.work.tests);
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
                        answer_order,
                        {explain_option(), factors_option()}});
}

}  // namespace zmod::tool
