// From a table's template arguments to its sequence, or to one compile error.
#pragma once

#include "zmod/detail/tables/builder.hpp"
#include "zmod/detail/tables/index_sequences.hpp"

namespace zmod::detail {

/// One option. Options of the same `group` exclude each other.
struct table_option {
  enum class group { order, direction, sign, size_factor, root_order, radix, companion } in;
  u64 value = 0;
  companion kind = companion::none;
};

template <auto Factor>
struct scale_option {
  static constexpr auto factor = Factor;
};

enum class root_rule { least, from_generator };

template <class T>
concept option_type = std::same_as<std::remove_const_t<T>, table_option> ||
                      requires { T::factor; } || requires { T::centres; };

template <auto... Options>
constexpr table_options read_options() {
  table_options all;
  [[maybe_unused]] const auto read = [&](const auto& option) {
    all.centred |= requires { option.centres; };
    if constexpr (requires { option.in; }) {
      using group = table_option::group;
      all.bit_reversed |= option.in == group::order;
      all.inverted |= option.in == group::direction;
      all.normalised |= option.in == group::size_factor;
      if (option.in == group::root_order) all.root_order = option.value, all.cyclic = true;
      if (option.in == group::radix) all.montgomery_bits = u32(option.value);
      if (option.in == group::companion)
        all.kind = option.kind, all.companion_bits = u32(option.value);
    }
  };
  (read(Options), ...);
  return all;
}

template <auto... Options>
constexpr bool options_are_distinct() {
  unsigned sum = 0, all = 0;
  [[maybe_unused]] const auto read = [&](const auto& option) {
    constexpr unsigned sign = 1U << unsigned(table_option::group::sign);
    if constexpr (requires { option.centres; }) sum += sign, all |= sign;
    if constexpr (requires { option.in; })
      sum += 1U << unsigned(option.in), all |= 1U << unsigned(option.in);
  };
  (read(Options), ...);
  return sum == all;
}

template <bool Distinct, bool Reversible, bool Odd>
auto diagnose_options() {
  static_assert(Distinct, "zmod: two options of the table repeat or contradict each other");
  static_assert(Reversible, "zmod: bit_reversed needs a table of powers whose size is 2^k");
  static_assert(Odd, "zmod: times_inverse needs an odd modulus");
  return true;
}

/// What all tables of residues share: the modulus, the options and the common factor.
template <auto M, size_t Size, auto... Options>
struct residue_plan {
  using U = natural_t<decltype(M)>;
  static constexpr table_options options = read_options<Options...>();
  static constexpr U m = is_positive(M) ? magnitude(M) : U(1U);

  struct factor_job {
    static constexpr U run(staged_context& ctx) {
      ctx.require(is_positive(M), cause::bad_modulus);
      U scale = 1U % m;
      [[maybe_unused]] const auto read = [&](const auto& option) {
        if constexpr (requires { option.factor; })
          scale = mul_mod(scale, reduce(option.factor, m), m);
      };
      (read(Options), ...);
      return table_factor(scale, m, Size, options, ctx);
    }
  };
  static constexpr U factor = staged_value<factor_job>() % m;

  template <auto Base>
  static constexpr U base() {
    if constexpr (options.inverted) {
      return constant<inverse_task, Base, m>();
    } else {
      return reduce(Base, m);
    }
  }

  /// `Ordered` says that the table has an index that bit reversal makes sense for.
  template <bool Ordered>
  static constexpr bool valid_options() {
    constexpr bool distinct = options_are_distinct<Options...>();
    constexpr bool reversible = !options.bit_reversed || (Ordered && std::has_single_bit(Size));
    constexpr bool odd = options.kind != companion::times_inverse || is_odd(m);
    static_cast<void>(sizeof(diagnose_options<distinct, reversible, odd>()));
    return distinct && reversible && odd;
  }
};

template <auto Base, auto M, size_t Size, auto... Options>
struct power_plan : residue_plan<M, Size, Options...> {
  using common = residue_plan<M, Size, Options...>;
  static constexpr power_sequence<typename common::U> start{
      common::template base<Base>(), common::factor, common::m, Size, common::options.bit_reversed};
  static constexpr bool valid() { return common::template valid_options<true>(); }
};

template <auto Root, u64 Order, auto M>
struct principal_root_job {
  static constexpr bool run(staged_context& ctx) {
    return !is_positive(M) ||
           is_principal_root(reduce(Root, magnitude(M)), Order, magnitude(M), ctx);
  }
};

template <auto Root, u64 Order, auto M>
auto root_with_order() {
  static_assert(staged<principal_root_job<Root, Order, M>>.value,
                "zmod: the root does not have the order that the transform needs "
                "(root_with_order<root, order, modulus>)");
  return true;
}

template <auto Root, auto M, size_t Size, auto... Options>
constexpr auto ntt_root() {
  constexpr u64 order = ntt_root_order(Size == 0 ? 1 : Size, read_options<Options...>());
  if constexpr (integer<decltype(Root)>) {
    static_cast<void>(sizeof(root_with_order<Root, order, M>()));
    return Root;
  } else if constexpr (Root == root_rule::least) {
    return constant<least_root_of_unity_task, order, M>();
  } else {
    return constant<root_of_unity_task, order, M>();
  }
}

template <auto Base, auto M, size_t Size, auto... Options>
struct square_plan : residue_plan<M, Size, Options...> {
  using common = residue_plan<M, Size, Options...>;
  static constexpr square_sequence<typename common::U> start{common::template base<Base>(),
                                                             common::factor, common::m};
  static constexpr bool valid() { return common::template valid_options<false>(); }
};

template <auto Base, auto M, u32 Width, size_t Size, auto... Options>
struct window_plan : residue_plan<M, Size, Options...> {
  using common = residue_plan<M, Size, Options...>;
  static constexpr window_sequence<typename common::U> start{common::template base<Base>(),
                                                             common::factor, common::m, Width};
  static constexpr bool valid() { return common::template valid_options<false>(); }
};

template <auto M, size_t Size, auto... Options>
struct inverse_plan : residue_plan<M, Size, Options...> {
  using common = residue_plan<M, Size, Options...>;
  static constexpr inverse_sequence<typename common::U> start{common::factor, common::m};
  static constexpr bool valid() {
    static_assert(!common::options.inverted, "zmod: a table of inverses has no base to invert");
    return common::template valid_options<false>();
  }
};

/// A size as an argument of any integer type; 0, which is refused, if it is out of all range.
template <integer N>
constexpr size_t table_size(const N& n) {
  return can_hold<u32>(n) ? checked_cast<u32>(n) : 0;
}

/// A table with no options.
template <auto Sequence>
struct plain_plan {
  static constexpr auto start = Sequence;
  static constexpr table_options options{};
  static constexpr bool valid() { return true; }
};

template <auto G, auto P>
auto generator_of_prime() {
  constexpr bool prime = constant<is_prime_task, P>();
  static_assert(prime, "zmod: the modulus must be prime");
  static_assert(!prime || constant<is_primitive_root_task, G, (prime ? P : 2)>(),
                "zmod: the base is not a generator (generator_of_prime<base, modulus>)");
  return true;
}

template <auto G, auto P>
struct antilog_plan : power_plan<G, P, table_size(P - 1)> {
  static constexpr bool valid() { return sizeof(generator_of_prime<G, P>()) != 0; }
};

template <u32 G, u32 Polynomial, u32 Order>
auto generator_with_order() {
  static_assert(Order != 0 && Order == std::bit_floor(Polynomial) - 1,
                "zmod: the base is not a generator, or the polynomial is reducible "
                "(generator_with_order<base, polynomial, order>)");
  return true;
}

template <u32 G, u32 Polynomial, binary_field Field = binary_field{Polynomial < 2 ? 2 : Polynomial}>
struct binary_antilog_plan : plain_plan<binary_power_sequence{Field, G % Field.size}> {
  static constexpr size_t size = Field.size - 1;
  static constexpr bool valid() {
    return sizeof(generator_with_order<G, Polynomial, Field.order(G)>()) != 0;
  }
};

template <size_t Size>
auto diagnose_log_size() {
  static_assert(Size <= 1 << 17, "zmod: a table of logarithms has at most 2^17 entries");
  return true;
}

/// The inverse of the table `Powers`, in one evaluation.
template <standard_integer T, const auto& Powers>
constexpr auto build_log_table() {
  constexpr size_t size = Powers.size() + 1;
  stand_in<T, size> logs{};
  static_cast<void>(
      sizeof(diagnose_element<T, can_hold<T>(size - 2)>() && diagnose_log_size<size>()));
  if constexpr (size <= 1 << 17) {
    // GCC stores an array sparsely, and filling it in order first makes the scatter fast.
    for (T& entry : logs.entries) entry = 0;
    scatter_logs(Powers.entries, 0, size - 1, logs.entries, 0, size);
  }
  return logs;
}

template <u64 Segment, u64 Limit>
inline constexpr u64 primes_in_segment = prime_sequence::count_in_segment(Segment, Limit);

template <u64 Limit, size_t... K>
constexpr size_t count_primes(std::index_sequence<K...>) {
  size_t total = 0;
  for (const u64 count : {primes_in_segment<K, Limit>...}) total += size_t(count);
  return total;
}

}  // namespace zmod::detail
