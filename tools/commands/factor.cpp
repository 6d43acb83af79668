#include <charconv>

#include "cli/query.hpp"
#include "commands/commands.hpp"
#include "io/output.hpp"

namespace zmod::tool {
namespace {

template <unsigned_word T>
status write_factors(T n) {
  static constexpr hints<T> none;
  char text[192];  // The longest answer, for 2^63, has 147 characters.
  char* end = std::to_chars(text, text + 20, n).ptr;
  *end++ = ':';
  for (const auto& [p, exponent] : factor(n, none))
    for (unsigned i = 0; i < exponent; ++i)
      *end = ' ', end = std::to_chars(end + 1, end + 21, p).ptr;
  *end++ = '\n';
  standard_output().write({text, end});
  return status::answered;
}

status factor_word(const std::uint64_t* operands) {
  const std::uint64_t n = operands[0];
  return fits<std::uint32_t>(n) ? write_factors(wrap<std::uint32_t>(n)) : write_factors(n);
}

void answer_factor(query& q) {
  if (q.x[0] == 0) return q.answer_as("0:", "[]");  // As coreutils does.
  std::string text = q.x[0].get_str() + ":";
  std::vector<std::string> objects;
  for (const auto& [p, exponent] : factor(q.x[0], q.work)) {
    const std::string digits = p.get_str();
    for (unsigned i = 0; i < exponent; ++i) text += " " + digits;
    objects.push_back(fmt::format(R"({{"prime":"{}","exponent":{}}})", digits, exponent));
  }
  q.answer_as(text, "[" + join(objects, ",") + "]");
}

}  // namespace

command factor_command() {
  return query_command({"factor",
                        "N",
                        "The prime factors of N",
                        {"factor 3328", "factor '2^128+1' --timeout 10"},
                        answer_factor,
                        {factors_option()},
                        factor_word,
                        /*many_operands=*/true});
}

}  // namespace zmod::tool
