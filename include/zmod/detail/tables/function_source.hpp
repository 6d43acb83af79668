// Tables from a user's function, whose cost is unknown.
#pragma once

#include "zmod/detail/tables/builder.hpp"

namespace zmod::detail {

template <class T, auto F>
struct function_source {
  template <size_t From, size_t Count>
  static constexpr table<T, Count> compute() {
    table<T, Count> values{};
    for (size_t i = 0; i < Count; ++i) {
      if constexpr (integer<T> && integer<decltype(F(i))>) {
        values.entries[i] = narrow<T>(F(From + i));
      } else {
        values.entries[i] = F(From + i);
      }
    }
    return values;
  }

  /// A chunk that overruns the budget is no constant, and is split. One entry that fails is
  /// evaluated in the open, so that the compiler says why.
  template <size_t From, size_t Count>
  static constexpr table<T, Count> make() {
    if constexpr (Count == 1 || requires {
                    typename std::bool_constant<(static_cast<void>(compute<From, Count>()), true)>;
                  }) {
      return compute<From, Count>();
    } else {
      constexpr size_t length = ceil_div(Count, 16);
      return join_chunks<T, From, Count, length, function_source>(whole_chunks<Count, length>{});
    }
  }
  template <size_t From, size_t Count>
  static constexpr table<T, Count> part = make<From, Count>();

  template <size_t From, size_t Count>
  static constexpr const table<T, Count>& entries() {
    return part<From, Count>;
  }
};

}  // namespace zmod::detail
