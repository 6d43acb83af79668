#include "cli/number.hpp"
#include "cli/query.hpp"
#include "commands/commands.hpp"

namespace zmod::tool {
namespace {

void answer_sqrt(query& q) {
  q.answer(sqrt_mod(q.x[0], q.x[1], q.work),
           fmt::format("{} is no square modulo {}", brief(q.x[0]), brief(q.x[1])));
}

}  // namespace

command sqrt_command() {
  return query_command({"sqrt",
                        "A M",
                        "A square root of A modulo M; the smaller one if M is prime",
                        {"sqrt -1 3329"},
                        answer_sqrt,
                        {factors_option()}});
}

}  // namespace zmod::tool
