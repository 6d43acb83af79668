// Builds a table of any length inside the compiler's default limits.
//
// Each chunk is a variable, so it has an evaluation budget of its own. The chunks are laid end to
// end and reinterpreted as one flat array by std::bit_cast, which costs the evaluator one step.
#pragma once

#include <array>
#include <bit>
#include <utility>

#include "zmod/detail/integers/bytes.hpp"
#include "zmod/detail/tables/residue_sequences.hpp"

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

constexpr bool is_table_size(size_t size) { return size > 0 && size <= size_t{1} << 20; }

template <class T>
inline constexpr bool is_limb_array = false;
template <unsigned_word Limb, size_t Count>
inline constexpr bool is_limb_array<std::array<Limb, Count>> = true;

/// An integer of fixed width, or a std::array of limbs, least significant first.
template <class T>
concept table_element = builtin_integer<T> || is_wide<T> || is_limb_array<T>;

/// Stores the entry, or says that T is too narrow.
template <table_element T, natural U>
constexpr bool store(T& out, const signed_entry<U>& entry) {
  if constexpr (is_limb_array<T>) {
    if (entry.minus || bit_length(entry.size) > 8 * sizeof(T)) return false;
    out = limb_array<typename T::value_type, std::tuple_size_v<T>>(entry.size);
  } else {
    if (!holds_value<T>(entry.size, entry.minus && entry.size != 0U)) return false;
    out = traits_of<T>::make(convert<natural_t<T>>(entry.size), entry.minus);
  }
  return true;
}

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

// Tables from sequences. `Plan::start` is the sequence, and `Plan::options` its encoding.

template <class T, size_t Count, sequence S>
struct chunk {
  S rest;
  table<T, Count> values{};
  bool fits = true;
};

/// Whether a chunk of powers can be computed in one expression for each entry.
template <class T, class Plan>
constexpr bool has_short_path() {
  using S = std::remove_const_t<decltype(Plan::start)>;
  if constexpr (standard_integer<T> && word<typename S::natural> &&
                std::same_as<S, power_sequence<typename S::natural>>) {
    constexpr auto m = Plan::start.m;
    return Plan::options.kind == companion::none && bit_length(m) <= limb_bits &&
           (Plan::options.centred ? std::is_signed_v<T> && can_hold<T>(m / 2U)
                                  : can_hold<T>(m - 1U));
  }
  return false;
}

/// The first powers of a plan, without its factor.
template <class Plan, size_t Count>
inline constexpr auto bare_powers = [] {
  auto sequence = Plan::start;
  table<typename decltype(sequence)::natural, Count> powers{};
  sequence.factor = 1U % sequence.m;
  sequence.next(powers.entries, Count);
  return powers;
}();

/// Every chunk is a multiple of the bare powers. As one list of expressions with constant operands
/// it needs no loop and no store, which are most of what the evaluator would spend.
template <class T, class Plan, class D, D... Power>
constexpr table<T, sizeof...(Power)> multiples(const D first) {
  constexpr D m = Plan::start.m, below = Plan::options.centred ? (m - 1) / 2 : 0;
  if constexpr (below == 0) {
    return {{T(first * Power % m)...}};
  } else {
    return {{T((first * Power + below) % m - below)...}};
  }
}

template <class T, class Plan, size_t... Ix>
constexpr table<T, sizeof...(Ix)> power_chunk(u64 first, std::index_sequence<Ix...>) {
  using D = std::conditional_t<bit_length(Plan::start.m) <= 32, u64, double_limb>;
  return multiples<T, Plan, D, bare_powers<Plan, sizeof...(Ix)>.entries[Ix]...>(first);
}

template <class T, size_t Count, class Plan, sequence S>
constexpr chunk<T, Count, S> next_chunk(const S& from) {
  using U = typename S::natural;
  chunk<T, Count, S> result{from};
  if constexpr (has_short_path<T, Plan>()) {
    const U first = mul_mod(from.factor, from.power_at(from.index), from.m);
    result.values = power_chunk<T, Plan>(first, std::make_index_sequence<Count>{});
    result.rest.index += Count;
  } else {
    auto& out = result.values.entries;
    U values[Count]{};
    result.rest.next(values, Count);
    if constexpr (Plan::options.kind == companion::none && !Plan::options.centred) {
      for (size_t i = 0; i < Count; ++i) result.fits &= store<T, U>(out[i], {values[i]});
    } else {
      using Roomy = natural_of_width<bit_length(Plan::start.m) + Plan::options.companion_bits + 1>;
      const encoder<Roomy> encode(convert<Roomy>(from.m), Plan::options);
      for (size_t i = 0; i < Count; ++i)
        result.fits &= store(out[i], encode(convert<Roomy>(values[i])));
    }
  }
  return result;
}

template <class T, class Plan>
struct sequence_source {
  static constexpr size_t length = chunk_length(
      has_short_path<T, Plan>() ? 1
                                : Plan::start.cost() + 4 + 4 * sizeof(T) / 8 +
                                      (Plan::options.kind != companion::none ? 40 : 0));

  template <size_t From, size_t Count>
  static constexpr auto make() {
    if constexpr (From == 0) {
      return next_chunk<T, Count, Plan>(Plan::start);
    } else {
      return next_chunk<T, Count, Plan>(part<From - length, length>.rest);
    }
  }
  // Its type is deduced, so it is instantiated where it is first named. The chunks are named in
  // order, so each finds the one before it ready, and the instantiation depth stays constant.
  template <size_t From, size_t Count>
  static constexpr auto part = make<From, Count>();

  template <size_t From, size_t Count>
  static constexpr const table<T, Count>& entries() {
    return part<From, Count>.values;
  }

  template <size_t Size, size_t... K>
  static constexpr bool all_fit(std::index_sequence<K...>) {
    constexpr size_t done = sizeof...(K) * length;
    constexpr bool each[] = {part<K * length, length>.fits..., part<done, Size - done>.fits};
    bool all = true;
    for (const bool fits : each) all &= fits;
    return all;
  }
};

/// What is returned after an error, so that no second error follows.
template <class T, size_t Size>
using stand_in = table<T, is_table_size(Size) ? Size : 1>;

// These are reported as `diagnose` is.

template <size_t Size>
auto diagnose_size() {
  static_assert(is_table_size(Size),
                "zmod: a table has from 1 to 2^20 entries; the zmod program writes larger ones");
  return true;
}

template <class T, bool Fits>
auto diagnose_element() {
  static_assert(Fits, "zmod: the element type is too narrow for the values of the table");
  return true;
}

template <table_element T, size_t Size, class Plan>
constexpr auto build_table() {
  static_cast<void>(sizeof(diagnose_size<Size>()));
  if constexpr (!is_table_size(Size) || !Plan::valid()) {
    return stand_in<T, Size>{};
  } else {
    using source = sequence_source<T, Plan>;
    constexpr whole_chunks<Size, source::length> chunks;
    static_cast<void>(sizeof(diagnose_element<T, source::template all_fit<Size>(chunks)>()));
    return join_chunks<T, 0, Size, source::length, source>(chunks);
  }
}

}  // namespace detail
}  // namespace zmod
