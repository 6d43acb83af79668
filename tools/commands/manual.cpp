#include <zmod/version.hpp>

#include "cli/parse.hpp"
#include "commands/commands.hpp"
#include "io/output.hpp"
#include "tables/kinds.hpp"

namespace zmod::tool {
namespace {

std::string roff(const std::string& text) {
  std::string escaped = "\\&";
  for (const char c : text)
    escaped += c == '-'    ? "\\-"
               : c == '\\' ? "\\e"
               : c == '\'' ? "\\(aq"
               : c == '^'  ? "\\(ha"
               : c == '\n' ? "\n\\&"
                           : std::string(1, c);
  return escaped + "\n";
}

std::string man_page() {
  std::string page = ".TH ZMOD 1 \"\" \"zmod " ZMOD_VERSION_STRING "\"\n.SH NAME\nzmod \\- " +
                     std::string(program_summary) +
                     "\n.SH SYNOPSIS\n.B zmod\nCOMMAND [operands] [options]\n.SH DESCRIPTION\n" +
                     roff(program_notes) + ".SH COMMANDS\n";
  for (const command& each : all_commands()) {
    page += ".SS " + roff(each.name + " " + each.operands) + roff(each.summary + ".");
    if (!each.details.empty()) page += ".PP\n.nf\n" + roff(each.details) + ".fi\n";
    for (const option& flag : each.options)
      page += ".TP\n.B " + roff("--" + flag.name + " " + flag.value) + roff(flag.help);
    page += ".PP\n.nf\n";
    for (const std::string& example : each.examples) page += roff("$ zmod " + example);
    page += ".fi\n";
  }
  return page;
}

std::string bash_completion() {
  std::string names, cases;
  for (const command& each : all_commands()) {
    names += each.name + " ";
    cases += "    " + each.name + ") words='--help";
    for (const option& flag : each.options) cases += " --" + flag.name;
    cases += "' ;;\n";
  }
  return fmt::format(R"bash(# bash completion for zmod
_zmod() {{
  local current=${{COMP_WORDS[COMP_CWORD]}} words=''
  if ((COMP_CWORD == 1)); then
    words='{}--help --version'
  elif [[ ${{COMP_WORDS[COMP_CWORD - 1]}} == table ]]; then
    words='{}'
  elif [[ $current == -* ]]; then
    case ${{COMP_WORDS[1]}} in
{}    esac
  fi
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
}}
complete -o default -F _zmod zmod
)bash",
                     names, join(kind_names(), " "), cases);
}

status run_manual(const arguments& given) {
  const std::string which = join(given.operands, " ");
  if (which != "man" && which != "bash") refuse("manual takes one operand: man or bash");
  write_to(given.text("output"),
           [&](sink& out) { out.write(which == "man" ? man_page() : bash_completion()); });
  return status::answered;
}

}  // namespace

command manual_command() {
  return {"manual",
          "man|bash",
          "Write the man page or the bash completion",
          {{"output", "FILE", "Replace this file, if it differs", "-o"}},
          {"manual man", "manual bash"},
          run_manual};
}

}  // namespace zmod::tool
