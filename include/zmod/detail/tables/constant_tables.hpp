// From a description and template arguments to a table, or to one compile error.
#pragma once

#include "zmod/detail/arithmetic/binary_polynomials.hpp"
#include "zmod/detail/tables/builder.hpp"

namespace zmod {

/// As a template argument, it sets this member of a description's options.
template <auto Member, auto Value = true>
struct table_option {
  template <class Description>
    requires requires(Description& d) { d.options.*Member; }
  static constexpr void apply(Description& d) {
    d.options.*Member = Value;
  }
  using sets = table_option<Member>;
};

template <auto Factor>
struct scale_option {
  template <class Description>
    requires requires(Description& d) { d.scale; }
  static constexpr void apply(Description& d) {
    if (d.modulus != 0U)
      d.scale = detail::mul_mod(d.scale, detail::reduce(Factor, d.modulus), d.modulus);
  }
};

/// An option that a description of this type takes, or a known prime.
template <class Option, class Description>
concept option_for = integer<Option> || requires(Description& d) { Option::apply(d); };

namespace detail {

// The short forms take numbers of any types. Their descriptions have the natural type of the
// modulus, which is 0 if it is not positive.

template <integer M>
constexpr natural_t<M> described_modulus(const M& m) {
  return is_positive(m) ? magnitude(m) : natural_t<M>(0U);
}

template <integer A, integer M>
constexpr natural_t<M> residue_for(const A& a, const M& m) {
  return is_positive(m) ? reduce(a, magnitude(m)) : natural_t<M>(0U);
}

/// The second member is a size, or else a residue.
template <template <class> class Kind, integer M, integer Second>
constexpr auto describe(const M& m, const Second& second) {
  if constexpr (requires(Kind<natural_t<M>> d) { d.size; }) {
    return Kind<natural_t<M>>{described_modulus(m), second};
  } else {
    return Kind<natural_t<M>>{described_modulus(m), residue_for(second, m)};
  }
}

/// A base that is no integer is the rule to choose one.
template <template <class> class Kind, integer M, class Base, integer... Rest>
constexpr auto describe(const M& m, u64 count, const Base& base, const Rest&... rest) {
  if constexpr (integer<Base>) {
    return Kind<natural_t<M>>{described_modulus(m), count, residue_for(base, m), rest...};
  } else {
    return Kind<natural_t<M>>{described_modulus(m), count, {}, base};
  }
}

template <template <class> class Kind, integer P, integer... Operand>
constexpr auto describe_binary(const P& polynomial, u64 count, const Operand&... operand) {
  const natural_t<P> f = described_modulus(polynomial);
  return Kind<natural_t<P>>{f, count, (f == 0U ? f : now<gf2_mul_task>(operand, 1U, f))...};
}

/// In a type that holds both the width and the polynomial.
template <template <class> class Kind, u32 Width, integer P>
constexpr auto describe_crc(const P& polynomial) {
  using U = common_natural_t<P, least_unsigned<Width>>;
  return Kind<U>{is_negative(polynomial) ? 0 : Width, convert<U>(magnitude(polynomial))};
}

// A description comes as a type, since a diagnostic would spell out every member of a value.

template <auto Description>
struct as_given {
  static constexpr auto description = Description;
};
template <template <class> class Kind, auto... Arguments>
struct short_form {
  static constexpr auto description = describe<Kind>(Arguments...);
};

template <auto... Options, class Description>
constexpr Description with_options(Description description) {
  [[maybe_unused]] const auto apply = [&]<class Option>(const Option&) {
    if constexpr (!integer<Option>) Option::apply(description);
  };
  (apply(Options), ...);
  return description;
}

template <class A, class B>
concept set_the_same = std::same_as<typename A::sets, typename B::sets>;

template <class Option, class... All>
inline constexpr bool is_repeated = (0 + ... + int{set_the_same<Option, All>}) > 1;

/// The task that prepares one description. The modulus is its operand, so that primes known for it
/// are found as they are for any constant.
template <auto Description>
struct table_task {
  static constexpr size_t operands = 1;

  template <integer M>
  static constexpr auto run(const M& /*modulus*/, hints_for<M> known, staged_context& ctx) {
    return prepare_task::run(Description, known, ctx);
  }
};

template <class Description>
constexpr auto modulus_of(const Description& d) {
  if constexpr (requires { d.modulus; }) {
    return d.modulus;
  } else {
    return typename Description::value_type(1);
  }
}

/// The job with the integers among `Options` as its known primes.
template <class Job, auto... Options>
struct with_known_primes {
  using type = Job;
};
template <class Task, auto... Values, auto First, auto... Rest>
struct with_known_primes<job<Task, Values...>, First, Rest...>
    : with_known_primes<std::conditional_t<integer<decltype(First)>, job<Task, Values..., First>,
                                           job<Task, Values...>>,
                        Rest...> {};

template <staged_job Job>
struct prepared_by {
  static constexpr auto start = staged<Job>.value.state;
};

/// A value for a diagnostic: a plain number if it can be.
template <auto X>
inline constexpr auto shown = [] {
  if constexpr (can_hold<u64>(X)) {
    return convert<u64>(X);
  } else {
    return X;
  }
}();

template <class T, class Form, auto... Options>
constexpr auto build_table() {
  constexpr auto description = with_options<Options...>(Form::description);
  constexpr auto modulus = modulus_of(description);
  using Job = typename with_known_primes<job<table_task<description>, modulus>, Options...>::type;
  constexpr auto problem = staged<Job>.value.problem;
  // What is returned after an error, so that no second error follows.
  constexpr u64 size = staged<Job>.value.state.size;
  using stand_in = table<T, size != 0 && size <= 1 << 20 ? size : 1>;
  if constexpr ((is_repeated<decltype(Options), decltype(Options)...> || ...)) {
    static_cast<void>(sizeof(diagnose_table<fault::contradiction, modulus>()));
    return stand_in{};
  } else if constexpr (staged<Job>.why != cause::none) {
    static_cast<void>(sizeof(diagnose<staged<Job>.why, T, modulus>()));
    return stand_in{};
  } else if constexpr (problem.why != fault::none) {
    static_cast<void>(sizeof(diagnose_table<problem.why, shown<problem.values[0]>,
                                            shown<problem.values[1]>, shown<problem.values[2]>>()));
    return stand_in{};
  } else if constexpr (!suits_elements<T>(prepared_by<Job>::start)) {
    static_cast<void>(sizeof(diagnose_table<fault::foreign_residues, modulus>()));
    return stand_in{};
  } else {
    using entries = builder<T, prepared_by<Job>>;
    static_cast<void>(sizeof(diagnose_element<T, entries::fits()>()));
    return entries::joined();
  }
}

}  // namespace detail
}  // namespace zmod
