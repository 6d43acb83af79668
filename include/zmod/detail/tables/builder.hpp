// Runs a plan in the compiler. `Source::start` is the plan, prepared.
#pragma once

#include "zmod/detail/tables/multiples.hpp"

namespace zmod::detail {

template <class Source>
using plan_of = std::remove_const_t<decltype(Source::start)>;

template <class Source>
constexpr bool is_plain() {
  if constexpr (encoded_plan<plan_of<Source>>) return Source::start.form.is_plain();
  return true;
}

template <class Source>
constexpr auto make_encoder() {
  constexpr auto& start = Source::start;
  if constexpr (suits_word_encoder(start.m, start.form)) {
    return word_encoder(start.m, start.form);
  } else {
    return encoder<natural_of_width<bit_length(start.m) + start.form.in_place.bits + 1>>(
        start.m, start.form);
  }
}

/// Whether the bounds show that T holds every entry, so that none need be checked.
template <class T, class Source>
constexpr bool holds_all() {
  T slot{};
  if constexpr (is_plain<Source>()) {
    return store(slot, entry_of(Source::start.least)) &&
           store(slot, entry_of(Source::start.greatest));
  } else {
    const auto bounds = make_encoder<Source>().bounds();
    return store(slot, bounds[0]) && store(slot, bounds[1]);
  }
}

enum class method { one_by_one, word_multiples, wide_multiples };

template <class T, class Source>
constexpr method method_for() {
  using P = plan_of<Source>;
  if constexpr (requires { Source::start.power_at(0); }) {
    if (is_wide<typename P::value> && is_odd(Source::start.m) && Source::start.size > 64)
      return method::wide_multiples;
    if (standard_integer<T> && suits_word_encoder(Source::start.m, Source::start.form) &&
        holds_all<T, Source>())
      return method::word_multiples;
  }
  return method::one_by_one;
}

/// Whether a wide value of type V has the same bytes as a T.
template <class T, class V>
inline constexpr bool same_bytes = is_wide<V> && sizeof(T) == sizeof(V) && !residue_element<T> &&
                                   (is_wide<T> || std::endian::native == std::endian::little);

template <class T, size_t Count, plan P>
struct chunk {
  P rest;
  table<T, Count> entries{};
  bool fits = true;
};

template <class Source, class T, size_t Count, plan P, class V>
constexpr void store_all(chunk<T, Count, P>& result, const table<V, Count>& values) {
  auto& out = result.entries.entries;
  if constexpr (!is_plain<Source>()) {
    constexpr auto encode = make_encoder<Source>();
    for (size_t i = 0; i < Count; ++i) result.fits &= store(out[i], encode(values.entries[i]));
  } else if constexpr (std::same_as<T, V> || (same_bytes<T, V> && holds_all<T, Source>())) {
    result.entries = std::bit_cast<table<T, Count>>(values);
  } else if constexpr (standard_integer<T> && standard_integer<V> && holds_all<T, Source>()) {
    for (size_t i = 0; i < Count; ++i) out[i] = T(values.entries[i]);
  } else {
    for (size_t i = 0; i < Count; ++i) result.fits &= store(out[i], entry_of(values.entries[i]));
  }
}

template <class T, size_t Count, class Source, plan P>
constexpr chunk<T, Count, P> next_chunk(const P& from) {
  constexpr method way = method_for<T, Source>();
  chunk<T, Count, P> result{from};
  if constexpr (way == method::one_by_one) {
    table<typename P::value, Count> values{};
    result.rest.next(values.entries, Count);
    store_all<Source>(result, values);
  } else {
    const auto first = mul_mod(from.factor, from.power_at(from.index), from.m);
    if constexpr (way == method::word_multiples) {
      result.entries = word_multiples<T, Source>(first, std::make_index_sequence<Count>{});
    } else {
      store_all<Source>(result, wide_multiples<Source>(first, std::make_index_sequence<Count>{}));
    }
    result.rest.index += Count;
  }
  return result;
}

template <class T, class Source>
constexpr u64 entry_cost() {
  constexpr auto& start = Source::start;
  u64 encoding_cost = 0;
  if constexpr (!is_plain<Source>()) {
    const u64 words = ceil_div(bit_length(start.m) + start.form.in_place.bits + 1, 64);
    const bool cheap = start.form.in_place.kind == companion::none;
    encoding_cost = suits_word_encoder(start.m, start.form) ? 2
                    : cheap                                 ? 4 * words
                                                            : 40 + words * words;
  }
  if (method_for<T, Source>() == method::word_multiples) return 1 + encoding_cost;
  const bool copied = is_plain<Source>() && same_bytes<T, typename plan_of<Source>::value> &&
                      holds_all<T, Source>();
  const u64 share = method_for<T, Source>() == method::wide_multiples ? 2 : 1;
  if (residue_element<T>) encoding_cost += 2 * product_cost(magnitude(start.greatest)) + 4;
  return start.cost() / share + (copied ? 0 : 4 + sizeof(T) / 2) + encoding_cost;
}

template <class T, class Source>
struct plan_chunks {
  static constexpr size_t length = chunk_length(entry_cost<T, Source>());

  template <size_t From, size_t Count>
  static constexpr auto make() {
    if constexpr (From == 0) {
      return next_chunk<T, Count, Source>(Source::start);
    } else {
      return next_chunk<T, Count, Source>(part<From - length, length>.rest);
    }
  }
  // Its type is deduced, so it is instantiated where it is first named. The chunks are named in
  // order, so each finds the one before it ready, and the instantiation depth stays constant.
  template <size_t From, size_t Count>
  static constexpr auto part = make<From, Count>();

  template <size_t From, size_t Count>
  static constexpr const table<T, Count>& entries() {
    return part<From, Count>.entries;
  }

  static constexpr size_t size = Source::start.size;
  using whole = whole_chunks<size, length>;

  template <size_t... K>
  static constexpr bool all_fit(std::index_sequence<K...>) {
    constexpr size_t done = sizeof...(K) * length;
    constexpr bool each[] = {part<K * length, length>.fits..., part<done, size - done>.fits};
    bool all = true;
    for (const bool one : each) all &= one;
    return all;
  }
  static constexpr bool fits() { return all_fit(whole{}); }
  static constexpr table<T, size> joined() {
    return join_chunks<T, 0, size, length, plan_chunks>(whole{});
  }
};

template <class Source>
struct powers_of {
  static constexpr auto start = Source::start.powers;
};

template <class Source>
inline constexpr auto all_entries = [] {
  static_assert(plan_chunks<u32, Source>::fits());
  return plan_chunks<u32, Source>::joined();
}();

/// A table that is scattered, in one evaluation.
template <class T, class Source>
struct scattered {
  static constexpr size_t size = Source::start.size;

  static constexpr auto make() {
    chunk<T, size, plan_of<Source>> result{Source::start};
    T* const out = result.entries.entries;
    if constexpr (requires { Source::start.powers; }) {
      // GCC stores an array sparsely, and filling it in order first makes the scatter fast.
      for (size_t i = 0; i < size; ++i) out[i] = 0;
      result.rest.place_logs(out, size, all_entries<powers_of<Source>>.entries, 0, size - 1);
      result.fits = result.rest.finish(out, size);
    } else {
      result.fits = result.rest.scatter(out, size, [](u64) { return true; });
    }
    return result;
  }
  static constexpr auto all = make();

  static constexpr bool fits() { return all.fits; }
  static constexpr table<T, size> joined() { return all.entries; }
};

template <class T, class Source>
using builder = std::conditional_t<scattering_plan<plan_of<Source>> && standard_integer<T> &&
                                       (Source::start.size <= 1 << 17),
                                   scattered<T, Source>, plan_chunks<T, Source>>;

}  // namespace zmod::detail
