// What a line of standard input holds, as people and spreadsheets write it.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace zmod::tool {

class formula_scope;

/// The line up to its comment. Refuses a spreadsheet's error, such as #N/A, which only looks like
/// one: skipping it would move every later answer up a row.
[[nodiscard]] std::string_view without_comment(std::string_view line);

/// Whether commas, semicolons or tabs, and not spaces, stand between the fields.
[[nodiscard]] bool has_cells(std::string_view line);

/// Joins the words that an operator binds: `2^5 - 1` is one operand, and `12 -5` is two.
[[nodiscard]] std::vector<std::string> group_expressions(const std::vector<std::string>& words);

/// Whether the fields name columns: each is a word, and not a number, a bad one or a missing one.
[[nodiscard]] bool is_header(const std::vector<std::string>& fields, const formula_scope& names);

/// Where each of the operands stands in a header that names them all, in any case; else nothing.
[[nodiscard]] std::vector<std::size_t> columns_of(const std::vector<std::string>& operands,
                                                  const std::vector<std::string>& header);

}  // namespace zmod::tool
