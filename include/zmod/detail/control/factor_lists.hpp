// Lists of primes that are tried as divisors before any search. They are guesses: a factorer uses
// one only if it divides and is prime. <zmod/proof.hpp> documents `factors_for`.
#pragma once

#include "zmod/detail/integers/literal.hpp"

namespace zmod {

template <auto P>
struct factors_for {};

namespace detail {

/// For each prime, the count of its 64-bit words and then those, least significant first. A count
/// of 0 ends it.
using packed_primes = const u64*;

inline constexpr u64 no_primes[] = {0};

template <size_t Size>
struct packed_words {
  u64 words[Size]{};
};

template <integer... Primes>
constexpr auto pack(const Primes&... primes) {
  packed_words<(1 + ... + (1 + ceil_div(digits_of<Primes>, 64)))> all;
  size_t at = 0;
  [[maybe_unused]] const auto add = [&](const natural auto& prime) {
    const size_t count = ceil_div(bit_length(prime), 64);
    if (prime < 2U) return;
    all.words[at++] = count;
    for (size_t i = 0; i < count; ++i) all.words[at++] = word_at(prime, i);
  };
  (add(magnitude(primes)), ...);
  return all;
}

/// At run time, the lists of the whole program form a chain. Each joins it before main starts.
struct linked_list_of_primes {
  static inline const linked_list_of_primes* first = nullptr;

  explicit linked_list_of_primes(packed_primes listed) noexcept : primes(listed), next(first) {
    first = this;
  }

  packed_primes primes;
  const linked_list_of_primes* next;
};

template <auto... Primes>
struct listed_primes {
  static constexpr auto packed = pack(Primes...);
  static inline const linked_list_of_primes link{packed.words};
  // Taking its address makes it exist in every program that has the list.
  using linked = std::integral_constant<const linked_list_of_primes*, &link>;
};

template <auto X>
inline constexpr auto as_variable = X;

/// The list for the prime P, which is a wide of any width.
template <auto P>
constexpr packed_primes list_for(packed_primes otherwise) {
  using listed = factors_for<in_least_width<as_variable<P>>()>;
  if constexpr (requires { listed::packed; }) {
    return listed::packed.words;
  } else {
    return otherwise;
  }
}

/// In the compiler, a list is found by the value of an operand: P, P - 1 or 2 P.
template <auto X>
constexpr packed_primes list_for_operand(packed_primes otherwise) {
  if constexpr (requires { requires is_wide<natural_t<decltype(X)>>; }) {
    constexpr auto x = magnitude(X);
    return list_for<x>(list_for<x + 1U>(list_for<(x >> 1)>(otherwise)));
  } else {
    return otherwise;
  }
}

}  // namespace detail
}  // namespace zmod
