#include <algorithm>

#include "cli/json.hpp"
#include "cli/query.hpp"
#include "commands/commands.hpp"

namespace zmod::tool {
namespace {

void answer_digits(query& q) {
  if (q.x[0] < 0) refuse("a negative number has no digits");
  const digit_order order =
      q.given.has("least-first") ? digit_order::least_first : digit_order::most_first;
  if (q.given.has("alphabet")) {
    const std::string alphabet = q.given.text("alphabet");
    if (std::ranges::any_of(alphabet, [](char c) { return c <= ' ' || c > '~'; }))
      refuse("--alphabet takes visible ASCII characters only");
    if (q.given.has("base") && q.given.number("base") != alphabet.size())
      refuse("--base differs from the {} characters of --alphabet", alphabet.size());
    const std::string text = to_text(q.x[0], alphabet, order);
    return q.answer_as(text, json_string(text));
  }
  for (const std::uint32_t digit : digits(q.x[0], q.given.count("base", 2, 0xffffffff), order))
    q.list(digit);
}

}  // namespace

command digits_command() {
  return query_command({"digits",
                        "N",
                        "The digits of N in any base",
                        {"digits 3329 --base 2", "digits 255 --alphabet 0123456789ABCDEF"},
                        answer_digits,
                        {{"base", "B", "List the digits in base B, from 2 to 2^32 - 1"},
                         {"alphabet", "CHARACTERS", "Write N with these digits"},
                         {"least-first", "", "Start at the least significant digit"}}});
}

}  // namespace zmod::tool
