// A plan is all that the library knows of one kind of table.
//
// A description (<zmod/table_kinds.hpp>) names its plan, a struct with these members:
//
//   prepare(description, checks)     makes the checks, and sets the size, bounds and state
//   write_formula(description, out)  says what entry i is
//   next(out, count)                 writes the next values
//   cost()                           the effort of one value
//
// builder.hpp runs a plan in the compiler, and reading.hpp at run time.
#pragma once

#include "zmod/detail/tables/checks.hpp"

namespace zmod::detail {

template <integer V>
struct table_plan {
  using value = V;

  u64 size = 0;
  u64 rows = 1;
  V least{}, greatest{};  // Bounds that follow from the description.
  u64 index = 0;          // Of the next value.
};

template <class P>
concept plan =
    std::derived_from<P, table_plan<typename P::value>> && requires(P& p, typename P::value* out) {
      p.next(out, size_t{});
      { p.cost() } -> std::convertible_to<u64>;
    };

/// A plan that is faster when it visits its group once and drops each value where it belongs.
/// `scatter(out, count, go_on)` does that for the next values, and says whether the type holds
/// them; it asks go_on(effort) now and then.
template <class P>
concept scattering_plan = plan<P> && P::scatters;

/// Whether one pass is cheaper than finding so many values one by one.
template <scattering_plan P>
constexpr bool scatter_pays(const P& p, size_t count) {
  return count * p.cost() >= 4 * p.size;
}

/// Cuts the `count` indices from `index` on into runs of up to `longest`, and calls
/// f(offset, length) with `index` at the start of each. A length is a power of two that divides its
/// start, so an index within a run shares no bit with that.
template <std::invocable<size_t, size_t> F>
constexpr void each_aligned_run(u64& index, size_t count, u64 longest, F f) {
  for (size_t done = 0, length = 0; done < count; done += length, index += length) {
    length = size_t{1} << trailing_zeros(u64{index | longest | std::bit_floor(count - done)});
    f(done, length);
  }
}

template <plan P, natural U>
struct prepared {
  P state{};
  refusal<U> problem{};
};

struct prepare_task {
  template <class Description, context C, integer M>
  static constexpr auto run(const Description& description, const hints<M>& known, C& ctx) {
    table_checks<M, C> checks{known, ctx};
    typename Description::plan state{};
    state.prepare(description, checks);
    return prepared<typename Description::plan, common_natural_t<M, u64>>{state, checks.problem};
  }
};

}  // namespace zmod::detail
