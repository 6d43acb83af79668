// The constants that code commonly derives from a modulus, as formulas with their values.
#pragma once

#include <array>
#include <unordered_map>

#include "audit/setting.hpp"

namespace zmod::tool::audit {

struct meaning {
  std::string formula, words;
  double cost = 0;
  role is = role::none;
  bool loose = false;  ///< Code has good reasons to add a little to it, as in p - 2.
  mpz_class value = 0;
};

/// A few bits from the end, the start and the middle of a number. One slip leaves one of them.
struct fingerprint {
  explicit fingerprint(const mpz_class& x);
  std::array<std::uint32_t, 3> pieces;
};

class catalogue {
 public:
  /// The core is what even a modulus that nothing points to is tried for.
  enum class shelf { core, rest };

  catalogue(const modulus& m, shelf which, const formula_scope& engine);

  [[nodiscard]] const meaning* find(const mpz_class& x) const;
  /// Those that have one of the pieces.
  [[nodiscard]] std::vector<const meaning*> resembling(const fingerprint& x) const;

 private:
  std::map<mpz_class, meaning> meanings_;
  std::unordered_multimap<std::uint32_t, const meaning*> by_piece_;
};

/// The bits of the Montgomery radices that suit m, the likeliest first.
[[nodiscard]] std::vector<std::size_t> radices_of(const mpz_class& m);

}  // namespace zmod::tool::audit
