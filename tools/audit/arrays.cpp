#include "audit/arrays.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <span>
#include <utility>

#include "audit/tokens.hpp"
#include "cli/failure.hpp"

namespace zmod::tool {
namespace {

constexpr const char* unreadable_remark = ", which has entries that are no plain numbers";

struct cell {
  mpz_class value;
  std::size_t line;
};
using rows = std::vector<std::vector<cell>>;

number_array named(std::string name, const std::vector<cell>& cells) {
  number_array array{std::move(name), {}, {}};
  for (const cell& each : cells)
    array.values.push_back(each.value), array.lines.push_back(each.line);
  return array;
}

std::vector<cell> column_of(const rows& block, std::size_t j) {
  std::vector<cell> column;
  for (const auto& row : block) column.push_back(row[j]);
  return column;
}

/// Whether the cells count up from 0 or 1, or do so in even steps as the addresses of rows do.
bool is_index(const std::vector<cell>& cells) {
  const mpz_class step = cells[1].value - cells[0].value;
  for (std::size_t i = 1; i < cells.size(); ++i)
    if (cells[i].value - cells[i - 1].value != step) return false;
  return step > 0 && cells[0].value >= 0 && cells[0].value <= 1;
}

void add_limb_readings(array_readings& readings, const std::string& name, const rows& block) {
  for (const unsigned bits : {64U, 32U, 16U, 8U}) {
    std::vector<cell> low_first, high_first;
    for (const auto& row : block) {
      low_first.push_back({0, row[0].line}), high_first.push_back({0, row[0].line});
      for (std::size_t j = 0; j < row.size(); ++j) {
        if (row[j].value < 0 || (row[j].value >> bits) != 0) return;
        low_first.back().value += row[j].value << bits * j;
        high_first.back().value = (high_first.back().value << bits) + row[j].value;
      }
    }
    readings.push_back({named(fmt::format("{}, as {}-bit limbs", name, bits), low_first)});
    readings.push_back(
        {named(fmt::format("{}, as {}-bit limbs from the top", name, bits), high_first)});
  }
}

array_readings readings_of(const std::string& name, rows block) {
  const auto is_regular = [&](const auto& row) { return row.size() == block[0].size(); };
  const bool grid = !block.empty() && block[0].size() > 1 && std::ranges::all_of(block, is_regular);
  const bool tall = grid && block.size() >= least_array_size;
  if (tall && is_index(column_of(block, 0)))
    for (auto& row : block) row.erase(row.begin());

  std::vector<cell> flat;
  for (const auto& row : block) flat.insert(flat.end(), row.begin(), row.end());
  if (flat.size() < least_array_size) return {};
  array_readings readings{{named(name, flat)}};
  if (tall && block[0].size() > 1 && block[0].size() <= 256) {
    add_limb_readings(readings, name, block);
    readings.emplace_back();
    for (std::size_t j = 0; j < block[0].size(); ++j)
      readings.back().push_back(
          named(fmt::format("{}, column {}", name, j + 1), column_of(block, j)));
  }
  if (block.size() > 1 && block.size() <= 64 &&
      std::ranges::all_of(block, [](const auto& row) { return row.size() >= least_array_size; })) {
    readings.emplace_back();
    for (std::size_t i = 0; i < block.size(); ++i)
      readings.back().push_back(named(fmt::format("{}[{}]", name, i), block[i]));
  }
  return readings;
}

/// The name that the bracket at `open` is given by `name[8] =`, `name: [T; 8] =` or `"name":`.
std::string name_before(const std::vector<token>& tokens, std::size_t open) {
  const std::size_t limit = open > 64 ? open - 64 : 0;
  const auto is_colon = [&](std::size_t i) {
    return tokens[i].is_symbol(":") && !tokens[i + 1].is_symbol(":") &&
           !(i > 0 && tokens[i - 1].is_symbol(":"));
  };
  std::size_t sign = open;
  while (sign > limit && !tokens[sign].is_symbol("=") && !is_colon(sign)) --sign;
  if (!tokens[sign].is_symbol("=:")) sign = open;
  std::string_view name;
  int depth = 0;
  for (std::size_t i = sign; i-- > limit && depth >= 0;) {
    depth += tokens[i].is_symbol(")]}>") ? 1 : tokens[i].is_symbol("([{<") ? -1 : 0;
    if (depth != 0) continue;
    if (tokens[i].is_symbol(";,=") || (!name.empty() && tokens[i].line != tokens[sign].line)) break;
    if (tokens[i].is == token::type::word && (name.empty() || is_colon(i + 1)))
      name = tokens[i].text;
  }
  const std::string quoted = quote(name);
  return name.empty() ? "array" : quoted.substr(1, quoted.size() - 2);
}

/// Reads brackets of any depth. An entry is one number with any signs, casts or wrappers around it.
class bracket_reader {
 public:
  explicit bracket_reader(const std::vector<token>& tokens) : tokens_(tokens) {}

  std::vector<array_readings> read() {
    for (std::size_t i = 0; i < tokens_.size(); ++i) {
      if (tokens_[i].is_symbol("([{")) {
        if (open_.size() == 1000)
          refuse("line {}: brackets are nested more than 1000 deep", tokens_[i].line);
        open_.emplace_back().start = i;
      } else if (tokens_[i].is_symbol(")]}") && open_.size() > 1) {
        close();
      } else if (tokens_[i].text == ":" && i + 1 < tokens_.size() && tokens_[i + 1].text == ":") {
        ++i;
      } else {
        add(tokens_[i]);
      }
    }
    if (open_.size() > 1 && open_.back().cells.size() >= least_array_size)
      refuse("the array that starts on line {} has no end: is the file cut short?",
             open_.back().cells[0].line);
    while (open_.size() > 1) close();
    keep(open_[0].entry);
    std::ranges::sort(found_, {}, [](const array_readings& each) { return each[0][0].lines[0]; });
    return std::move(found_);
  }

 private:
  struct numbers {
    rows block;
    std::size_t start = 0;  // The token of its bracket.
  };
  struct group {
    std::size_t start = 0;
    std::vector<cell> cells;     // The entries that are numbers,
    std::vector<numbers> lists;  // those that are lists,
    bool regular = true;         // and whether there are no others.
    numbers entry;               // The entry being read.
    bool started = false, minus = false, broken = false;
  };

  void keep(numbers& list, const char* remark = "") {
    if (list.block.size() == 1 && list.block[0].size() < least_array_size) list.block.clear();
    if (list.block.empty()) return;
    array_readings readings =
        readings_of(name_before(tokens_, list.start) + remark, std::exchange(list.block, {}));
    if (!readings.empty()) found_.push_back(std::move(readings));
  }

  void end_entry(group& g) {
    rows& block = g.entry.block;
    if (block.empty() || g.broken || &g == open_.data()) {
      g.regular = g.regular && !g.started;
      keep(g.entry);
    } else if (block.size() == 1 && block[0].size() == 1) {
      g.cells.push_back({g.minus ? -block[0][0].value : block[0][0].value, block[0][0].line});
    } else {
      g.lists.push_back(g.entry);
    }
    block.clear();
    g.started = g.minus = g.broken = false;
  }

  void add(const token& each) {
    group& g = open_.back();
    if (each.is_symbol(",")) return end_entry(g);
    const bool is_first = g.entry.block.empty();
    g.started = true;
    if (each.is == token::type::word) return;
    // After a name, a sign is an operator.
    if (each.is_symbol("+-") && &each != tokens_.data() && (&each - 1)->is == token::type::word)
      g.broken = true;
    if (each.is_symbol("-") && is_first) {
      g.minus = !g.minus;
    } else if (const auto value =
                   each.is == token::type::number ? literal_value(each.text, true) : std::nullopt) {
      g.broken = g.broken || !is_first;
      if (is_first) g.entry.block = {{{*value, each.line}}};
    } else if (!each.is_symbol(is_first ? "+&!<>." : ".")) {
      g.broken = true;
    }
  }

  void close() {
    end_entry(open_.back());
    group inner = std::move(open_.back());
    open_.pop_back();
    group& outer = open_.back();
    outer.started = true;
    if (inner.cells.empty() && inner.lists.empty()) return;  // A cast, or the [] of a type.
    numbers whole{{}, inner.start};
    if (!inner.cells.empty()) whole.block.push_back(std::move(inner.cells));
    if (inner.regular && (whole.block.empty() || inner.lists.empty())) {
      for (const numbers& list : inner.lists)
        whole.block.insert(whole.block.end(), list.block.begin(), list.block.end());
      keep(outer.entry);
      outer.entry = std::move(whole);
      return;
    }
    for (numbers& list : inner.lists) keep(list);
    // Without the entries that could not be read, the indices would be wrong.
    const std::size_t before = found_.size();
    keep(whole, unreadable_remark);
    if (found_.size() > before) found_.back()[0][0].readable = false;
    outer.broken = true;
  }

  const std::vector<token>& tokens_;
  std::vector<group> open_{1};
  std::vector<array_readings> found_;
};

struct data_row {
  std::vector<cell> cells;
  bool clean = true;  // It has nothing but numbers and separators.
};

/// Nothing for a title or a total: a line that does not start as a row of numbers does.
std::optional<data_row> read_row(std::span<const token> line) {
  data_row row;
  bool minus = false, separated = line.size() == 1 && line[0].is == token::type::number;
  for (const token& each : line) {
    const auto value =
        each.is == token::type::number ? literal_value(each.text, false) : std::nullopt;
    if (value) row.cells.push_back({minus ? -*value : *value, each.line});
    separated = separated || (row.clean && !row.cells.empty() && each.is_symbol(",;|"));
    row.clean = row.clean && (value || each.text.empty() || each.is_symbol(",;|:+-"));
    minus = each.is_symbol("-");
  }
  return row.clean || separated ? std::optional(row) : std::nullopt;
}

/// Each run of lines of numbers, without the titles and totals between them.
std::vector<array_readings> read_data(const std::vector<token>& tokens) {
  std::vector<array_readings> found;
  rows block;
  bool clean = true;
  const auto end_block = [&] {
    // A column of remarks is harmless, but text in place of a number would shift the indices.
    const bool readable = clean || std::ranges::all_of(block, [&](const auto& row) {
                            return row.size() == block[0].size();
                          });
    array_readings readings =
        readings_of(readable ? "list" : std::string("list") + unreadable_remark, block);
    if (!readings.empty() && !readable) readings.resize(1), readings[0][0].readable = false;
    if (!readings.empty()) found.push_back(std::move(readings));
    block.clear(), clean = true;
  };
  for (auto first = tokens.begin(); first != tokens.end();) {
    const auto last =
        std::find_if(first, tokens.end(), [&](const token& t) { return t.line != first->line; });
    const std::optional<data_row> row = read_row({first, last});
    if (!row) end_block();
    if (row && (!row->cells.empty() || !row->clean))
      block.push_back(row->cells), clean = clean && row->clean;
    first = last;
  }
  end_block();
  return found;
}

}  // namespace

std::vector<array_readings> find_arrays(std::string_view source) {
  const std::vector<token> tokens = tokenise(source);
  std::vector<array_readings> found = bracket_reader(tokens).read();
  return found.empty() ? read_data(tokens) : found;
}

}  // namespace zmod::tool
