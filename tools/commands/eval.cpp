#include <unistd.h>

#include <algorithm>

#include "cli/json.hpp"
#include "cli/supervisor.hpp"
#include "cli/watch.hpp"
#include "commands/commands.hpp"
#include "formula/formula.hpp"
#include "io/output.hpp"
#include "io/text.hpp"

namespace zmod::tool {
namespace {

std::string json_of(const formula_value& value, bool hexadecimal) {
  if (!value.list) return json_string(value.text(hexadecimal));
  std::vector<std::string> items;
  for (const mpz_class& item : *value.list)
    items.push_back(json_of(formula_value(item), hexadecimal));
  return "[" + join(items, ",") + "]";
}

/// `place` is where the formula stood in standard input, or empty.
status answer_formula(const text_line& line, const formula_scope& names, const arguments& given,
                      const std::string& place) {
  descriptor_sink& out = standard_output();
  std::string text;
  try {
    if (line.too_long) refuse("the line is longer than {} bytes", max_line_bytes);
    names.restart_clock();
    const formula_value value = names.evaluate(line.text);
    text = given.has("json")
               ? fmt::format(R"({{"result":{},"status":0}})", json_of(value, given.has("hex")))
               : value.text(given.has("hex"));
  } catch (...) {
    const failure problem = current_failure();
    if (given.has("json")) {
      out.write(fmt::format("{{\"error\":{},\"status\":{}}}\n", json_string(problem.what()),
                            static_cast<int>(problem.code())));
    } else if (!place.empty()) {
      out.write("error\n");
    }
    out.flush();
    complain(place + problem.what());
    return problem.code();
  }
  out.write(text + "\n");
  return status::answered;
}

status run_eval(const arguments& given) {
  const formula_scope names(given);
  const supervisor checks_the_options(names.limits());
  status worst = status::answered;
  for (const std::string& operand : given.operands)
    if (!interrupted())
      worst = std::max(worst, answer_formula({operand, 0, false}, names, given, ""));
  if (!given.operands.empty()) return worst;

  if (isatty(STDIN_FILENO) != 0) complain("reading a formula from each line; end with Ctrl-D");
  line_reader lines(STDIN_FILENO, [] {
    standard_output().flush();
    throw_if_interrupted();
  });
  while (!interrupted()) {
    std::optional<text_line> line = lines.next();
    if (!line) break;
    line->text = line->text.substr(0, line->text.find('#'));
    if (line->too_long || line->text.find_first_not_of(" \t") != std::string_view::npos)
      worst = std::max(worst,
                       answer_formula(*line, names, given, fmt::format("line {}: ", line->number)));
  }
  return worst;
}

}  // namespace

command eval_command() {
  return {
      "eval",
      "FORMULA...",
      "The value of each formula",
      {let_option(),
       {"hex", "", "Write hexadecimal numbers"},
       factors_option(),
       threads_option(),
       {"json", "", "Answer with one JSON object a line"},
       timeout_option()},
      {"eval 'signed(inverse(3329, 2^16), 16)'", "eval 'limbs(2^512 % p256_field, 64, 4)' --hex",
       "eval --let q=8380417 'centred(2^32, q)' 'inverse(q, 2^32)'"},
      run_eval,
      describe_formulas()};
}

}  // namespace zmod::tool
