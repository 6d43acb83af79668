// What the operators do with values, exactly and as in Python. They throw a failure.
#pragma once

#include "formula/tree.hpp"

namespace zmod::tool::lang {

/// result = a `kind` b, for an arithmetic or bitwise operator. A sum or product is not checked
/// against the limit, as it may yet be reduced.
void compute(op kind, const mpz_class& a, const mpz_class& b, mpz_class& result);
/// The same if either is a list: lists are joined by + and repeated by *.
[[nodiscard]] formula_value compute_list(op kind, const formula_value& a, const formula_value& b);

[[nodiscard]] bool compare(op kind, const formula_value& a, const formula_value& b);
[[nodiscard]] bool is_true(const formula_value& x);
/// A negative position counts from the end.
[[nodiscard]] const mpz_class& item_of(const std::vector<mpz_class>& list,
                                       const mpz_class& position);

/// Refuses a negative exponent or shift.
void check_count(op kind, const mpz_class& count);

}  // namespace zmod::tool::lang
