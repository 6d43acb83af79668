// Writes tables in one of the output formats.
#pragma once

#include <set>

#include "formula/formula.hpp"
#include "tables/languages.hpp"

namespace zmod::tool {

/// The options that say how a table is written.
[[nodiscard]] std::vector<option> output_options();

/// The contents of one file. The same options give the same bytes, on any machine and in every
/// later release.
class output_file {
 public:
  /// Makes every check, so that writing can fail only for want of somewhere to write, or at a late
  /// entry of a long formula table in a format that needs no type.
  void add(const std::string& kind, const arguments& given, const formula_scope& names);

  void write(sink& out) const;
  [[nodiscard]] bool is_binary() const { return file_.format == "binary"; }

 private:
  void share_with(const source_code& other);
  void claim_names(const written_table& table);

  source_code file_;
  std::set<std::string> names_;
  std::uint64_t words_ = 0;
};

}  // namespace zmod::tool
