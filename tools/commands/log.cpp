#include "cli/number.hpp"
#include "cli/query.hpp"
#include "commands/commands.hpp"

namespace zmod::tool {
namespace {

void answer(query& q) {
  q.answer(
      q.solve.discrete_log(q.x[0], q.x[1], q.x[2]),
      fmt::format("{} is no power of {} modulo {}", brief(q.x[1]), brief(q.x[0]), brief(q.x[2])));
}

}  // namespace

command log_command() {
  return query_command({"log",
                        "A TARGET M",
                        "The least x >= 0 with A^x = TARGET modulo M",
                        {"log 3 1000 998244353"},
                        answer,
                        {factors_option()}});
}

}  // namespace zmod::tool
