#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include <optional>
#include "zmod/detail/integers/errors.hpp"
#include "zmod/detail/theorems/domain.hpp"
#include "zmod/detail/theorems/hana.hpp"
#include "zmod/detail/theorems/theorem.hpp"

// The one search for a counterexample. It can stop and go on, which lets the compiler spread it
// over many evaluations, and the tool look at its clock.

namespace zmod::detail {

[[noreturn]] inline void variable_domain_reaches_2_to_the_62() {
  raise(errc::out_of_range, "a theorem's variables must stay below 2^62 in magnitude");
}

/// Where a search stands.
template <std::size_t Arity>
struct search_position {
  number values[Arity];     // of the next case, or of the counterexample
  std::size_t known = 1;    // how many of them count; the later variables start afresh
  std::uint64_t cases = 0;  // found true so far
  bool refuted = false;

  [[nodiscard]] constexpr bool finished(number last) const { return refuted || values[0] > last; }
};

/// One stretch of a search: nested loops over the variables, the first one outermost.
template <theorem_type Theorem>
class search_stretch {
 public:
  using position = search_position<Theorem::arity>;

  constexpr search_stretch(const Theorem& claim, const position& start, number last, number stride)
      : claim_(claim), position_(start), last_(last), steps_left_(stride) {}

  constexpr position run() {
    if (visit()) stop_at(last_ + 1);
    return position_;
  }

 private:
  /// Runs through the variable that follows `earlier`. False when the stretch ended there.
  template <class... Values>
  constexpr bool visit(const Values... earlier) {
    constexpr std::size_t index = sizeof...(Values);
    const auto& variable = boost::hana::at_c<index>(claim_.variables);
    const auto domain = variable.domain(earlier...);
    const number last = index == 0 ? last_ : domain.last;
    if (domain.first < -greatest_variable || last > greatest_variable)
      variable_domain_reaches_2_to_the_62();

    for (number from = starting_value(index, domain.first); from <= last;) {
      const number width = least(least(block_width, steps_left_), last - from + 1);
      const std::uint64_t block = admitted(variable, domain.members(from, width), from, earlier...);
      if (!visit_block(block, from, earlier...)) return false;
      from += width;
      steps_left_ -= least(width, steps_left_);
      if (steps_left_ == 0) return stop_at(earlier..., from);
    }
    return true;
  }

  /// Gives the next variable the value from + i for each bit i of `block`.
  template <class... Values>
  constexpr bool visit_block(std::uint64_t block, const number from, const Values... earlier) {
    if constexpr (sizeof...(Values) + 1 < Theorem::arity) {
      for (; block != 0; block &= block - 1)
        if (!visit(earlier..., from + std::countr_zero(block))) return false;
    } else {
      // This loop is where a check spends its time. The builtin spares the evaluator two calls.
      const auto& predicate = claim_.predicate;
      const auto count = static_cast<std::uint64_t>(std::popcount(block));
#ifdef __GNUC__
      while (block && predicate(earlier..., from + __builtin_ctzll(block))) block &= block - 1;
#else
      while (block && predicate(earlier..., from + std::countr_zero(block))) block &= block - 1;
#endif
      position_.cases += count;
      if (block != 0) {
        position_.cases -= static_cast<std::uint64_t>(std::popcount(block));
        position_.refuted = true;
        return stop_at(earlier..., from + std::countr_zero(block));
      }
    }
    return true;
  }

  /// `block` without the values that fail the variable's condition.
  template <class Variable, class... Values>
  static constexpr std::uint64_t admitted(const Variable& variable, std::uint64_t block,
                                          [[maybe_unused]] number from,
                                          [[maybe_unused]] Values... earlier) {
    if constexpr (Variable::has_condition)
      for (std::uint64_t rest = block; rest != 0; rest &= rest - 1)
        if (const int i = std::countr_zero(rest); !variable.condition(earlier..., from + i))
          block ^= std::uint64_t{1} << i;
    return block;
  }

  /// The value at which the last stretch left this variable, once; from then on `first`.
  constexpr number starting_value(std::size_t index, number first) {
    if (index >= position_.known) return first;
    if (index + 1 == position_.known) position_.known = 0;
    return position_.values[index];
  }

  template <class... Values>
  constexpr bool stop_at(Values... values) {
    position_.known = 0;
    ((position_.values[position_.known++] = values), ...);
    return false;
  }

  static constexpr number least(number a, number b) { return a < b ? a : b; }

  const Theorem& claim_;
  position position_;
  number last_;
  number steps_left_;
};

/// Goes on from `start` for about `stride` values of any variable, until the first variable
/// passes `last`, or to a counterexample. Always makes progress.
/// Requires stride > 0, and start.values[0] and `last` in the claim's checkable range.
template <theorem_type Theorem>
constexpr search_position<Theorem::arity> continue_search(
    const Theorem& claim, const search_position<Theorem::arity>& start, number last,
    number stride) {
  return search_stretch<Theorem>{claim, start, last, stride}.run();
}

template <theorem_type Theorem>
constexpr std::optional<theorems::counterexample<Theorem::arity>> counterexample_at(
    const Theorem& /*claim*/, const search_position<Theorem::arity>& position) {
  if (!position.refuted) return std::nullopt;
  theorems::counterexample<Theorem::arity> result{};
  for (std::size_t i = 0; i < Theorem::arity; ++i) {
    result.names[i] = Theorem::variable_names[i];
    result.values[i] = position.values[i];
  }
  return result;
}

}  // namespace zmod::detail
