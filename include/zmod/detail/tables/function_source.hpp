// Tables from a user's function, whose cost is unknown.
#pragma once

#include "zmod/detail/tables/build_errors.hpp"
#include "zmod/detail/tables/chunks.hpp"

namespace zmod::detail {

// The type of a function's first parameter; size_t if it is generic or overloaded.
template <class Result, class First, class... Rest>
First first_parameter(Result (*)(First, Rest...));
template <class Result, class Object, class First, class... Rest>
First first_parameter(Result (Object::*)(First, Rest...) const);

template <class Function>
auto index_of(const Function& f, int) -> decltype(first_parameter(&Function::operator()));
template <class Function>
auto index_of(const Function& f, long) -> decltype(first_parameter(f));
size_t index_of(...);

template <auto Function>
using index_t = std::remove_cvref_t<decltype(index_of(Function, 0))>;

template <class T>
concept number_like = std::is_arithmetic_v<T> || std::is_enum_v<T>;

/// Stores x, and says whether it is still the same number. Rounding between floating-point types
/// and taking a truth value change nothing.
template <class T, class X>
constexpr bool store_unchanged(T& out, const X& x) {
  if constexpr (integer<T> && integer<X>) {
    if (!can_hold<T>(x)) return false;
    out = checked_cast<T>(x);
  } else if constexpr (number_like<X> && (number_like<T> || int128<T>) && !std::same_as<T, bool> &&
                       !(std::is_floating_point_v<T> && std::is_floating_point_v<X>)) {
    out = static_cast<T>(x);
    return static_cast<X>(out) == x && (out < T{}) == (x < X{});
  } else {
    out = x;
  }
  return true;
}

template <class T, bool Unchanged>
auto diagnose_results() {
  static_assert(Unchanged,
                "zmod: the element type cannot hold a result of the function: widen it, or round "
                "or wrap the result yourself");
  return true;
}

template <class Index, size_t Size>
constexpr bool counts_to() {
  if constexpr (integer<Index>) return can_hold<Index>(Size - 1);
  return !std::same_as<Index, bool> || Size <= 2;
}

template <class Index, size_t Size>
auto diagnose_index() {
  static_assert(counts_to<Index, Size>(),
                "zmod: the function's parameter is too narrow for the indices of the table");
  return true;
}

template <class T, auto Function>
struct function_source {
  template <size_t Count>
  struct results {
    table<T, Count> values{};
    bool unchanged = true;
  };

  template <size_t From, size_t Count>
  static constexpr results<Count> compute() {
    results<Count> all;
    for (size_t i = 0; i < Count; ++i)
      all.unchanged &= store_unchanged(all.values.entries[i],
                                       Function(static_cast<index_t<Function>>(From + i)));
    return all;
  }

  /// A chunk that overruns the budget is no constant, and is split. One entry that fails is
  /// evaluated in the open, so that the compiler says why.
  template <size_t From, size_t Count>
  static constexpr table<T, Count> make() {
    if constexpr (Count == 1 || requires {
                    typename std::bool_constant<(static_cast<void>(compute<From, Count>()), true)>;
                  }) {
      constexpr results<Count> all = compute<From, Count>();
      static_cast<void>(sizeof(diagnose_results<T, all.unchanged>()));
      return all.values;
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

template <class T, auto Function, size_t Size>
constexpr auto build_function_table() {
  if constexpr (Size == 0 || Size > 1 << 20) {
    static_cast<void>(sizeof(diagnose_table<fault::too_long_to_compile, Size>()));
    return table<T, 1>{};
  } else if constexpr (counts_to<index_t<Function>, Size>()) {
    return join_chunks<T, 0, Size, 1024, function_source<T, Function>>(whole_chunks<Size, 1024>{});
  } else {
    static_cast<void>(sizeof(diagnose_index<index_t<Function>, Size>()));
    return table<T, Size>{};
  }
}

}  // namespace zmod::detail
