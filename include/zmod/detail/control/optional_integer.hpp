// A member of a description that may be left out.
#pragma once

#include "zmod/detail/integers/wide.hpp"

namespace zmod {

/// An integer or nothing. Unlike std::optional, it may be part of a template argument.
template <integer T>
struct optional_integer {
  T value{};
  bool given = false;

  constexpr optional_integer() = default;
  template <integer X>
  constexpr optional_integer(const X& x) : value(detail::checked_cast<T>(x)), given(true) {}
};

}  // namespace zmod
