// A subcommand as data. The parser, the help, the man page and the completion are made from it.
#pragma once

#include <gmpxx.h>

#include <cstdint>
#include <functional>
#include <map>
#include <memory>
#include <string>
#include <vector>

#include "cli/failure.hpp"

namespace zmod::tool {

class formula_scope;

struct option {
  std::string name;   ///< Without its dashes.
  std::string value;  ///< What the value is called; empty for a flag.
  std::string help;
  std::string alias = {};
  bool repeats = false;  ///< It may be given often; the values are joined by line ends.
};

/// What the user gave, on the command line or in one table of a manifest.
struct arguments {
  std::vector<std::string> operands;
  std::map<std::string, std::string> options;
  std::shared_ptr<const formula_scope> names = {};  ///< For its numbers, beyond the standard ones.

  [[nodiscard]] bool has(const std::string& name) const { return options.contains(name); }
  [[nodiscard]] std::string text(const std::string& name, const std::string& otherwise = {}) const;

  // These refuse an option that is missing or has a bad value.

  [[nodiscard]] mpz_class number(const std::string& name) const;
  [[nodiscard]] std::uint64_t count(const std::string& name, std::uint64_t least,
                                    std::uint64_t most) const;
  /// The value in lower case, which must be one of `choices`; the first if the option is missing.
  [[nodiscard]] std::string choice(const std::string& name,
                                   const std::vector<std::string>& choices) const;
  /// A list of numbers; empty if the option is missing.
  [[nodiscard]] std::vector<mpz_class> numbers(const std::string& name) const;
  void at_most_one_of(const std::vector<std::string>& rivals) const;
};

struct command {
  std::string name;
  std::string operands;  ///< As the usage line shows them.
  std::string summary;
  std::vector<option> options;
  std::vector<std::string> examples;  ///< What follows "zmod". A test runs each.
  std::function<status(const arguments&)> run;
  std::string details = {};
};

/// Every subcommand, in the order of the help.
[[nodiscard]] const std::vector<command>& all_commands();

/// The candidate that the fewest edits turn `word` into.
[[nodiscard]] std::string nearest(const std::string& word,
                                  const std::vector<std::string>& candidates);

}  // namespace zmod::tool
