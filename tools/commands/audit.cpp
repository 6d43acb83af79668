#include <zmod/gmp.hpp>

#include "audit/arrays.hpp"
#include "audit/recognise.hpp"
#include "cli/json.hpp"
#include "cli/number.hpp"
#include "cli/watch.hpp"
#include "commands/commands.hpp"
#include "io/output.hpp"
#include "io/text.hpp"

namespace zmod::tool {
namespace {

/// The order of the base, as far as a few seconds can find it.
std::string order_of(const power_pattern& pattern, std::size_t size) {
  try {
    // A transform's root has a small order, which shows without factoring anything large.
    for (mpz_class n = 1; n <= 4 * size; n *= 2)
      if (powmod(pattern.base, n, pattern.modulus) == 1) return n.get_str();
    const auto order = zmod::order(pattern.base, pattern.modulus, {effort{1U << 28}});
    return order ? order->get_str() : "none";
  } catch (const error&) {
    throw_if_interrupted();
    return "unknown";
  }
}

std::string command_for(const power_pattern& pattern, std::size_t size) {
  std::string text = fmt::format("zmod table powers --base {} --modulus {} --size {}",
                                 pattern.base.get_str(), pattern.modulus.get_str(), size);
  if (pattern.bit_reversed) text += " --bit-reversed";
  if (pattern.montgomery_bits != 0)
    text += fmt::format(" --montgomery {}", pattern.montgomery_bits);
  if (pattern.scale != 1) text += " --scale " + pattern.scale.get_str();
  return pattern.centred ? text + " --centred" : text;
}

std::string as_text(const number_array& array, const power_pattern& pattern) {
  const std::size_t size = array.values.size();
  std::string text =
      fmt::format("powers of {} (order {}) modulo {}\n  {} order; ", brief(pattern.base),
                  order_of(pattern, size), brief(pattern.modulus),
                  pattern.bit_reversed ? "bit-reversed" : "natural");
  if (pattern.montgomery_bits != 0)
    text += fmt::format("Montgomery radix 2^{}; ", pattern.montgomery_bits);
  if (pattern.scale != 1) text += fmt::format("scaled by {}; ", brief(pattern.scale));
  text += pattern.centred ? "centred on zero" : "unsigned";
  if (pattern.word_bits != 0)
    text += fmt::format(", as {}-bit two's complement", pattern.word_bits);
  text += "\n  " + command_for(pattern, size) + "\n";
  if (pattern.unused_zero)
    text += fmt::format("  note: entry 0 is an unused 0; the pattern gives {}\n",
                        brief(*pattern.unused_zero));
  for (const auto& [index, right] : pattern.wrong)
    text += fmt::format("  wrong: entry {} (line {}) is {} and should be {}\n", index,
                        array.lines[index], brief(array.values[index]), brief(right));
  return text;
}

std::string as_json(const number_array& array, const power_pattern& pattern) {
  std::vector<std::string> wrong;
  for (const auto& [index, right] : pattern.wrong)
    wrong.push_back(fmt::format(R"({{"index":{},"line":{},"found":"{}","expected":"{}"}})", index,
                                array.lines[index], array.values[index].get_str(),
                                right.get_str()));
  return fmt::format(
      R"(,"modulus":"{}","base":"{}","order":"{}","bit_reversed":{},"montgomery":{},"scale":"{}",)"
      R"("centred":{},"twos_complement":{},"unused_zero":{},"command":"{}","wrong":[{}])",
      pattern.modulus.get_str(), pattern.base.get_str(), order_of(pattern, array.values.size()),
      pattern.bit_reversed, pattern.montgomery_bits, pattern.scale.get_str(), pattern.centred,
      pattern.word_bits, pattern.unused_zero.has_value(), command_for(pattern, array.values.size()),
      join(wrong, ","));
}

void report(const number_array& array, const std::optional<power_pattern>& pattern, bool json) {
  if (json) {
    standard_output().write(
        fmt::format("{{\"name\":{},\"line\":{},\"size\":{},\"recognised\":{}{}}}\n",
                    json_string(array.name), array.lines[0], array.values.size(),
                    pattern.has_value(), pattern ? as_json(array, *pattern) : ""));
  } else {
    standard_output().write(fmt::format("{} (line {}, {} entries): {}", array.name, array.lines[0],
                                        array.values.size(),
                                        pattern ? as_text(array, *pattern) : "not recognised\n"));
  }
}

status run(const arguments& given) {
  if (given.operands.size() != 1) refuse("audit takes one operand, the file");
  const mpz_class modulus = given.has("modulus") ? given.number("modulus") : 0;
  if (given.has("modulus") && modulus < 2) refuse("--modulus must be at least 2");
  watch clock(timeout_of(given));
  const auto poll = [&] {
    if (!clock.go_on([] { return "auditing"; }))
      throw failure(status::effort_spent, clock.reason());
  };
  std::size_t recognised = 0, wrong = 0;
  const auto candidates = find_arrays(read_text_file(given.operands[0], bad_bytes::replace));
  for (const array_readings& readings : candidates) {
    const auto findings = best_reading(readings, modulus, poll);
    clock.clear();
    for (const auto& [array, pattern] : findings) {
      report(*array, pattern, given.has("json"));
      if (pattern) ++recognised, wrong += pattern->wrong.size();
    }
  }
  if (candidates.empty())
    throw failure(status::no,
                  fmt::format("found no array of {} or more integers", least_array_size));
  if (recognised == 0)
    throw failure(status::no,
                  fmt::format("recognised no table of powers{}",
                              modulus == 0 ? "; if you know the modulus, give --modulus" : ""));
  if (wrong != 0)
    throw failure(status::no, fmt::format("{} wrong entr{}", wrong, wrong == 1 ? "y" : "ies"));
  return status::answered;
}

}  // namespace

command audit_command() {
  return {"audit",
          "FILE",
          "Work out what the tables in a source file are, and find wrong entries",
          {{"modulus", "M", "The modulus, where the entries do not determine it"},
           {"json", "", "Answer with one JSON object a line"},
           timeout_option()},
          {"audit generated/mlkem.h"},
          run,
          "It reads C, C++, Rust, Python, Go, JSON, CSV and bare lists; - is standard input.\n"
          "The exit status is 1 if an entry is wrong or no table is recognised."};
}

}  // namespace zmod::tool
