// Numbers as users write them.
#pragma once

#include <gmpxx.h>

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace zmod::tool {

/// No value may be longer, at any point of a formula.
inline constexpr std::size_t max_number_bits = std::size_t{1} << 18;
inline constexpr std::size_t max_number_nesting = 100;
inline constexpr std::size_t max_number_operations = 1000;

/// The value of a formula that has only the standard names. Throws a failure if it has none.
[[nodiscard]] mpz_class parse_number(std::string_view text);

/// The fields of a line: between commas, semicolons or tabs outside brackets if it has any, or else
/// between such spaces. Quotes around a field, and empty fields at the ends, are dropped.
[[nodiscard]] std::vector<std::string> split_fields(std::string_view line);

/// x in decimal, with its middle left out if it is very long; for messages.
[[nodiscard]] std::string brief(const mpz_class& x);

/// x as 0x1f or -0x1f, with zeros in front up to so many digits.
[[nodiscard]] std::string hex_text(const mpz_class& x, std::size_t digits = 1);

/// The bits of |x| up to the highest one that is set; 0 for 0.
[[nodiscard]] inline std::size_t bit_length(const mpz_class& x) {
  return x == 0 ? 0 : mpz_sizeinbase(x.get_mpz_t(), 2);
}

}  // namespace zmod::tool
