// One function for each kind of table.
#pragma once

#include "tables/kinds.hpp"

namespace zmod::tool {

/// A series of the values of a library sequence, each passed through `encode`.
template <detail::sequence S, std::invocable<typename S::natural, number_visitor> Encode>
series series_of(const S& start, std::uint64_t size, const mpz_class& least,
                 const mpz_class& greatest, Encode encode) {
  return {"", size, least, greatest, [=](const number_visitor& visit) {
            S sequence = start;
            std::vector<typename S::natural> block(start.cost() > 4096 ? 64 : 4096);
            for (std::uint64_t left = size; left > 0; left -= block.size()) {
              if (left < block.size()) block.resize(left);
              sequence.next(block.data(), block.size());
              for (const auto& value : block) encode(value, visit);
            }
          }};
}

table_definition define_powers(const arguments& given);
table_definition define_ntt(const arguments& given);
table_definition define_ntt_scale(const arguments& given);
table_definition define_squares(const arguments& given);
table_definition define_windows(const arguments& given);
table_definition define_inverses(const arguments& given);
table_definition define_field(const arguments& given);

table_definition define_antilog(const arguments& given);
table_definition define_log(const arguments& given);
table_definition define_phi(const arguments& given);
table_definition define_orders(const arguments& given);
table_definition define_primitive_roots(const arguments& given);
table_definition define_primes(const arguments& given);

}  // namespace zmod::tool
