#include "io/output.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstdlib>
#include <cstring>
#include <fstream>
#include <iterator>
#include <utility>

#include "cli/failure.hpp"
#include "cli/watch.hpp"

namespace zmod::tool {
namespace {

namespace fs = std::filesystem;

bool same_contents(const fs::path& a, const fs::path& b) {
  std::ifstream first(a, std::ios::binary), second(b, std::ios::binary);
  using bytes = std::istreambuf_iterator<char>;
  return first && second && std::equal(bytes(first), bytes(), bytes(second), bytes());
}

mode_t default_mode() {
  const mode_t mask = umask(0);
  umask(mask);
  return 0666 & ~mask;
}

}  // namespace

void descriptor_sink::fail() const { refuse("cannot write {}: {}", name_, std::strerror(errno)); }

void descriptor_sink::flush() {
  std::string pending = std::exchange(buffer_, {});
  for (std::string_view rest = pending; !rest.empty();) {
    const ssize_t written = ::write(descriptor_, rest.data(), rest.size());
    if (written < 0 && errno == EPIPE) throw closed_pipe{};
    if (written < 0 && errno != EINTR) fail();
    if (written < 0) throw_if_interrupted();
    if (written > 0) rest.remove_prefix(static_cast<std::size_t>(written));
  }
  pending.clear();
  buffer_ = std::move(pending);
}

void descriptor_sink::flush_quietly() noexcept {
  try {
    flush();
  } catch (...) {
    buffer_.clear();
  }
}

descriptor_sink& standard_output() {
  static descriptor_sink out(STDOUT_FILENO, "the output");
  return out;
}

replacement::replacement(const fs::path& path) : descriptor_sink(-1, path.string()), path_(path) {
  struct stat old{};
  const bool exists = stat(path.c_str(), &old) == 0;
  if (exists && !S_ISREG(old.st_mode)) {
    descriptor_ = open(path.c_str(), O_WRONLY | O_CLOEXEC);
    if (descriptor_ < 0) fail();
    return;
  }
  std::error_code problem;
  for (int links = 0; links < 40 && fs::is_symlink(path_, problem); ++links)
    path_ = path_.parent_path() / fs::read_symlink(path_, problem);
  if (path_.has_parent_path()) fs::create_directories(path_.parent_path(), problem);
  std::string name = (path_.parent_path() / ".zmod-XXXXXX").string();
  descriptor_ = mkstemp(name.data());
  if (descriptor_ < 0) fail();
  temporary_ = name;
  // Some file systems have no modes, and the contents matter more.
  static_cast<void>(fchmod(descriptor_, exists ? old.st_mode & 0777 : default_mode()));
}

replacement::~replacement() {
  if (descriptor_ >= 0) close(descriptor_);
  if (!temporary_.empty()) unlink(temporary_.c_str());
}

void replacement::finish() {
  if (descriptor_ < 0) return;
  flush();
  if (!temporary_.empty() && fsync(descriptor_) != 0) fail();
  if (close(std::exchange(descriptor_, -1)) != 0) fail();
}

bool replacement::commit() {
  finish();
  if (temporary_.empty()) return true;
  if (same_contents(temporary_, path_)) return false;
  if (std::rename(temporary_.c_str(), path_.c_str()) != 0) fail();
  temporary_.clear();
  return true;
}

void write_to(const std::string& path, const std::function<void(sink&)>& write) {
  if (path.empty() || path == "-") return write(standard_output());
  replacement file(path);
  write(file);
  file.commit();
}

}  // namespace zmod::tool
