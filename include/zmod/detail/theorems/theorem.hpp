#pragma once

#include <concepts>
#include <cstddef>
#include <type_traits>
#include "zmod/detail/integers/errors.hpp"
#include "zmod/detail/theorems/domain.hpp"
#include "zmod/detail/theorems/hana.hpp"

// A theorem as a value: its variables with their domains, and its predicate.

namespace zmod::detail {

[[noreturn]] inline void theorem_has_no_variable_of_this_name() {
  raise(errc::bad_argument, "the theorem has no variable of this name");
}

/// Calls f with as many of the values, from the first on, as it takes.
template <class F, class... Values>
constexpr auto call_with_leading(const F& f, Values... values) {
  if constexpr (std::is_invocable_v<const F&, Values...>) {
    return f(values...);
  } else {
    static_assert(sizeof...(Values) > 0,
                  "zmod: a domain may depend only on the variables that come before it");
    return boost::hana::unpack(boost::hana::drop_back(boost::hana::make_tuple(values...)),
                               [&f](auto... fewer) { return call_with_leading(f, fewer...); });
  }
}

/// The domain of a variable that is bound to the result of F.
template <class F>
struct single_value {
  F compute;

  template <class... Values>
  constexpr theorems::interval operator()(Values... earlier) const {
    const number value = call_with_leading(compute, earlier...);
    return {value, value};
  }
};

struct no_condition {};

/// A named variable. `Source` is a domain, or a function that gives one.
template <char Name, class Source, class Condition = no_condition>
struct variable {
  static constexpr char name = Name;
  static constexpr bool has_condition = !std::is_same_v<Condition, no_condition>;

  Source source;
  Condition condition{};

  /// The same variable, limited to the values for which `test(earlier..., value)` is true.
  template <class Test>
    requires(!has_condition)
  [[nodiscard]] constexpr variable<Name, Source, Test> where(Test test) const {
    return {source, test};
  }

  template <class... Values>
  [[nodiscard]] constexpr variable_domain auto domain(Values... earlier) const {
    if constexpr (variable_domain<Source>) {
      return source;
    } else {
      return call_with_leading(source, earlier...);
    }
  }
};

template <class>
using number_for = number;

template <class Predicate, class... Variables>
concept returns_bool_for_one_number_per_variable =
    std::same_as<std::invoke_result_t<const Predicate&, number_for<Variables>...>, bool>;

template <char Name, char... Names>
inline constexpr int occurrences = (int{Name == Names} + ...);

template <char... Names>
concept variable_names_differ = ((occurrences<Names, Names...> == 1) && ...);

}  // namespace zmod::detail

namespace zmod::theorems {

/// A variable that takes each value of a domain. `source` is a domain, or a function that makes
/// one from the earlier variables; it may leave out the last of them.
template <char Name, class Source = interval>
[[nodiscard]] constexpr detail::variable<Name, Source> each(Source source = integers) {
  return {source};
}

/// A variable that has one value: `compute` of the earlier variables, of which it may leave out
/// the last. It is computed once for all the later variables, and shown in a counterexample.
template <char Name, class F>
[[nodiscard]] constexpr detail::variable<Name, detail::single_value<F>> let(F compute) {
  return {{compute}};
}

/// The variables of a theorem, outermost first. A check's range applies to the first.
template <class... Variables>
  requires(sizeof...(Variables) > 0 && detail::variable_names_differ<Variables::name...>)
[[nodiscard]] constexpr boost::hana::basic_tuple<Variables...> for_all(Variables... variables) {
  return boost::hana::basic_tuple<Variables...>{variables...};
}

/// A claim that `predicate` is true for all values of the variables.
template <class Predicate, class... Variables>
struct theorem {
  static constexpr std::size_t arity = sizeof...(Variables);
  static constexpr char variable_names[arity] = {Variables::name...};

  const char* name;
  const char* statement;
  boost::hana::basic_tuple<Variables...> variables;
  Predicate predicate;
};

template <class Predicate, class... Variables>
  requires detail::returns_bool_for_one_number_per_variable<Predicate, Variables...>
theorem(const char*, const char*, boost::hana::basic_tuple<Variables...>, Predicate)
    -> theorem<Predicate, Variables...>;

/// Values of a theorem's variables, in their order, for which its predicate is false.
template <std::size_t Arity>
struct counterexample {
  char names[Arity];
  number values[Arity];

  /// The value of the variable `name`. Requires that there is one.
  [[nodiscard]] constexpr number operator[](char name) const {
    for (std::size_t i = 0; i < Arity; ++i)
      if (names[i] == name) return values[i];
    detail::theorem_has_no_variable_of_this_name();
  }

  friend constexpr bool operator==(const counterexample&, const counterexample&) = default;
};

}  // namespace zmod::theorems

namespace zmod::detail {

template <class T>
inline constexpr bool is_theorem = false;
template <class Predicate, class... Variables>
inline constexpr bool is_theorem<theorems::theorem<Predicate, Variables...>> = true;

template <class T>
concept theorem_type = is_theorem<std::remove_cvref_t<T>>;

/// The least and greatest value that a check of `claim` may give to its first variable.
template <theorem_type Theorem>
constexpr theorems::interval checkable_range(const Theorem& claim) {
  const auto domain = boost::hana::at_c<0>(claim.variables).domain();
  return {domain.first, domain.last};
}

}  // namespace zmod::detail
