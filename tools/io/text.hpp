// The one place where the tool reads text. However it was saved (UTF-8, UTF-16 or UTF-32 in either
// byte order, with or without a byte-order mark; LF, CRLF or CR), it comes out as UTF-8 with LF.
#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>

#include "io/decoder.hpp"

namespace zmod::tool {

inline constexpr std::size_t max_file_bytes = std::size_t{64} << 20;
inline constexpr std::size_t max_line_bytes = std::size_t{1} << 20;

/// Input that cannot be read, is too large or is not text. The message names the file.
class text_error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// What to do with bytes that are no valid Unicode, as a legacy code page leaves them.
enum class bad_bytes { refuse, replace };

/// The text that `bytes` hold. `name` stands in error messages. A NUL character is always refused.
[[nodiscard]] std::string decode_text(std::string_view bytes, const std::string& name,
                                      bad_bytes policy = bad_bytes::refuse);

/// The text of a file of at most `limit` bytes; the path "-" is standard input.
[[nodiscard]] std::string read_text_file(const std::string& path,
                                         bad_bytes policy = bad_bytes::refuse,
                                         std::size_t limit = max_file_bytes);

struct text_line {
  std::string_view text;  ///< Without its line end. Valid until the next line is asked for.
  std::size_t number;     ///< From 1.
  bool too_long;          ///< The line was over the limit, and `text` is empty.
};

/// Reads a stream of any length in bounded memory, and hands out each line as soon as it has
/// arrived. Bad bytes and NUL become U+FFFD, so that one bad line does not end the stream.
class line_reader {
 public:
  /// `before_wait` runs before each read that may block, and again after a signal interrupts one:
  /// the place to flush answers, or to throw. The descriptor stays the caller's.
  explicit line_reader(int descriptor, std::function<void()> before_wait = {},
                       std::size_t limit = max_line_bytes);

  /// The next line, or nothing at the end. Throws text_error when the stream cannot be read.
  [[nodiscard]] std::optional<text_line> next();

 private:
  void refill();

  int descriptor_;
  std::function<void()> before_wait_;
  std::size_t limit_;
  text_decoder decoder_;
  std::string text_;
  std::size_t start_ = 0;
  std::size_t number_ = 0;
  bool ended_ = false;
};

}  // namespace zmod::tool
