// Compares what would be written with a file, in constant memory.
#pragma once

#include <fstream>
#include <optional>

#include "io/decoder.hpp"
#include "io/output.hpp"

namespace zmod::tool {

/// Text is compared after decoding, so a checkout with CRLF line ends has not drifted.
class drift_finder : public sink {
 public:
  drift_finder(const std::filesystem::path& path, bool is_text);

  void write(std::string_view bytes) override;
  void write_entry(std::string_view bytes, const std::function<std::string()>& describe) override;

  /// After the last write: the first entry that differs, or else the first line, or nothing.
  [[nodiscard]] std::optional<std::string> difference();

 private:
  static constexpr int end_of_file = -1;
  int peek();
  bool take(char expected);

  std::ifstream file_;
  bool is_text_;
  text_decoder decoder_;
  std::string buffer_;
  std::size_t position_ = 0, line_ = 1;
  bool skipping_line_ = false;
  std::optional<std::string> entry_difference_, line_difference_;
};

}  // namespace zmod::tool
