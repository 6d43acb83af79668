#include "io/text.hpp"

#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdio>
#include <memory>
#include <system_error>
#include <utility>

#include "cli/watch.hpp"

namespace zmod::tool {
namespace {

using block = std::array<char, std::size_t{1} << 16>;

[[noreturn]] void cannot_read(const std::string& name) {
  throw text_error("cannot read " + name + ": " + std::generic_category().message(errno));
}

/// What has arrived, without waiting for a full block; empty at the end of the stream.
std::string_view read_some(int descriptor, block& buffer, const std::string& name,
                           const std::function<void()>& before_wait = {}) {
  for (;;) {
    if (before_wait) before_wait();
    throw_if_interrupted();
    const ssize_t count = ::read(descriptor, buffer.data(), buffer.size());
    if (count >= 0) return {buffer.data(), static_cast<std::size_t>(count)};
    if (!may_retry(descriptor, POLLIN)) cannot_read(name);
  }
}

void check_characters(const text_decoder& decoder, std::string_view text, const std::string& name,
                      bad_bytes policy) {
  const auto place = [&](std::size_t offset) {
    const std::string_view before = text.substr(0, offset);
    return name + ":" + std::to_string(std::count(before.begin(), before.end(), '\n') + 1);
  };
  if (const auto offset = decoder.first_nul()) {
    throw text_error(place(*offset) + ": a NUL byte; this is a binary file, not text");
  }
  if (const auto offset = decoder.first_malformed(); offset && policy == bad_bytes::refuse) {
    throw text_error(place(*offset) + ": bytes that are not Unicode; save the file as UTF-8");
  }
}

void check_size(std::size_t size, std::size_t limit, const std::string& name) {
  if (size <= limit) return;
  const bool whole_mib = limit % (1U << 20) == 0;
  throw text_error(
      name + " is larger than the limit of " +
      (whole_mib ? std::to_string(limit >> 20) + " MiB" : std::to_string(limit) + " bytes"));
}

std::string read_all(int descriptor, const std::string& name, bad_bytes policy, std::size_t limit) {
  std::string text;
  struct stat status{};
  if (::fstat(descriptor, &status) == 0 && S_ISREG(status.st_mode)) {
    check_size(static_cast<std::size_t>(status.st_size), limit, name);
    text.reserve(static_cast<std::size_t>(status.st_size));
  }
  text_decoder decoder;
  block buffer;
  for (std::size_t total = 0;;) {
    const std::string_view bytes = read_some(descriptor, buffer, name);
    total += bytes.size();
    check_size(total, limit, name);
    decoder.feed(bytes, bytes.empty(), text);
    check_characters(decoder, text, name, policy);
    if (bytes.empty()) return text;
  }
}

}  // namespace

std::string decode_text(std::string_view bytes, const std::string& name, bad_bytes policy) {
  std::string text;
  text_decoder decoder;
  decoder.feed(bytes, true, text);
  check_characters(decoder, text, name, policy);
  return text;
}

std::string read_text_file(const std::string& path, bad_bytes policy, std::size_t limit) {
  if (path == "-") return read_all(STDIN_FILENO, "standard input", policy, limit);
  const std::unique_ptr<std::FILE, int (*)(std::FILE*)> file(std::fopen(path.c_str(), "rb"),
                                                             std::fclose);
  throw_if_interrupted();
  if (!file) cannot_read(path);
  return read_all(::fileno(file.get()), path, policy, limit);
}

line_reader::line_reader(int descriptor, std::function<void()> before_wait, std::size_t limit)
    : descriptor_(descriptor), before_wait_(std::move(before_wait)), limit_(limit) {}

std::optional<text_line> line_reader::next() {
  bool too_long = false;
  std::size_t end = text_.find('\n', start_);
  while (end == std::string::npos && !ended_) {
    text_.erase(0, std::exchange(start_, 0));
    if (text_.size() > limit_) {
      too_long = true;
      text_.clear();
    }
    const std::size_t searched = text_.size();
    refill();
    end = text_.find('\n', searched);
  }
  if (end == std::string::npos && start_ == text_.size() && !too_long) return std::nullopt;
  end = std::min(end, text_.size());
  const std::string_view line = std::string_view(text_).substr(start_, end - start_);
  start_ = std::min(end + 1, text_.size());
  too_long = too_long || line.size() > limit_;
  return text_line{too_long ? std::string_view() : line, ++number_, too_long};
}

void line_reader::refill() {
  block buffer;
  const std::string_view bytes = read_some(descriptor_, buffer, "the input", before_wait_);
  ended_ = bytes.empty();
  decoder_.feed(bytes, ended_, text_);
}

}  // namespace zmod::tool
