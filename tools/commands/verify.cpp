#include <algorithm>
#include <boost/hana/for_each.hpp>
#include <zmod/theorems.hpp>

#include "cli/json.hpp"
#include "cli/watch.hpp"
#include "commands/commands.hpp"
#include "io/output.hpp"

namespace zmod::tool {
namespace {

using theorems::number;

struct verdict {
  std::uint64_t cases;
  std::vector<std::pair<char, number>> counterexample;
};

struct claim {
  std::string name, statement;
  bool is_true;
  std::function<verdict(number, number, watch&)> check;
};

template <any_theorem Theorem>
verdict check_range(const Theorem& theorem, number first, number last, watch& clock) {
  const theorems::interval domain = theorem_search<Theorem>::domain(theorem);
  if (first < domain.first || last > domain.last)
    refuse("{} can be checked from {} to {}", theorem.name, domain.first, domain.last);
  theorem_search search(theorem, first, last);
  while (!search.finished()) {
    const auto reached = [&] {
      return fmt::format("{} holds below {} = {}", theorem.name, Theorem::variable_names[0],
                         search.reached());
    };
    if (!clock.go_on(reached))
      throw failure(status::effort_spent, clock.reason() + "; " + reached());
    search.advance(Theorem::arity == 1 ? 1 : 256);
  }
  verdict result{search.cases(), {}};
  const auto found = search.counterexample();
  for (std::size_t i = 0; found && i < Theorem::arity; ++i)
    result.counterexample.emplace_back(found->names[i], found->values[i]);
  if (!found && search.cases() == 0) refuse("{} has no case in this range", theorem.name);
  return result;
}

std::vector<claim> all_claims() {
  std::vector<claim> claims;
  const auto add = [&](const auto& tuple, bool is_true) {
    boost::hana::for_each(tuple, [&](const auto& theorem) {
      claims.push_back({theorem.name, theorem.statement, is_true,
                        [&theorem](number first, number last, watch& clock) {
                          return check_range(theorem, first, last, clock);
                        }});
    });
  };
  add(theorems::catalogue, true);
  add(theorems::false_claims, false);
  return claims;
}

std::vector<claim> chosen_claims(const arguments& given) {
  const std::vector<claim> claims = all_claims();
  if (given.has("list")) return claims;
  std::vector<std::string> names;
  for (const claim& each : claims) names.push_back(each.name);
  std::vector<claim> chosen;
  for (const std::string& operand :
       given.operands.empty() ? std::vector<std::string>{"all"} : given.operands) {
    std::string name = lower_case(operand);
    std::ranges::replace(name, '-', '_');
    const std::size_t before = chosen.size();
    for (const claim& each : claims)
      if (each.name == name || (name == "all" && each.is_true)) chosen.push_back(each);
    if (chosen.size() == before)
      refuse("there is no theorem {}; the nearest is '{}' (see --list and --to)", quote(operand),
             nearest(name, names));
  }
  return chosen;
}

status run_verify(const arguments& given) {
  constexpr auto most = static_cast<std::uint64_t>(theorems::integers.last);
  const auto first = static_cast<number>(given.has("from") ? given.count("from", 1, most) : 1);
  const auto last = static_cast<number>(given.has("to") ? given.count("to", 1, most) : 200);
  if (first > last) refuse("the range from {} to {} is empty", first, last);
  const bool json = given.has("json");
  watch clock(timeout_of(given));
  status result = status::answered;
  for (const claim& each : chosen_claims(given)) {
    std::string text = fmt::format("{}{}", each.is_true ? "" : "(false) ", each.statement);
    std::string members =
        fmt::format(R"("statement":{},"true":{})", json_string(each.statement), each.is_true);
    std::vector<std::string> values, pairs;
    if (!given.has("list")) {
      const verdict found = each.check(first, last, clock);
      for (const auto& [name, value] : found.counterexample) {
        values.push_back(fmt::format("{} = {}", name, value));
        pairs.push_back(fmt::format(R"("{}":"{}")", name, value));
      }
      text = values.empty()
                 ? fmt::format("holds from {} to {} ({} cases)", first, last, found.cases)
                 : "fails at " + join(values, ", ");
      members = fmt::format(R"("holds":{},"cases":"{}","counterexample":{})", values.empty(),
                            found.cases, values.empty() ? "null" : "{" + join(pairs, ",") + "}");
    }
    clock.clear();
    standard_output().write(json ? fmt::format("{{\"theorem\":\"{}\",{}}}\n", each.name, members)
                                 : each.name + ": " + text + "\n");
    standard_output().flush();
    if (values.empty()) continue;
    complain("this is false: " + each.statement);
    result = status::no;
  }
  return result;
}

}  // namespace

command verify_command() {
  return {"verify",
          "[THEOREM...]",
          "Check theorems case by case over a range",
          {{"from", "N", "The least value of the first variable (default 1)"},
           {"to", "N", "Its greatest value (default 200)"},
           {"list", "", "List the theorems and the false claims"},
           {"json", "", "Answer with one JSON object a line"},
           timeout_option()},
          {"verify euler --to 2000", "verify --to 50", "verify --list"},
          run_verify,
          "With no name, or with `all`, it checks every true theorem."};
}

}  // namespace zmod::tool
