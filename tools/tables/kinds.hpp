// From options to one of the library's table definitions.
#pragma once

#include "cli/supervisor.hpp"

namespace zmod::tool {

class formula_scope;

using number_visitor = std::function<void(const mpz_class&)>;

inline constexpr std::uint64_t most_entries = std::uint64_t{1} << 32;

/// A table's entries, or a named constant: one number or several.
struct series {
  std::string label;          ///< The constant's name; empty for a table.
  std::uint64_t size;         ///< Of all dimensions together.
  mpz_class least, greatest;  ///< Bounds that follow from the parameters.
  /// Visits the entries in order, in bounded memory, as often as it is called.
  std::function<void(const number_visitor&)> stream;
  std::optional<std::vector<std::uint64_t>> shape = {};  ///< If it is not the obvious one.
  bool bounded = true;       ///< False if only a pass through the entries can find the bounds.
  std::string formula = {};  ///< For a comment above a constant.

  /// Outermost first; none for a single constant.
  [[nodiscard]] std::vector<std::uint64_t> dimensions() const {
    if (shape) return *shape;
    return label.empty() || size != 1 ? std::vector{size} : std::vector<std::uint64_t>{};
  }
  void include(const mpz_class& x) {
    if (x < least) least = x;
    if (x > greatest) greatest = x;
  }
};

struct table_definition {
  std::string formula;
  std::vector<series> parts;
  bool has_own_names = false;  ///< The labels are the user's, and need no name before them.
};

/// The options that say what the entries are. Each takes a number, unless its value is called
/// RULE, FORM, NAMES or ORDER (words that the kind checks), or FORMULA.
[[nodiscard]] std::vector<option> kind_options();
[[nodiscard]] std::vector<std::string> kind_names();
[[nodiscard]] std::string describe_kinds();

/// Checks the options, and refuses those that the kind has no use for.
[[nodiscard]] table_definition define_table(const std::string& kind, const arguments& given,
                                            const formula_scope& names);

}  // namespace zmod::tool
