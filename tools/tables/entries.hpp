// The entries of a series on their way out: one by one, or as a nested array.
#pragma once

#include "io/output.hpp"
#include "tables/kinds.hpp"

namespace zmod::tool {

using spelling = std::function<std::string(const mpz_class&)>;
template <class Result>
using entry_function = std::function<Result(const mpz_class& value, std::uint64_t index)>;

/// Shows the progress, and stops at Ctrl-C.
void each_entry(const series& part, const entry_function<void>& visit);

/// Writes `text` of each entry, so that a drift check can name the one that differs.
void write_entries(sink& out, const series& part, const entry_function<std::string>& text);

/// The entry's index in each dimension.
[[nodiscard]] std::vector<std::uint64_t> indices_of(const series& part, std::uint64_t index);
/// For messages: "entry 5", "entry [1][5]", "r2" or "r2[3]".
[[nodiscard]] std::string entry_name(const series& part, std::uint64_t index);

[[nodiscard]] std::string decimal(const mpz_class& x);
[[nodiscard]] std::size_t widest(const series& part, const spelling& literal);
/// How many entries of this width stand on a line: as many as fit 100 characters, in powers of two.
[[nodiscard]] std::size_t columns_for(std::size_t width);

struct array_style {
  char open = '{', close = '}';
  std::string margin = {};  ///< Before the line that closes the array.
  std::string step = "    ";
  bool aligns = true;  ///< Whether entries are padded on the left to the width.
  bool ends_in_comma = true;
};

/// Writes the series from its opening bracket to its closing one, or a single value bare, and
/// then `end`.
void write_array(sink& out, const series& part, const spelling& literal, std::size_t width,
                 const array_style& style, const std::string& end);

}  // namespace zmod::tool
