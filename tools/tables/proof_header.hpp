// The header that tells a compiler the factors which one prime needs.
#pragma once

#include <optional>

#include "cli/supervisor.hpp"

namespace zmod::tool {

[[nodiscard]] option only_option();

/// `prove_prime`, with a failure that says what was not found.
[[nodiscard]] std::optional<primality_proof<mpz_class>> find_proof(const mpz_class& n,
                                                                   supervisor& work);

/// Takes --only, --factors and --timeout. Nothing if p is not prime.
[[nodiscard]] std::optional<std::string> proof_header(const mpz_class& p, const arguments& given);

}  // namespace zmod::tool
