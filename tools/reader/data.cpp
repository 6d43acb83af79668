// Rows of numbers, as spreadsheets, scripts and memory images have them.

#include <algorithm>
#include <utility>

#include "cli/failure.hpp"
#include "reader/literals.hpp"
#include "reader/stages.hpp"

namespace zmod::tool {
namespace {

struct row {
  std::vector<std::string> cells;
  extent place;
};
using block = std::vector<row>;

void replace_all(std::string& text, std::string_view from, std::string_view to) {
  std::string made;
  std::size_t start = 0;
  for (std::size_t at = 0; (at = text.find(from, start)) != npos; start = at + from.size())
    made.append(text, start, at - start).append(to);
  if (start != 0) text = made + text.substr(start);
}

/// Whether it has groups of three digits after the first, as 1,729 and 1.729 and 1 729 do.
bool has_thousands(std::string_view cell) {
  if (cell.starts_with('-')) cell.remove_prefix(1);
  const std::size_t first = cell.find_first_not_of("0123456789");
  if (first == 0 || first > 3 || (cell.size() - first) % 4 != 0 || cell[0] == '0' ||
      std::string_view(",. ").find(cell[first]) == npos)
    return false;
  for (std::size_t i = first; i < cell.size(); ++i)
    if ((i - first) % 4 == 0 ? cell[i] != cell[first] : !is_digit(cell[i])) return false;
  return true;
}

/// 1.729E+03 as 1729. Nothing if that is no integer, or if digits may have been rounded away.
std::optional<literal> read_scientific(std::string_view cell) {
  const std::size_t mark = cell.find_first_of("eE"), point = cell.find_first_of(".,");
  if (mark == npos || point > mark) return std::nullopt;
  const auto exponent = read_literal(cell.substr(mark + 1), false);
  const std::string_view fraction = cell.substr(point + 1, mark - point - 1);
  if (!exponent || exponent->value < 0 || exponent->value > fraction.size()) return std::nullopt;
  const std::size_t used = exponent->value.get_ui();
  if (fraction.find_first_not_of('0', used) != npos) return std::nullopt;
  return read_literal(std::string(cell.substr(0, point)).append(fraction.substr(0, used)), false);
}

std::optional<literal> read_cell(std::string cell, bool hexadecimal) {
  if (hexadecimal) return read_string(cell, true);
  if (auto read = read_scientific(cell)) return read;
  if (has_thousands(cell)) {
    std::erase_if(cell, [](char c) { return c != '-' && !is_digit(c); });
  } else if (const std::size_t point = cell.find_first_of(".,");
             point != npos && cell.find_first_not_of('0', point + 1) == npos) {
    cell.resize(point);
  }
  return read_literal(cell, false);
}

bool is_bare_hex(const std::string& cell) {
  return !cell.empty() && std::ranges::all_of(cell, is_hex_digit);
}

/// The cells between the strongest kind of separator that the line has outside quotes.
std::vector<std::string> cells_of(std::string line) {
  replace_all(line, "\u2212", "-"), replace_all(line, "\u2019", "'");
  replace_all(line, "\u00a0", " "), replace_all(line, "\u202f", " ");
  std::string bare;
  bool quoted = false;
  for (const char c : line) bare += (quoted = quoted != (c == '"')) ? '"' : c;
  if (const std::size_t colon = bare.find(':'); colon != npos && bare.find_first_of(";|,") == npos)
    bare[colon] = ' ';
  const std::string_view kinds = ";|\t,";
  const auto found =
      std::ranges::find_if(kinds, [&](char c) { return trimmed(bare).find(c) != npos; });
  const char separator = found == kinds.end() ? ' ' : *found;
  std::vector<std::string> cells;
  for (std::size_t start = 0, end = 0; start <= line.size(); start = end + 1) {
    end = std::min(bare.find(separator, start), line.size());
    std::string cell = line.substr(start, end - start);
    std::erase(cell, '"');
    cell = trimmed(cell);
    if (separator == '\t' && cell.ends_with(',')) cell.pop_back();
    if (!cell.empty() || separator != ' ') cells.push_back(std::move(cell));
  }
  return cells;
}

/// Whether the first column, or the last, counts up as indices do.
bool counts_up(const block& rows, bool last) {
  if (rows.size() < least_table_size) return false;
  std::vector<mpz_class> index;
  for (const row& each : rows) {
    const auto read = read_cell(last ? each.cells.back() : each.cells[0], false);
    if (!read) return false;
    index.push_back(read->value);
  }
  const mpz_class step = index[1] - index[0];
  for (std::size_t i = 1; i < index.size(); ++i)
    if (index[i] - index[i - 1] != step) return false;
  return step > 0 && index[0] >= 0 && index[0] <= 1;
}

/// Takes out the columns that hold next to no numbers, and then a column of indices.
void drop_other_columns(block& rows, bool hexadecimal) {
  std::vector<std::size_t> cells, numbers;
  for (const row& each : rows) {
    if (each.cells.size() > cells.size())
      cells.resize(each.cells.size()), numbers.resize(cells.size());
    for (std::size_t j = 0; j < each.cells.size(); ++j)
      ++cells[j], numbers[j] += read_cell(each.cells[j], hexadecimal) ? 1U : 0U;
  }
  for (row& each : rows) {
    std::vector<std::string> kept;
    for (std::size_t j = 0; j < each.cells.size(); ++j) {
      const bool trailing = j + 1 == each.cells.size() && each.cells[j].empty();
      if (rows.size() < 4 ? !trailing : 2 * numbers[j] > cells[j])
        kept.push_back(std::move(each.cells[j]));
    }
    each.cells = std::move(kept);
  }
  std::erase_if(rows, [](const row& each) { return each.cells.empty(); });
  const auto wide =
      std::ranges::count_if(rows, [](const row& each) { return each.cells.size() > 1; });
  if (8 * wide < 7 * std::ssize(rows)) return;
  const bool first = counts_up(rows, false);
  if (!first && !counts_up(rows, true)) return;
  for (row& each : rows) {
    each.cells.erase(first ? each.cells.begin() : each.cells.end() - 1);
    if (each.cells.empty()) each.cells.emplace_back();
  }
}

/// Rows of differing lengths that all read as one number, like 17 and 1,729, are those numbers.
void join_thousands(block& rows) {
  if (rows.size() < least_table_size) return;
  std::vector<std::string> joined;
  std::size_t differing = 0;
  for (const row& each : rows) {
    std::string& text = joined.emplace_back();
    for (const std::string& cell : each.cells) text += (text.empty() ? "" : ",") + cell;
    if (each.cells.size() > 1 && !has_thousands(text)) return;
    if (&each != &rows.back() && each.cells.size() != rows[0].cells.size()) ++differing;
  }
  for (std::size_t i = 0; differing > 0 && i < rows.size(); ++i) rows[i].cells = {joined[i]};
}

/// Hexadecimal without a prefix shows by its letters, and by words of one length.
bool is_hexadecimal(const block& rows) {
  std::size_t cells = 0, fitting = 0, lettered = 0;
  for (const row& each : rows) {
    for (const std::string& cell : each.cells) {
      ++cells;
      if (!is_bare_hex(cell)) continue;
      ++fitting;
      if (!std::ranges::all_of(cell, is_digit)) ++lettered;
    }
  }
  return 8 * fitting >= 7 * cells && lettered >= 2 && 16 * lettered >= cells;
}

void add_block(block rows, std::vector<constant>& found) {
  constant made;
  made.hexadecimal = is_hexadecimal(rows);
  drop_other_columns(rows, made.hexadecimal);
  if (!made.hexadecimal) join_thousands(rows);
  for (const row& each : rows) {
    made.rows.push_back(made.size());
    for (const std::string& cell : each.cells) {
      const auto read = read_cell(cell, made.hexadecimal);
      if (!read) made.holes.emplace(made.size(), cell.empty() ? "empty" : quote(cell));
      if (made.remark.empty() && has_thousands(cell))
        made.remark = fmt::format("{} on line {} is read as one number, with thousands separators",
                                  quote(cell), each.place.first_line);
      made.values.push_back(read ? read->value : 0);
      made.lines.push_back(each.place.first_line);
    }
  }
  if (made.size() < least_table_size || 2 * made.holes.size() > made.size()) return;
  if (rows.size() == 1 || rows.size() == made.size()) made.rows.clear();
  made.name = "list", made.is_data = true;
  made.place = {rows[0].place.begin, rows.back().place.end, rows[0].place.first_line,
                rows.back().place.last_line};
  found.push_back(std::move(made));
}

/// A row of data starts with a number, and has no words unless separators set them apart.
bool is_data(const row& each, std::string_view line) {
  const auto is_number = [](const std::string& cell) {
    return read_cell(cell, false) || is_bare_hex(cell);
  };
  const auto first =
      std::ranges::find_if(each.cells, [](const std::string& cell) { return !cell.empty(); });
  if (first == each.cells.end()) return false;
  const auto numbers = std::ranges::count_if(each.cells, is_number);
  if (!is_number(*first)) return numbers > 4 && 2 * numbers > std::ssize(each.cells);
  return line.find_first_of(",;|\t") != npos || 2 * numbers >= std::ssize(each.cells);
}

}  // namespace

std::vector<constant> read_data(std::string_view text) {
  std::vector<constant> found;
  block rows;
  std::optional<row> stray;  // One line that is no data: a bad cell if more data follows.
  std::uint32_t number = 0;
  for (std::size_t start = 0, end = 0; start < text.size(); start = end + 1) {
    end = std::min(text.find('\n', start), text.size());
    ++number;
    std::string_view line = text.substr(start, end - start);
    line = line.substr(0, std::min(line.find("//"), line.find("# ")));
    if (line.find_first_not_of(" \t,;\"") == npos || line.starts_with('@')) continue;
    row read{cells_of(std::string(line)),
             {static_cast<std::uint32_t>(start), static_cast<std::uint32_t>(end), number, number}};
    if (is_data(read, line)) {
      if (stray) rows.push_back(*std::exchange(stray, std::nullopt));
      rows.push_back(std::move(read));
    } else if (!stray && !rows.empty() && read.cells.size() == 1 && rows.back().cells.size() == 1 &&
               rows.back().place.last_line + 1 == number) {
      stray = std::move(read);
    } else if (!rows.empty()) {
      add_block(std::exchange(rows, {}), found), stray.reset();
    }
  }
  if (!rows.empty()) add_block(std::move(rows), found);
  return found;
}

}  // namespace zmod::tool
