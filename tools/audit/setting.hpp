// The moduli that a file's constants may belong to, and how likely each is.
#pragma once

#include <set>

#include "audit/explanation.hpp"

namespace zmod::tool::audit {

using moduli = std::set<modulus>;

/// The cost of a standard modulus that nothing near the constant points to.
inline constexpr double stranger_cost = 13;

struct candidate_modulus : modulus {
  double cost;
  [[nodiscard]] bool is_local() const { return cost < stranger_cost; }
};

struct setting {
  formula_scope engine;
  std::vector<candidate_modulus> candidates = {};  ///< The likeliest first.
  mpz_class given = 0;                             ///< By --modulus.
  /// Most of the numbers around are explained, so that one which is not stands out.
  bool is_dense = false;
  /// So few are not explained that each can have a search of all its neighbours.
  bool is_thorough = false;
  double crowd = 0;  ///< The cost of trying as many numbers as the file has.
};

/// What a file shows of its moduli before anything in it is explained.
struct clues {
  moduli declared;   ///< Constants that are primes, and look like moduli.
  moduli mentioned;  ///< As in "mod 7681" or "kyber", and other primes.
};

[[nodiscard]] clues clues_in(const file_contents& contents, std::string_view path,
                             std::string_view text);

/// The given modulus, the file's, its neighbours' and the standard ones.
[[nodiscard]] std::vector<candidate_modulus> candidates_for(const mpz_class& given,
                                                            const clues& own,
                                                            const clues& neighbours);

/// The name of a standard prime or polynomial; empty for another modulus.
[[nodiscard]] std::string standard_name(const modulus& m);

/// How a formula writes the modulus. A long one without a name is p_, which `bind` defines.
[[nodiscard]] std::string symbol_of(const modulus& m);
/// Makes m the modulus of the explanation.
void bind(explanation& made, const modulus& m);
/// How a sentence writes the modulus.
[[nodiscard]] std::string words_for(const modulus& m);

}  // namespace zmod::tool::audit
