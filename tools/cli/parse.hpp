#pragma once

#include "cli/command.hpp"

namespace zmod::tool {

inline constexpr const char* program_summary = "Powers in Z/mZ, and tables of them";

inline constexpr const char* program_notes =
    "Numbers have any size and sign: 0x1F, 0b101, 1_000, 2^255-19, (1<<61)-1.\n"
    "They may be formulas: inverse(3, p256_field). See `zmod eval --help`.\n"
    "With no operands, a query reads one query a line from standard input.\n"
    "Exit status: 0 answered; 1 no such value, false, or a check failed; 2 bad input;\n"
    "3 the time limit was reached.";

/// What the words that follow a subcommand's name give to it.
[[nodiscard]] arguments parse_arguments(const command& subcommand,
                                        const std::vector<std::string>& words);

/// Parses the command line and runs the subcommand.
[[nodiscard]] status run_command_line(int argc, char** argv);

}  // namespace zmod::tool
