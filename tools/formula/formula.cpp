#include "formula/formula.hpp"

#include <algorithm>

#include "formula/evaluator.hpp"
#include "formula/parser.hpp"

namespace zmod::tool {
namespace {

/// The error that users see. `text` starts at the offset `start`.
formula_error placed(const lang::mistake& found, std::string_view text, std::size_t start = 0,
                     const std::uint64_t* i = nullptr) {
  const std::size_t offset = found.offset - start;
  const auto starts_character = [](char c) { return (c & 0xc0) != 0x80; };
  std::string place =
      fmt::format("column {}", 1 + std::ranges::count_if(text.substr(0, offset), starts_character));
  // A long text is quoted without its end.
  if (offset >= 50 && offset < text.size()) place += ", before " + quote(text.substr(offset));
  if (i != nullptr) place += fmt::format(", at i = {}", *i);
  return {text, place + ": " + found.why, found.code};
}

/// Where i or j first stands.
std::size_t offset_of(const lang::node& x, bool lang::node::* uses) {
  const auto found = std::ranges::find(x.operands, true, uses);
  return found == x.operands.end() ? x.offset : offset_of(*found, uses);
}

const formula_value& value_of(lang::node& root, const std::uint64_t* i,
                              std::optional<std::uint64_t> j, lang::engine& library) {
  if (i == nullptr && root.varies)
    throw lang::mistake{offset_of(root, &lang::node::varies),
                        "i has a value only in the entry of a table"};
  if (!j && root.by_row)
    throw lang::mistake{offset_of(root, &lang::node::by_row),
                        "j has a value only in a table with rows"};
  return lang::evaluate(root, {i != nullptr ? *i : 0, j.value_or(0)}, library);
}

lang::node literal(formula_value value) {
  lang::node result;
  result.result = std::move(value);
  return result;
}

/// Calls `define` with the name and the tree of each definition, before it reads the next.
template <std::invocable<const std::string&, lang::node> Define>
void each_definition(std::string_view text, const lang::name_table& names, Define define) {
  std::size_t start = 0;
  try {
    lang::scanner tokens(text);
    do {
      start = tokens.offset();
      const std::string name(tokens.token());
      if (!tokens.at_name()) throw lang::mistake{start, "write NAME = FORMULA"};
      if (name == "i") throw lang::mistake{start, "i is the index of a table"};
      tokens.advance();
      lang::node meaning = lang::parse_definition(tokens, names);
      if (!tokens.token().empty() && !tokens.take(",") && !tokens.take(";") &&
          !tokens.starts_line())
        tokens.unexpected();
      define(name, std::move(meaning));
    } while (!tokens.token().empty());
  } catch (const lang::mistake& found) {
    const std::size_t end = text.find_first_of(";\n", found.offset);
    throw placed(found, text.substr(0, end).substr(start), start);
  }
}

template <std::invocable Work>
auto for_option(const std::string& name, Work work) {
  try {
    return work();
  } catch (const formula_error& problem) {
    throw failure(problem.code(), fmt::format("--{}: {}", name, problem.what()));
  }
}

}  // namespace

formula_scope::formula_scope() : engine_(std::make_shared<lang::engine>(arguments{})) {}

formula_scope::formula_scope(const formula_scope& outer, const arguments& given)
    : names_(outer.names_), row_(outer.row_) {
  arguments options = outer.limits();
  for (const char* const limit : {"timeout", "threads"})
    if (given.has(limit)) options.options[limit] = given.text(limit);
  engine_ = std::make_shared<lang::engine>(options);
  const auto take_factors = [&] {
    std::vector<std::string> primes;
    for (const mpz_class& prime : option_list(given, "factors")) primes.push_back(prime.get_str());
    options.options["factors"] = join(primes, ",");
    engine_ = std::make_shared<lang::engine>(options);
  };
  // The factors help the definitions, unless they need a name from them.
  bool factors_wait = given.has("factors");
  try {
    if (factors_wait) take_factors();
    factors_wait = false;
  } catch (const failure& problem) {
    if (problem.code() != status::bad_input) throw;
  }
  if (given.has("let")) for_option("let", [&] { let(given.text("let")); });
  if (factors_wait) take_factors();
}

void formula_scope::let(std::string_view definitions) {
  each_definition(definitions, names_, [&](const std::string& name, lang::node meaning) {
    if (!meaning.varies && !meaning.by_row && meaning.parameters == 0 &&
        meaning.kind != lang::op::literal)
      meaning = literal(lang::evaluate(meaning, {}, *engine_));
    define(name, std::move(meaning));
  });
}

std::vector<named_value> formula_scope::constants(std::string_view definitions) {
  std::vector<named_value> result;
  each_definition(definitions, names_, [&](const std::string& name, lang::node meaning) {
    if (meaning.parameters != 0)
      throw lang::mistake{meaning.offset, "a function is no constant; `let` defines one"};
    result.push_back({name, lang::text_of(meaning), value_of(meaning, nullptr, row_, *engine_)});
    lang::node value = literal(result.back().value);
    value.spelling = name;
    define(name, std::move(value));
  });
  return result;
}

void formula_scope::set(const std::string& name, formula_value value) {
  define(name, literal(std::move(value)));
}

void formula_scope::define(const std::string& name, lang::node meaning) {
  names_[name] = std::make_shared<const lang::node>(std::move(meaning));
}

const arguments& formula_scope::limits() const { return engine_->limits(); }

void formula_scope::restart_clock() const { engine_->restart_clock(); }

formula_value formula_scope::evaluate(std::string_view text) const {
  formula_value result = formula(text, *this).value();
  engine_->clear_progress();
  return result;
}

mpz_class formula_scope::number(std::string_view text) const {
  // Long streams of questions are mostly short runs of digits.
  if (!text.empty() && text.size() < 1000 && text.find_first_not_of("0123456789") == text.npos)
    return mpz_class(std::string(text), 10);
  formula_value result = evaluate(text);
  if (result.list) throw formula_error(text, "column 1: a list stands where a number is needed");
  return std::move(result.number);
}

mpz_class formula_scope::option_value(const arguments& given, const std::string& name) const {
  if (!given.has(name)) refuse("--{} is needed", name);
  return for_option(name, [&] { return number(given.text(name)); });
}

std::vector<mpz_class> formula_scope::option_list(const arguments& given,
                                                  const std::string& name) const {
  std::vector<mpz_class> values;
  for (const std::string& field : split_fields(given.text(name))) {
    const formula_value value = for_option(name, [&] { return evaluate(field); });
    values.insert(values.end(), value.numbers().begin(), value.numbers().end());
  }
  return values;
}

formula::formula(std::string_view text, const formula_scope& names)
    : text_(text), row_(names.row_), engine_(names.engine_) {
  try {
    lang::scanner tokens(text_);
    root_ = std::make_shared<lang::node>(lang::parse(tokens, names.names_));
    if (!tokens.token().empty()) tokens.unexpected();
  } catch (const lang::mistake& found) {
    throw placed(found, text_);
  }
}

bool formula::uses_index() const { return root_->varies; }

bool formula::uses_row() const { return root_->by_row; }

std::string formula::text() const { return lang::text_of(*root_); }

const formula_value& formula::value() { return evaluate(nullptr); }

const formula_value& formula::at(std::uint64_t i) { return evaluate(&i); }

const formula_value& formula::evaluate(const std::uint64_t* i) {
  try {
    return value_of(*root_, i, row_, *engine_);
  } catch (const lang::mistake& found) {
    throw placed(found, text_, 0, i);
  }
}

std::string describe_formulas() {
  std::string text =
      "A formula is one of Python's integer expressions, with ^ as a power and an exact /.\n"
      "It may have comparisons, `a if c else b`, lists [a, b, c] and list[k].";
  const auto add = [&](const std::string& word) {
    if (text.size() - text.rfind('\n') + word.size() > 88) text += "\n";
    text += "  " + word;
  };
  text += "\n\nFunctions:\n";
  for (const lang::function& each : lang::all_functions())
    add(fmt::format("{}({})", each.name, each.parameters));
  text += "\n\nPrimes:\n";
  for (const auto& [name, value] : lang::standard_primes()) add(name);
  return text;
}

option let_option() {
  return {"let", "NAME=FORMULA", "Give a name to a value; may be repeated", "", true};
}

}  // namespace zmod::tool
