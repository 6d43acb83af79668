// How entries are held in machine words.
#pragma once

#include "tables/kinds.hpp"

namespace zmod::tool {

struct layout {
  unsigned bits = 64;  ///< Of one word.
  bool is_signed = false;
  std::size_t limbs = 0;    ///< The words of one entry; 0 when an entry is a plain word.
  unsigned limb_bits = 64;  ///< How much of its word a limb fills.
  bool most_first = false;

  /// Follows --type, --limb-bits and --limb-order, and otherwise takes the narrowest word that the
  /// bounds allow. Refuses a type that some entry does not fit.
  layout(const series& part, const arguments& given, bool prefers_signed = false);

  /// Word i of x in two's complement, in the order of the limbs.
  [[nodiscard]] std::uint64_t word(const mpz_class& x, std::size_t i) const;
  [[nodiscard]] std::size_t words() const { return limbs == 0 ? 1 : limbs; }
  /// The series with each entry taken apart into its limbs, if it has any.
  [[nodiscard]] series in_words(const series& part) const;
};

/// The bits that the bounds need, without one for the sign.
[[nodiscard]] std::size_t magnitude_bits(const series& part);

/// Goes through the entries of a series that is not `bounded`, to make it so.
void measure(series& part);

}  // namespace zmod::tool
