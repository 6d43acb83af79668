// Descriptions of tables. A description is a plain value, which `table_v` (<zmod/table.hpp>) gives
// to the compiler and `tables::fill` (<zmod/table_reader.hpp>) uses at run time:
//
//   constexpr tables::ntt<int> zetas{
//       .modulus = 3329, .size = 128, .base = 17, .options = {.bit_reversed = true}};
//
// An `optional_integer<T>` member takes any integer, or is left out. A table has at least one
// entry. The `plan` of a kind holds its checks, its formula and its algorithm.
#pragma once

#include "zmod/detail/control/optional_integer.hpp"
#include "zmod/detail/tables/plans/counts.hpp"
#include "zmod/detail/tables/plans/logarithms.hpp"
#include "zmod/detail/tables/plans/quotients.hpp"
#include "zmod/hints.hpp"

namespace zmod::tables {

/// One of the kinds below.
template <class D>
concept description = integer<typename D::value_type> && requires { typename D::plan; };

// Residues modulo an integer.

/// floor(x 2^bits / m), for each x in [0, m).
constexpr companion shoup(std::uint32_t bits) { return {companion::shoup, bits}; }
/// x 2^bits / m, rounded to the nearest.
constexpr companion barrett(std::uint32_t bits) { return {companion::barrett, bits}; }
/// x / m mod 2^bits, in two's complement if `centred`. Requires an odd m.
constexpr companion times_inverse(std::uint32_t bits) { return {companion::times_inverse, bits}; }

/// An entry is made in this order. The description's `scale` is a factor too.
struct residue_options {
  bool bit_reversed = false;      ///< The exponent is bitrev(i). For powers, of a size 2^k.
  bool inverted = false;          ///< The base is replaced by its inverse.
  std::uint32_t montgomery = 0;   ///< Entries are multiplied by 2^montgomery.
  bool normalised = false;        ///< Entries are divided by the size.
  bool centred = false;           ///< Entries lie in (-m/2, m/2], not in [0, m).
  tables::companion companion{};  ///< One of the three above stands in place of each entry.
  bool cyclic = false;            ///< For ntt: the root's order is the size, not twice the size.
  std::uint64_t root_order = 0;   ///< For ntt: the root's order, if it is neither.
};

/// Entry i is base^i.
template <integer M>
struct powers {
  M modulus{};
  std::uint64_t size = 0;
  M base{};
  M scale = 1;
  residue_options options{};

  using value_type = M;
  using plan = detail::power_plan<detail::natural_t<M>>;
};

/// Which element of the order needed: the least, or the power of the least primitive root.
enum class root_rule { least, from_generator };

/// The powers of a root that has the order which the transform needs, modulo every prime of the
/// modulus. Without a base the rule chooses one, and the modulus must be prime.
template <integer M>
struct ntt {
  M modulus{};
  std::uint64_t size = 0;
  optional_integer<M> base{};
  root_rule rule = root_rule::least;
  M scale = 1;
  residue_options options{};

  using value_type = M;
  using plan = detail::ntt_plan<detail::natural_t<M>>;
};

/// The one entry 1 / length: the factor that ends an inverse transform.
template <integer M>
struct ntt_scale {
  M modulus{};
  M length{};
  M scale = 1;
  residue_options options{};

  using value_type = M;
  using plan = detail::ntt_scale_plan<detail::natural_t<M>>;
};

/// Entry i is base^(2^i).
template <integer M>
struct squares {
  M modulus{};
  std::uint64_t size = 0;
  M base{};
  M scale = 1;
  residue_options options{};

  using value_type = M;
  using plan = detail::square_plan<detail::natural_t<M>>;
};

/// Entry j 2^width + d is base^(d 2^(j width)), for j < windows. A power of the base is then the
/// product of one entry for each digit d of its exponent.
template <integer M>
struct windowed_powers {
  M modulus{};
  std::uint64_t windows = 0;
  M base{};
  std::uint32_t width = 0;
  M scale = 1;
  residue_options options{};

  using value_type = M;
  using plan = detail::window_plan<detail::natural_t<M>>;
};

/// Entry i is 1 / i, or 0 where i is no unit. The size is the modulus if it is left out.
template <integer M>
struct inverses {
  M modulus{};
  std::uint64_t size = 0;
  M scale = 1;
  residue_options options{};

  using value_type = M;
  using plan = detail::inverse_plan<detail::natural_t<M>>;
};

/// Entry i is i!. With `inverted` it is 1 / i!, for a prime modulus that is at least the size.
template <integer M>
struct factorials {
  M modulus{};
  std::uint64_t size = 0;
  M scale = 1;
  residue_options options{};

  using value_type = M;
  using plan = detail::factorial_plan<detail::natural_t<M>>;
};

/// Entry n size + k is the binomial coefficient C(n, k) modulo a prime, for all n, k < size. With a
/// row n, entry k is C(n, k), and the size is n + 1 if it is left out.
template <integer M>
struct binomials {
  M modulus{};
  std::uint64_t size = 0;
  optional_integer<std::uint64_t> row{};
  M scale = 1;
  residue_options options{};

  using value_type = M;
  using plan = detail::binomial_plan<detail::natural_t<M>>;
};

// Generators and logarithms. The base must be a generator, and is the least one if left out.

/// The p - 1 powers of the base modulo the prime p < 2^32.
template <integer M>
struct antilog {
  M modulus{};
  optional_integer<M> base{};

  using value_type = M;
  using plan = detail::antilog_plan;
};

/// Entry x is the logarithm of x modulo a prime.
template <integer M>
struct log {
  M modulus{};
  optional_integer<M> base{};
  std::int64_t at_zero = 0;

  using value_type = M;
  using plan = detail::log_plan<detail::antilog_plan>;
};

/// The 2^k - 1 powers of the base in GF(2^k), for k < 32. Polynomials are written as in
/// <zmod/binary_polynomial.hpp>: AES has 0x11B and the base 3.
template <integer P>
struct gf2_antilog {
  P polynomial{};
  optional_integer<P> base{};

  using value_type = P;
  using plan = detail::binary_antilog_plan;
};

/// Entry x is the logarithm of x in GF(2^k).
template <integer P>
struct gf2_log {
  P polynomial{};
  optional_integer<P> base{};
  std::int64_t at_zero = 0;

  using value_type = P;
  using plan = detail::log_plan<detail::binary_antilog_plan>;
};

// Remainders modulo any binary polynomial of a degree k > 0.

/// Entry i is scale base^i.
template <integer P>
struct gf2_powers {
  P polynomial{};
  std::uint64_t size = 0;
  P base{};
  P scale = 1;

  using value_type = P;
  using plan = detail::binary_power_plan<detail::natural_t<P>>;
};

/// Entry i is 1 / i, or 0 where i is no unit. The size is at most 2^k, and that if left out.
template <integer P>
struct gf2_inverses {
  P polynomial{};
  std::uint64_t size = 0;

  using value_type = P;
  using plan = detail::binary_inverse_plan<detail::natural_t<P>>;
};

/// Entry i is scale i. The size is at most 2^k, and that if left out.
template <integer P>
struct gf2_products {
  P polynomial{};
  std::uint64_t size = 0;
  P scale = 1;

  using value_type = P;
  using plan = detail::binary_product_plan<detail::natural_t<P>>;
};

struct crc_options {
  bool reflected = false;        ///< Entry i is bitrev(entry bitrev(i, index_bits), width).
  std::uint32_t slices = 1;      ///< Slice k, a row of its own, has x^(k index_bits) as a factor.
  std::uint32_t index_bits = 8;  ///< A slice has 2^index_bits entries.
};

/// Entry i is i x^width modulo x^width + polynomial. P must hold `width` bits.
template <integer P>
struct crc {
  std::uint32_t width = 0;
  P polynomial{};
  crc_options options{};

  using value_type = P;
  using plan = detail::crc_plan<detail::natural_t<P>>;
};

// Counts.

/// Entry i is phi(i); entry 0 is 0.
struct totients {
  std::uint64_t size = 0;

  using value_type = std::uint32_t;
  using plan = detail::totient_plan;
};

/// Entry i < modulus is the order of i, or 0 where i is no unit.
struct orders {
  std::uint32_t modulus = 0;

  using value_type = std::uint32_t;
  using plan = detail::order_plan<value_type>;
};

/// Entry i is the least primitive root modulo i, or 0 where there is none.
struct least_primitive_roots {
  std::uint64_t size = 0;

  using value_type = std::uint32_t;
  using plan = detail::primitive_root_plan<value_type>;
};

/// The primes up to a limit of at least 2, ascending.
struct primes_up_to {
  std::uint32_t limit = 0;

  using value_type = std::uint32_t;
  using plan = detail::prime_plan;
};

}  // namespace zmod::tables
