#include <algorithm>

#include "cli/number.hpp"
#include "cli/query.hpp"
#include "commands/commands.hpp"

namespace zmod::tool {
namespace {

void answer_nth_root(query& q) {
  const auto roots = nth_roots(q.x[0], q.x[1], q.x[2], q.work);
  const std::size_t most = std::min<std::size_t>(1 << 22, (1 << 30) / (bit_length(q.x[2]) + 1));
  if (q.given.has("one") && !roots.empty()) return q.answer(*roots.begin());
  if (roots.count() > most)
    refuse("there are {} roots, and at most {} can be listed; --one gives one of them",
           brief(roots.count()), most);
  std::vector<mpz_class> ascending;
  for (const mpz_class& root : roots) ascending.push_back(root);
  std::ranges::sort(ascending);
  for (const mpz_class& root : ascending) q.list(root);
  if (roots.empty())
    q.deny(fmt::format("no x has x^{} = {} (mod {})", brief(q.x[1]), brief(q.x[0]), brief(q.x[2])));
}

}  // namespace

command nth_root_command() {
  return query_command(
      {"nth-root",
       "A N M",
       "Every x with x^N = A modulo M, ascending",
       {"nth-root 27 3 61", "nth-root 1 998244352 998244353 --one"},
       answer_nth_root,
       {{"one", "", "Just one of them, however many there are"}, factors_option()}});
}

}  // namespace zmod::tool
