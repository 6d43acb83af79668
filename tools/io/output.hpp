// Writing, with every error seen, and files that are replaced whole or not at all.
#pragma once

#include <filesystem>
#include <functional>
#include <string>
#include <string_view>

namespace zmod::tool {

/// The reader has gone. That is no fault, so the program ends without a message.
struct closed_pipe {};

class sink {
 public:
  sink() = default;
  sink(const sink&) = delete;
  sink& operator=(const sink&) = delete;
  virtual ~sink() = default;

  virtual void write(std::string_view bytes) = 0;

  /// Writes the bytes of one entry of a table. `describe` says which it is, and its value.
  virtual void write_entry(std::string_view bytes, const std::function<std::string()>& describe) {
    static_cast<void>(describe);
    write(bytes);
  }
};

/// A buffer in front of a file descriptor. It must be flushed.
class descriptor_sink : public sink {
 public:
  descriptor_sink(int descriptor, std::string name)
      : descriptor_(descriptor), name_(std::move(name)) {}

  void write(std::string_view bytes) final {
    buffer_ += bytes;
    if (buffer_.size() >= 1 << 16) flush();
  }
  void flush();
  /// For use while another error is on its way to the user. `last` is written too.
  void flush_quietly(std::string_view last = {}) noexcept;

 protected:
  [[noreturn]] void fail() const;

  int descriptor_;
  std::string name_;

 private:
  std::string buffer_;
  bool abandoned_ = false;  // A signal cut a write short, so nothing may follow it.
};

[[nodiscard]] descriptor_sink& standard_output();

/// New contents for a file, written beside it. The file is untouched until `commit`. A link is
/// followed, missing folders are made, and the owner and mode are kept. A device, a pipe or an open
/// descriptor such as /dev/stdout is written to directly.
class replacement : public descriptor_sink {
 public:
  explicit replacement(const std::filesystem::path& path);
  ~replacement() override;

  /// Writes everything out. After this, only a rename is left that could fail.
  void finish();
  /// Replaces the file if the contents differ, and says whether they did.
  bool commit();

 private:
  void create_temporary();

  std::filesystem::path path_;
  std::string temporary_;
  bool keeps_owner_ = true;
};

/// Runs `write` on a replacement for `path`, or on standard output if `path` is empty or "-".
void write_to(const std::string& path, const std::function<void(sink&)>& write);

}  // namespace zmod::tool
