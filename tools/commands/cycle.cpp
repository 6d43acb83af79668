#include "cli/query.hpp"
#include "commands/commands.hpp"

namespace zmod::tool {
namespace {

void answer_cycle(query& q) {
  const power_cycle<mpz_class> shape = cycle(q.x[0], q.x[1], q.work);
  const std::string tail = shape.preperiod.get_str(), period = shape.period.get_str();
  q.answer_as(tail + " " + period,
              fmt::format(R"({{"preperiod":"{}","period":"{}"}})", tail, period));
}

}  // namespace

command cycle_command() {
  return query_command({"cycle",
                        "A M",
                        "The preperiod and the period of A^0, A^1, ... modulo M",
                        {"cycle 2 100"},
                        answer_cycle,
                        {factors_option()}});
}

}  // namespace zmod::tool
