#include "io/drift.hpp"

#include <fmt/format.h>

#include <cerrno>
#include <cstring>

namespace zmod::tool {

drift_finder::drift_finder(const std::filesystem::path& path, bool is_text) : is_text_(is_text) {
  // Reading a pipe or a terminal would wait for ever.
  if (std::error_code problem;
      std::filesystem::is_other(path, problem) || std::filesystem::is_directory(path, problem)) {
    entry_difference_ = "cannot be read: it is not a regular file";
    return;
  }
  file_.open(path, std::ios::binary);
  if (!file_) entry_difference_ = fmt::format("cannot be read: {}", std::strerror(errno));
}

int drift_finder::peek() {
  while (position_ == buffer_.size() && file_) {
    std::string bytes(1 << 16, '\0');
    file_.read(bytes.data(), static_cast<std::streamsize>(bytes.size()));
    bytes.resize(static_cast<std::size_t>(file_.gcount()));
    buffer_.clear(), position_ = 0;
    is_text_ ? decoder_.feed(bytes, !file_, buffer_) : buffer_.swap(bytes);
  }
  return position_ == buffer_.size() ? end_of_file : static_cast<unsigned char>(buffer_[position_]);
}

bool drift_finder::take(char expected) {
  if (peek() != static_cast<unsigned char>(expected)) return false;
  ++position_;
  if (expected == '\n') ++line_;
  return true;
}

// After a difference outside the entries, both sides go on at their next line, so that a changed
// heading does not hide the first changed entry.
void drift_finder::write(std::string_view bytes) {
  for (const char c : bytes) {
    if (entry_difference_) return;
    if (!skipping_line_ && take(c)) continue;
    if (!line_difference_) line_difference_ = fmt::format("line {} differs", line_);
    skipping_line_ = c != '\n';
    while (c == '\n' && peek() != end_of_file && !take('\n')) ++position_;
  }
}

void drift_finder::write_entry(std::string_view bytes,
                               const std::function<std::string()>& describe) {
  if (skipping_line_) return write(bytes);
  if (entry_difference_) return;
  bool same = true;
  for (const char c : bytes) same = same && take(c);
  // An entry ends with its separator, so a number that only begins with the right digits differs.
  if (same) return;
  entry_difference_ = describe() + (is_text_ ? fmt::format(" (line {})", line_) : "");
}

std::optional<std::string> drift_finder::difference() {
  if (entry_difference_) return entry_difference_;
  if (line_difference_ || peek() == end_of_file) return line_difference_;
  return "there is more after the end of the table";
}

}  // namespace zmod::tool
