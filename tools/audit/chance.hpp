// How likely a match is to be an accident. Everything is counted in bits: a match with 20 bits of
// evidence happens by chance about once in 2^20 tries. A number brings its information, and each
// choice that was made to explain it has a cost.
#pragma once

#include <optional>
#include <string>

#include "audit/arithmetic.hpp"
#include "reader/constant.hpp"

namespace zmod::tool::audit {

/// The bits that it takes to write x down. Round numbers, masks and repeated bytes take few.
[[nodiscard]] double information(const mpz_class& x);

/// The cost of choosing k things among n.
[[nodiscard]] double choice_cost(std::size_t n, std::size_t k);

struct slip {
  double cost;
  const char* what;
};

/// The slip of the hand that turns `right` into `found`, if one does: a digit changed, lost or
/// added, two swapped, a sign, or the same with whole limbs. Limbs have `limb_bits`, or 32 or 64.
[[nodiscard]] std::optional<slip> slip_between(const mpz_class& found, const mpz_class& right,
                                               std::size_t limb_bits = 0);

/// The numbers that differ from x in one digit, or by a swap of two neighbours.
[[nodiscard]] numbers slips_of(const mpz_class& x, int base);

/// What a constant may be for.
enum class role {
  none,
  modulus,
  prime,
  inverse,
  companion,
  radix,
  barrett,
  root,
  scale,
  generator,
  adicity,
  crc
};

/// What a constant's name, and the words around it, say of its role.
class hints {
 public:
  hints(std::string_view name, std::string_view around);

  /// It has a name that is customary for that role: QINV, R2, MODULUS.
  [[nodiscard]] bool names(role which) const;
  [[nodiscard]] bool suggests(role which) const;

 private:
  std::string last_word_, last_two_, text_;
  bool is_derived_;
};

}  // namespace zmod::tool::audit
