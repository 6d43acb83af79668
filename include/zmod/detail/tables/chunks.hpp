// Builds a table of any length inside the compiler's default limits.
//
// Each chunk is a variable, so it has an evaluation budget of its own. The chunks are laid end to
// end and reinterpreted as one flat array by std::bit_cast, which costs the evaluator one step.
#pragma once

#include <bit>
#include <utility>

#include "zmod/detail/control/context.hpp"

namespace zmod {

/// The type of every table: a read-only, contiguous, random-access range.
template <class T, std::size_t Size>
struct table {
  using value_type = T;

  T entries[Size];

  [[nodiscard]] static constexpr std::size_t size() { return Size; }
  [[nodiscard]] static constexpr bool empty() { return false; }
  [[nodiscard]] constexpr const T* data() const ZMOD_DETAIL_BORROWED { return entries; }
  [[nodiscard]] constexpr const T* begin() const ZMOD_DETAIL_BORROWED { return entries; }
  [[nodiscard]] constexpr const T* end() const ZMOD_DETAIL_BORROWED { return entries + Size; }
  [[nodiscard]] constexpr const T& front() const ZMOD_DETAIL_BORROWED { return entries[0]; }
  [[nodiscard]] constexpr const T& back() const ZMOD_DETAIL_BORROWED { return entries[Size - 1]; }
  /// Requires i < size().
  [[nodiscard]] constexpr const T& operator[](std::size_t i) const ZMOD_DETAIL_BORROWED {
    return entries[i];
  }
  /// The same, with an error (`out_of_range`) for an index that is too large.
  [[nodiscard]] constexpr const T& at(std::size_t i) const ZMOD_DETAIL_BORROWED {
    if (i >= Size) detail::raise(errc::out_of_range, "the index is beyond the table");
    return entries[i];
  }

  friend bool operator==(const table&, const table&) = default;
};

namespace detail {

/// The longest chunk, a power of two, for entries of this cost each.
constexpr size_t chunk_length(u64 cost) {
  const u64 affordable = evaluation_budget / 4 / cost;
  return affordable >= 2048 ? 2048 : affordable == 0 ? 1 : size_t(std::bit_floor(affordable));
}

template <class Chunk, size_t Count, class Last>
struct chunks_in_a_row {
  Chunk whole[Count];
  Last last;
};

/// `Source::entries<From, Count>` is a table<T, Count>; this is the table of all of them.
template <class T, size_t From, size_t Size, size_t Length, class Source, size_t... K>
constexpr table<T, Size> join_chunks(std::index_sequence<K...>) {
  constexpr size_t done = sizeof...(K) * Length;
  if constexpr (done == 0) {
    return Source::template entries<From, Size>();
  } else {
    using row = chunks_in_a_row<table<T, Length>, sizeof...(K), table<T, Size - done>>;
    return std::bit_cast<table<T, Size>>(
        row{{Source::template entries<From + K * Length, Length>()...},
            Source::template entries<From + done, Size - done>()});
  }
}

template <size_t Size, size_t Length>
using whole_chunks = std::make_index_sequence<(Size - 1) / Length>;

}  // namespace detail
}  // namespace zmod
