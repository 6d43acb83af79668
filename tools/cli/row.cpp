#include "cli/row.hpp"

#include <algorithm>

#include "cli/failure.hpp"
#include "formula/formula.hpp"

namespace zmod::tool {
namespace {

constexpr std::size_t nowhere = std::string_view::npos;

bool is_small_letter(char c) { return c >= 'a' && c <= 'z'; }

/// In every language, most are capitals with a mark at the end: #DIV/0!, #NAME?, #WERT!.
bool is_spreadsheet_error(std::string_view word) {
  if (is_among(lower_case(word), "#n/a #n/b #n/d #nv #Н/Д #getting_data")) return true;
  return word.size() > 3 && word[1] != '#' && word[1] != '!' && word[1] != '?' &&
         (word.ends_with('!') || word.ends_with('?')) &&
         std::ranges::none_of(word, is_small_letter);
}

bool binds(std::string_view left, std::string_view right) {
  constexpr std::string_view operators = "*/%^<>&|=!";
  if (left.empty() || right.empty()) return false;
  return operators.find(left.back()) != nowhere || operators.find(right.front()) != nowhere ||
         left.ends_with('+') || left.ends_with('-') || left.ends_with("\u2212") ||
         is_among(right, "+ - \u2212 if else") || left.ends_with(" if") || left.ends_with(" else");
}

/// Beyond ASCII, the first byte of UTF-8 tells the scripts from symbols and wide digits.
bool starts_with_letter(std::string_view word) {
  const auto lead = static_cast<unsigned char>(word.empty() ? '\0' : word[0]);
  return (lead >= 'a' && lead <= 'z') || (lead >= 0xC3 && lead <= 0xED && lead != 0xE2);
}

bool is_heading(const std::string& field, const formula_scope& names) {
  const std::string word = lower_case(field);
  const auto starts_number = [](char before, char c) {
    return is_digit(c) && !is_digit(before) && !is_small_letter(before) && before != '_';
  };
  const bool hexadecimal =
      word.size() > 1 && word.find_first_not_of("0123456789abcdef_") == nowhere;
  if (!starts_with_letter(word) || hexadecimal ||
      std::ranges::adjacent_find(word, starts_number) != word.end() ||
      is_among(word, "na n/a nan inf null none error true false"))
    return false;
  try {
    static_cast<void>(names.number(field));
    return false;
  } catch (const failure&) {
    return true;
  }
}

}  // namespace

std::string_view without_comment(std::string_view line) {
  const std::size_t start = line.find('#');
  if (start == nowhere) return line;
  const std::string_view word = line.substr(start, line.find_first_of(" \t,;\"", start) - start);
  if (is_spreadsheet_error(word)) refuse("{} is a spreadsheet's error, not a number", quote(word));
  return line.substr(0, start);
}

bool has_cells(std::string_view line) {
  const std::size_t first = line.find_first_not_of(" \t,;");
  int depth = 0;
  for (std::size_t i = first, last = line.find_last_not_of(" \t,;"); i < last; ++i) {
    const char c = line[i];
    depth += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
    if (depth <= 0 && (c == ',' || c == ';' || c == '\t')) return true;
  }
  return false;
}

std::vector<std::string> group_expressions(const std::vector<std::string>& words) {
  std::vector<std::string> operands;
  for (const std::string& word : words) {
    if (!operands.empty() && binds(operands.back(), word)) {
      operands.back() += " " + word;
    } else {
      operands.push_back(word);
    }
  }
  return operands;
}

bool is_header(const std::vector<std::string>& fields, const formula_scope& names) {
  return std::ranges::all_of(fields,
                             [&](const std::string& field) { return is_heading(field, names); });
}

std::vector<std::size_t> columns_of(const std::vector<std::string>& operands,
                                    const std::vector<std::string>& header) {
  std::vector<std::size_t> columns;
  for (const std::string& operand : operands) {
    const std::string name = lower_case(operand);
    if (std::ranges::count(header, name, lower_case) != 1) return {};
    columns.push_back(
        static_cast<std::size_t>(std::ranges::find(header, name, lower_case) - header.begin()));
  }
  return columns;
}

}  // namespace zmod::tool
