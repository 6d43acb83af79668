// Runs a plan at run time.
#pragma once

#include "zmod/detail/tables/plans/residues.hpp"

namespace zmod::detail {

/// Small targets, which are those with 32-bit limbs, have little stack.
inline constexpr size_t block_bytes = limb_bits == 32 ? 256 : 8192;

/// The values that are held at a time.
template <class V>
inline constexpr size_t block_length =
    std::bit_floor(sizeof(V) < block_bytes ? block_bytes / sizeof(V) : 1);

/// use(encode), where encode turns a value of the plan into a signed_entry.
template <plan P, class Use>
constexpr void with_encoder(const P& state, Use use) {
  if constexpr (encoded_plan<P>) {
    if constexpr (word<typename P::value>)
      if (suits_word_encoder(state.m, state.form)) return use(word_encoder(state.m, state.form));
    if (!state.form.is_plain())
      return use(run_time_encoder<typename P::value>(state.m, state.form));
  }
  use([](const typename P::value& x) { return entry_of(x); });
}

/// Bound 0 is below no entry, and bound 1 above none.
template <table_element T, plan P>
constexpr T bound_of(const P& state, size_t which) {
  T bound{};
  with_encoder(state, [&](const auto& encode) {
    if constexpr (requires { encode.bounds(); }) {
      if (!store(bound, encode.bounds()[which])) fail::value_does_not_fit_the_type();
    } else {
      if (!store(bound, encode(which == 0 ? state.least : state.greatest)))
        fail::value_does_not_fit_the_type();
    }
  });
  return bound;
}

/// The next `count` > 0 values, by the faster of the plan's ways.
template <plan P, context C>
constexpr void next_values(P& state, typename P::value* out, size_t count, C& ctx) {
  if constexpr (scattering_plan<P>) {
    if (scatter_pays(state, count)) {
      state.scatter(out, count, [&](u64 work) { return ctx.spend(work); });
      return;
    }
  }
  state.next(out, count);
  ctx.spend(count * state.cost());
}

/// Writes the next entries, as many as there is room for, and returns their number.
struct read_task {
  template <plan P, table_element T, context C>
  static constexpr size_t run(P* state, T* out, size_t room, C& ctx) {
    using V = typename P::value;
    const u64 left = state->size - state->index;
    const size_t count = left < room ? size_t(left) : room;
    if (!suits_elements<T>(*state)) fail::residues_have_different_moduli();
    if (count == 0 || ctx.stopped()) return 0;
    if constexpr (scattering_plan<P> && standard_integer<T>) {
      if (scatter_pays(*state, count)) {
        if (!state->scatter(out, count, [&](u64 work) { return ctx.spend(work); }))
          fail::value_does_not_fit_the_type();
        return count;
      }
    }
    with_encoder(*state, [&](const auto& encode) {
      V block[block_length<V>]{};
      const size_t most = state->cost() > 4096 ? ceil_div(block_length<V>, 32) : block_length<V>;
      for (size_t done = 0, length = 0; done < count && !ctx.stopped(); done += length) {
        next_values(*state, block, length = count - done < most ? count - done : most, ctx);
        for (size_t i = 0; i < length; ++i)
          if (!store(out[done + i], encode(block[i]))) fail::value_does_not_fit_the_type();
      }
    });
    return count;
  }
};

/// Hints are of no use once a table is prepared, but a monitor goes on watching.
template <class Reader, class Range, class Guide>
constexpr size_t read_guided(Reader& entries, Range& out, [[maybe_unused]] Guide& guide) {
  if constexpr (any_monitor<Guide>) {
    return entries.read(out, guide);
  } else {
    return entries.read(out);
  }
}

}  // namespace zmod::detail
