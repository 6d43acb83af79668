// A formula as a tree. Only this folder sees it.
#pragma once

#include <optional>

#include "cli/failure.hpp"
#include "cli/number.hpp"
#include "formula/value.hpp"

namespace zmod::tool::lang {

struct function;

enum class op {
  literal,
  index,      // i
  row,        // j
  parameter,  // of a function that the user defines; its number is the result
  list,       // [a, b, ...]
  item,       // list[k]
  call,       // f(a, b, ...)
  choice,     // a if c else b, with the operands a, c, b
  either,     // or
  both,       // and
  chain,      // a < b <= c, as a, (< b), (<= c): each link is a comparison with one operand
  logical_not,
  plus,
  negate,
  invert,
  add,
  subtract,
  multiply,
  divide,
  floor_divide,
  remainder,
  power,
  shift_left,
  shift_right,
  bit_and,
  bit_or,
  less,
  less_equal,
  greater,
  greater_equal,
  equal,
  not_equal,
  in,
  not_in,
};

struct node {
  op kind = op::literal;
  std::size_t offset = 0;  ///< In the text, of the token that a mistake is shown at.
  std::vector<node> operands = {};
  const function* callee = nullptr;
  std::size_t parameters = 0;  ///< At the root of a function that the user defines.
  bool varies = false;         ///< Whether it depends on i.
  bool by_row = false;         ///< Whether it depends on j.
  std::string spelling = {};   ///< Of a literal, if decimal digits would say less.

  /// Each node has its own result, whose memory serves again for the next entry.
  formula_value result = {};
  /// If it does not vary and was computed: the modulus that `result` is right for, or 0 for all.
  std::optional<mpz_class> known_modulo = {};
  mpz_class scratch = {};
};

/// A failure that has been given its place in the text.
struct mistake {
  std::size_t offset;
  std::string why;
  status code = status::bad_input;
};

[[nodiscard]] inline std::size_t bits_of(const mpz_class& x) {
  return mpz_sizeinbase(x.get_mpz_t(), 2);
}
[[nodiscard]] std::size_t bits_of(const std::vector<mpz_class>& items);

[[nodiscard]] std::string list_limit();

// These throw a failure, to which the evaluator adds the place.

[[noreturn]] void too_large();
inline void check_size(const mpz_class& x) {
  if (mpz_size(x.get_mpz_t()) > max_number_bits / GMP_NUMB_BITS) too_large();
}
void check_list(std::size_t items, std::size_t bits);
[[nodiscard]] const mpz_class& number_of(const formula_value& x);
[[nodiscard]] const std::vector<mpz_class>& list_of(const formula_value& x);

}  // namespace zmod::tool::lang
