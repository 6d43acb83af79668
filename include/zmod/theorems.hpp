// Theorems as values, checked case by case over a range. This is exhaustive checking, not proof.
// Needs Boost.Hana.
//
// The namespace zmod::theorems has the named theorems, the tuples `catalogue` and `false_claims` of
// them all, and the means to state your own:
//
//   constexpr theorem odd_squares{
//       "odd_squares", "a^2 = 1 (mod 8) for an odd a",
//       for_all(each<'a'>().where([](number a) { return a % 2 != 0; })),
//       [](number a) { return a * a % 8 == 1; }};
//
//   number                 The type of every variable; magnitudes stay below 2^62.
//   for_all(variables...)  The variables, outermost first. A check's range applies to the first.
//   each<'a'>(domain)      Takes each value of a domain, which may be a function of earlier ones.
//   .where(test)           Only the values for which test(earlier..., value) is true.
//   let<'n'>(function)     Has one value, computed from the earlier variables.
//   interval{first, last}, integers, positive_integers, residues_modulo(m), units_modulo(m)
//                          The domains.
//   counterexample         `found['a']` is the value of a variable.
#pragma once

#include "zmod/detail/theorems/catalogue.hpp"
#include "zmod/detail/theorems/staged_search.hpp"
#include "zmod/power.hpp"

namespace zmod {

/// Any `theorems::theorem`.
template <class T>
concept any_theorem = detail::theorem_type<T>;

/// The range from First to Last is not empty, lies in the first variable's domain, and has a case.
template <const auto& Claim, theorems::number First, theorems::number Last>
concept checkable =
    any_theorem<decltype(Claim)> && detail::range_is_not_empty<First, Last> &&
    detail::range_is_within_the_domain<First, Last, detail::checkable_range(Claim).first,
                                       detail::checkable_range(Claim).last> &&
    detail::range_contains_a_case<Claim, First, Last>;

/// The first counterexample to `Claim` whose first variable is from First to Last, if there is
/// one. A range that is empty, outside the domain or without a case does not compile.
template <const auto& Claim, theorems::number First, theorems::number Last>
  requires checkable<Claim, First, Last>
inline constexpr auto first_counterexample =
    detail::counterexample_at(Claim, detail::search_result<Claim, First, Last>());

/// Whether `Claim` is true in every case whose first variable is from First to Last.
template <const auto& Claim, theorems::number First, theorems::number Last>
  requires checkable<Claim, First, Last>
inline constexpr bool holds = !detail::search_result<Claim, First, Last>().refuted;

/// True, or else the build stops with the first counterexample in the compiler's message.
template <const auto& Claim, theorems::number First, theorems::number Last>
  requires checkable<Claim, First, Last>
inline constexpr bool must_hold = decltype(detail::assert_unrefuted<Claim, First, Last>(
    std::make_index_sequence<detail::arity_of<Claim>>{}))::value;

/// The same search at run time, in steps between which the caller can show progress or stop.
template <any_theorem Theorem>
class theorem_search {
 public:
  using number = theorems::number;

  /// The values that the first variable may take.
  [[nodiscard]] static constexpr theorems::interval domain(const Theorem& claim) {
    return detail::checkable_range(claim);
  }

  /// Requires first <= last, both in that domain. The claim must outlive the search.
  constexpr theorem_search(const Theorem& claim, number first, number last)
      : claim_(&claim), position_{{first}}, last_(last) {
    if (first > last || first < domain(claim).first || last > domain(claim).last)
      detail::fail::argument_is_invalid("the range is empty, or outside the theorem's domain");
  }

  [[nodiscard]] constexpr bool finished() const { return position_.finished(last_); }
  /// Goes on for about `stride` > 0 values of any variable. Requires that it is not finished.
  constexpr void advance(number stride) {
    position_ = detail::continue_search(*claim_, position_, last_, stride);
  }

  /// The claim holds where the first variable is below this.
  [[nodiscard]] constexpr number reached() const { return position_.values[0]; }
  /// How many cases were found true.
  [[nodiscard]] constexpr std::uint64_t cases() const { return position_.cases; }
  [[nodiscard]] constexpr auto counterexample() const {
    return detail::counterexample_at(*claim_, position_);
  }

 private:
  const Theorem* claim_;
  detail::search_position<Theorem::arity> position_;
  number last_;
};

/// The first counterexample, at run time. Requires first <= last, both in the domain.
template <any_theorem Theorem>
[[nodiscard]] constexpr auto find_counterexample(const Theorem& claim, theorems::number first,
                                                 theorems::number last) {
  theorem_search<Theorem> search(claim, first, last);
  while (!search.finished()) search.advance(theorems::integers.last);
  return search.counterexample();
}

}  // namespace zmod
