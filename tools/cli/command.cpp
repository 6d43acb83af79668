#include "cli/command.hpp"

#include <algorithm>
#include <numeric>
#include <zmod/gmp.hpp>

#include "cli/number.hpp"
#include "formula/formula.hpp"

namespace zmod::tool {
namespace {

std::size_t edit_distance(const std::string& a, const std::string& b) {
  std::vector<std::size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const char c : a) {
    std::size_t diagonal = row[0]++;
    for (std::size_t j = 0; j < b.size(); ++j)
      diagonal = std::exchange(
          row[j + 1], std::min({row[j] + 1, row[j + 1] + 1, diagonal + (c == b[j] ? 0 : 1)}));
  }
  return row.back();
}

}  // namespace

std::string arguments::text(const std::string& name, const std::string& otherwise) const {
  return has(name) ? options.at(name) : otherwise;
}

mpz_class arguments::number(const std::string& name) const {
  return names ? names->option_value(*this, name) : formula_scope().option_value(*this, name);
}

std::uint64_t arguments::count(const std::string& name, std::uint64_t least,
                               std::uint64_t most) const {
  const mpz_class value = number(name);
  if (value < narrow<mpz_class>(least) || value > narrow<mpz_class>(most))
    refuse("--{} must be from {} to {}, not {}", name, least, most, brief(value));
  return narrow<std::uint64_t>(value);
}

std::string arguments::choice(const std::string& name,
                              const std::vector<std::string>& choices) const {
  std::string value = lower_case(text(name, choices.front()));
  if (std::ranges::find(choices, value) == choices.end())
    refuse("--{} must be one of {}, not {}", name, join(choices, ", "), quote(text(name)));
  return value;
}

std::vector<mpz_class> arguments::numbers(const std::string& name) const {
  return names ? names->option_list(*this, name) : formula_scope().option_list(*this, name);
}

void arguments::at_most_one_of(const std::vector<std::string>& rivals) const {
  std::vector<std::string> given;
  for (const std::string& name : rivals)
    if (has(name)) given.push_back(name);
  if (given.size() > 1) refuse("--{} and --{} exclude each other", given[0], given[1]);
}

std::string nearest(const std::string& word, const std::vector<std::string>& candidates) {
  const std::string start = lower_case(word.substr(0, 64));
  return *std::ranges::min_element(candidates, {}, [&](const std::string& candidate) {
    return edit_distance(start, candidate);
  });
}

}  // namespace zmod::tool
