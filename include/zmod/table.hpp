// Tables that the compiler builds, of up to 2^20 entries, within its default limits.
//
// Bind one by reference, `constexpr auto& t = zmod::power_table<...>;`, and the program has a
// single read-only copy. It is a `table<T, Size>`: a contiguous range with `[]`, `at`, `data`,
// `size`, `front` and `back`. T is a `table_element`: an integer, a `mod` or `gf2` of the table's
// modulus, or a std::array of unsigned limbs, least significant first. A T too narrow for the
// values is a compile error.
#pragma once

#include "zmod/constants.hpp"
#include "zmod/detail/tables/build_errors.hpp"
#include "zmod/detail/tables/constant_tables.hpp"
#include "zmod/detail/tables/function_source.hpp"
#include "zmod/representation.hpp"
#include "zmod/table_kinds.hpp"

namespace zmod {

/// The table of a description from <zmod/table_kinds.hpp>. Known primes of p - 1 may follow.
template <table_element T, tables::description auto Description, integer auto... Known>
inline constexpr auto table_v = detail::build_table<T, detail::as_given<Description>, Known...>();

/// Entry i is F(i), for a constexpr function or captureless lambda F. Each single call must fit
/// the compiler's budget. T is any trivially copyable type without pointers.
template <class T, auto Function, std::size_t Size>
  requires std::invocable<decltype(Function), std::size_t>
inline constexpr auto function_table = detail::build_function_table<T, Function, Size>();

// The rest are short forms of table_v, whose numbers may have any types.
//
// Options follow in any order, each once, and known primes may stand among them. Each sets the
// member of its name in tables::residue_options or tables::crc_options. `centred` is one too.

template <class Option>
concept residue_option = option_for<Option, tables::powers<std::uint32_t>>;
template <class Option>
concept crc_option = option_for<Option, tables::crc<std::uint32_t>>;

inline constexpr table_option<&tables::residue_options::bit_reversed> bit_reversed{};
inline constexpr table_option<&tables::residue_options::inverted> inverted{};
template <std::uint32_t Bits>
inline constexpr table_option<&tables::residue_options::montgomery, Bits> montgomery{};
/// Entries are multiplied by Factor. This one may repeat.
template <integer auto Factor>
inline constexpr scale_option<Factor> scaled{};
inline constexpr table_option<&tables::residue_options::normalised> normalised{};
template <std::uint32_t Bits>
inline constexpr table_option<&tables::residue_options::companion, tables::shoup(Bits)> shoup{};
template <std::uint32_t Bits>
inline constexpr table_option<&tables::residue_options::companion, tables::barrett(Bits)> barrett{};
template <std::uint32_t Bits>
inline constexpr table_option<&tables::residue_options::companion, tables::times_inverse(Bits)>
    times_inverse{};
inline constexpr table_option<&tables::residue_options::cyclic> cyclic{};
template <std::uint64_t Order>
  requires(Order > 0)
inline constexpr table_option<&tables::residue_options::root_order, Order> root_order{};

inline constexpr table_option<&tables::crc_options::reflected> reflected{};
template <std::uint32_t Count>
inline constexpr table_option<&tables::crc_options::slices, Count> slices{};
template <std::uint32_t Bits>
inline constexpr table_option<&tables::crc_options::index_bits, Bits> index_bits{};

/// As the root of an ntt_table: the least element of the order needed.
inline constexpr auto least_root = tables::root_rule::least;
/// As the root of an ntt_table: the power of the least primitive root that has the order needed.
inline constexpr auto generator_root = tables::root_rule::from_generator;

/// Entry i is Base^i mod M.
template <table_element T, integer auto Base, integer auto M, std::size_t Size,
          residue_option auto... Options>
inline constexpr auto power_table =
    detail::build_table<T, detail::short_form<tables::powers, M, Size, Base>, Options...>();

/// power_table, and the build stops unless Root has the order that the transform needs: twice the
/// size by default. Root may also be `least_root` or `generator_root`.
template <table_element T, auto Root, integer auto M, std::size_t Size,
          residue_option auto... Options>
inline constexpr auto ntt_table =
    detail::build_table<T, detail::short_form<tables::ntt, M, Size, Root>, Options...>();

/// 1 / N mod M, written as the options say: the factor that ends an inverse transform.
template <table_element T, integer auto M, integer auto N, residue_option auto... Options>
inline constexpr T ntt_scale =
    detail::build_table<T, detail::short_form<tables::ntt_scale, M, N>, Options...>()[0];

/// Entry i is Base^(2^i) mod M.
template <table_element T, integer auto Base, integer auto M, std::size_t Size,
          residue_option auto... Options>
inline constexpr auto square_table =
    detail::build_table<T, detail::short_form<tables::squares, M, Size, Base>, Options...>();

/// Entry j 2^Width + d is Base^(d 2^(j Width)) mod M, for j < Windows.
template <table_element T, integer auto Base, integer auto M, std::size_t Windows,
          std::uint32_t Width, residue_option auto... Options>
inline constexpr auto window_table =
    detail::build_table<T, detail::short_form<tables::windowed_powers, M, Windows, Base, Width>,
                        Options...>();

/// Entry i is 1 / i mod M, or 0 where i is no unit. The size is M if it is left out.
template <table_element T, integer auto M, std::size_t Size = 0, residue_option auto... Options>
inline constexpr auto inverse_table =
    detail::build_table<T, detail::short_form<tables::inverses, M, Size>, Options...>();

/// Entry i is i! mod M. With `inverted` it is 1 / i!, for a prime M >= Size.
template <table_element T, integer auto M, std::size_t Size, residue_option auto... Options>
inline constexpr auto factorial_table =
    detail::build_table<T, detail::short_form<tables::factorials, M, Size>, Options...>();

/// Entry n Size + k is the binomial coefficient C(n, k) modulo the prime P, for n, k < Size.
template <table_element T, integer auto P, std::size_t Size, residue_option auto... Options>
inline constexpr auto binomial_table =
    detail::build_table<T, detail::short_form<tables::binomials, P, Size>, Options...>();

/// The P - 1 powers of G, which must generate the units modulo the prime P.
template <table_element T, integer auto G, integer auto P>
inline constexpr auto antilog_table =
    detail::build_table<T, detail::short_form<tables::antilog, P, G>>();

/// Entry x is the logarithm of x to the generator G modulo the prime P <= 2^17.
template <standard_integer T, integer auto G, integer auto P, std::int64_t AtZero = 0>
inline constexpr auto log_table =
    detail::build_table<T, detail::as_given<tables::log<detail::natural_t<decltype(P)>>{
                               detail::described_modulus(P), detail::residue_for(G, P), AtZero}>>();

/// The 2^k - 1 powers of G, which must generate GF(2^k). Bit i of G and of the Polynomial is the
/// coefficient of x^i: AES has 3 and 0x11B.
template <table_element T, std::uint32_t G, std::uint32_t Polynomial>
inline constexpr auto gf2_antilog_table =
    detail::build_table<T, detail::as_given<tables::gf2_antilog<std::uint32_t>{Polynomial, G}>>();

/// Entry x is the logarithm of x to the generator G of GF(2^k), for k <= 17.
template <standard_integer T, std::uint32_t G, std::uint32_t Polynomial, std::int64_t AtZero = 0>
inline constexpr auto gf2_log_table =
    detail::build_table<T,
                        detail::as_given<tables::gf2_log<std::uint32_t>{Polynomial, G, AtZero}>>();

/// Entry i is Base^i modulo the binary Polynomial.
template <table_element T, integer auto Base, integer auto Polynomial, std::size_t Size>
inline constexpr auto gf2_power_table = detail::build_table<
    T, detail::as_given<detail::describe_binary<tables::gf2_powers>(Polynomial, Size, Base)>>();

/// Entry i is 1 / i modulo the binary Polynomial, or 0; for all remainders unless a size is given.
template <table_element T, integer auto Polynomial, std::size_t Size = 0>
inline constexpr auto gf2_inverse_table = detail::build_table<
    T, detail::as_given<detail::describe_binary<tables::gf2_inverses>(Polynomial, Size)>>();

/// Entry i is Factor i modulo the binary Polynomial; for all remainders unless a size is given.
template <table_element T, integer auto Factor, integer auto Polynomial, std::size_t Size = 0>
inline constexpr auto gf2_product_table = detail::build_table<
    T, detail::as_given<detail::describe_binary<tables::gf2_products>(Polynomial, Size, Factor)>>();

/// Entry i < 256 is i x^Width modulo x^Width + Polynomial. With slices, slice k starts at 256 k.
template <table_element T, std::uint32_t Width, integer auto Polynomial, crc_option auto... Options>
inline constexpr auto crc_table =
    detail::build_table<T, detail::as_given<detail::describe_crc<tables::crc, Width>(Polynomial)>,
                        Options...>();

/// Entry i is phi(i); entry 0 is 0.
template <table_element T, std::size_t Size>
inline constexpr auto phi_table =
    detail::build_table<T, detail::as_given<tables::totients{Size}>>();

/// Entry i < M is the order of i modulo M, or 0 where i is no unit.
template <table_element T, std::uint32_t M>
inline constexpr auto order_table = detail::build_table<T, detail::as_given<tables::orders{M}>>();

/// Entry i is the least primitive root modulo i, or 0 where there is none.
template <table_element T, std::size_t Size>
inline constexpr auto primitive_root_table =
    detail::build_table<T, detail::as_given<tables::least_primitive_roots{Size}>>();

/// The primes up to Limit <= 2^22, ascending.
template <table_element T, std::uint32_t Limit>
inline constexpr auto prime_table =
    detail::build_table<T, detail::as_given<tables::primes_up_to{Limit}>>();

}  // namespace zmod
