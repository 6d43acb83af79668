#include <set>

#include "cli/json.hpp"
#include "cli/number.hpp"
#include "cli/query.hpp"
#include "commands/commands.hpp"
#include "tables/proof_header.hpp"

namespace zmod::tool {
namespace {

using proof = primality_proof<mpz_class>;

struct theorem_text {
  const char* key;
  const char* name;
  const char* ground;
};

theorem_text text_of(proof_method method) {
  switch (method) {
    case proof_method::lucas:
      return {"lucas", "Lucas", "all of n - 1 is factored"};
    case proof_method::pocklington:
      return {"pocklington", "Pocklington", "over the square root of n is factored"};
    case proof_method::brillhart_lehmer_selfridge:
      return {"brillhart-lehmer-selfridge", "Brillhart, Lehmer and Selfridge",
              "over the cube root of n is factored, and n is no product of two numbers k F + 1"};
    default:
      return {"exact-test", "Baillie-PSW", "that test is exact below 2^64"};
  }
}

/// Walks the tree from n. It says each line, and keeps each number's JSON object.
struct proof_writer {
  query& q;
  const proof& steps;
  std::set<mpz_class> seen = {};
  std::vector<std::string> objects = {};

  void write(const mpz_class& n, const std::string& indent) {
    if (!seen.insert(n).second) return;
    const theorem_text theorem = text_of(check_proof(n, steps, q.work).value());
    say("{}{} is prime by {}: {}", indent, n.get_str(), theorem.name, theorem.ground);
    const std::size_t place = objects.size();
    objects.emplace_back();
    std::vector<std::string> factors;
    for (const auto& [whole, prime, witness] : steps) {
      if (whole != n) continue;
      mpz_class rest = n - 1;
      const auto exponent = mpz_remove(rest.get_mpz_t(), rest.get_mpz_t(), prime.get_mpz_t());
      say("{}  {}{} divides n - 1, with the witness {}", indent, prime.get_str(),
          exponent == 1 ? "" : fmt::format("^{}", exponent), witness.get_str());
      factors.push_back(fmt::format(R"({{"prime":"{}","exponent":{},"witness":"{}"}})",
                                    prime.get_str(), exponent, witness.get_str()));
      if (bit_length(prime) > 64) write(prime, indent + "    ");
    }
    objects[place] = fmt::format(R"({{"n":"{}","method":"{}","factors":[{}]}})", n.get_str(),
                                 theorem.key, join(factors, ","));
  }

  template <class... Values>
  void say(fmt::format_string<Values...> format, Values&&... values) {
    if (q.explains()) q.say(format, std::forward<Values>(values)...);
  }
};

void answer_prove(query& q) {
  const mpz_class& n = q.x[0];
  const std::string composite = brief(n) + " is not prime";
  if (q.given.choice("format", {"text", "cpp"}) == "cpp") {
    if (q.explains()) refuse("--explain cannot stand in a header: leave out --format cpp");
    std::optional<std::string> header = proof_header(n, q.given);
    if (!header) return q.answer_truth(false, composite);
    const std::string json = json_string(*header);
    header->pop_back();  // The answer ends its own line.
    return q.answer_as(*header, json);
  }
  if (q.given.has("only")) refuse("--only needs --format cpp");
  const std::optional<proof> steps = find_proof(n, q.work);
  if (!steps) return q.answer_truth(false, composite);
  proof_writer writer{q, *steps};
  if (!steps->empty()) {
    writer.say(
        "A witness a for the prime q has a^(n-1) = 1 (mod n), and a^((n-1)/q) - 1 coprime to n. So "
        "each");
    writer.say(
        "prime of n is 1 modulo F, the product of these powers. Below 2^64 the test of a prime is "
        "exact.");
  }
  if (q.explains() || q.given.has("json")) writer.write(n, "");
  q.answer_as("true", "true,\"proof\":[" + join(writer.objects, ",") + "]");
}

}  // namespace

command prove_command() {
  return query_command(
      {"prove",
       "P",
       "Whether P is prime, with a proof",
       {"prove '2^255-19' --explain", "prove '2^221-3' --format cpp"},
       answer_prove,
       {{"format", "FORMAT",
         "text (default), or cpp: a header with which the compiler can prove P and factor P - 1"},
        only_option(),
        explain_option(),
        factors_option()}});
}

}  // namespace zmod::tool
