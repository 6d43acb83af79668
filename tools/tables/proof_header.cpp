#include "tables/proof_header.hpp"

#include <set>

#include "cli/number.hpp"

namespace zmod::tool {
namespace {

/// The same options, with these as the known primes.
arguments knowing(arguments given, const std::set<mpz_class>& primes) {
  std::vector<std::string> texts;
  for (const mpz_class& prime : primes) texts.push_back(prime.get_str());
  given.options.erase("factors");
  if (!texts.empty()) given.options["factors"] = join(texts, ",");
  return given;
}

/// Runs `search`, and if its time runs out, says `what` before and `advice` after the reason.
template <std::invocable Search>
auto explaining_a_stop(const std::string& what, Search search, const std::string& advice = {}) {
  try {
    return search();
  } catch (const failure& problem) {
    if (problem.code() != status::effort_spent || interrupted()) throw;
    throw failure(status::effort_spent, what + problem.what() + advice);
  }
}

}  // namespace

option only_option() {
  return {
      "only", "PART",
      "Put only the primes of the proof, or only those of P - 1, in the header: proof or group"};
}

std::optional<primality_proof<mpz_class>> find_proof(const mpz_class& n, supervisor& work) {
  return explaining_a_stop(brief(n) + " is probably prime, but no proof was found: ",
                           [&] { return prove_prime(n, work); });
}

std::optional<std::string> proof_header(const mpz_class& p, const arguments& given) {
  const std::string only = given.has("only") ? given.choice("only", {"proof", "group"}) : "";
  if (supervisor work(given); !is_prime(p, work)) return std::nullopt;

  std::set<mpz_class> listed, known, dividing;
  for (const mpz_class& q : given.numbers("factors")) {
    known.insert(q);
    if (p % q == 1) dividing.insert(q);
  }
  if (only != "proof") {
    supervisor work(knowing(given, dividing));
    const auto primes = explaining_a_stop(
        "P - 1 was not factored: ", [&] { return factor(p - 1, work); },
        only.empty() ? "\n  A proof needs less of it: try --only proof" : "");
    for (const auto& [q, exponent] : primes) listed.insert(q), known.insert(q);
  }
  if (only != "group") {
    supervisor work(knowing(given, known));
    const auto proof = explaining_a_stop(
        "", [&] { return find_proof(p, work); },
        only.empty() ? "\n  Generators and orders need no proof: try --only group" : "");
    if (!proof) return std::nullopt;
    for (const proof_step<mpz_class>& step : *proof) listed.insert(step.prime);
  }

  std::vector<std::string> lines;
  // The library divides by the smaller ones anyway, and factors a word unaided.
  for (const mpz_class& q : listed)
    if (q > 1024 && bit_length(p) > 64) lines.push_back("\n    " + q.get_str() + "_wide");
  return fmt::format(
      "// The primes that the compiler cannot find for itself. It verifies them when it uses "
      "them.\n"
      "// zmod prove {0} --format cpp{1}\n"
      "#ifndef ZMOD_FACTORS_FOR_{0}\n#define ZMOD_FACTORS_FOR_{0}\n\n#include <zmod/proof.hpp>\n\n"
      "namespace zmod {{\ntemplate <>\nstruct factors_for<{0}_wide> : factor_list<{2}> {{}};\n"
      "}}  // namespace zmod\n\n#endif\n",
      p.get_str(), only.empty() ? "" : " --only " + only, join(lines, ","));
}

}  // namespace zmod::tool
