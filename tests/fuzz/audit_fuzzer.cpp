// fuzz: 300 runs
#include <array>
#include <cstdint>
#include <cstdlib>

#include "audit/annotate.hpp"
#include "audit/report.hpp"
#include "io/text.hpp"

/// Any bytes are refused, or give findings that point inside their constants, and annotating them
/// only adds bytes.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace zmod::tool;
  static const formula_scope engine;
  static audit::survey plain(engine, 0, [](const source_file&) {});
  static audit::survey with_modulus(engine, 97, [](const source_file&) {});
  constexpr std::array names{"", "x.c", "x.py", "x.s"};
  const std::string bytes(data, data + size);
  try {
    audit::audited_file file{{"-", syntax_of(names[size % names.size()]), true},
                             decode_text(bytes, "input", bad_bytes::replace),
                             {}};
    file.contents = contents_of(file.file, file.text);
    (size % 5 == 0 ? with_modulus : plain).examine({&file, 1});
    static_cast<void>(audit::report_on(file, {size % 2 == 0, true, true, true}));
    const std::string annotated = audit::annotated(file, bytes, engine);
    std::size_t at = 0;
    for (const char byte : bytes)
      if ((at = annotated.find(byte, at) + 1) == 0) std::abort();
  } catch (const failure&) {
    return 0;
  } catch (const text_error&) {
    return 0;
  }
  return 0;
}
