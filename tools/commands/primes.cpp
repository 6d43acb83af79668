#include <zmod/gmp.hpp>

#include "commands/commands.hpp"
#include "io/output.hpp"

namespace zmod::tool {
namespace {

status list_primes(const arguments& given) {
  if (!given.operands.empty())
    refuse("primes takes no operand; `zmod eval NAME` gives one of them");
  primes::for_each([&](const char* name, const auto& p) {
    const std::string digits = narrow<mpz_class>(p).get_str();
    standard_output().write(
        given.has("json") ? fmt::format("{{\"name\":\"{}\",\"prime\":\"{}\"}}\n", name, digits)
                          : fmt::format("{} {}\n", name, digits));
  });
  return status::answered;
}

}  // namespace

command primes_command() {
  return {"primes",
          "",
          "List the standard primes, whose names may stand for numbers",
          {{"json", "", "Answer with one JSON object a line"}},
          {"primes"},
          list_primes};
}

}  // namespace zmod::tool
