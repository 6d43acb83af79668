// The constants that an implementation of a prime field needs, and primes for transforms.
#pragma once

#include "zmod/constants.hpp"
#include "zmod/detail/primes/ntt_primes.hpp"
#include "zmod/detail/units/field_constants.hpp"

namespace zmod {

/// For arithmetic modulo an odd m in n limbs of w bits, with R = 2^(w n).
template <integer M>
struct reduction_constants {
  using barrett_type =
      std::conditional_t<digits_of<M> == 0, M, wide<detail::ceil_div(digits_of<M>, 64) * 64 + 64>>;

  std::size_t limbs = 0;            ///< n, the fewest limbs that hold m
  M r{};                            ///< R mod m
  M r2{};                           ///< R^2 mod m
  M r3{};                           ///< R^3 mod m
  std::uint64_t minus_inverse = 0;  ///< -1 / m mod 2^w
  barrett_type barrett{};           ///< floor(R^2 / m)
};

/// The same for a prime p, with p - 1 = 2^s t and t odd. No value is in Montgomery form.
template <integer P>
struct prime_field : reduction_constants<P> {
  std::size_t two_adicity = 0;  ///< s
  P generator{};                ///< The least primitive root g
  P root_of_unity{};            ///< g^t, of order 2^s
  P root_of_unity_inverse{};
};

/// The constants of Montgomery's and Barrett's reductions for limbs of 8, 16, 32 or 64 bits.
/// Requires an odd m > 1.
template <integer M>
[[nodiscard]] constexpr reduction_constants<value_t<M>> montgomery_constants(
    const M& m, std::size_t limb_bits = 64) {
  return detail::reduction_constants_of<reduction_constants<value_t<M>>>(m, limb_bits);
}

/// Those constants and the roots of unity of an odd prime p. Costs factoring p - 1.
template <integer P, guide_for<P> Guide = hints_for<P>>
[[nodiscard]] constexpr prime_field<value_t<P>> field_constants(const P& p,
                                                                std::size_t limb_bits = 64,
                                                                Guide&& known = {}) {
  return detail::guided<detail::field_constants_task<prime_field, reduction_constants>, P>(
      known, limb_bits, p);
}

/// The same, certain to be computed by the compiler. After P come the size of a limb, which may be
/// left out, and known primes of P - 1.
template <integer auto P, integer auto... LimbBitsAndKnown>
inline constexpr auto field_constants_v =
    detail::field_constant<detail::field_constants_task<prime_field, reduction_constants>, P,
                           LimbBitsAndKnown...>();

/// Which primes come first.
enum class prime_order { greatest_first, least_first };

/// The primes of exactly `bits` bits that are 1 modulo `order`, as a lazy range of T. Requires
/// order > 0, bits >= 2, and that T holds both.
template <integer T = std::uint64_t, integer N>
[[nodiscard]] constexpr auto ntt_primes(std::size_t bits, const N& order,
                                        prime_order which = prime_order::greatest_first) {
  return detail::now<detail::ntt_primes_task<T>>(bits, order, which == prime_order::least_first);
}

/// The same, for sizes at which the search may have to be stopped.
template <integer T = std::uint64_t, integer N, monitor_for<T> Monitor>
[[nodiscard]] auto ntt_primes(std::size_t bits, const N& order, prime_order which,
                              Monitor& watcher) {
  return detail::watched<detail::ntt_primes_task<T>>(watcher, bits, order,
                                                     which == prime_order::least_first);
}

}  // namespace zmod
