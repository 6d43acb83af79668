// Finds the arrays of integers in somebody's file.
#pragma once

#include <gmpxx.h>

#include <string>
#include <string_view>
#include <vector>

namespace zmod::tool {

/// Fewer entries are too little evidence for any pattern.
inline constexpr std::size_t least_array_size = 8;

struct number_array {
  std::string name;
  std::vector<mpz_class> values;
  std::vector<std::size_t> lines;  ///< Where each value stands.
  bool readable = true;  ///< False if some entries are expressions, and so are missing here.
};

/// The ways to read one block of numbers, the likeliest first. Rows may be one array, limbs of
/// wide entries, or hold an array in each row or in each column.
using array_readings = std::vector<std::vector<number_array>>;

[[nodiscard]] std::vector<array_readings> find_arrays(std::string_view source);

}  // namespace zmod::tool
