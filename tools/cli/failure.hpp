// Exit statuses, and the exception that carries one.
#pragma once

#include <fmt/format.h>

#include <stdexcept>
#include <string>
#include <string_view>

#include "io/words.hpp"

namespace zmod::tool {

enum class status { answered = 0, no = 1, bad_input = 2, effort_spent = 3 };

class failure : public std::runtime_error {
 public:
  failure(status code, const std::string& message) : std::runtime_error(message), code_(code) {}
  [[nodiscard]] status code() const { return code_; }

 private:
  status code_;
};

template <class... Values>
[[noreturn]] void refuse(fmt::format_string<Values...> format, Values&&... values) {
  throw failure(status::bad_input, fmt::format(format, std::forward<Values>(values)...));
}

/// The exception being handled, as a failure. A closed pipe is thrown on.
[[nodiscard]] failure current_failure();

/// Writes "zmod: message" to standard error.
void complain(std::string_view message);

/// A user's text in quotes, shortened and without control characters, for a message.
[[nodiscard]] std::string quote(std::string_view text);

}  // namespace zmod::tool
