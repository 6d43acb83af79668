#include <algorithm>

#include "cli/number.hpp"
#include "cli/query.hpp"
#include "commands/commands.hpp"

namespace zmod::tool {
namespace {

void answer(query& q) {
  const std::size_t most =
      std::min<std::size_t>(1 << 22, (1 << 30) / (detail::bit_length(q.x[2]) + 1));
  const std::vector<mpz_class> roots = q.solve.nth_roots(q.x[0], q.x[1], q.x[2], most);
  for (const mpz_class& root : roots) q.list(root);
  if (roots.empty())
    q.deny(fmt::format("no x has x^{} = {} (mod {})", brief(q.x[1]), brief(q.x[0]), brief(q.x[2])));
}

}  // namespace

command nth_root_command() {
  return query_command({"nth-root",
                        "A N M",
                        "Every x with x^N = A modulo M, ascending",
                        {"nth-root 27 3 61"},
                        answer,
                        {factors_option()}});
}

}  // namespace zmod::tool
