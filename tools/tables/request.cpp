#include "tables/request.hpp"

#include <algorithm>

#include "cli/number.hpp"
#include "cli/parse.hpp"
#include "cli/watch.hpp"
#include "tables/formats.hpp"

namespace zmod::tool {
namespace {

bool is_one_of(const std::string& word, std::initializer_list<std::string_view> words) {
  return std::ranges::find(words, word) != words.end();
}

// What an option takes follows from what its value is called.

/// Words that are chosen from a list, in any letter case.
bool takes_choice(const option& each) {
  return is_one_of(each.value, {"RULE", "TYPE", "ORDER", "FORMAT", "FORM", "NAMES"});
}

bool takes_number(const option& each) {
  return !takes_choice(each) && each.name != "factors" &&
         !is_one_of(each.value, {"", "NAME", "TEXT", "FORMULA", "NAME=FORMULA"});
}

std::string for_shell(const std::string& word) {
  const auto is_plain = [](char c) {
    return std::isalnum(static_cast<unsigned char>(c)) != 0 ||
           std::string_view("_-.,").find(c) != std::string_view::npos;
  };
  return !word.empty() && std::ranges::all_of(word, is_plain) ? word : "'" + word + "'";
}

/// Splits at white space outside quotes and brackets.
std::vector<std::string> shell_words(std::string_view line) {
  std::vector<std::string> words;
  bool in_word = false;
  char mark = 0;
  std::ptrdiff_t depth = 0;
  for (const char c : line) {
    if (mark == 0 && depth <= 0 && (c == ' ' || c == '\t' || c == '\n' || c == '\\')) {
      in_word = false;
      continue;
    }
    if (!std::exchange(in_word, true)) words.emplace_back();
    if (mark == 0 ? c == '\'' || c == '"' : c == mark) {
      mark = mark == 0 ? c : '\0';
      continue;
    }
    if (mark == 0) depth += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
    words.back() += c;
  }
  if (mark != 0) refuse("a quote is not closed");
  return words;
}

using row_maker = std::function<table_definition(std::uint64_t j)>;

/// Gives each series one more dimension, outermost. A row is made again when it is written, so
/// memory does not grow with the rows.
table_definition in_rows(std::uint64_t rows, std::uint64_t most, const row_maker& row_at) {
  table_definition all = row_at(0);
  for (const series& part : all.parts)
    if (part.size > most / rows) refuse("the table has more than {} numbers", most);
  bool one_formula = true;
  for (std::uint64_t j = 1; j < rows; ++j) {
    throw_if_interrupted();
    const table_definition row = row_at(j);
    if (!std::ranges::equal(row.parts, all.parts, {}, &series::dimensions, &series::dimensions))
      refuse("row {} has another size than row 0", j);
    one_formula = one_formula && row.formula == all.formula;
    for (std::size_t k = 0; k < all.parts.size(); ++k) {
      all.parts[k].include(row.parts[k].least);
      all.parts[k].include(row.parts[k].greatest);
      all.parts[k].bounded = all.parts[k].bounded && row.parts[k].bounded;
    }
  }
  for (std::size_t k = 0; k < all.parts.size(); ++k) {
    series& part = all.parts[k];
    part.shape = part.dimensions();
    part.shape->insert(part.shape->begin(), rows);
    part.size *= rows;
    part.stream = [=](const number_visitor& visit) {
      for (std::uint64_t j = 0; j < rows; ++j) row_at(j).parts[k].stream(visit);
    };
  }
  all.formula = (one_formula ? "in row j, " : "in row 0, ") + all.formula;
  return all;
}

}  // namespace

std::vector<option> table_options() {
  std::vector<option> options = kind_options();
  options.push_back({"rows", "N", "Make N tables as the rows of one; formulas may use the row j"});
  options.push_back(let_option());
  for (const option& each : output_options()) options.push_back(each);
  return options;
}

arguments resolved(const arguments& given, const formula_scope& names) {
  static const std::vector<option> options = table_options();
  arguments result = given;
  result.options.erase("let");
  for (const option& each : options) {
    if (!given.has(each.name)) continue;
    if (takes_number(each))
      result.options[each.name] = names.option_value(given, each.name).get_str();
  }
  if (given.has("factors")) result.options["factors"] = names.limits().text("factors");
  return result;
}

table_request::table_request(const std::string& kind, const arguments& given,
                             const formula_scope& outer, std::uint64_t most)
    : kind_(lower_case(kind)), typed_(given), names_(outer, given) {
  if (!given.has("rows")) {
    options = resolved(given, names_);
    definition = define_table(kind_, options, names_);
    return;
  }
  const std::uint64_t rows =
      resolved({{}, {{"rows", given.text("rows")}}}, names_).count("rows", 1, most_rows);
  names_.set_row(0);
  options = resolved(given, names_);
  definition = in_rows(rows, most, [kind = kind_, given, scope = names_](std::uint64_t j) {
    formula_scope names = scope;
    names.set_row(j);
    names.restart_clock();
    try {
      return define_table(kind, resolved(given, names), names);
    } catch (...) {
      const failure problem = current_failure();
      throw failure(problem.code(), fmt::format("row {}: {}", j, problem.what()));
    }
  });
}

std::string table_request::spelled(const option& each) const {
  if (each.name == "entry") return formula(typed_.text(each.name), names_).text();
  if (each.name == "value") {
    std::vector<std::string> constants;
    for (const series& part : definition.parts)
      constants.push_back(part.label + " = " + part.formula);
    return join(constants, "; ");
  }
  if (takes_number(each) && typed_.has("rows"))
    if (const formula number(typed_.text(each.name), names_); number.uses_row())
      return number.text();
  const std::string text = options.text(each.name);
  return takes_choice(each) ? lower_case(text) : text;
}

std::string table_request::command() const {
  std::string text = "zmod table " + kind_;
  for (const option& each : table_options())
    if (options.has(each.name))
      text += " --" + each.name + (each.value.empty() ? "" : " " + for_shell(spelled(each)));
  return text;
}

std::vector<mpz_class> table_values(std::string_view line, const formula_scope& names,
                                    std::size_t most, bool in_limbs) {
  std::vector<std::string> words = shell_words(line);
  if (words.empty() || words[0] != "table") refuse("{} is no table command", quote(line));
  words.erase(words.begin());
  arguments given = parse_arguments({"table", "KIND", "", table_options(), {}, {}}, words);
  if (given.operands.size() != 1) refuse("table takes one operand, the kind");
  if (names.limits().has("timeout")) given.options["timeout"] = names.limits().text("timeout");
  table_request table(given.operands[0], given, names, most);
  std::vector<mpz_class> values;
  for (series& part : table.definition.parts) {
    const auto check_room = [&](std::uint64_t more) {
      if (more > most - values.size()) refuse("the table has more than {} numbers", most);
    };
    check_room(part.size);
    measure(part);
    const series in_words = in_limbs ? layout(part, table.options).in_words(part) : part;
    check_room(in_words.size);
    in_words.stream([&](const mpz_class& x) { values.push_back(x); });
  }
  return values;
}

}  // namespace zmod::tool
