#include "cli/failure.hpp"

#include <unistd.h>

#include <new>
#include <zmod/error.hpp>

#include "io/output.hpp"

namespace zmod::tool {

failure current_failure() {
  try {
    throw;
  } catch (const failure& problem) {
    return problem;
  } catch (const error& problem) {
    const bool spent = problem.code() == errc::effort_exceeded;
    return {spent ? status::effort_spent : status::bad_input, problem.what()};
  } catch (const std::bad_alloc&) {
    return {status::effort_spent, "out of memory"};
  } catch (const std::exception& problem) {
    return {status::bad_input, problem.what()};
  }
}

void complain(std::string_view message) {
  static descriptor_sink errors(STDERR_FILENO, "a message");
  errors.flush_quietly(fmt::format("zmod: {}\n", message));
}

std::string quote(std::string_view text) {
  std::size_t length = text.size() <= 60 ? text.size() : 57;
  while (length < text.size() && length > 0 && (text[length] & 0xc0) == 0x80) --length;
  std::string shown(text.substr(0, length));
  for (char& c : shown)
    if (static_cast<unsigned char>(c) < 0x20 || c == 0x7f) c = '?';
  return "'" + shown + (length < text.size() ? "...'" : "'");
}

}  // namespace zmod::tool
