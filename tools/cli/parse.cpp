#include "cli/parse.hpp"

#include <CLI/CLI.hpp>
#include <algorithm>
#include <optional>
#include <zmod/version.hpp>

#include "cli/command.hpp"
#include "io/output.hpp"

namespace zmod::tool {
namespace {

// CLI11 would take -(1<<3) for flags, split [1,2] into a list, and pass over an empty value to the
// next word. No argument can hold a NUL, so one in front of an operand or a value hides it safely.
std::string hidden(const std::string& word) { return '\0' + word; }
std::string revealed(const std::string& word) {
  return word.starts_with('\0') ? word.substr(1) : word;
}

const option* find_option(const command& subcommand, const std::string& spelling) {
  for (const option& each : subcommand.options)
    if (spelling == "--" + each.name || (spelling == each.alias && !spelling.empty())) return &each;
  return nullptr;
}

/// A word with one dash is negative, unless it is a short option or a long one that lacks a dash.
bool is_option(const command& subcommand, const std::string& word) {
  if (!word.starts_with('-')) return false;
  return word.starts_with("--") || word == "-h" || word == "-help" ||
         find_option(subcommand, word.substr(0, 2)) != nullptr ||
         find_option(subcommand, "-" + word.substr(0, word.find('='))) != nullptr;
}

/// The words as CLI11 takes them: in reverse, with each operand and value hidden.
std::vector<std::string> prepared(const command& subcommand,
                                  const std::vector<std::string>& words) {
  std::vector<std::string> result{subcommand.name};
  bool only_operands = false;
  for (auto word = words.begin(); word != words.end(); ++word) {
    const std::size_t equals = word->find('=');
    const option* named = find_option(subcommand, word->substr(0, equals));
    if (only_operands || !is_option(subcommand, *word)) {
      result.push_back(hidden(*word));
    } else if (*word == "--") {
      only_operands = true;
    } else if (named == nullptr || named->value.empty()) {
      result.push_back(*word);
    } else {
      if (equals == std::string::npos && (word + 1 == words.end() || word[1].starts_with("--")))
        refuse("{} needs a value, {}", *word, named->value);
      result.push_back("--" + named->name);
      result.push_back(hidden(equals == std::string::npos ? *++word : word->substr(equals + 1)));
    }
  }
  std::ranges::reverse(result);
  return result;
}

void describe(CLI::App& app, const command& subcommand) {
  CLI::App& parser = *app.add_subcommand(subcommand.name, subcommand.summary);
  parser.allow_extras();
  if (!subcommand.operands.empty())
    parser.add_option("operands", subcommand.operands)->expected(0, 1 << 20)->allow_extra_args();
  for (const option& each : subcommand.options) {
    const std::string names = "--" + each.name + (each.alias.empty() ? "" : "," + each.alias);
    if (each.value.empty()) {
      parser.add_flag(names)->description(each.help)->disable_flag_override();
    } else {
      parser.add_option(names)->description(each.help)->type_name(each.value)->take_all();
    }
  }
}

std::string help_of(const command& subcommand) {
  std::string help =
      fmt::format("{}\n\nUsage: zmod {} {}{}[options]\n", subcommand.summary, subcommand.name,
                  subcommand.operands, subcommand.operands.empty() ? "" : " ");
  if (!subcommand.details.empty()) help += "\n" + subcommand.details + "\n";
  help += "\nOptions:\n";
  for (const option& each : subcommand.options)
    help += fmt::format("  {:<22} {}\n", "--" + each.name + " " + each.value, each.help);
  help += "\nExamples:\n";
  for (const std::string& example : subcommand.examples) help += "  zmod " + example + "\n";
  return help;
}

std::string general_help() {
  std::string help =
      fmt::format("{}\n\nUsage: zmod COMMAND [operands] [options]\n\nCommands:\n", program_summary);
  for (const command& each : all_commands())
    help += fmt::format("  {:<16}{}\n", each.name, each.summary);
  help += "\nExamples:\n";
  for (const command& each : all_commands())
    if (each.name == "powmod" || each.name == "primitive-root" || each.name == "table")
      help += "  zmod " + each.examples.front() + "\n";
  return fmt::format("{}\n{}\n\nSee `zmod COMMAND --help` and `zmod --version`.\n", help,
                     program_notes);
}

const command& find_command(const std::string& name) {
  std::vector<std::string> names;
  for (const command& each : all_commands()) {
    if (each.name == name) return each;
    names.push_back(each.name);
  }
  if (name.starts_with('-')) refuse("the command comes before {}; see `zmod --help`", quote(name));
  refuse("there is no command {}; the nearest is '{}'", quote(name), nearest(name, names));
}

arguments collect(const CLI::App& parser, const command& subcommand) {
  arguments given;
  std::vector<std::string> names{"--help"};
  for (const option& each : subcommand.options) {
    names.push_back("--" + each.name);
    const CLI::Option& parsed = *parser.get_option(names.back());
    if (parsed.count() > 1 && !each.value.empty() && !each.repeats)
      refuse("--{} is given twice", each.name);
    std::vector<std::string> values;
    for (const std::string& value : parsed.results()) values.push_back(revealed(value));
    if (!values.empty())
      given.options[each.name] = each.repeats ? join(values, "\n") : values.front();
  }
  for (const std::string& extra : parser.remaining()) {
    if (!extra.starts_with('-')) refuse("{} takes no operand", subcommand.name);
    refuse("{} has no option {}; the nearest is {}", subcommand.name, quote(extra),
           nearest(extra, names));
  }
  if (!subcommand.operands.empty())
    for (const std::string& operand : parser.get_option("operands")->results())
      given.operands.push_back(revealed(operand));
  return given;
}

/// Nothing, if the words ask for help.
std::optional<arguments> parse(const command& subcommand, const std::vector<std::string>& words) {
  CLI::App app;
  app.require_subcommand(1);
  describe(app, subcommand);
  try {
    app.parse(prepared(subcommand, words));
  } catch (const CLI::CallForHelp&) {
    return std::nullopt;
  } catch (const CLI::ParseError& problem) {
    refuse("{}; see `zmod {} --help`", problem.what(), subcommand.name);
  }
  return collect(*app.get_subcommand(subcommand.name), subcommand);
}

}  // namespace

arguments parse_arguments(const command& subcommand, const std::vector<std::string>& words) {
  const std::optional<arguments> given = parse(subcommand, words);
  if (!given) refuse("--help has no use here");
  return *given;
}

status run_command_line(int argc, char** argv) {
  if (argc < 2) refuse("a command is needed\n\n{}", general_help());
  const std::string first = argv[1];
  if (first == "--help" || first == "-h" || first == "help") {
    standard_output().write(argc > 2 ? help_of(find_command(argv[2])) : general_help());
    return status::answered;
  }
  if (first == "--version") {
    standard_output().write("zmod " ZMOD_VERSION_STRING "\n");
    return status::answered;
  }

  const command& subcommand = find_command(first);
  const std::optional<arguments> given = parse(subcommand, {argv + 2, argv + argc});
  if (given) return subcommand.run(*given);
  standard_output().write(help_of(subcommand));
  return status::answered;
}

}  // namespace zmod::tool
