// How entries are held in machine words.
#pragma once

#include "tables/kinds.hpp"

namespace zmod::tool {

struct layout {
  unsigned bits = 64;  ///< Of one word.
  bool is_signed = false;
  std::size_t limbs = 0;  ///< The words of one entry; 0 when an entry is a plain word.

  /// Follows --type or --limb-bits, and otherwise takes the narrowest that the bounds allow.
  /// Refuses a type that some entry does not fit.
  layout(const series& part, const arguments& given);

  /// Word i of x in two's complement, from the least significant.
  [[nodiscard]] std::uint64_t word(const mpz_class& x, std::size_t i) const;
  [[nodiscard]] std::size_t words() const { return limbs == 0 ? 1 : limbs; }

 private:
  [[nodiscard]] bool holds(const mpz_class& x) const;
};

}  // namespace zmod::tool
