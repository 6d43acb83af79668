// Pieces of working that several subcommands show.
#pragma once

#include "cli/query.hpp"

namespace zmod::tool {

/// As "2^3 * 5", or "1".
[[nodiscard]] std::string product_text(const factorization<mpz_class>& primes);

/// Says each power that the library tested. `if_one` and `if_not` are what each outcome means.
void say_tests(query& q, const std::string& if_one, const std::string& if_not);

/// Why a is no unit modulo m.
[[nodiscard]] std::string no_unit(const mpz_class& a, const mpz_class& m);

}  // namespace zmod::tool
