#include "cli/parse.hpp"

#include <CLI/CLI.hpp>
#include <algorithm>
#include <span>
#include <zmod/version.hpp>

#include "cli/command.hpp"
#include "io/output.hpp"

namespace zmod::tool {
namespace {

// CLI11 would take -(1<<3) for flags and split [1,2] into a list. No argument can hold a NUL, so
// one in front of such a word hides it safely.
std::string hidden(const std::string& word) {
  const bool negative =
      word.size() > 1 && word[0] == '-' && (word[1] == '(' || (word[1] >= '0' && word[1] <= '9'));
  return negative || word.starts_with('[') || word.starts_with('+') ? '\0' + word : word;
}
std::string revealed(const std::string& word) {
  return word.starts_with('\0') ? word.substr(1) : word;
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
      parser.add_option(names)->description(each.help)->type_name(each.value);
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
    if (parsed.count() > 1 && !each.value.empty()) refuse("--{} is given twice", each.name);
    if (parsed.count() > 0) given.options[each.name] = revealed(parsed.results().front());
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

}  // namespace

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
  CLI::App app;
  app.require_subcommand(1);
  describe(app, subcommand);
  std::vector<std::string> words;  // CLI11 takes them in reverse.
  bool only_operands = false;
  for (const std::string word : std::span(argv + 1, argv + argc)) {
    if (only_operands || word != "--") words.push_back(only_operands ? '\0' + word : hidden(word));
    only_operands = only_operands || word == "--";
  }
  std::ranges::reverse(words);
  try {
    app.parse(words);
  } catch (const CLI::CallForHelp&) {
    standard_output().write(help_of(subcommand));
    return status::answered;
  } catch (const CLI::ParseError& problem) {
    refuse("{}; see `zmod {} --help`", problem.what(), subcommand.name);
  }
  return subcommand.run(collect(*app.get_subcommand(subcommand.name), subcommand));
}

}  // namespace zmod::tool
