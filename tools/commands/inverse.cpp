#include "cli/explain.hpp"
#include "cli/query.hpp"
#include "commands/commands.hpp"

namespace zmod::tool {
namespace {

void answer_inverse(query& q) {
  const optional_number result = zmod::inverse(q.x[0], q.x[1]);
  q.answer(result, result ? "" : no_unit(q.x[0], q.x[1]));
}

}  // namespace

command inverse_command() {
  return query_command(
      {"inverse", "A M", "The inverse of A modulo M", {"inverse 3 7"}, answer_inverse});
}

}  // namespace zmod::tool
