#include "cli/query.hpp"

#include <unistd.h>

#include <algorithm>
#include <array>
#include <charconv>

#include "cli/json.hpp"
#include "cli/number.hpp"
#include "cli/row.hpp"
#include "formula/formula.hpp"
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

/// One run of a subcommand, over all its questions.
class questioner {
 public:
  questioner(const query_description& description, const arguments& given)
      : description_(description),
        given_{given.operands, given.options, std::make_shared<formula_scope>(given)},
        work_(given_) {}

  status run() {
    given_.operands.empty() && arity_ > 0 ? ask_each_line() : ask_all(given_.operands, "");
    return worst_;
  }

 private:
  void count(status outcome) { worst_ = std::max(worst_, outcome); }

  bool took_shortcut(std::string_view text) {
    if (description_.shortcut == nullptr || !given_.options.empty()) return false;
    std::array<std::uint64_t, 3> words{};
    const char *next = text.data(), *const end = text.data() + text.size();
    for (std::size_t i = 0; i < arity_; ++i) {
      if (i > 0 && (next == end || *next++ != ' ')) return false;
      const auto [stop, problem] = std::from_chars(next, end, words.at(i));
      if (problem != std::errc{}) return false;
      next = stop;
    }
    if (next != end || words.at(arity_ - 1) == 0) return false;
    count(description_.shortcut(words.data()));
    return true;
  }

  void ask(const std::vector<std::string>& fields, const std::string& place) {
    std::optional<query> question;
    std::optional<failure> problem;
    try {
      if (fields.size() != arity_)
        refuse("{} takes {} operand{} ({}), not {}", description_.name, arity_,
               arity_ == 1 ? "" : "s", arity_ == 0 ? "only options" : description_.operands,
               fields.size());
      std::vector<mpz_class> operands;
      given_.names->restart_clock();
      for (const std::string& field : fields) operands.push_back(given_.names->number(field));
      question.emplace(given_, std::move(operands), work_);
      description_.answer(*question);
    } catch (...) {
      problem = current_failure();
    }
    count(question ? question->finish(problem, place) : unanswered(*problem, given_, place));
  }

  void ask_all(const std::vector<std::string>& operands, const std::string& place) {
    if (!description_.many_operands) return ask(operands, place);
    for (const std::string& operand : operands)
      if (!interrupted() && !took_shortcut(operand)) ask({operand}, place);
  }

  std::vector<std::string> named_cells(const std::vector<std::string>& cells) const {
    // With an empty cell left out, the others could stand under the wrong names.
    if (cells.size() != width_)
      refuse("the header has {} columns, and this row fills {}", width_, cells.size());
    std::vector<std::string> operands;
    for (const std::size_t column : columns_) operands.push_back(cells[column]);
    return operands;
  }

  /// Nothing for a line that is blank or a comment.
  std::vector<std::string> operands_of(const text_line& line) const {
    if (line.too_long) refuse("the line is longer than {} bytes", max_line_bytes);
    std::string text(without_comment(line.text));
    if (line.number == 1 && text.size() == 5 && text.starts_with("sep=")) return {};  // For Excel.
    if (description_.many_operands && columns_.empty() &&
        !(awaits_first_row_ && is_header(split_fields(text), *given_.names)))
      std::ranges::replace(text, '\t', ' ');
    const std::vector<std::string> fields = split_fields(text);
    if (fields.empty() && text.find('"') != std::string::npos) refuse("the cell is empty");
    if (!columns_.empty() && !fields.empty()) return named_cells(fields);
    if (arity_ > 1 || fields.size() < 2) return fields;
    if (!has_cells(text)) return group_expressions(fields);
    // 1,000 must not be answered as 1 and 0.
    if (description_.many_operands && !(awaits_first_row_ && is_header(fields, *given_.names)))
      refuse("{} has several cells; put spaces between numbers, and no commas in them",
             quote(text));
    return fields;
  }

  /// A header is skipped only once a row follows it. Alone, it is a bad question.
  void begin_row() {
    if (header_)
      complain(fmt::format("{}skipped as a header: {}", header_->place,
                           quote(join(header_->fields, " "))));
    header_.reset();
    awaits_first_row_ = false;
  }

  void ask_line(const text_line& line) {
    if (!awaits_first_row_ && !header_ && columns_.empty() && took_shortcut(line.text)) return;
    row next{fmt::format("line {}: ", line.number), {}};
    try {
      next.fields = operands_of(line);
    } catch (const failure& problem) {
      begin_row();
      return count(unanswered(problem, given_, next.place));
    }
    if (next.fields.empty()) return;
    const bool names_columns = awaits_first_row_ && is_header(next.fields, *given_.names);
    begin_row();
    if (!names_columns) return ask_all(next.fields, next.place);
    width_ = next.fields.size();
    // With spaces alone, "modulus m" may be the name of one column.
    if (width_ > 1 && (width_ == arity_ || has_cells(line.text)))
      columns_ = columns_of(split_fields(description_.operands), next.fields);
    header_ = std::move(next);
  }

  void ask_each_line() {
    const bool typed = isatty(STDIN_FILENO) != 0;
    if (typed)
      complain(fmt::format("reading {} from each line; end with Ctrl-D", description_.operands));
    awaits_first_row_ = !typed;
    line_reader lines(STDIN_FILENO, [] { standard_output().flush(); });
    while (!interrupted()) {
      const auto line = lines.next();
      if (!line) break;
      ask_line(*line);
    }
    if (header_) ask_all(header_->fields, header_->place);
  }

  struct row {
    std::string place;
    std::vector<std::string> fields;
  };

  const query_description& description_;
  const arguments given_;
  supervisor work_;
  const std::size_t arity_ = split_fields(description_.operands).size();
  bool awaits_first_row_ = false;
  std::optional<row> header_;
  std::vector<std::size_t> columns_;  // Of the operands, if the header names them.
  std::size_t width_ = 0;
  status worst_ = status::answered;
};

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
  if (std::ranges::count(options, "factors", &option::name) != 0)
    options.push_back(threads_option());
  options.push_back(let_option());
  options.push_back({"json", "", "Answer with one JSON object a line"});
  options.push_back(timeout_option());
  return {description.name,
          description.operands,
          description.summary,
          options,
          description.examples,
          [description](const arguments& given) { return questioner(description, given).run(); }};
}

}  // namespace zmod::tool
