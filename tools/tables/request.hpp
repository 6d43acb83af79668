// A table as it is asked for: with names, rows, and formulas for its numbers.
#pragma once

#include "formula/formula.hpp"
#include "tables/kinds.hpp"

namespace zmod::tool {

inline constexpr std::uint64_t most_rows = std::uint64_t{1} << 16;

/// Every option that shapes a table: of `zmod table`, and the keys of a manifest.
[[nodiscard]] std::vector<option> table_options();

/// The options with each formula of a number replaced by its value. `names` has taken them.
[[nodiscard]] arguments resolved(const arguments& given, const formula_scope& names);

class table_request {
 public:
  /// Defines the table, with every check of its kind. `outer` has the names of a manifest or file.
  /// Rows of more than `most` numbers in all are refused before they are made.
  table_request(const std::string& kind, const arguments& given, const formula_scope& outer,
                std::uint64_t most = most_entries);

  /// The command that makes the table by itself. It is built from checked values, never from the
  /// user's text, so it is safe in a comment and the same however the numbers were spelled. That
  /// holds once the options of the output have been checked too.
  [[nodiscard]] std::string command() const;

  table_definition definition;
  arguments options;  ///< Resolved, for the first row.

 private:
  [[nodiscard]] std::string spelled(const option& each) const;

  std::string kind_;
  arguments typed_;
  formula_scope names_;
};

/// The numbers that a command such as "table ntt --modulus q --size 8" would write into C, in
/// order: so as limbs where it would write limbs. Words are quoted as in a shell. Refuses a table
/// of more than `most` numbers.
[[nodiscard]] std::vector<mpz_class> table_values(std::string_view line, const formula_scope& names,
                                                  std::size_t most, bool in_limbs = true);

}  // namespace zmod::tool
