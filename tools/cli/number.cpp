#include "cli/number.hpp"

#include <zmod/wide.hpp>

#include "cli/failure.hpp"

namespace zmod::tool {
namespace {

std::size_t bits_of(const mpz_class& x) { return mpz_sizeinbase(x.get_mpz_t(), 2); }

/// Recursive descent, with Python's precedences.
class number_parser {
 public:
  explicit number_parser(std::string_view text) : text_(text), rest_(text) {}

  mpz_class parse() {
    mpz_class value = shifts();
    skip_spaces();
    if (!rest_.empty()) unexpected();
    return value;
  }

 private:
  [[noreturn]] void reject(std::string_view why) const {
    refuse("{} is not a usable number: {}", quote(text_), why);
  }
  [[noreturn]] void unexpected() const {
    reject(rest_.empty() ? "it ends too soon" : "unexpected " + quote(rest_));
  }
  [[noreturn]] void too_large() const {
    reject(fmt::format("it is too large: the limit is {} bits", max_number_bits));
  }

  mpz_class limited(mpz_class x) {
    if (bits_of(x) > max_number_bits) too_large();
    if (++operations_ > max_number_operations)
      reject(fmt::format("it has more than {} parts", max_number_operations));
    return x;
  }

  void skip_spaces() {
    while (rest_.starts_with(' ') || rest_.starts_with('\t') || rest_.starts_with('\r') ||
           rest_.starts_with('\n') || rest_.starts_with("\u00a0"))
      rest_.remove_prefix(rest_.starts_with("\u00a0") ? 2 : 1);
  }
  bool take(std::string_view token) {
    skip_spaces();
    if (!rest_.starts_with(token)) return false;
    rest_.remove_prefix(token.size());
    return true;
  }
  bool take_minus() { return take("-") || take("\u2212"); }

  mpz_class shifts() {
    mpz_class value = sum();
    for (bool left = false; (left = take("<<")) || take(">>");) {
      const mpz_class count = sum();
      if (count < 0) reject("a shift is negative");
      if (count > max_number_bits) too_large();
      value = limited(left ? mpz_class(value << count.get_ui()) : value >> count.get_ui());
    }
    return value;
  }

  mpz_class sum() {
    mpz_class value = product();
    for (bool plus = false; (plus = take("+")) || take_minus();)
      value = limited(plus ? mpz_class(value + product()) : value - product());
    return value;
  }

  mpz_class product() {
    mpz_class value = signed_power();
    for (bool times = false; (times = take("*")) || take("/");) {
      const mpz_class other = signed_power();
      if (!times && other == 0) reject("it divides by zero");
      if (!times && value % other != 0) reject("a division is not exact");
      value = limited(times ? mpz_class(value * other) : value / other);
    }
    return value;
  }

  /// Every recursion passes through here.
  mpz_class signed_power() {
    if (++depth_ > max_number_nesting)
      reject(fmt::format("it is nested more than {} deep", max_number_nesting));
    mpz_class value;
    if (take_minus()) {
      value = -signed_power();
    } else if (take("+")) {
      value = signed_power();
    } else {
      value = atom();
      if (take("^") || take("**")) value = raised(value, signed_power());
    }
    --depth_;
    return value;
  }

  mpz_class raised(const mpz_class& base, const mpz_class& exponent) {
    if (exponent < 0) reject("an exponent is negative");
    if (abs(base) <= 1) return exponent == 0 ? 1 : exponent % 2 == 0 ? mpz_class(abs(base)) : base;
    if (exponent * (bits_of(base) - 1) >= max_number_bits) too_large();
    mpz_class result;
    mpz_pow_ui(result.get_mpz_t(), base.get_mpz_t(), exponent.get_ui());
    return limited(result);
  }

  mpz_class atom() {
    if (take("(")) {
      mpz_class value = shifts();
      if (!take(")")) unexpected();
      return value;
    }
    const std::string prefix = lower_case(rest_.substr(0, 2));
    const unsigned base = prefix == "0x" ? 16 : prefix == "0o" ? 8 : prefix == "0b" ? 2 : 10;
    if (base != 10) rest_.remove_prefix(2);
    const auto digit_at = [&](std::size_t i) {
      return i < rest_.size() && detail::digit_value(rest_[i]) < base;
    };
    if (!digit_at(0)) unexpected();
    std::string digits;
    while (digit_at(0)) {
      digits += rest_[0];
      rest_.remove_prefix(digit_at(2) && (rest_[1] == '_' || rest_[1] == '\'') ? 2 : 1);
      if (digits.size() > max_number_bits) too_large();
    }
    return limited(mpz_class(digits, static_cast<int>(base)));
  }

  std::string_view text_, rest_;
  std::size_t depth_ = 0, operations_ = 0;
};

std::string_view trimmed(std::string_view text, std::string_view unwanted) {
  const std::size_t first = text.find_first_not_of(unwanted);
  if (first == std::string_view::npos) return {};
  return text.substr(first, text.find_last_not_of(unwanted) + 1 - first);
}

}  // namespace

mpz_class parse_number(std::string_view text) { return number_parser(text).parse(); }

std::vector<std::string> split_fields(std::string_view line) {
  line = trimmed(line, " \t,;");
  const bool delimited = line.find_first_of(",;\t") != std::string_view::npos;
  std::vector<std::string> fields;
  std::ptrdiff_t depth = 0;
  for (std::size_t start = 0, i = 0; i <= line.size() && !line.empty(); ++i) {
    const char c = i < line.size() ? line[i] : '\0';
    depth += c == '(' ? 1 : c == ')' ? -1 : 0;
    if (i < line.size() &&
        !(delimited ? c == ',' || c == ';' || c == '\t' : c == ' ' && depth <= 0))
      continue;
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
                     bits_of(x));
}

}  // namespace zmod::tool
