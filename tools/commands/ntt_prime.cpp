#include "cli/number.hpp"
#include "cli/query.hpp"
#include "commands/commands.hpp"

namespace zmod::tool {
namespace {

void answer_ntt_prime(query& q) {
  const std::uint64_t bits = q.given.count("bits", 2, max_number_bits);
  const std::uint64_t wanted = q.given.has("count") ? q.given.count("count", 1, 1'000'000'000) : 1;
  const mpz_class order = q.given.number("order");
  if (order <= 0) refuse("--order must be positive");
  std::uint64_t found = 0;
  const auto which = q.given.has("least") ? prime_order::least_first : prime_order::greatest_first;
  for (const mpz_class& p : ntt_primes<mpz_class>(bits, order, which, q.work)) {
    q.list(p);
    if (++found == wanted) return;
  }
  q.deny(fmt::format(
      "{} of {} bits {} 1 modulo {}",
      found == 0 ? "no prime" : fmt::format("only {} prime{}", found, found == 1 ? "" : "s"), bits,
      found > 1 ? "are" : "is", brief(order)));
}

}  // namespace

command ntt_prime_command() {
  return query_command({"ntt-prime",
                        "",
                        "Primes of a given size that are 1 modulo N, largest first",
                        {"ntt-prime --bits 30 --order '2^20' --count 3"},
                        answer_ntt_prime,
                        {{"bits", "B", "The primes have exactly B bits"},
                         {"order", "N", "N divides p - 1"},
                         {"count", "K", "How many to find (default 1)"},
                         {"least", "", "Start at the least one"}}});
}

}  // namespace zmod::tool
