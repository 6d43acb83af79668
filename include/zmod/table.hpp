// Tables that the compiler builds, of up to 2^20 entries, within its default limits.
//
// Bind one by reference, `constexpr auto& t = zmod::power_table<...>;`, and the program has a
// single read-only copy. T is a built-in integer, a wide, or a std::array of unsigned limbs, least
// significant first; a T too narrow for the values is a compile error.
#pragma once

#include "zmod/bytes.hpp"
#include "zmod/constants.hpp"
#include "zmod/detail/tables/function_source.hpp"
#include "zmod/detail/tables/plans.hpp"
#include "zmod/representation.hpp"

namespace zmod {

// Options, in any order. An entry is made in this order: index, power, factors, sign, companion.

/// Entry i has the exponent bitrev(i). The size must be a power of two.
inline constexpr detail::table_option bit_reversed{detail::table_option::group::order};
/// The base is replaced by its inverse, as an inverse transform needs.
inline constexpr detail::table_option inverted{detail::table_option::group::direction};
/// Entries are multiplied by 2^Bits.
template <std::uint32_t Bits>
inline constexpr detail::table_option montgomery{detail::table_option::group::radix, Bits};
/// Entries are multiplied by Factor.
template <integer auto Factor>
inline constexpr detail::scale_option<Factor> scaled{};
/// Entries are divided by the size of the table.
inline constexpr detail::table_option normalised{detail::table_option::group::size_factor};
// `centred` is an option too: entries lie in (-m/2, m/2], not in [0, m).
/// floor(x 2^Bits / m) stands in place of each x in [0, m).
template <std::uint32_t Bits>
inline constexpr detail::table_option shoup{detail::table_option::group::companion, Bits,
                                            detail::companion::shoup};
/// x 2^Bits / m, rounded to the nearest, stands in place of each entry x.
template <std::uint32_t Bits>
inline constexpr detail::table_option barrett{detail::table_option::group::companion, Bits,
                                              detail::companion::barrett};
/// x / m mod 2^Bits stands in place of each entry x; in two's complement if `centred`.
template <std::uint32_t Bits>
inline constexpr detail::table_option times_inverse{detail::table_option::group::companion, Bits,
                                                    detail::companion::times_inverse};
/// For ntt_table: the root's order is the size, not twice the size.
inline constexpr detail::table_option cyclic{detail::table_option::group::root_order};
/// For ntt_table: the root's order is Order.
template <std::uint64_t Order>
  requires(Order > 0)
inline constexpr detail::table_option root_order{detail::table_option::group::root_order, Order};

/// As the root of an ntt_table: the least element of the order needed.
inline constexpr auto least_root = detail::root_rule::least;
/// As the root of an ntt_table: the power of the least primitive root that has the order needed.
inline constexpr auto generator_root = detail::root_rule::from_generator;

/// Entry i is Base^i mod M.
template <detail::table_element T, integer auto Base, integer auto M, std::size_t Size,
          detail::option_type auto... Options>
inline constexpr auto power_table =
    detail::build_table<T, Size, detail::power_plan<Base, M, Size, Options...>>();

/// power_table, and the build stops unless Root has the order that the transform needs: twice the
/// size by default. Root may also be `least_root` or `generator_root`.
template <detail::table_element T, auto Root, integer auto M, std::size_t Size,
          detail::option_type auto... Options>
inline constexpr auto ntt_table = detail::build_table<
    T, Size,
    detail::power_plan<detail::ntt_root<Root, M, Size, Options...>(), M, Size, Options...>>();

/// 1 / N mod M, written as the options say: the factor that ends an inverse transform.
template <detail::table_element T, integer auto M, integer auto N,
          detail::option_type auto... Options>
inline constexpr T ntt_scale = power_table<T, 1, M, 1, scaled<inverse_v<N, M>>, Options...>[0];

/// Entry i is Base^(2^i) mod M.
template <detail::table_element T, integer auto Base, integer auto M, std::size_t Size,
          detail::option_type auto... Options>
inline constexpr auto square_table =
    detail::build_table<T, Size, detail::square_plan<Base, M, Size, Options...>>();

/// Entry j 2^Width + d is Base^(d 2^(j Width)) mod M, for j < Windows. A power of Base is then
/// the product of one entry for each Width-bit digit d of its exponent.
template <detail::table_element T, integer auto Base, integer auto M, std::size_t Windows,
          std::uint32_t Width, detail::option_type auto... Options>
  requires(Width >= 1 && Width <= 20)
inline constexpr auto window_table =
    detail::build_table<T, (Windows << Width),
                        detail::window_plan<Base, M, Width, (Windows << Width), Options...>>();

/// Entry i is 1 / i mod M, or 0 where i is no unit.
template <detail::table_element T, integer auto M, std::size_t Size = detail::table_size(M),
          detail::option_type auto... Options>
inline constexpr auto inverse_table =
    detail::build_table<T, Size, detail::inverse_plan<M, Size, Options...>>();

/// The P - 1 powers of G, which must generate the units modulo the prime P.
template <detail::table_element T, integer auto G, integer auto P>
inline constexpr auto antilog_table =
    detail::build_table<T, detail::table_size(P - 1), detail::antilog_plan<G, P>>();

/// Entry x is the logarithm of x to the generator G modulo the prime P <= 2^17; entry 0 is 0.
template <standard_integer T, integer auto G, integer auto P>
inline constexpr auto log_table = detail::build_log_table<T, antilog_table<std::uint32_t, G, P>>();

/// The 2^k - 1 powers of G, which must generate GF(2^k). Bit i of G and of the Polynomial is the
/// coefficient of x^i: AES has 3 and 0x11B.
template <detail::table_element T, std::uint32_t G, std::uint32_t Polynomial>
inline constexpr auto gf2_antilog_table =
    detail::build_table<T, detail::binary_antilog_plan<G, Polynomial>::size,
                        detail::binary_antilog_plan<G, Polynomial>>();

/// Entry x is the logarithm of x to the generator G of GF(2^k), for k <= 17; entry 0 is 0.
template <standard_integer T, std::uint32_t G, std::uint32_t Polynomial>
inline constexpr auto gf2_log_table =
    detail::build_log_table<T, gf2_antilog_table<std::uint32_t, G, Polynomial>>();

/// Entry i is phi(i); entry 0 is 0.
template <detail::table_element T, std::size_t Size>
inline constexpr auto phi_table =
    detail::build_table<T, Size, detail::plain_plan<detail::phi_sequence{}>>();

/// Entry i < M is the order of i modulo M, or 0 where i is no unit.
template <detail::table_element T, std::uint32_t M>
inline constexpr auto order_table =
    detail::build_table<T, M, detail::plain_plan<detail::order_sequence{M}>>();

/// Entry i is the least primitive root modulo i, or 0 where there is none.
template <detail::table_element T, std::size_t Size>
inline constexpr auto primitive_root_table =
    detail::build_table<T, Size, detail::plain_plan<detail::primitive_root_sequence{}>>();

/// The primes up to Limit, ascending.
template <detail::table_element T, std::uint32_t Limit>
  requires(Limit >= 2 && Limit <= 1 << 22)
inline constexpr auto prime_table =
    detail::build_table<T,
                        detail::count_primes<Limit>(std::make_index_sequence<
                                                    Limit / detail::prime_sequence::segment + 1>{}),
                        detail::plain_plan<detail::prime_sequence{}>>();

/// Entry i is F(i), for a constexpr function or captureless lambda F. Each single call must fit
/// the compiler's budget. T is any trivially copyable type without pointers.
template <class T, auto Function, std::size_t Size>
  requires std::invocable<decltype(Function), std::size_t> && (detail::is_table_size(Size))
inline constexpr auto function_table = detail::build_function_table<T, Function, Size>();

}  // namespace zmod
