#include "cli/number.hpp"
#include "cli/query.hpp"
#include "commands/commands.hpp"

namespace zmod::tool {
namespace {

void answer(query& q) {
  q.answer(q.solve.sqrt_mod(q.x[0], q.x[1]),
           fmt::format("{} is no square modulo {}", brief(q.x[0]), brief(q.x[1])));
}

}  // namespace

command sqrt_command() {
  return query_command({"sqrt",
                        "A M",
                        "A square root of A modulo M; the smaller one if M is prime",
                        {"sqrt -1 3329"},
                        answer,
                        {factors_option()}});
}

}  // namespace zmod::tool
