// Values that are certain to be computed by the compiler, within its default limits.
//
// Each is the function of the same name. Where the function would answer "none" or fail, the
// build stops and says why. `Primes` are known factors, as in `hints`.
#pragma once

#include "zmod/detail/diagnose.hpp"
#include "zmod/root_of_unity.hpp"
#include "zmod/roots.hpp"

namespace zmod {
namespace detail {

template <auto A, auto E, auto M>
struct powmod_job {
  static constexpr auto run(staged_context& ctx) { return detail::powmod(A, E, M, ctx); }
};

template <auto A, auto M>
struct inverse_job {
  static constexpr auto run(staged_context& ctx) {
    return required(detail::inverse(A, M, ctx), cause::no_inverse, ctx);
  }
};

template <auto N>
struct is_prime_job {
  static constexpr auto run(staged_context& ctx) { return detail::is_prime(N, ctx); }
};

template <auto M, auto... Primes>
struct phi_job {
  static constexpr auto run(staged_context& ctx) {
    return detail::phi(M, known_primes<decltype(M), Primes...>(ctx), ctx);
  }
};

template <auto M, auto... Primes>
struct carmichael_job {
  static constexpr auto run(staged_context& ctx) {
    return detail::carmichael(M, known_primes<decltype(M), Primes...>(ctx), ctx);
  }
};

template <auto A, auto M, auto... Primes>
struct order_job {
  static constexpr auto run(staged_context& ctx) {
    return required(detail::order(A, M, known_primes<decltype(M), Primes...>(ctx), ctx),
                    cause::no_order, ctx);
  }
};

template <auto A, auto N, auto M, auto... Primes>
struct has_order_job {
  static constexpr auto run(staged_context& ctx) {
    return detail::has_order(A, N, M, known_primes<decltype(M), Primes...>(ctx), ctx);
  }
};

template <auto M, auto... Primes>
struct primitive_root_job {
  static constexpr auto run(staged_context& ctx) {
    return required(detail::primitive_root(M, known_primes<decltype(M), Primes...>(ctx), ctx),
                    cause::no_primitive_root, ctx);
  }
};

template <auto G, auto M, auto... Primes>
struct is_primitive_root_job {
  static constexpr auto run(staged_context& ctx) {
    return detail::is_primitive_root(G, M, known_primes<decltype(M), Primes...>(ctx), ctx);
  }
};

template <auto N, auto P, auto... Primes>
struct root_of_unity_job {
  static constexpr auto run(staged_context& ctx) {
    return required(detail::root_of_unity(N, P, known_primes<decltype(P), Primes...>(ctx), ctx),
                    cause::no_root_of_unity, ctx);
  }
};

template <auto N, auto P, auto... Primes>
struct least_root_of_unity_job {
  static constexpr auto run(staged_context& ctx) {
    const auto root =
        detail::least_root_of_unity(N, P, known_primes<decltype(P), Primes...>(ctx), ctx);
    if (ctx.why() == cause::exhausted) ctx.restate(cause::long_search);
    return required(root, cause::no_root_of_unity, ctx);
  }
};

template <auto A, auto M, auto... Primes>
struct sqrt_mod_job {
  static constexpr auto run(staged_context& ctx) {
    return required(detail::sqrt_mod(A, M, known_primes<decltype(M), Primes...>(ctx), ctx),
                    cause::no_square_root, ctx);
  }
};

}  // namespace detail

/// A^E mod M.
template <integer auto A, integer auto E, integer auto M>
inline constexpr auto powmod_v = detail::staged_value<detail::powmod_job<A, E, M>>();

/// The inverse of A modulo M.
template <integer auto A, integer auto M>
inline constexpr auto inverse_v = detail::staged_value<detail::inverse_job<A, M>>();

/// Whether N is prime.
template <integer auto N>
inline constexpr auto is_prime_v = detail::staged_value<detail::is_prime_job<N>>();

/// Euler's function of M.
template <integer auto M, integer auto... Primes>
inline constexpr auto phi_v = detail::staged_value<detail::phi_job<M, Primes...>>();

/// Carmichael's function of M.
template <integer auto M, integer auto... Primes>
inline constexpr auto carmichael_v = detail::staged_value<detail::carmichael_job<M, Primes...>>();

/// The order of A modulo M.
template <integer auto A, integer auto M, integer auto... Primes>
inline constexpr auto order_v = detail::staged_value<detail::order_job<A, M, Primes...>>();

/// Whether the order of A modulo M is exactly N.
template <integer auto A, integer auto N, integer auto M, integer auto... Primes>
inline constexpr auto has_order_v =
    detail::staged_value<detail::has_order_job<A, N, M, Primes...>>();

/// The least primitive root modulo M.
template <integer auto M, integer auto... Primes>
inline constexpr auto primitive_root_v =
    detail::staged_value<detail::primitive_root_job<M, Primes...>>();

/// Whether G is a primitive root modulo M.
template <integer auto G, integer auto M, integer auto... Primes>
inline constexpr auto is_primitive_root_v =
    detail::staged_value<detail::is_primitive_root_job<G, M, Primes...>>();

/// The (P - 1) / N-th power of the least primitive root of the prime P.
template <integer auto N, integer auto P, integer auto... Primes>
inline constexpr auto root_of_unity_v =
    detail::staged_value<detail::root_of_unity_job<N, P, Primes...>>();

/// The least element of order N modulo the prime P.
template <integer auto N, integer auto P, integer auto... Primes>
inline constexpr auto least_root_of_unity_v =
    detail::staged_value<detail::least_root_of_unity_job<N, P, Primes...>>();

/// A square root of A modulo M; the smaller one when M is prime.
template <integer auto A, integer auto M, integer auto... Primes>
inline constexpr auto sqrt_mod_v = detail::staged_value<detail::sqrt_mod_job<A, M, Primes...>>();

}  // namespace zmod
