#include <algorithm>

#include "claims/claims.hpp"
#include "cli/json.hpp"
#include "cli/watch.hpp"
#include "commands/commands.hpp"
#include "io/output.hpp"
#include "io/text.hpp"
#include "reader/files.hpp"

namespace zmod::tool {
namespace {

/// Of one claim, in text. JSON has them all.
constexpr std::size_t most_shown = 20;

struct fault {
  std::size_t line;
  std::string message;
  std::string keys = {};  ///< What JSON has besides.
};

std::vector<fault> faults_of(const claim& made, const constant& subject,
                             const formula_scope& names) {
  if (subject.values.empty())
    refuse("the value of {} on line {} cannot be read", subject.name, subject.line());
  if (!subject.holes.empty()) {
    const auto& [index, text] = *subject.holes.begin();
    refuse("entry {} of {} (line {}) is {}, which cannot be read as a number", index, subject.name,
           subject.lines[index], text);
  }
  const numbers claimed = claimed_values(made.text, subject, names);
  std::vector<fault> faults;
  if (claimed.size() != subject.size())
    faults.push_back(
        {subject.line(), fmt::format("{} has {} and should have {}", subject.name,
                                     counted(subject.size(), "entry", "entries"), claimed.size())});
  for (const auto& [index, expected] : mismatches(subject, claimed)) {
    const mpz_class& found = subject.values[index];
    // The decimal is what `zmod eval` prints.
    faults.push_back({subject.lines[index],
                      fmt::format("{}{} is {} and should be {}{}",
                                  subject.size() == 1 ? "" : fmt::format("entry {} of ", index),
                                  subject.name, spelled(found, subject), spelled(expected, subject),
                                  subject.hexadecimal ? " (" + expected.get_str() + ")" : ""),
                      fmt::format(R"(,"index":{},"found":"{}","expected":"{}")", index,
                                  found.get_str(), expected.get_str())});
  }
  return faults;
}

class checker {
 public:
  explicit checker(const arguments& given) : start_(given), json_(given.has("json")) {}

  void check(const source_file& file) {
    try {
      const std::optional<std::string> text = text_of(file);
      if (!text || lower_case(*text).find("zmod:") == std::string::npos) return;
      const file_contents contents = contents_of(file, *text);
      const auto subjects = subjects_of(contents, *text);
      formula_scope names = start_;
      for (std::size_t k = 0; k < subjects.size(); ++k)
        check(file.path, contents.claims[k], subjects[k], names);
    } catch (const std::runtime_error& problem) {
      throw_if_interrupted();
      report_error(file.path, {}, with_path(file, problem.what()));
    }
  }

  status finish() const {
    if (true_ + false_ + unreadable_ == 0)
      refuse("found no claim; a claim is a comment that starts with zmod and a colon");
    std::string summary = counted(true_, "claim holds", "claims hold");
    if (false_ != 0) summary += ", " + counted(false_, "is false", "are false");
    if (unreadable_ != 0) summary += fmt::format(", {} cannot be checked", unreadable_);
    if (false_ + unreadable_ != 0) throw failure(std::max(worst_, status::no), summary);
    if (!json_) standard_output().write(summary + "\n");
    return status::answered;
  }

 private:
  void check(const std::string& path, const claim& made, std::span<const constant> subjects,
             formula_scope& names) {
    try {
      names.restart_clock();
      if (starts_with_word(made.text, "let")) return names.let(made.text.substr(3));
      if (subjects.empty()) refuse("the claim has no constant on its line or after it");
      std::vector<fault> faults;
      for (const constant& subject : subjects)
        std::ranges::move(faults_of(made, subject, names), std::back_inserter(faults));
      ++(faults.empty() ? true_ : false_);
      report(path, made, subjects[0], faults);
    } catch (const std::runtime_error&) {
      throw_if_interrupted();
      report_error(path, made, current_failure().what());
    }
  }

  static std::string opening(const std::string& path, const claim& made) {
    return fmt::format(R"({{"file":{},"line":{},"claim":{})", json_string(path),
                       made.place.first_line, json_string(made.text));
  }

  void report(const std::string& path, const claim& made, const constant& subject,
              const std::vector<fault>& faults) const {
    std::vector<std::string> lines;
    for (const fault& each : faults) {
      if (json_) {
        lines.push_back(fmt::format(R"({{"line":{},"message":{}{}}})", each.line,
                                    json_string(each.message), each.keys));
      } else if (lines.size() < most_shown) {
        lines.push_back(fmt::format("{}:{}: {}\n", path, each.line, each.message));
      }
    }
    if (lines.size() < faults.size())
      lines.push_back(fmt::format("{}:{}: and {} more of {}\n", path, faults[most_shown].line,
                                  faults.size() - most_shown, subject.name));
    standard_output().write(json_ ? fmt::format("{},\"name\":{},\"holds\":{},\"wrong\":[{}]}}\n",
                                                opening(path, made), json_string(subject.name),
                                                faults.empty(), join(lines, ","))
                                  : join(lines, ""));
  }

  /// For the exception that is being handled.
  void report_error(const std::string& path, const claim& made, const std::string& message) {
    ++unreadable_;
    worst_ = std::max({worst_, status::bad_input, current_failure().code()});
    if (json_)
      standard_output().write(fmt::format("{},\"holds\":null,\"error\":{}}}\n", opening(path, made),
                                          json_string(message)));
    standard_output().flush();
    const std::size_t line = made.place.first_line;
    complain(line == 0 ? message : fmt::format("{}:{}: {}", path, line, message));
  }

  formula_scope start_;
  bool json_;
  std::size_t true_ = 0, false_ = 0, unreadable_ = 0;
  status worst_ = status::answered;
};

status run_check(const arguments& given) {
  if (given.operands.empty()) refuse("check needs a file or a folder");
  checker claims(given);
  watch clock(std::numeric_limits<double>::infinity());
  const std::vector<source_file> files = find_files(given.operands);
  for (std::size_t k = 0; k < files.size(); ++k) {
    if (!clock.go_on([&] { return fmt::format("file {} of {}", k + 1, files.size()); }))
      throw_if_interrupted();
    claims.check(files[k]);
  }
  clock.clear();
  return claims.finish();
}

}  // namespace

command check_command() {
  return {
      "check",
      "PATH...",
      "Verify the claims that comments make about constants",
      {let_option(),
       {"json", "", "Answer with one JSON object for each claim"},
       {"timeout", "SECONDS", "Give up on a claim after this long; 0 is no limit (default 60)"}},
      {"check examples/claims.c"},
      run_check,
      "A claim is a comment that starts with 'zmod:'. It is a formula, a table command or a\n"
      "let, about the constant on its own line, or else the next one. The exit status is 1 if\n"
      "a claim is false, and 2 if one cannot be checked or there is none."};
}

}  // namespace zmod::tool
