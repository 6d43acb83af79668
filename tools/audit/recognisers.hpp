// The kinds of table that the audit knows. Each is defined in the file that its comment names.
#pragma once

#include "audit/encoding.hpp"
#include "audit/judge.hpp"

namespace zmod::tool::audit {

/// sequences.cpp. Powers, squares, windows and inverses modulo an integer, in any encoding.
void propose_sequences(judge& bench);

/// counting.cpp. Primes, totients, orders, primitive roots, logarithms, bit reversal.
void propose_counting_tables(judge& bench);

/// linear_tables.cpp. CRC tables, and other products of binary polynomials with a constant.
void propose_linear_tables(judge& bench, const word_table& written);

/// field_tables.cpp. Powers, logarithms and inverses in GF(2^k), and the tables of AES.
void propose_field_tables(judge& bench, const word_table& t);

/// layouts.cpp. Twiddles in any order, with any companions and padding.
[[nodiscard]] std::optional<explanation> explain_layout(const constant& table,
                                                        const setting& where);

}  // namespace zmod::tool::audit
