#include <charconv>

#include "cli/query.hpp"
#include "commands/commands.hpp"
#include "io/output.hpp"

namespace zmod::tool {
namespace {

/// Answers a line that is one plain 64-bit number, with no big integer and no allocation.
bool answer_word(std::string_view line) {
  std::uint64_t n = 0;
  const auto [stop, problem] = std::from_chars(line.data(), line.data() + line.size(), n);
  if (problem != std::errc{} || stop != line.data() + line.size() || n == 0) return false;
  char text[192];  // The longest answer, for 2^63, has 147 characters.
  char* end = std::to_chars(text, text + 20, n).ptr;
  *end++ = ':';
  for (const auto& [p, exponent] : factor(n))
    for (unsigned i = 0; i < exponent; ++i)
      *end = ' ', end = std::to_chars(end + 1, end + 21, p).ptr;
  *end++ = '\n';
  standard_output().write({text, end});
  return true;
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
                        answer_word,
                        /*many_operands=*/true});
}

}  // namespace zmod::tool
