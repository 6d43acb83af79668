#include "cli/query.hpp"

#include <unistd.h>

#include <algorithm>

#include "cli/json.hpp"
#include "cli/number.hpp"
#include "io/output.hpp"
#include "io/text.hpp"

namespace zmod::tool {
namespace {

void print(std::string_view text) { standard_output().write(text); }

/// Numbers are JSON strings, since many readers round larger ones to 53 bits.
std::string json_number(const mpz_class& x) { return '"' + x.get_str() + '"'; }

status report(const failure& problem, const std::string& place) {
  standard_output().flush();
  complain(place + problem.what());
  return problem.code();
}

/// For a question that could not even be read.
status unanswered(const failure& problem, const arguments& given, const std::string& place) {
  if (given.has("json")) {
    print(fmt::format("{{\"error\":{},\"status\":{}}}\n", json_string(problem.what()),
                      static_cast<int>(problem.code())));
  } else if (!place.empty()) {
    print("error\n");
  }
  return report(problem, place);
}

status ask(const query_description& description, const arguments& given, supervisor& work,
           const std::vector<std::string>& fields, const std::string& place) {
  std::optional<query> question;
  std::optional<failure> problem;
  try {
    const std::size_t arity = split_fields(description.operands).size();
    if (fields.size() != arity)
      refuse("{} takes {} operand{} ({}), not {}", description.name, arity, arity == 1 ? "" : "s",
             arity == 0 ? "only options" : description.operands, fields.size());
    std::vector<mpz_class> operands;
    for (const std::string& field : fields) operands.push_back(parse_number(field));
    question.emplace(given, std::move(operands), work);
    description.answer(*question);
  } catch (...) {
    problem = current_failure();
  }
  return question ? question->finish(problem, place) : unanswered(*problem, given, place);
}

status ask_each_line(const query_description& description, const arguments& given,
                     supervisor& work) {
  if (isatty(STDIN_FILENO) != 0)
    complain(fmt::format("reading {} from each line; end with Ctrl-D", description.operands));
  line_reader lines(STDIN_FILENO, [] {
    standard_output().flush();
    throw_if_interrupted();
  });
  const bool single = split_fields(description.operands).size() == 1;
  const auto shortcut = given.options.empty() ? description.shortcut : nullptr;
  status worst = status::answered;
  while (!interrupted()) {
    const auto line = lines.next();
    if (!line) break;
    if (shortcut != nullptr && shortcut(line->text)) continue;
    const std::string place = fmt::format("line {}: ", line->number);
    const std::string_view text = line->text.substr(0, line->text.find('#'));
    std::vector<std::string> fields = split_fields(text);
    // One operand may be an expression with spaces in it.
    if (single && fields.size() > 1 && text.find_first_of(",;") == std::string_view::npos)
      fields = {join(fields, " ")};
    if (line->too_long) {
      const failure problem(status::bad_input,
                            fmt::format("the line is longer than {} bytes", max_line_bytes));
      worst = std::max(worst, unanswered(problem, given, place));
    } else if (!fields.empty()) {
      worst = std::max(worst, ask(description, given, work, fields, place));
    }
  }
  return worst;
}

status run(const query_description& description, const arguments& given) {
  supervisor work(given);
  if (given.operands.empty() && !description.operands.empty())
    return ask_each_line(description, given, work);
  if (description.name != "factor") return ask(description, given, work, given.operands, "");
  status worst = status::answered;  // As coreutils does, factor takes many numbers.
  for (const std::string& operand : given.operands)
    if (!interrupted()) worst = std::max(worst, ask(description, given, work, {operand}, ""));
  return worst;
}

}  // namespace

query::query(const arguments& options, std::vector<mpz_class> operands, supervisor& watcher)
    : given(options), x(std::move(operands)), work(watcher), json_(options.has("json")) {
  work.restart();
  work.keeps_tests = explains();
}

void query::begin() {
  work.clear_progress();
  if (std::exchange(begun_, true)) return;
  if (!json_) {
    for (const std::string& line : working_) print(line + "\n");
    return;
  }
  std::vector<std::string> operands, lines;
  for (const mpz_class& operand : x) operands.push_back(json_number(operand));
  for (const std::string& line : working_) lines.push_back(json_string(line));
  print("{\"operands\":[" + join(operands, ",") + "],");
  if (explains()) print("\"explanation\":[" + join(lines, ",") + "],");
  print("\"result\":");
}

void query::answer_as(const std::string& text, const std::string& json) {
  begin();
  print(json_ ? json : text);
}

void query::answer(const mpz_class& value) {
  const std::string digits = value.get_str();
  answer_as(digits, '"' + digits + '"');
}

void query::answer(const optional_number& value, const std::string& why_none) {
  value ? answer(*value) : deny(why_none);
}

void query::answer_truth(bool value, const std::string& why_false) {
  answer_as(value ? "true" : "false", value ? "true" : "false");
  if (!value) deny(why_false);
}

void query::list(const mpz_class& item) {
  const std::string digits = item.get_str();
  listing_ ? answer_as(" " + digits, ",\"" + digits + '"')
           : answer_as(digits, "[\"" + digits + '"');
  listing_ = true;
}

void query::deny(const std::string& why) { denial_ = why; }

status query::finish(const std::optional<failure>& problem, const std::string& place) {
  const bool from_input = !place.empty();
  if (problem && !begun_) return unanswered(*problem, given, place);
  if (!begun_) answer_as("none", "null");
  if (json_) {
    const status code = problem ? problem->code() : denial_ ? status::no : status::answered;
    if (listing_) print("]");
    if (problem) print(",\"error\":" + json_string(problem->what()));
    if (denial_) print(",\"reason\":" + json_string(*denial_));
    print(fmt::format(",\"status\":{}}}", static_cast<int>(code)));
  }
  print("\n");
  if (problem) return report(*problem, place);
  if (denial_ && !from_input) return report({status::no, *denial_}, place);
  return denial_ ? status::no : status::answered;
}

option explain_option() { return {"explain", "", "Show the work before the answer"}; }

command query_command(const query_description& description) {
  std::vector<option> options = description.options;
  options.push_back({"json", "", "Answer with one JSON object a line"});
  options.push_back(timeout_option());
  return {description.name,
          description.operands,
          description.summary,
          options,
          description.examples,
          [description](const arguments& given) { return run(description, given); }};
}

}  // namespace zmod::tool
