// From options to one of the library's table definitions.
#pragma once

#include "cli/supervisor.hpp"

namespace zmod::tool {

using number_visitor = std::function<void(const mpz_class&)>;

/// A table's entries, or one named constant.
struct series {
  std::string label;  ///< The constant's name; empty for a table.
  std::uint64_t size;
  mpz_class least, greatest;  ///< Bounds that follow from the parameters.
  /// Visits the entries in order, in bounded memory, as often as it is called.
  std::function<void(const number_visitor&)> stream;
};

struct table_definition {
  std::string formula;
  std::vector<series> parts;
};

/// Every option that shapes a table: of `zmod table`, and the keys of a manifest.
[[nodiscard]] std::vector<option> table_options();
[[nodiscard]] std::vector<std::string> kind_names();
[[nodiscard]] std::string describe_kinds();

/// Checks the options, and refuses those that the kind has no use for.
[[nodiscard]] table_definition define_table(const std::string& kind, const arguments& given);

}  // namespace zmod::tool
