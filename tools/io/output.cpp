#include "io/output.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <charconv>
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

fs::path real_folder(const fs::path& path) {
  std::error_code problem;
  return fs::canonical(path.has_parent_path() ? path.parent_path() : ".", problem);
}

/// As /dev/fd/1 does. The file behind it is somebody's stream, which is not ours to replace.
bool names_descriptor(const fs::path& path) {
  const fs::path folder = real_folder(path);
  return folder == "/dev/fd" ||
         (folder.string().starts_with("/proc/") && folder.filename() == "fd");
}

/// Where the links lead, though nothing may be there yet. A loop is left for `stat` to report.
fs::path followed(fs::path path) {
  std::error_code problem;
  for (int links = 0; links < 40 && fs::is_symlink(path, problem) && !names_descriptor(path);
       ++links)
    path = path.parent_path() / fs::read_symlink(path, problem);
  return path;
}

/// A descriptor of our own is duplicated, so that writing goes on at its position.
int open_stream(const fs::path& path) {
  if (!names_descriptor(path)) return open(path.c_str(), O_WRONLY | O_CLOEXEC);
  if (real_folder(path) != real_folder("/dev/fd/0"))
    return open(path.c_str(), O_WRONLY | O_APPEND | O_CLOEXEC);
  const std::string name = path.filename().string();
  int number = -1;
  if (std::from_chars(name.data(), name.data() + name.size(), number).ptr !=
      name.data() + name.size())
    number = -1;
  return fcntl(number, F_DUPFD_CLOEXEC, 0);
}

/// Only root may give a file away, but any member of its group may keep that.
bool give_to_owner(int descriptor, const struct stat& old) {
  struct stat now{};
  if (fstat(descriptor, &now) == 0 && now.st_uid == old.st_uid && now.st_gid == old.st_gid)
    return true;
  const bool keeps_group = fchown(descriptor, static_cast<uid_t>(-1), old.st_gid) == 0;
  return fchown(descriptor, old.st_uid, static_cast<gid_t>(-1)) == 0 && keeps_group;
}

}  // namespace

void descriptor_sink::fail() const {
  throw_if_interrupted();
  refuse("cannot write {}: {}", name_, std::strerror(errno));
}

void descriptor_sink::flush() {
  std::string pending = std::exchange(buffer_, {});
  for (std::string_view rest = pending; !rest.empty() && !abandoned_;) {
    const ssize_t written = ::write(descriptor_, rest.data(), rest.size());
    if (written < 0 && errno == EPIPE) throw closed_pipe{};
    if (written < 0 && !may_retry(descriptor_, POLLOUT)) fail();
    if (written > 0) rest.remove_prefix(static_cast<std::size_t>(written));
    abandoned_ = !rest.empty() && interrupted();
    if (abandoned_) throw_if_interrupted();
  }
  pending.clear();
  buffer_ = std::move(pending);
}

void descriptor_sink::flush_quietly(std::string_view last) noexcept {
  try {
    write(last);
    flush();
  } catch (...) {
    buffer_.clear();
  }
}

descriptor_sink& standard_output() {
  static descriptor_sink out(STDOUT_FILENO, "the output");
  return out;
}

replacement::replacement(const fs::path& path)
    : descriptor_sink(-1, path.string()), path_(followed(path)) {
  struct stat old{};
  const bool exists = stat(path.c_str(), &old) == 0;
  if (!exists && errno != ENOENT) fail();
  if (path_.filename().empty() || path_.filename() == "." || path_.filename() == "..")
    refuse("cannot write {}: it names a folder, not a file", name_);
  if (names_descriptor(path_) || (exists && !S_ISREG(old.st_mode))) {
    descriptor_ = open_stream(path_);
    if (descriptor_ < 0) fail();
    return;
  }
  create_temporary();
  if (exists) keeps_owner_ = give_to_owner(descriptor_, old);
  // Some file systems have no modes, and the contents matter more.
  static_cast<void>(
      fchmod(descriptor_, exists ? old.st_mode & (keeps_owner_ ? 07777 : 0777) : default_mode()));
}

void replacement::create_temporary() {
  std::error_code problem;
  if (path_.has_parent_path()) fs::create_directories(path_.parent_path(), problem);
  if (problem) refuse("cannot write {}: {}", name_, problem.message());
  std::string name = (path_.parent_path() / ".zmod-XXXXXX").string();
  descriptor_ = mkstemp(name.data());
  if (descriptor_ < 0) fail();
  temporary_ = name;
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
  if (!keeps_owner_) complain(name_ + " has a new owner or group: this user may not keep the old");
  return true;
}

void write_to(const std::string& path, const std::function<void(sink&)>& write) {
  if (path.empty() || path == "-") return write(standard_output());
  replacement file(path);
  write(file);
  file.commit();
}

}  // namespace zmod::tool
