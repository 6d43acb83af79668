// The binary operators of source code, on exact integers.
#pragma once

#include "reader/literals.hpp"
#include "reader/syntax.hpp"

namespace zmod::tool {

/// Greater binds tighter; 0 for a symbol that is no operator.
[[nodiscard]] int precedence(std::string_view symbol, const syntax& rules);

/// Nothing for a result that is undefined, no integer, or too long.
[[nodiscard]] std::optional<mpz_class> apply(std::string_view symbol, const mpz_class& a,
                                             const mpz_class& b, const syntax& rules);

/// x as a word of that type holds it.
[[nodiscard]] mpz_class wrapped(const mpz_class& x, integer_type type);

}  // namespace zmod::tool
