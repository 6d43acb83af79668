#include "formula/formula.hpp"

#include <algorithm>

#include "formula/evaluator.hpp"
#include "formula/parser.hpp"

namespace zmod::tool {
namespace {

/// Runs `work`, and turns a mistake into the error that users see.
template <std::invocable Work>
decltype(auto) placed_in(std::string_view text, const std::uint64_t* i, Work work) {
  try {
    return work();
  } catch (const lang::mistake& found) {
    const auto starts_character = [](char c) { return (c & 0xc0) != 0x80; };
    const auto column = 1 + std::ranges::count_if(text.substr(0, found.offset), starts_character);
    const std::string index = i != nullptr ? fmt::format(", at i = {}", *i) : "";
    throw formula_error(text, fmt::format("column {}{}: {}", column, index, found.why), found.code);
  }
}

/// Where i or j first stands.
std::size_t offset_of(const lang::node& x, bool lang::node::* uses) {
  const auto found = std::ranges::find(x.operands, true, uses);
  return found == x.operands.end() ? x.offset : offset_of(*found, uses);
}

lang::node literal(formula_value value) {
  lang::node result;
  result.result = std::move(value);
  return result;
}

}  // namespace

formula_scope::formula_scope(const arguments& given)
    : engine_(std::make_shared<lang::engine>(given)) {
  try {
    if (given.has("let")) let(given.text("let"));
  } catch (const formula_error& problem) {
    throw failure(problem.code(), std::string("--let: ") + problem.what());
  }
}

void formula_scope::let(std::string_view definitions) {
  placed_in(definitions, nullptr, [&] {
    lang::scanner tokens(definitions);
    do {
      const std::string name(tokens.token());
      if (!tokens.at_name()) throw lang::mistake{tokens.offset(), "write NAME = FORMULA"};
      if (name == "i") throw lang::mistake{tokens.offset(), "i is the index of a table"};
      tokens.advance();
      tokens.expect("=");
      lang::node meaning = lang::parse(tokens, names_);
      if (!tokens.token().empty() && !tokens.take(",") && !tokens.take(";")) tokens.unexpected();
      if (!meaning.varies && !meaning.by_row && meaning.kind != lang::op::literal)
        meaning = literal(lang::evaluate(meaning, {}, *engine_));
      define(name, std::move(meaning));
    } while (!tokens.token().empty());
  });
}

void formula_scope::set(const std::string& name, formula_value value) {
  define(name, literal(std::move(value)));
}

void formula_scope::define(const std::string& name, lang::node meaning) {
  names_[name] = std::make_shared<const lang::node>(std::move(meaning));
}

void formula_scope::restart_clock() const { engine_->restart_clock(); }

formula_value formula_scope::evaluate(std::string_view text) const {
  return formula(text, *this).value();
}

mpz_class formula_scope::number(std::string_view text) const {
  // Long streams of questions are mostly short runs of digits.
  if (!text.empty() && text.size() < 1000 && text.find_first_not_of("0123456789") == text.npos)
    return mpz_class(std::string(text), 10);
  formula_value result = evaluate(text);
  if (result.list) throw formula_error(text, "column 1: a list stands where a number is needed");
  return std::move(result.number);
}

formula::formula(std::string_view text, const formula_scope& names)
    : text_(text), row_(names.row_), engine_(names.engine_) {
  placed_in(text_, nullptr, [&] {
    lang::scanner tokens(text_);
    root_ = std::make_shared<lang::node>(lang::parse(tokens, names.names_));
    if (!tokens.token().empty()) tokens.unexpected();
  });
}

bool formula::uses_index() const { return root_->varies; }

bool formula::uses_row() const { return root_->by_row; }

std::string formula::text() const { return lang::text_of(*root_); }

const formula_value& formula::value() { return evaluate(nullptr); }

const formula_value& formula::at(std::uint64_t i) { return evaluate(&i); }

const formula_value& formula::evaluate(const std::uint64_t* i) {
  return placed_in(text_, i, [&]() -> const formula_value& {
    if (i == nullptr && uses_index())
      throw lang::mistake{offset_of(*root_, &lang::node::varies),
                          "i has a value only in the entry of a table"};
    if (!row_ && uses_row())
      throw lang::mistake{offset_of(*root_, &lang::node::by_row),
                          "j has a value only in a table with rows"};
    return lang::evaluate(*root_, {i != nullptr ? *i : 0, row_.value_or(0)}, *engine_);
  });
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

option let_option() { return {"let", "NAME=FORMULA", "Give a name to a value; may be repeated"}; }

}  // namespace zmod::tool
