#include "reader/operators.hpp"

#include "cli/number.hpp"

namespace zmod::tool {
namespace {

/// Scripts round a quotient down, and the others towards zero.
std::optional<mpz_class> divide(std::string_view symbol, const mpz_class& a, const mpz_class& b,
                                const syntax& rules) {
  if (b == 0) return std::nullopt;
  mpz_class quotient = a / b;
  if (rules.is == syntax::family::script && quotient * b != a) {
    if (symbol == "/") return std::nullopt;
    if (sgn(a) != sgn(b)) --quotient;
  }
  return symbol == "%" ? a - quotient * b : quotient;
}

}  // namespace

int precedence(std::string_view symbol, const syntax& rules) {
  if (symbol == "**") return 7;
  if (is_among(symbol, "* / // %")) return 6;
  if (is_among(symbol, "+ -")) return 5;
  const bool go = rules.is == syntax::family::go;
  if (is_among(symbol, "<< >>")) return go ? 6 : 4;
  if (symbol == "&") return go ? 6 : 3;
  if (symbol == "^") return go ? 5 : 2;
  return symbol == "|" ? (go ? 5 : 1) : 0;
}

std::optional<mpz_class> apply(std::string_view symbol, const mpz_class& a, const mpz_class& b,
                               const syntax& rules) {
  if (symbol == "+") return a + b;
  if (symbol == "-") return a - b;
  if (symbol == "&") return a & b;
  if (symbol == "|") return a | b;
  if (symbol == "^") return a ^ b;
  if (symbol == "*")
    return bit_length(a) + bit_length(b) > max_constant_bits ? std::nullopt
                                                             : std::optional<mpz_class>(a * b);
  if (is_among(symbol, "/ // %")) return divide(symbol, a, b, rules);
  if (b < 0 || b > max_constant_bits) return std::nullopt;
  const unsigned long count = b.get_ui();
  if (symbol == ">>") return a >> count;
  if ((symbol == "<<" ? bit_length(a) + count : bit_length(a / 2) * count) > max_constant_bits)
    return std::nullopt;
  if (symbol == "<<") return a << count;
  mpz_class power;
  mpz_pow_ui(power.get_mpz_t(), a.get_mpz_t(), count);
  return power;
}

mpz_class wrapped(const mpz_class& x, integer_type type) {
  mpz_class word;
  mpz_fdiv_r_2exp(word.get_mpz_t(), x.get_mpz_t(), type.width);
  if (type.is_signed && mpz_tstbit(word.get_mpz_t(), type.width - 1) != 0)
    word -= mpz_class(1) << type.width;
  return word;
}

}  // namespace zmod::tool
