#include "cli/number.hpp"
#include "cli/query.hpp"
#include "commands/commands.hpp"

namespace zmod::tool {
namespace {

void answer_log(query& q) {
  q.answer(
      discrete_log(q.x[0], q.x[1], q.x[2], q.work),
      fmt::format("{} is no power of {} modulo {}", brief(q.x[1]), brief(q.x[0]), brief(q.x[2])));
}

}  // namespace

command log_command() {
  return query_command({"log",
                        "A TARGET M",
                        "The least x >= 0 with A^x = TARGET modulo M",
                        {"log 3 1000 998244353"},
                        answer_log,
                        {factors_option()}});
}

}  // namespace zmod::tool
