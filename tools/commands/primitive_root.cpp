#include "cli/explain.hpp"
#include "cli/number.hpp"
#include "cli/query.hpp"
#include "commands/commands.hpp"

namespace zmod::tool {
namespace {

std::string not_cyclic(const mpz_class& m) {
  return brief(m) + " has no primitive root: it is not 1, 2, 4, p^k or 2 p^k for an odd prime p";
}

void explain(query& q) {
  q.say("Modulo p^k or 2 p^k, a unit g is a primitive root unless g^((p-1)/q) = 1 (mod p) for a");
  q.say("prime q of p - 1, or k > 1 and g^(p-1) = 1 (mod p^2).");
  q.say("The part of p - 1 that had to be factored is {}.", product_text(q.work.primes_found));
  say_tests(q, ": it fails", "");
}

void check(query& q, const mpz_class& g, const mpz_class& m) {
  q.work.keeps_tests = true;
  const bool generates = is_primitive_root(g, m, q.work);
  const std::vector<power_test>& tests = q.work.tests;
  std::string why;
  if (!tests.empty() && tests.back().result == 1) {
    why = fmt::format("{} is not a primitive root: {}^{} = 1 (mod {})", brief(g),
                      brief(tests.back().base), brief(tests.back().exponent),
                      brief(tests.back().modulus));
  } else if (!generates) {
    why = zmod::gcd(g, m) != 1 ? no_unit(g, m)
          : m <= 4             ? brief(g) + " has the order 1"
                               : not_cyclic(m);
  }
  if (q.explains()) explain(q);
  q.answer_truth(generates, why);
}

void answer_primitive_root(query& q) {
  q.given.at_most_one_of({"all", "check"});
  q.given.at_most_one_of({"all", "explain"});
  const mpz_class& m = q.x[0];
  if (q.given.has("check")) return check(q, q.given.number("check"), m);
  if (q.given.has("all")) {
    bool any = false;
    for (const mpz_class& g : primitive_roots(m, q.work)) q.list(g), any = true;
    if (!any) q.deny(not_cyclic(m));
    return;
  }
  const optional_number root = primitive_root(m, q.work);
  if (q.explains() && root) explain(q);
  q.answer(root, root ? "" : not_cyclic(m));
}

}  // namespace

command primitive_root_command() {
  return query_command({"primitive-root",
                        "M",
                        "The least primitive root modulo M",
                        {"primitive-root 998244353", "primitive-root '2^255-19' --check 2",
                         "primitive-root 41 --explain", "primitive-root 19 --all"},
                        answer_primitive_root,
                        {{"all", "", "List all of them"},
                         {"check", "G", "Say whether G is one"},
                         explain_option(),
                         factors_option()}});
}

}  // namespace zmod::tool
