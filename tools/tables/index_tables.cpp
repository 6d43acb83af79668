// The kinds whose entries are small counts and indices.

#include <algorithm>

#include "tables/definitions.hpp"

namespace zmod::tool {
namespace {

using std::uint32_t;

uint32_t word_option(const arguments& given, const char* name, uint32_t least) {
  return static_cast<uint32_t>(given.count(name, least, most_entries - 1));
}

template <detail::sequence S>
series word_series(const S& sequence, std::uint64_t size, uint32_t greatest) {
  return series_of(sequence, size, 0, greatest,
                   [](uint32_t x, const number_visitor& visit) { visit(x); });
}

/// A generator of GF(p) or GF(2^k).
struct generator_powers {
  uint32_t field_size;
  std::string base, field;
  /// A new run through the powers: each call gives the next `count`.
  std::function<void(uint32_t* out, std::size_t count)> next;

  using natural = uint32_t;
  static std::uint64_t cost() { return 1; }
};

generator_powers binary_generator(const arguments& given) {
  const detail::binary_field field{word_option(given, "polynomial", 2)};
  uint32_t g = given.has("base") ? word_option(given, "base", 0) : 1;
  // In a field x^size = x. Checking that first keeps the search short for other polynomials.
  const bool may_be_field = field.size == 2 || field.order(2) != 0;
  while (!given.has("base") && may_be_field && g < 4096 && field.order(g) != field.size - 1) ++g;
  if (const uint32_t order = field.order(g); order != field.size - 1)
    throw failure(
        status::no,
        !given.has("base") || !may_be_field
            ? fmt::format("the polynomial {:#x} is reducible", field.polynomial)
            : fmt::format("{} is no generator for the polynomial {:#x}: {}", g, field.polynomial,
                          order == 0
                              ? "it has no order there"
                              : fmt::format("its order is {}, not {}", order, field.size - 1)));
  return {field.size, std::to_string(g),
          fmt::format("in GF(2^{}) with the polynomial {:#x}", std::countr_zero(field.size),
                      field.polynomial),
          [sequence = detail::binary_power_sequence{field, g}](
              uint32_t* out, std::size_t count) mutable { sequence.next(out, count); }};
}

generator_powers prime_generator(const arguments& given) {
  const uint32_t p = word_option(given, "modulus", 2);
  if (!is_prime(p)) refuse("the modulus must be prime, and {} is not", p);
  const uint32_t g =
      given.has("base") ? detail::reduce(given.number("base"), p) : *primitive_root(p);
  if (!is_primitive_root(g, p))
    throw failure(status::no, fmt::format("{} is no generator modulo {}: its order is {}, not {}",
                                          g, p, order(g, p).value_or(0), p - 1));
  return {p, std::to_string(g), fmt::format("mod {}", p),
          [sequence = detail::power_sequence<uint32_t>{g, 1, p, p - 1, false}](
              uint32_t* out, std::size_t count) mutable { sequence.next(out, count); }};
}

generator_powers generator_of(const arguments& given) {
  given.at_most_one_of({"modulus", "polynomial"});
  return given.has("polynomial") ? binary_generator(given) : prime_generator(given);
}

/// Each pass over all the powers picks out one block of logarithms.
void stream_logs(const generator_powers& start, const number_visitor& visit) {
  std::vector<uint32_t> powers(4096), logs;
  for (uint32_t first = 0; first < start.field_size; first += static_cast<uint32_t>(logs.size())) {
    logs.assign(std::min(start.field_size - first, 1U << 22), 0);
    generator_powers sequence = start;
    for (uint32_t exponent = 0, count = 0; exponent < start.field_size - 1; exponent += count) {
      throw_if_interrupted();
      count = std::min(start.field_size - 1 - exponent, static_cast<uint32_t>(powers.size()));
      sequence.next(powers.data(), count);
      detail::scatter_logs(powers, exponent, count, logs, first,
                           static_cast<uint32_t>(logs.size()));
    }
    for (const uint32_t log : logs) visit(log);
  }
}

}  // namespace

table_definition define_antilog(const arguments& given) {
  const generator_powers powers = generator_of(given);
  return {fmt::format("entry i = {}^i {}", powers.base, powers.field),
          {word_series(powers, powers.field_size - 1, powers.field_size - 1)}};
}

table_definition define_log(const arguments& given) {
  const generator_powers powers = generator_of(given);
  if (powers.field_size > 1 << 28) refuse("a table of logarithms has at most 2^28 entries");
  return {fmt::format("entry i = the least x with {}^x = i {}; entry 0 is 0", powers.base,
                      powers.field),
          {{"", powers.field_size, 0, powers.field_size - 2,
            [powers](const number_visitor& visit) { stream_logs(powers, visit); }}}};
}

table_definition define_phi(const arguments& given) {
  const uint32_t size = word_option(given, "size", 1);
  return {"entry i = phi(i); entry 0 is 0", {word_series(detail::phi_sequence{}, size, size - 1)}};
}

table_definition define_orders(const arguments& given) {
  const uint32_t m = word_option(given, "modulus", 1);
  return {fmt::format("entry i = the order of i mod {}; 0 where i is no unit", m),
          {word_series(detail::order_sequence{m}, m, std::max(m - 1, 1U))}};
}

table_definition define_primitive_roots(const arguments& given) {
  const uint32_t size = word_option(given, "size", 1);
  return {"entry i = the least primitive root mod i; 0 where there is none",
          {word_series(detail::primitive_root_sequence{}, size, size - 1)}};
}

table_definition define_primes(const arguments& given) {
  const uint32_t limit = word_option(given, "limit", 2);
  std::uint64_t count = 0;
  for (std::uint64_t k = 0; k <= limit / detail::prime_sequence::segment; ++k) {
    throw_if_interrupted();
    count += detail::prime_sequence::count_in_segment(k, limit);
  }
  return {fmt::format("the primes up to {}", limit),
          {word_series(detail::prime_sequence{}, count, limit)}};
}

}  // namespace zmod::tool
