#include "cli/explain.hpp"
#include "cli/number.hpp"
#include "cli/query.hpp"
#include "commands/commands.hpp"

namespace zmod::tool {
namespace {

constexpr std::size_t longest_explained = 4096;

void explain_power(query& q, mpz_class a, mpz_class e, const mpz_class& m) {
  if (e < 0) {
    a = *zmod::inverse(a, m), e = -e;
    q.say("A negative power is a power of the inverse, which is {}.", brief(a));
  }
  if (fits<std::uint64_t>(m)) {
    const mpz_class reduced = reduce_exponent(e, m, q.work);
    q.say("Powers modulo {} come to repeat every lambda = {} steps, so the exponent {} {}.",
          brief(m), brief(carmichael(m, q.work)), brief(e),
          reduced == e ? "stays" : "reduces to " + brief(reduced));
    e = reduced;
  } else {
    q.say("Reducing the exponent needs the factors of the modulus, so it stays as it is.");
  }
  if (e == 0) return q.say("The power 0 is the empty product.");
  if (bit_length(e) > longest_explained)
    refuse("--explain takes exponents of at most {} bits", longest_explained);
  q.say("In binary it is {}. For each bit after the first, square; at a 1, also multiply.",
        e.get_str(2));

  struct term {
    mpz_class exponent, value;
  };
  std::size_t squares = 0, others = 0;
  const auto times = [&](const term& x, const term& y) {
    q.work.check_clock();
    const bool square = x.exponent == y.exponent;
    term product{x.exponent + y.exponent, mulmod(x.value, y.value, m)};
    ++(square ? squares : others);
    q.say("  {:<8}  {}^{} = {} * {} = {}", square ? "square" : "multiply", brief(a),
          brief(product.exponent), brief(x.value), brief(y.value), brief(product.value));
    return product;
  };
  static_cast<void>(power(term{1, a}, e, times));
  q.say("Products: {} (squarings {}, multiplications {}).", squares + others, squares, others);
}

void answer_powmod(query& q) {
  const mpz_class &a = q.x[0], &e = q.x[1], &m = q.x[2];
  if (e < 0 && !zmod::inverse(a, m)) refuse("the power is negative, but {}", no_unit(a, m));
  const mpz_class result = powmod(a, e, m, q.work);
  if (q.explains()) explain_power(q, mulmod(a, 1, m), e, m);
  q.answer(result);
}

}  // namespace

command powmod_command() {
  return query_command(
      {"powmod",
       "A E M",
       "A^E mod M",
       {"powmod 2 10 1000", "powmod 3 '2^64' '2^61-1'", "powmod 7 222 10 --explain"},
       answer_powmod,
       {explain_option()}});
}

}  // namespace zmod::tool
