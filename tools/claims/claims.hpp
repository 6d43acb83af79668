// What a claim is about, and whether it is true. There is no guessing here.
#pragma once

#include <span>

#include "formula/formula.hpp"
#include "reader/constant.hpp"

namespace zmod::tool {

/// Whether the claim starts with this word, as `let` and `table` do.
[[nodiscard]] bool starts_with_word(std::string_view claim, std::string_view word);

/// For each claim, the constant on its line, or else the next: none if there is none, and several
/// if #if gives it several forms. `text` is what `contents` were read from.
[[nodiscard]] std::vector<std::span<const constant>> subjects_of(const file_contents& contents,
                                                                 std::string_view text);

/// The values that a formula or a table command gives for `subject`. A list or a command has a
/// length of its own. Refuses a number for an array, and `i` for a number.
[[nodiscard]] numbers claimed_values(std::string_view claim, const constant& subject,
                                     const formula_scope& names);

struct mismatch {
  std::size_t index;
  mpz_class expected;
};

/// The entries that are not as claimed, holes among them. An entry is both what is written and
/// what its declared type makes of that: (int16_t)0xFFFF is 65535 and -1.
[[nodiscard]] std::vector<mismatch> mismatches(const constant& subject, const numbers& claimed);

/// "1 entry", "2 entries".
[[nodiscard]] inline std::string counted(std::size_t count, const char* one, const char* many) {
  return fmt::format("{} {}", count, count == 1 ? one : many);
}

/// x as the source writes its numbers.
[[nodiscard]] std::string spelled(const mpz_class& x, const constant& like);

}  // namespace zmod::tool
