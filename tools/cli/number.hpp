// Numbers as users write them.
#pragma once

#include <gmpxx.h>

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace zmod::tool {

/// No value may be longer, at any point of an expression.
inline constexpr std::size_t max_number_bits = std::size_t{1} << 18;
inline constexpr std::size_t max_number_nesting = 100;
inline constexpr std::size_t max_number_operations = 1000;

/// The value of an expression of decimal, 0x, 0o and 0b numbers (with _ or ' between digits),
/// brackets, + - * / << >> and ^ or **. Division must be exact. Throws a failure otherwise.
[[nodiscard]] mpz_class parse_number(std::string_view text);

/// The fields of a line: between commas, semicolons or tabs if it has any, or else between the
/// spaces outside brackets. Quotes around a field, and empty fields at the ends, are dropped.
[[nodiscard]] std::vector<std::string> split_fields(std::string_view line);

/// x in decimal, with its middle left out if it is very long; for messages.
[[nodiscard]] std::string brief(const mpz_class& x);

}  // namespace zmod::tool
