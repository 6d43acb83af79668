#include "reader/expression.hpp"

#include <algorithm>
#include <array>

#include "cli/failure.hpp"
#include "reader/literals.hpp"
#include "reader/operators.hpp"

namespace zmod::tool {
namespace {

constexpr std::size_t most_operator_depth = 32;

/// Methods that change a value's type, and nothing else.
constexpr std::string_view conversions =
    "into unwrap expect try_into parse clone to_vec to_owned to_string as_ref as_slice astype";

value number_of(std::optional<literal> read) {
  value made;
  if (!read) return made;
  made.is = value::type::number, made.number = std::move(read->value), made.written = true;
  made.hexadecimal = read->hexadecimal, made.width = read->width;
  return made;
}

/// The bytes of a string that is nothing but \x escapes.
value escaped_bytes(std::string_view text, const token* place) {
  std::vector<value> bytes;
  for (; text.size() >= 4 && text.starts_with("\\x"); text.remove_prefix(4)) {
    bytes.push_back(number_of(read_string(text.substr(2, 2), true)));
    bytes.back().first = bytes.back().last = place;
  }
  value made;
  if (!text.empty()) return made;
  made.is = value::type::list, made.width = 8, made.written = true;
  made.items = std::make_shared<const std::vector<value>>(std::move(bytes));
  return made;
}

/// A number that fits the type as a signed or an unsigned word stays as it is written.
void cast(value& x, integer_type type) {
  if (x.is == value::type::number) {
    if (x.width != 0 && x.width < type.width) x.number = wrapped(x.number, {x.width, x.is_signed});
    if (wrapped(x.number, {type.width, sgn(x.number) < 0}) != x.number)
      x.number = wrapped(x.number, type);
  }
  x.width = type.width, x.is_signed = type.is_signed;
}

class evaluator {
 public:
  evaluator(std::span<const piece> pieces, const name_table& names, const syntax& rules)
      : rest_(pieces), names_(names), rules_(rules) {}

  value whole() {
    value result = binary(0, 0);
    return rest_.empty() ? std::move(result) : value{};
  }

 private:
  const token& ahead(std::size_t k = 0) const {
    static const token end{";"};
    return k < rest_.size() ? *rest_[k].first : end;
  }
  const piece& take() {
    const piece& taken = rest_[0];
    rest_ = rest_.subspan(1);
    return taken;
  }

  value binary(int least, std::size_t depth) {
    value left = unary(depth);
    while (left.is == value::type::number && ahead().is == token::type::symbol) {
      const int binding = precedence(ahead().text, rules_);
      if (binding <= least) break;
      const std::string_view symbol = take().first->text;
      const value right = binary(symbol == "**" ? binding - 1 : binding, depth + 1);
      if (right.is != value::type::number) return {};
      auto result = apply(symbol, settled(left), settled(right), rules_);
      if (!result) return {};
      left.number = std::move(*result), left.width = 0, left.digits = {}, left.computed = true;
      left.written = left.written || right.written;
    }
    return left;
  }

  /// Only a signed cast can leave a number other than it is written.
  static mpz_class settled(const value& x) {
    return x.width == 0 || !x.is_signed ? x.number : wrapped(x.number, {x.width, true});
  }

  value unary(std::size_t depth) {
    if (rest_.empty() || depth > most_operator_depth) return {};
    if (ahead().is_any("+&") || (ahead().is_word() && is_among(ahead().text, "return mut")))
      return take(), unary(depth + 1);
    if (ahead().is_any("-~")) {
      const bool minus = take().first->is_any("-");
      value x = binary(precedence("**", rules_) - 1, depth + 1);
      if (x.is != value::type::number) return {};
      x.number = minus ? mpz_class(-settled(x)) : mpz_class(~settled(x)), x.digits = {};
      x.computed = x.computed || !minus;
      return x;
    }
    if (is_cast()) {
      const piece& type = take();
      value x = unary(depth + 1);
      apply_types(x, type.first, type.last());
      return x;
    }
    value x = primary();
    while (x.is != value::type::unknown && postfix(x)) {
    }
    return x;
  }

  /// (T) before an operand. Before a sign it might be a name instead, unless T is a known type.
  bool is_cast() const {
    if (!ahead().is_any("(") || rest_.size() < 2 || rest_[0].inside.is != value::type::unknown)
      return false;
    const token *first = rest_[0].first + 1, *last = rest_[0].last();
    if (first >= last || last - first > 8 || !first->is_word()) return false;
    if (ahead(1).is_any("-+&")) return type_named(last[-1].text).has_value();
    return ahead(1).is != token::type::symbol || ahead(1).is_any("({~");
  }

  static void apply_types(value& x, const token* first, const token* last) {
    if (const auto type = type_among(first, last)) cast(x, *type);
  }

  bool postfix(value& x) {
    if (ahead().text == "as" && ahead(1).is_word()) {
      take();
      if (const auto type = type_named(take().first->text)) cast(x, *type);
      return true;
    }
    if (!ahead().is_any(".") || !is_among(ahead(1).text, conversions) || !ahead(2).is_any("("))
      return false;
    rest_ = rest_.subspan(3);
    return true;
  }

  value primary() {
    if (ahead().is == token::type::number)
      return number_of(read_literal(take().first->text, rules_.octal));
    if (ahead().is == token::type::string) return string(false);
    const bool is_type = ahead().is_any("[") && (ahead(1).is_word() || ahead(1).is_any("[*")) &&
                         ahead(1).text != "as";
    if (rest_[0].is_group() && !is_type) return take().inside;
    return ahead().is_word() || is_type ? path() : value{};
  }

  /// Strings that follow each other, with or without +, are one.
  value string(bool hexadecimal) {
    const token* first = take().first;
    std::string text(first->text);
    const auto is_string = [&](std::size_t k) { return ahead(k).is == token::type::string; };
    while (is_string(0) || (ahead().is_any("+") && is_string(1))) {
      if (!is_string(0)) take();
      text += take().first->text;
    }
    if (text.starts_with("\\x")) return escaped_bytes(text, first);
    if (text.size() == 1 && first->text.size() == 1 && first->text.data()[-1] == '\'')
      return {};  // A character.
    value x = number_of(read_string(text, hexadecimal));
    if (text.size() == first->text.size()) x.digits = first->text;
    return x;
  }

  /// A name, or any type or function around a value: Fe::new(5), []int{…}, vec![…], hex"FF".
  value path() {
    const token *first = &ahead(), *last = first;
    for (std::size_t angles = 0; !rest_.empty(); last = take().last()) {
      const token& next = ahead();
      const bool says_hex =
          last->is_word() && lower_case(last->text).find("hex") != std::string::npos;
      if (next.is == token::type::string) return string(says_hex);
      const bool opens = next.is_any("({") || (next.is_any("[") && last->is_any("!"));
      if (opens && angles == 0 &&
          !(ahead(1).is_any(".") && rest_[0].inside.is == value::type::unknown)) {
        value x = argument(take().inside, first, last);
        // Python's int has no width.
        if (rules_.is != syntax::family::script) apply_types(x, first, last);
        return x;
      }
      if (next.is_any("<")) {
        ++angles;
      } else if (angles > 0 && (next.is_any(">") || next.is_symbol(">>"))) {
        angles -= std::min(angles, next.text.size());
      } else if (angles == 0 && (next.text == "as" || !(next.is_word() || next.is_any(".![(") ||
                                                        next.is_symbol("::")))) {
        break;
      }
    }
    const auto known = first == last ? names_.find(first->text) : names_.end();
    value x = known == names_.end() ? value{} : known->second;
    x.written = false;
    return x;
  }

  /// What a call holds. A string beside a radix or a sign is that string: BigInteger("FF", 16).
  static value argument(value x, const token* first, const token* last) {
    bool hexadecimal = std::any_of(first, last + 1, [](const token& each) {
      return each.is_word() && lower_case(each.text).find("hex") != std::string::npos;
    });
    if (x.is == value::type::list && x.items->size() == 2) {
      for (const std::size_t k : {0U, 1U}) {
        const value &text = (*x.items)[k], &other = (*x.items)[1 - k];
        if (other.is != value::type::number || other.first->is != token::type::number ||
            other.number > 16 || text.last->is == token::type::number || text.number <= 16)
          continue;
        hexadecimal = hexadecimal || other.number == 16;
        x = value(text);
        break;
      }
    }
    if (hexadecimal && !x.hexadecimal && !x.digits.empty())
      return number_of(read_string(x.digits, true));
    return x;
  }

  std::span<const piece> rest_;
  const name_table& names_;
  const syntax& rules_;
};

}  // namespace

std::optional<integer_type> type_among(const token* first, const token* last, const token* name) {
  std::optional<integer_type> type;
  std::optional<bool> is_signed;
  for (; first <= last; ++first) {
    if (!first->is_word() || first == name) continue;
    if (is_among(first->text, "signed unsigned")) is_signed = first->text == "signed";
    if (type && first->text == "int") continue;  // As in `long int`.
    if (const auto named = type_named(first->text)) type = named;
  }
  if (type && is_signed) type->is_signed = *is_signed;
  return type;
}

value evaluate(std::span<const piece> pieces, const name_table& names, const syntax& rules) {
  if (pieces.empty()) return {};
  value result = evaluator(pieces, names, rules).whole();
  result.first = pieces.front().first, result.last = pieces.back().last();
  return result;
}

}  // namespace zmod::tool
