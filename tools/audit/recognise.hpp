// Works out which table of powers an array is meant to be.
#pragma once

#include <functional>
#include <optional>
#include <utility>

#include "audit/arrays.hpp"

namespace zmod::tool {

/// Entry i is scale 2^montgomery_bits base^i mod modulus, with i bit-reversed or not.
struct power_pattern {
  mpz_class modulus, base, scale = 1;
  std::size_t montgomery_bits = 0;
  bool bit_reversed = false;
  bool centred = false;
  unsigned word_bits = 0;  ///< If negative entries are written as two's complement words.
  std::optional<mpz_class> unused_zero;  ///< What entry 0 would be, if it is 0 instead.
  std::vector<std::pair<std::size_t, mpz_class>> wrong;  ///< Each index, and its right value.
};

struct finding {
  const number_array* array;
  std::optional<power_pattern> pattern;
};

/// The arrays of the first reading in which any is recognised, or else of the first reading.
/// A pattern must explain seven entries in eight. `modulus` is 0 if it is to be found.
/// `poll` is called now and then, and may throw.
[[nodiscard]] std::vector<finding> best_reading(const array_readings& readings,
                                                const mpz_class& modulus,
                                                const std::function<void()>& poll);

}  // namespace zmod::tool
