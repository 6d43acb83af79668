#include "cli/number.hpp"

#include "formula/formula.hpp"

namespace zmod::tool {

mpz_class parse_number(std::string_view text) { return formula_scope().number(text); }

std::vector<std::string> split_fields(std::string_view line) {
  line = trimmed(line, " \t,;");
  // What is in brackets is blanked out, so that nothing there separates.
  std::string outside(line);
  std::ptrdiff_t depth = 0;
  for (char& c : outside) {
    depth += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
    if (depth > 0) c = '(';
  }
  const bool delimited = outside.find_first_of(",;\t") != std::string::npos;
  std::vector<std::string> fields;
  for (std::size_t start = 0, i = 0; i <= line.size() && !line.empty(); ++i) {
    const char c = outside[i];
    if (i < line.size() && !(delimited ? c == ',' || c == ';' || c == '\t' : c == ' ')) continue;
    const std::string_view field = trimmed(line.substr(start, i - start), " \"");
    if (!field.empty() || c == ',' || c == ';') fields.emplace_back(field);
    start = i + 1;
  }
  return fields;
}

std::string brief(const mpz_class& x) {
  const std::string digits = x.get_str();
  if (digits.size() <= 1300) return digits;
  return fmt::format("{}...{} ({} bits)", digits.substr(0, 20), digits.substr(digits.size() - 20),
                     mpz_sizeinbase(x.get_mpz_t(), 2));
}

std::string hex_text(const mpz_class& x, std::size_t digits) {
  return fmt::format("{}0x{:0>{}}", x < 0 ? "-" : "", mpz_class(abs(x)).get_str(16), digits);
}

}  // namespace zmod::tool
