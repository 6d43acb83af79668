// Holds a guess against a table. Recognisers only guess a formula: the formula engine gives the
// entries, so nothing is said of a table that its formula does not reproduce.
#pragma once

#include <functional>

#include "audit/setting.hpp"

namespace zmod::tool::audit {

struct proposal {
  explanation text;
  double cost = 0;        ///< Of the parameters that were fitted.
  double entry_bits = 0;  ///< The most that one entry can prove.
  /// The entries that it is meant for. The command's entry 0 is entry `first` - `skipped`.
  std::size_t first = 0, end = SIZE_MAX, skipped = 0;
  /// For a table of residues: the formula of the entry for a residue, and the table's own residue.
  std::function<std::string(const std::string&)> encode = {};
  std::string residue = {};
};

/// Keeps the best of the proposals for one table.
class judge {
 public:
  judge(const constant& subject, const setting& around) : table(subject), where(around) {}

  /// A proposal must explain seven entries in eight, apart from what is ordinary at the ends.
  void consider(const proposal& guess);
  /// Whether some proposal explains every entry.
  [[nodiscard]] bool is_settled() const {
    return best_ && best_->wrong.empty() && best_->notes.empty();
  }
  [[nodiscard]] std::optional<explanation>& best() { return best_; }

  const constant& table;
  const setting& where;

 private:
  std::optional<explanation> best_;
  std::set<std::string> tried_;
};

/// The scope in which the explanation's formula has its meaning.
[[nodiscard]] formula_scope scope_of(const explanation& made, const setting& where);

/// Evaluates the formula for the constant, and sets the wrong entries. False if it does not fit.
[[nodiscard]] bool verify(explanation& made, const constant& subject, const setting& where);

/// `formula` with `index` in the place of i.
[[nodiscard]] std::string with_index(std::string_view formula, const std::string& index);

[[nodiscard]] inline bool uses_index(std::string_view formula) {
  return with_index(formula, "") != formula;
}

/// "i", "(i + 1)" or "(i - 2)".
[[nodiscard]] std::string shifted_index(std::ptrdiff_t by);

/// "entry 3", or "entries 3 to 7, 9" for indices in order.
[[nodiscard]] std::string entries_named(const std::vector<std::size_t>& indices);

}  // namespace zmod::tool::audit
