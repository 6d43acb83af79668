// fuzz: 20000 runs of cli/number.cpp
#include <cstdint>
#include <cstdlib>

#include "cli/failure.hpp"
#include "cli/number.hpp"

/// Any text is refused, or is a number within the limit that reads back as itself.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace zmod::tool;
  const std::string text(data, data + size);
  static_cast<void>(split_fields(text));
  mpz_class value;
  try {
    value = parse_number(text);
  } catch (const failure&) {
    return 0;
  }
  const std::size_t bits = mpz_sizeinbase(value.get_mpz_t(), 2);
  if (bits > max_number_bits || (bits < 2000 && parse_number(value.get_str()) != value))
    std::abort();
  return 0;
}
