#include "reader/reader.hpp"

#include <algorithm>
#include <functional>
#include <set>

#include "reader/literals.hpp"
#include "reader/stages.hpp"

namespace zmod::tool {
namespace {

constexpr std::size_t most_branches = 4;

/// A header of C may be one for the assembler.
bool may_be_assembler(const token_list& tokens, const syntax& rules) {
  if (rules.is != syntax::family::c)
    return rules.is == syntax::family::assembler || rules.is == syntax::family::unknown;
  for (std::size_t i = 2; i < tokens.size() && rules.directives; ++i)
    if (tokens[i].is == token::type::number && tokens[i - 2].is_any(".") &&
        data_directive_width(tokens[i - 1].text))
      return true;
  return false;
}

std::vector<constant> read_code(const scanned_text& scanned, const token_list& headers,
                                const syntax& rules) {
  std::vector<constant> found;
  std::set<std::pair<std::uint32_t, numbers>> seen;
  for (std::size_t branch = 0, branches = 1; branch < branches; ++branch) {
    preprocessed code = preprocess(headers, scanned.tokens, branch);
    branches = std::min(code.branches, most_branches);
    if (may_be_assembler(code.tokens, rules)) code.tokens = with_data_as_arrays(code.tokens);
    code.tokens.insert(code.tokens.begin(), code.definitions.begin(), code.definitions.end());
    for (constant& each : read_declarations(code.tokens, rules, !scanned.claims.empty())) {
      each.in_test = each.place.begin > (each.declared ? scanned.test_module : scanned.first_test);
      if (rules.is == syntax::family::assembler) each.is_signed.reset();
      if (branches == 1 || seen.emplace(each.place.begin, each.values).second)
        found.push_back(std::move(each));
    }
  }
  return found;
}

/// A claim at the end of a line of code is about that line, even if it declares nothing: about
/// its number, if it has just one.
void add_numbers_before_claims(const scanned_text& scanned, const syntax& rules,
                               std::vector<constant>& found) {
  std::set<std::uint32_t> open_lines;
  for (const claim& each : scanned.claims) open_lines.insert(each.place.first_line);
  for (const constant& each : found)
    if (!each.values.empty())
      open_lines.erase(open_lines.lower_bound(each.place.first_line),
                       open_lines.upper_bound(each.place.last_line));
  for (const std::uint32_t line : open_lines) {
    const auto tokens = std::ranges::equal_range(scanned.tokens, line, {}, &token::line);
    const auto count = std::ranges::count(tokens, token::type::number, &token::is);
    if (count == 0) continue;
    const auto number = std::ranges::find(tokens, token::type::number, &token::is);
    constant& made = found.emplace_back();
    made.name = "number", made.place = {number->offset, number->offset + 1, line, line};
    const auto read = read_literal(number->text, rules.octal);
    if (!read || count > 1) continue;
    const bool minus = number - tokens.begin() >= 2 && number[-1].is_any("-") &&
                       (number[-2].is == token::type::symbol ? !number[-2].is_any(")]")
                                                             : number[-2].text == "return");
    made.values = {minus ? -read->value : read->value}, made.lines = {line};
    made.hexadecimal = read->hexadecimal;
  }
}

/// The branches of an #if keep their order.
void put_in_order(std::vector<constant>& constants) {
  std::multimap<std::uint32_t, constant> by_place;
  for (constant& each : constants) by_place.emplace(each.place.begin, std::move(each));
  constants.clear();
  for (auto& [place, each] : by_place) constants.push_back(std::move(each));
}

}  // namespace

file_contents read_constants(std::string_view text, const syntax& rules, std::string_view headers) {
  using enum syntax::family;
  scanned_text scanned = scan(text, rules);
  file_contents contents;
  if (rules.is != data) contents.constants = read_code(scanned, scan(headers, rules).tokens, rules);
  // Bare rows of numbers look like code too, but like code that declares nothing.
  const auto is_code = [](const constant& each) {
    return each.declared || each.size() >= least_table_size;
  };
  if (rules.is == data || rules.is == unknown) {
    std::vector<constant> lists;
    if (std::ranges::none_of(contents.constants,
                             [](const constant& each) { return each.size() >= least_table_size; }))
      lists = read_data(text);
    if (!lists.empty()) std::erase_if(contents.constants, std::not_fn(is_code));
    std::ranges::move(lists, std::back_inserter(contents.constants));
  }
  add_numbers_before_claims(scanned, rules, contents.constants);
  put_in_order(contents.constants);
  for (std::size_t i = 1; i < scanned.tokens.size(); ++i) {
    const token &before = scanned.tokens[i - 1], &name = scanned.tokens[i];
    if (before.is == token::type::directive && before.text == "include" &&
        name.is == token::type::string)
      contents.includes.emplace_back(name.text);
  }
  contents.claims = std::move(scanned.claims);
  return contents;
}

}  // namespace zmod::tool
