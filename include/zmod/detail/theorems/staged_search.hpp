#pragma once

#include <cstddef>
#include <type_traits>
#include <utility>
#include "zmod/detail/theorems/search.hpp"

// The search, spread over constant evaluations that each have a budget of their own, and the
// diagnostics for its outcomes.

namespace zmod::detail {

template <const auto& Claim>
inline constexpr std::size_t arity_of = std::remove_cvref_t<decltype(Claim)>::arity;

/// A search between two evaluations.
template <std::size_t Arity>
struct search_stage {
  search_position<Arity> position;
  number last;
  number span;  // the most values of the first variable in one evaluation
  // The most values of any variable in one evaluation. Zero: not even one case can be evaluated.
  number stride = 1024;

  [[nodiscard]] constexpr bool finished() const { return stride == 0 || position.finished(last); }
};

/// Values of the first variable tend to be dear, so each has an evaluation to itself, unless they
/// are so many that the instantiations would cost more.
template <std::size_t Arity>
constexpr search_stage<Arity> first_stage(number first, number last) {
  return {{{first}}, last, (last - first) / 2048 + 1};
}

template <class Theorem, class Stage>
constexpr Stage advanced(const Theorem& claim, Stage stage) {
  const number from = stage.position.values[0];
  const number last = stage.last - from < stage.span ? stage.last : from + stage.span - 1;
  stage.position = continue_search(claim, stage.position, last, stage.stride);
  return stage;
}

template <class Stage>
constexpr Stage with_shorter_stride(Stage stage) {
  stage.stride /= 32;
  return stage;
}

template <auto Stage>
struct reached {
  static constexpr auto stage = Stage;
};

// An evaluation that runs over the compiler's budget is no constant, which removes the first
// overload without an error. A default argument is evaluated once; Clang would evaluate the same
// expression three times in a return type.
template <const auto& Claim, auto Stage, auto Next = advanced(Claim, Stage)>
reached<Next> next_stage(int);
template <const auto& Claim, auto Stage>
reached<with_shorter_stride(Stage)> next_stage(...);

/// The stage after 2^Level evaluations, as a tree so that the depth stays logarithmic.
template <const auto& Claim, auto Stage, int Level>
constexpr auto after_stages() {
  if constexpr (Stage.finished()) {
    return reached<Stage>{};
  } else if constexpr (Level == 0) {
    return decltype(next_stage<Claim, Stage>(0)){};
  } else {
    using half = decltype(after_stages<Claim, Stage, Level - 1>());
    return decltype(after_stages<Claim, half::stage, Level - 1>()){};
  }
}

template <const auto& Claim, number First, number Last>
inline constexpr auto final_stage =
    decltype(after_stages<Claim, first_stage<arity_of<Claim>>(First, Last), 40>())::stage;

// The names below are what the user reads when a check is refused.

template <number First, number Last>
concept range_is_not_empty = First <= Last;

template <number First, number Last, number Least, number Greatest>
concept range_is_within_the_domain = Least <= First && Last <= Greatest;

template <const auto& Claim, number First, number Last>
concept range_contains_a_case = final_stage<Claim, First, Last>.stride == 0 ||
                                final_stage<Claim, First, Last>.position.refuted ||
                                final_stage<Claim, First, Last>.position.cases > 0;

/// A variable and its value, as a diagnostic shows them.
template <char Name, number Value>
struct with {};

template <const auto& Claim, class... Values>
auto claim_is_false() {
  static_assert(sizeof...(Values) == 0,
                "zmod: the claim is false; each with<variable, value> is part of its first "
                "counterexample (docs/troubleshooting.md)");
  return std::true_type{};
}

template <const auto& Claim, class... Values>
auto case_cannot_be_evaluated() {
  static_assert(
      sizeof...(Values) == 0,
      "zmod: the compiler cannot evaluate the case with<variable, value>. If it loops, "
      "make the loop a variable of the theorem with each<>, or use find_counterexample at "
      "run time; or else it overflows or divides by zero");
  return true;
}

/// The first case from `from` on, found by a search in which every case fails.
template <class Predicate, class... Variables, class Position>
constexpr Position next_case(const theorems::theorem<Predicate, Variables...>& claim,
                             const Position& from) {
  const auto never = [](number_for<Variables>...) { return false; };
  const theorems::theorem<decltype(never), Variables...> probe{"", "", claim.variables, never};
  return continue_search(probe, from, from.values[0], 1);
}

// If it is a domain that cannot be evaluated, only the variables before it are known.
template <const auto& Claim, auto From, auto Case = next_case(Claim, From)>
reached<Case.refuted ? Case : From> stuck_at(int);
template <const auto& Claim, auto From>
reached<From> stuck_at(...);

template <const auto& Claim, auto Case, std::size_t... Ix>
auto report_case(std::index_sequence<Ix...> /*variables*/)
    -> decltype(case_cannot_be_evaluated<Claim,
                                         with<Claim.variable_names[Ix], Case.values[Ix]>...>());

/// Where the search ended. It stops the build if that is at a case which is no constant.
template <const auto& Claim, number First, number Last>
constexpr auto search_result() {
  constexpr auto end = final_stage<Claim, First, Last>;
  if constexpr (end.stride == 0) {
    constexpr auto stuck = decltype(stuck_at<Claim, end.position>(0))::stage;
    static_cast<void>(sizeof(report_case<Claim, stuck>(std::make_index_sequence<stuck.known>{})));
  }
  return end.position;
}

/// Stops the build when the search ended in a counterexample. The deduced return types make the
/// compiler instantiate this at once, and leave a valid value, so that no second error follows.
template <const auto& Claim, number First, number Last, std::size_t... Ix>
auto assert_unrefuted(std::index_sequence<Ix...> /*variables*/) {
  constexpr auto end = search_result<Claim, First, Last>();
  if constexpr (end.refuted)
    static_cast<void>(
        sizeof(claim_is_false<Claim, with<Claim.variable_names[Ix], end.values[Ix]>...>()));
  return std::true_type{};
}

}  // namespace zmod::detail
