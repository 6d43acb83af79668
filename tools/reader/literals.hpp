// Numbers, and the names of integer types, as many languages spell them.
#pragma once

#include <gmpxx.h>

#include <optional>
#include <string_view>

#include "io/words.hpp"

namespace zmod::tool {

/// No number that the reader finds or computes is longer.
inline constexpr std::size_t max_constant_bits = std::size_t{1} << 14;

struct literal {
  mpz_class value;
  bool hexadecimal = false;
  unsigned width = 0;  ///< As 8'hFF and 255u8 give it.
};

/// An integer with any sign, base, separators and suffix: -0x1F, 1_000n, 12'd17, 0FFh, 5u16.
[[nodiscard]] std::optional<literal> read_literal(std::string_view text, bool octal);

/// The number that a string holds. Digits without a prefix are hexadecimal if `hexadecimal` says
/// so, or if there are letters among sixteen or more.
[[nodiscard]] std::optional<literal> read_string(std::string_view text, bool hexadecimal);

struct integer_type {
  unsigned width;
  bool is_signed;
};

/// What uint16_t, i32, short or Uint8Array says.
[[nodiscard]] std::optional<integer_type> type_named(std::string_view word);

/// The bits of an entry of .quad, dw or DCD; 0 for .word, where that depends on the machine.
[[nodiscard]] std::optional<unsigned> data_directive_width(std::string_view word);

}  // namespace zmod::tool
