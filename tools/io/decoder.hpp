#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace zmod::tool {

struct text_encoding {
  std::size_t unit_bytes;
  bool big_endian;
};

/// Told from the start of a text.
[[nodiscard]] text_encoding encoding_of(std::string_view bytes);
/// The code unit that `bytes` start with.
[[nodiscard]] char32_t unit_at(std::string_view bytes, text_encoding form);

/// Turns bytes that arrive in pieces into UTF-8 with LF line ends. The encoding is told from the
/// first piece. Byte-order marks are dropped wherever they stand, since joined files have several.
class text_decoder {
 public:
  /// Appends to `out` all that can be decoded so far. `last` says that no more bytes follow.
  void feed(std::string_view bytes, bool last, std::string& out);

  /// The offsets in `out` at which the first malformed character, and the first NUL, became U+FFFD.
  [[nodiscard]] std::optional<std::size_t> first_malformed() const { return first_malformed_; }
  [[nodiscard]] std::optional<std::size_t> first_nul() const { return first_nul_; }

 private:
  void put(char32_t character, std::string& out);

  std::string pending_;
  std::size_t unit_bytes_ = 0;  // 0 until the encoding is known
  bool big_endian_ = false;
  bool after_cr_ = false;
  std::optional<std::size_t> first_malformed_;
  std::optional<std::size_t> first_nul_;
};

}  // namespace zmod::tool
