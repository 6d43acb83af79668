// Theorems as values, checked case by case over a range. This is exhaustive checking, not proof.
// Needs Boost.Hana.
#pragma once

#include "zmod/detail/theorems/catalogue.hpp"
#include "zmod/detail/theorems/staged_search.hpp"

namespace zmod {
namespace detail {

template <const auto& Claim, number First, number Last>
concept checkable = theorem_type<decltype(Claim)> && range_is_not_empty<First, Last> &&
                    range_is_within_the_domain<First, Last, checkable_range(Claim).first,
                                               checkable_range(Claim).last> &&
                    range_contains_a_case<Claim, First, Last>;

}  // namespace detail

/// The first counterexample to `Claim` whose first variable is from First to Last, if there is
/// one. A range that is empty, outside the domain or without a case does not compile.
template <const auto& Claim, theorems::number First, theorems::number Last>
  requires detail::checkable<Claim, First, Last>
inline constexpr auto first_counterexample =
    detail::counterexample_at(Claim, detail::search_result<Claim, First, Last>());

/// Whether `Claim` is true in every case whose first variable is from First to Last.
template <const auto& Claim, theorems::number First, theorems::number Last>
  requires detail::checkable<Claim, First, Last>
inline constexpr bool holds = !detail::search_result<Claim, First, Last>().refuted;

/// True, or else the build stops with the first counterexample in the compiler's message.
template <const auto& Claim, theorems::number First, theorems::number Last>
  requires detail::checkable<Claim, First, Last>
inline constexpr bool must_hold = decltype(detail::assert_unrefuted<Claim, First, Last>(
    std::make_index_sequence<detail::arity_of<Claim>>{}))::value;

/// The same search at run time. Requires first <= last, both in the first variable's domain.
template <detail::theorem_type Theorem>
[[nodiscard]] constexpr auto find_counterexample(const Theorem& claim, theorems::number first,
                                                 theorems::number last) {
  const theorems::interval domain = detail::checkable_range(claim);
  if (first > last || first < domain.first || last > domain.last)
    detail::fail::argument_is_invalid("the range is empty, or outside the theorem's domain");
  detail::search_position<Theorem::arity> position{{first}};
  while (!position.finished(last))
    position = detail::continue_search(claim, position, last, detail::greatest_variable);
  return detail::counterexample_at(claim, position);
}

}  // namespace zmod
