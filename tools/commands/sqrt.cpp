#include <charconv>

#include "cli/number.hpp"
#include "cli/query.hpp"
#include "commands/commands.hpp"
#include "io/output.hpp"

namespace zmod::tool {
namespace {

status sqrt_of_words(const std::uint64_t* operands) {
  const std::optional<std::uint64_t> root = sqrt_mod(operands[0], operands[1]);
  if (!root) return standard_output().write("none\n"), status::no;
  char text[21];
  char* end = std::to_chars(text, text + 20, *root).ptr;
  *end++ = '\n';
  standard_output().write({text, end});
  return status::answered;
}

void answer_sqrt(query& q) {
  q.answer(sqrt_mod(q.x[0], q.x[1], q.work),
           fmt::format("{} is no square modulo {}", brief(q.x[0]), brief(q.x[1])));
}

}  // namespace

command sqrt_command() {
  return query_command({"sqrt",
                        "A M",
                        "A square root of A modulo M; the smaller one if M is prime",
                        {"sqrt -1 3329"},
                        answer_sqrt,
                        {factors_option()},
                        sqrt_of_words});
}

}  // namespace zmod::tool
