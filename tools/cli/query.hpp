// Subcommands that answer one question in one line, from operands or from standard input.
#pragma once

#include <optional>

#include "cli/command.hpp"
#include "cli/supervisor.hpp"

namespace zmod::tool {

/// One question, and the ways to answer it in text or JSON.
class query {
 public:
  query(const arguments& options, std::vector<mpz_class> operands, supervisor& watcher);

  const arguments& given;
  const std::vector<mpz_class> x;  ///< The operands.
  supervisor& work;                ///< The last argument of the library's functions.

  [[nodiscard]] bool explains() const { return given.has("explain"); }
  /// Adds a line of working, which comes before the answer.
  template <class... Values>
  void say(fmt::format_string<Values...> format, Values&&... values) {
    working_.push_back(fmt::format(format, std::forward<Values>(values)...));
  }

  void answer(const mpz_class& value);
  void answer(const optional_number& value, const std::string& why_none);
  void answer_truth(bool value, const std::string& why_false);
  /// For an answer that has a form of its own.
  void answer_as(const std::string& text, const std::string& json);
  /// Adds to an answer that is a list, which is written as it grows.
  void list(const mpz_class& item);
  /// The answer is "none", or a list that is too short.
  void deny(const std::string& why);

  /// Ends the line. `problem` is what stopped the question, if anything; `place` is where the
  /// question stood in standard input, or empty.
  status finish(const std::optional<failure>& problem, const std::string& place);

 private:
  void begin();

  std::vector<std::string> working_;
  std::optional<std::string> denial_;
  bool json_;
  bool begun_ = false;
  bool listing_ = false;
};

struct query_description {
  std::string name;
  std::string operands;  ///< Their names, with spaces between.
  std::string summary;
  std::vector<std::string> examples;
  std::function<void(query&)> answer;
  std::vector<option> options = {};
  /// Writes the answer's line with no big integer and no allocation, when no option is given and
  /// the operands are plain 64-bit numbers, the last of them not 0.
  status (*shortcut)(const std::uint64_t* operands) = nullptr;
  /// Each operand, and each word of a line, is a question of its own.
  bool many_operands = false;
};

[[nodiscard]] option explain_option();

/// The subcommand, with --json and --timeout added.
[[nodiscard]] command query_command(const query_description& description);

}  // namespace zmod::tool
