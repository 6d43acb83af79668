// fuzz: 10000 runs
#include <array>
#include <cstdint>
#include <cstdlib>

#include "claims/claims.hpp"
#include "io/text.hpp"
#include "reader/reader.hpp"

/// In any language, any bytes are refused, or give constants that lie within the text.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace zmod::tool;
  constexpr std::array names{"", "x.c", "x.rs", "x.go", "x.py", "x.v", "x.s", "x.asm", "x.csv"};
  try {
    const std::string text =
        decode_text(std::string(data, data + size), "input", bad_bytes::replace);
    const file_contents contents = read_constants(text, syntax_of(names[size % names.size()]));
    for (const constant& each : contents.constants)
      if (each.lines.size() != each.size() || each.place.begin >= text.size() ||
          (!each.holes.empty() && each.holes.rbegin()->first >= each.size()))
        std::abort();
    if (subjects_of(contents, text).size() != contents.claims.size()) std::abort();
  } catch (const failure&) {
    return 0;
  } catch (const text_error&) {
    return 0;
  }
  return 0;
}
