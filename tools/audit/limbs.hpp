// Short arrays as the limbs of one number.
#pragma once

#include <span>

#include "reader/constant.hpp"

namespace zmod::tool::audit {

struct limb_layout {
  std::size_t count = 1;
  std::size_t width = 0;  ///< Of one limb, or of two if they alternate.
  bool top_first = false;
  bool alternating = false;   ///< 26 and 25 bits in turn.
  bool balanced = false;      ///< Each limb lies in [-2^(width - 1), 2^(width - 1)).
  bool signed_words = false;  ///< Each is written as a signed word, as Java must.

  [[nodiscard]] mpz_class number(std::span<const mpz_class> limbs) const;
  /// The formula for the limbs of `number`: a list, or for odd layouts one that uses i.
  [[nodiscard]] std::string formula(const std::string& number) const;
  [[nodiscard]] bool is_list() const { return !alternating && !balanced && !signed_words; }
  [[nodiscard]] std::string words() const;
};

/// The layouts that rows of `count` of these limbs may have, the likeliest first.
[[nodiscard]] std::vector<limb_layout> layouts_of(std::span<const mpz_class> limbs,
                                                  std::size_t count, unsigned declared_width);

struct reading {
  mpz_class value;
  limb_layout layout;
  double cost;
};

/// The numbers that a constant may stand for. None for a long array.
[[nodiscard]] std::vector<reading> readings_of(const constant& subject);

}  // namespace zmod::tool::audit
