#include "cli/query.hpp"
#include "commands/commands.hpp"

namespace zmod::tool {
namespace {

void answer_carmichael(query& q) { q.answer(carmichael(q.x[0], q.work)); }

}  // namespace

command carmichael_command() {
  return query_command({"carmichael",
                        "M",
                        "The least k > 0 with a^k = 1 for every unit a modulo M",
                        {"carmichael 561"},
                        answer_carmichael,
                        {factors_option()}});
}

}  // namespace zmod::tool
