#include <cstdint>
#include <cstdlib>

#include "audit/recognise.hpp"
#include "cli/failure.hpp"
#include "io/text.hpp"

/// Any bytes are refused, or give findings that point inside their arrays.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace zmod::tool;
  try {
    const std::string text =
        decode_text(std::string(data, data + size), "input", bad_bytes::replace);
    for (const array_readings& readings : find_arrays(text)) {
      for (const auto& [array, pattern] : best_reading(readings, size % 4 == 0 ? 97 : 0, [] {})) {
        if (array->values.size() < least_array_size || array->lines.size() != array->values.size())
          std::abort();
        if (pattern && !pattern->wrong.empty() &&
            pattern->wrong.back().first >= array->values.size())
          std::abort();
      }
    }
  } catch (const failure&) {
    return 0;
  } catch (const text_error&) {
    return 0;
  }
  return 0;
}
