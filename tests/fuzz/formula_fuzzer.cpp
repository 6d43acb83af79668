// fuzz: 20000 runs
#include <cstdint>
#include <cstdlib>

#include "cli/number.hpp"
#include "formula/formula.hpp"

/// Any text is refused, or has a value within the limits. Written afresh, it means the same. What
/// stands before the last semicolon gives names.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace zmod::tool;
  const std::string text(data, data + size);
  static_cast<void>(split_fields(text));
  const arguments briefly{{}, {{"timeout", "0.02"}}};
  formula_scope names(briefly);
  const std::size_t last = text.rfind(';');
  std::string written;
  formula_value value;
  try {
    if (last != std::string::npos) names.let(text.substr(0, last));
    formula entry(text.substr(last + 1), names);
    value = entry.at(3);
    written = entry.text();
  } catch (const failure&) {
    return 0;
  }
  if (mpz_sizeinbase(value.number.get_mpz_t(), 2) > max_number_bits ||
      written.find_first_of("'\"\\\n") != std::string::npos ||
      written.find("*/") != std::string::npos)
    std::abort();
  try {
    formula again(written, formula_scope(briefly));
    if (again.text() != written || again.at(3).text() != value.text()) std::abort();
  } catch (const failure& problem) {
    // With its names written out, it may be nested too deeply.
    if (problem.code() != status::effort_spent && last == std::string::npos) std::abort();
  }
  return 0;
}
