// Formulas: Python's integer expressions, with ^ as a power. docs/formulas.md has the language.
//
//   formula_scope names(given);
//   names.let("q = 3329");
//   names.number("inverse(q, 2^16)");
//   formula entry("17^i % q", names);
//   entry.at(5).number;
#pragma once

#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "cli/command.hpp"
#include "formula/value.hpp"

namespace zmod::tool {

namespace lang {
class engine;
struct node;
}  // namespace lang

/// A mistake in a formula, found in reading or in evaluating it. Its message has the text, the
/// column and the index. Its code is bad_input, or effort_spent at the time limit.
class formula_error : public failure {
 public:
  formula_error(std::string_view text, const std::string& problem, status code = status::bad_input)
      : failure(code, quote(text) + ": " + problem), problem_(problem) {}
  /// The message without the text: "column 5: it divides by zero".
  [[nodiscard]] const char* problem() const { return problem_.what(); }

 private:
  std::runtime_error problem_;
};

struct named_value {
  std::string name;
  std::string text;  ///< As by formula::text, but with the names of the constants before it.
  formula_value value;
};

/// The names that formulas may use, and the time that they may take. A copy has names of its own,
/// and shares the clock.
class formula_scope {
 public:
  formula_scope();
  /// Takes --let, --timeout and --factors.
  explicit formula_scope(const arguments& given) : formula_scope({}, given) {}
  /// The same, on top of the names and limits of another scope, but with a clock of its own.
  formula_scope(const formula_scope& outer, const arguments& given);

  /// Takes `name = formula` or `name(a, b) = formula`, or several with commas, semicolons or line
  /// ends between. A name replaces an earlier one. If its formula uses `i` or `j`, the name stands
  /// for that formula.
  void let(std::string_view definitions);
  /// The same, but each must have a value now.
  [[nodiscard]] std::vector<named_value> constants(std::string_view definitions);
  void set(const std::string& name, formula_value value);
  /// Gives `j` a value.
  void set_row(std::uint64_t j) { row_ = j; }
  /// From now on the whole time limit is there again.
  void restart_clock() const;

  /// The value of a formula without `i`.
  [[nodiscard]] formula_value evaluate(std::string_view text) const;
  /// The same, and it must not be a list.
  [[nodiscard]] mpz_class number(std::string_view text) const;
  /// The number that an option has, which must be given.
  [[nodiscard]] mpz_class option_value(const arguments& given, const std::string& name) const;
  /// The numbers of an option that has several formulas or lists; none if it is missing.
  [[nodiscard]] std::vector<mpz_class> option_list(const arguments& given,
                                                   const std::string& name) const;
  /// --timeout and --factors, if they were given.
  [[nodiscard]] const arguments& limits() const;

 private:
  friend class formula;
  void define(const std::string& name, lang::node meaning);

  std::map<std::string, std::shared_ptr<const lang::node>, std::less<>> names_;
  std::optional<std::uint64_t> row_;
  std::shared_ptr<lang::engine> engine_;
};

/// A formula that is read once and evaluated often. Its parts without `i` are computed only once.
/// Names mean what they meant when it was read. A result lasts until the next evaluation.
class formula {
 public:
  formula(std::string_view text, const formula_scope& names);

  [[nodiscard]] bool uses_index() const;
  [[nodiscard]] bool uses_row() const;
  /// Written afresh, with every given name replaced by its meaning. It has no quotes, backslashes
  /// or line ends, and nothing that ends a comment.
  [[nodiscard]] std::string text() const;

  /// Refuses a formula that uses `i`.
  [[nodiscard]] const formula_value& value();
  [[nodiscard]] const formula_value& at(std::uint64_t i);

 private:
  const formula_value& evaluate(const std::uint64_t* i);

  std::string text_;
  std::shared_ptr<lang::node> root_;
  std::optional<std::uint64_t> row_;
  std::shared_ptr<lang::engine> engine_;
};

[[nodiscard]] option let_option();
/// The language in a few lines, for the help.
[[nodiscard]] std::string describe_formulas();

}  // namespace zmod::tool
