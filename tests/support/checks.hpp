#pragma once

#include <concepts>
#include <optional>
#include <string>
#include <vector>
#include <zmod/digits.hpp>
#include <zmod/error.hpp>

#include "support/catch.hpp"

/// One fact, checked by the compiler and again at run time.
#define CHECK_BOTH(...)       \
  static_assert(__VA_ARGS__); \
  CHECK(zmod::test::at_run_time([] { return static_cast<bool>(__VA_ARGS__); }))

#define CHECK_ERROR(code, ...) \
  CHECK(zmod::test::error_of([&] { static_cast<void>(__VA_ARGS__); }) == zmod::errc::code)

namespace zmod::test {

inline bool at_run_time(bool (*fact)()) { return fact(); }

template <std::invocable F>
std::optional<errc> error_of(F f) {
  try {
    f();
  } catch (const error& problem) {
    return problem.code();
  }
  return std::nullopt;
}

template <class T, class Range>
std::vector<T> to_vector(const Range& range) {
  return std::vector<T>(range.begin(), range.end());
}

/// A number, or the numbers of a range with spaces between.
template <class T>
std::string as_text(const T& x) {
  if constexpr (integer<T>) {
    return to_text(x);
  } else {
    std::string text;
    for (const auto& entry : x) text += (text.empty() ? "" : " ") + as_text(entry);
    return text;
  }
}

}  // namespace zmod::test
