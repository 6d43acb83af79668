// Answers a line of tests/vectors/ with the library, in a chosen integer type.
#pragma once

#include <algorithm>
#include <string>
#include <vector>
#include <zmod/zmod.hpp>

#include "support/checks.hpp"
#include "support/vectors.hpp"

namespace zmod::test {

template <integer T>
std::string show(const T& x) {
  return to_text(x).c_str();
}
inline std::string show(bool x) { return x ? "true" : "false"; }
template <integer T>
std::string show(const std::optional<T>& x) {
  return x ? show(*x) : "none";
}

/// Nothing if T cannot hold the number.
template <integer T>
std::optional<T> parse(const std::string& text) {
  try {
    return from_text<T>(text);
  } catch (const error&) {
    return std::nullopt;
  }
}

template <integer T>
std::string answer(const std::string& command, const std::vector<T>& x) {
  if (command == "powmod") return show(powmod(x[0], x[1], x[2]));
  if (command == "inverse") return show(inverse(x[0], x[1]));
  if (command == "is-prime") return show(is_prime(x[0]));
  if (command == "phi") return show(phi(x[0]));
  if (command == "carmichael") return show(carmichael(x[0]));
  if (command == "order") return show(order(x[0], x[1]));
  if (command == "primitive-root") return show(primitive_root(x[0]));
  if (command == "root-of-unity") return show(root_of_unity(x[0], x[1]));
  if (command == "log") return show(discrete_log(x[0], x[1], x[2]));
  if (command == "sqrt") return show(sqrt_mod(x[0], x[1]));
  std::string text;
  if (command == "cycle") {
    const auto shape = cycle(x[0], x[1]);
    text = show(shape.preperiod) + " " + show(shape.period);
  } else if (command == "factor") {
    text = show(x[0]) + ":";
    for (const auto& [p, exponent] : factor(x[0]))
      for (unsigned i = 0; i < exponent; ++i) text += " " + show(p);
  } else if (command == "nth-root") {
    const auto found = nth_roots(x[0], x[1], x[2]);
    std::vector<T> roots(found.begin(), found.end());
    std::sort(roots.begin(), roots.end());
    for (const T& root : roots) text += (text.empty() ? "" : " ") + show(root);
    if (roots.empty()) text = "none";
  }
  return text;
}

/// Checks every line whose operands fit T, and returns how many there were.
template <integer T>
int check_vectors() {
  int checked = 0;
  for (const char* file : {"examples", "reported", "words", "wide"}) {
    for (const vector_case& line : read_vectors(file)) {
      std::vector<T> operands;
      for (const std::string& operand : line.operands)
        if (const std::optional<T> value = parse<T>(operand)) operands.push_back(*value);
      if (operands.size() != line.operands.size()) continue;
      INFO(line.query);
      if (line.answer == "error") {
        CHECK_THROWS_AS(answer(line.command, operands), error);
      } else {
        CHECK(answer(line.command, operands) == line.answer);
      }
      ++checked;
    }
  }
  return checked;
}

}  // namespace zmod::test
