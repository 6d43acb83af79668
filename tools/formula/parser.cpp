#include "formula/parser.hpp"

#include <algorithm>
#include <array>

#include "formula/functions.hpp"

namespace zmod::tool::lang {
namespace {

/// Python's precedences, from the loosest.
enum class level {
  choice,
  disjunction,
  conjunction,
  negation,
  comparison,
  bit_or,
  bit_and,
  shift,
  sum,
  product,
  sign,
  power,
  atom
};

level tighter(level binding) { return static_cast<level>(static_cast<int>(binding) + 1); }

struct infix {
  std::string_view token;
  level binding;
  op kind;
};

constexpr std::array<infix, 20> infixes{{{"or", level::disjunction, op::either},
                                         {"and", level::conjunction, op::both},
                                         {"<", level::comparison, op::less},
                                         {"<=", level::comparison, op::less_equal},
                                         {">", level::comparison, op::greater},
                                         {">=", level::comparison, op::greater_equal},
                                         {"==", level::comparison, op::equal},
                                         {"!=", level::comparison, op::not_equal},
                                         {"in", level::comparison, op::in},
                                         {"not", level::comparison, op::not_in},
                                         {"|", level::bit_or, op::bit_or},
                                         {"&", level::bit_and, op::bit_and},
                                         {"<<", level::shift, op::shift_left},
                                         {">>", level::shift, op::shift_right},
                                         {"+", level::sum, op::add},
                                         {"-", level::sum, op::subtract},
                                         {"*", level::product, op::multiply},
                                         {"/", level::product, op::divide},
                                         {"//", level::product, op::floor_divide},
                                         {"%", level::product, op::remainder}}};

bool is_number(const node& x) { return x.kind == op::literal && !x.result.list; }

class parser {
 public:
  parser(scanner& tokens, const name_table& names) : tokens_(tokens), names_(names) {}

  /// Reads the parameters of a function that is being defined, after their opening bracket.
  std::size_t parameters() {
    sequence(")", [&] {
      if (!tokens_.at_name() || std::ranges::count(parameters_, tokens_.token()) != 0)
        tokens_.unexpected();
      count_part(op::parameter, tokens_.offset());
      parameters_.push_back(tokens_.token());
      tokens_.advance();
    });
    return parameters_.size();
  }

  node expression() {
    node first = operation(level::disjunction);
    const std::size_t offset = tokens_.offset();
    if (!tokens_.take("if")) return first;
    node condition = operation(level::disjunction);
    tokens_.expect("else");
    node other = nested([&] { return expression(); });
    return make(op::choice, offset, std::move(first), std::move(condition), std::move(other));
  }

 private:
  /// Every recursion passes through here.
  template <std::invocable Read>
  node nested(Read read) {
    if (++depth_ > max_number_nesting)
      throw mistake{tokens_.offset(),
                    fmt::format("it is nested more than {} deep", max_number_nesting)};
    node result = read();
    --depth_;
    return result;
  }

  /// The limit on parts also bounds the height of the tree, and so the evaluator's stack.
  void count_part(op kind, std::size_t offset) {
    if (kind != op::plus && kind != op::negate && ++parts_ > max_number_operations)
      throw mistake{offset, fmt::format("it has more than {} parts", max_number_operations)};
  }

  template <std::same_as<node>... Operands>
  node make(op kind, std::size_t offset, Operands... operands) {
    count_part(kind, offset);
    node result{kind, offset};
    (append(result, std::move(operands)), ...);
    return result;
  }

  static void append(node& parent, node operand) {
    parent.varies = parent.varies || operand.varies;
    parent.by_row = parent.by_row || operand.by_row;
    parent.operands.push_back(std::move(operand));
  }

  const infix* infix_from(level loosest) const {
    const auto found = std::ranges::find(infixes, tokens_.token(), &infix::token);
    return found != infixes.end() && found->binding >= loosest ? &*found : nullptr;
  }

  /// Operands joined by the operators that bind at least as tightly as `loosest`.
  node operation(level loosest) {
    const std::size_t start = tokens_.offset();
    node left =
        loosest <= level::negation && tokens_.take("not")
            ? make(op::logical_not, start, nested([&] { return operation(level::negation); }))
            : nested([&] { return signed_power(); });
    bool chained = false;
    while (const infix* next = infix_from(loosest)) {
      const std::size_t offset = tokens_.offset();
      tokens_.advance();
      if (next->kind == op::not_in) tokens_.expect("in");
      node right = operation(tighter(next->binding));
      if (next->binding != level::comparison) {
        left = make(next->kind, offset, std::move(left), std::move(right));
        continue;
      }
      if (!std::exchange(chained, true)) left = make(op::chain, offset, std::move(left));
      append(left, make(next->kind, offset, std::move(right)));
    }
    return left;
  }

  node signed_power() {
    const auto operand = [&] { return nested([&] { return signed_power(); }); };
    std::size_t offset = tokens_.offset();
    if (tokens_.take("-")) return negated(operand(), offset);
    if (tokens_.take("+")) return make(op::plus, offset, operand());
    if (tokens_.take("~")) return make(op::invert, offset, operand());
    node base = atom();
    for (offset = tokens_.offset(); tokens_.take("["); offset = tokens_.offset()) {
      base = make(op::item, offset, std::move(base), expression());
      tokens_.expect("]");
    }
    return tokens_.take("^") ? make(op::power, offset, std::move(base), operand())
                             : std::move(base);
  }

  node negated(node x, std::size_t offset) {
    if (!is_number(x) || !x.spelling.empty()) return make(op::negate, offset, std::move(x));
    x.result.number = -x.result.number;
    return x;
  }

  node atom() {
    const std::size_t offset = tokens_.offset();
    if (tokens_.take("(")) {
      node inner = expression();
      tokens_.expect(")");
      return inner;
    }
    if (tokens_.take("[")) return list(offset);
    if (tokens_.at_number()) {
      node result = literal(tokens_.number(), offset);
      if (lower_case(tokens_.token().substr(0, 2)) == "0x")
        result.spelling = hex_text(tokens_.number());
      tokens_.advance();
      return result;
    }
    if (!tokens_.at_name()) tokens_.unexpected();
    const std::string name(tokens_.token());
    tokens_.advance();
    return tokens_.take("(") ? call(name, offset) : meaning(name, offset);
  }

  node literal(const mpz_class& x, std::size_t offset) {
    node result = make(op::literal, offset);
    result.result.number = x;
    return result;
  }

  /// Calls `read` for each of the things between commas, up to the closing bracket.
  template <std::invocable Read>
  void sequence(std::string_view closer, Read read) {
    while (!tokens_.take(closer)) {
      read();
      if (!tokens_.take(",")) return tokens_.expect(closer);
    }
  }

  /// A list of plain numbers is one literal, and so one part, however long it is.
  node list(std::size_t offset) {
    node result = make(op::list, offset);
    std::size_t numbers = 0, bits = 0;
    sequence("]", [&] {
      const std::size_t before = parts_;
      append(result, expression());
      if (!is_number(result.operands.back())) return;
      parts_ = before;
      bits += bits_of(result.operands.back().result.number);
      if (++numbers > max_list_items || bits > max_list_bits) throw mistake{offset, list_limit()};
    });
    if (numbers < result.operands.size()) {
      while (numbers-- > 0) count_part(op::literal, offset);
      return result;
    }
    std::vector<mpz_class> items;
    for (node& item : result.operands) items.push_back(std::move(item.result.number));
    node folded{op::literal, offset};
    folded.result = formula_value(std::move(items));
    return folded;
  }

  node call(const std::string& name, std::size_t offset) {
    const auto own = names_.find(name);
    const node* body =
        own != names_.end() && own->second->parameters != 0 ? own->second.get() : nullptr;
    const auto callee = std::ranges::find(all_functions(), name, &function::name);
    if (body == nullptr && callee == all_functions().end()) {
      std::vector<std::string> known;
      for (const function& each : all_functions()) known.emplace_back(each.name);
      for (const auto& [each, tree] : names_)
        if (tree->parameters != 0) known.push_back(each);
      throw mistake{offset, fmt::format("there is no function {}; the nearest is '{}'", quote(name),
                                        nearest(name, known))};
    }
    node result = make(op::call, offset);
    sequence(")", [&] { append(result, expression()); });
    const std::size_t count = result.operands.size();
    const std::string given = fmt::format("is given {} argument{}", count, count == 1 ? "" : "s");
    if (body != nullptr) {
      if (count == body->parameters) return adopted(*body, offset, result.operands);
      throw mistake{offset, fmt::format("{} {}, and takes {}", name, given, body->parameters)};
    }
    result.callee = &*callee;
    if (name == "pow" && count == 2) {
      result.kind = op::power;
    } else if (!callee->takes(count)) {
      throw mistake{offset, fmt::format("{}({}) {}", name, callee->parameters, given)};
    }
    return result;
  }

  node meaning(const std::string& name, std::size_t offset) {
    if (const auto found = std::ranges::find(parameters_, name); found != parameters_.end()) {
      node parameter = make(op::parameter, offset);
      parameter.result.number = static_cast<long>(found - parameters_.begin());
      return parameter;
    }
    if (const auto found = names_.find(name);
        found != names_.end() && found->second->parameters == 0)
      return adopted(*found->second, offset, {});
    if (name == "i" || name == "j") {
      node index = make(name == "i" ? op::index : op::row, offset);
      (name == "i" ? index.varies : index.by_row) = true;
      return index;
    }
    if (const auto prime = standard_primes().find(name); prime != standard_primes().end()) {
      node result = literal(prime->second, offset);
      result.spelling = name;
      return result;
    }
    throw mistake{offset, "there is no name " + quote(name) + advice_for(name)};
  }

  std::string advice_for(const std::string& name) const {
    if (names_.contains(name) || std::ranges::count(all_functions(), name, &function::name) != 0)
      return "; the function of that name needs its arguments in brackets";
    std::vector<std::string> known;
    for (const auto& [each, value] : names_) known.push_back(each);
    // A letter is near to no prime's name, and is hardly meant as a digit.
    if (name.size() > 2)
      for (const auto& [each, value] : standard_primes()) known.push_back(each);
    if (const std::string hint = hexadecimal_hint(name); !hint.empty() && name.size() > 1)
      return hint;
    return known.empty() ? "" : "; the nearest is '" + nearest(name, known) + "'";
  }

  /// A name's formula as a part of this one, with the arguments in place of its parameters. Its
  /// mistakes are shown at the name, but those of an argument where that stands.
  node adopted(const node& part, std::optional<std::size_t> offset, std::span<const node> given) {
    if (part.kind == op::parameter && !given.empty())
      return adopted(given[part.result.number.get_ui()], std::nullopt, {});
    node copy{part.kind, offset.value_or(part.offset), {}, part.callee};
    count_part(op::literal, copy.offset);
    copy.varies = part.varies, copy.by_row = part.by_row;
    copy.spelling = part.spelling, copy.result = part.result;
    for (const node& operand : part.operands) append(copy, adopted(operand, offset, given));
    return copy.kind == op::negate ? negated(std::move(copy.operands[0]), copy.offset)
                                   : std::move(copy);
  }

  scanner& tokens_;
  const name_table& names_;
  std::vector<std::string_view> parameters_;
  std::size_t depth_ = 0, parts_ = 0;
};

/// Text, and how tightly its outermost operator binds.
struct phrase {
  std::string text;
  level binding = level::atom;
};

phrase phrase_of(const node& x);

/// The text of x, in brackets if it binds more loosely than `needed`.
std::string text_at(const node& x, level needed) {
  const phrase part = phrase_of(x);
  return part.binding < needed ? "(" + part.text + ")" : part.text;
}

std::string with_commas(const node& x) {
  std::vector<std::string> items;
  for (const node& operand : x.operands) items.push_back(text_at(operand, level::choice));
  if (x.kind == op::literal)
    for (const mpz_class& item : *x.result.list) items.push_back(item.get_str());
  return join(items, ", ");
}

/// An infix operator, and its right operand.
phrase tail_of(const node& x) {
  const infix& sign = *std::ranges::find(infixes, x.kind, &infix::kind);
  return {fmt::format(" {} {}", x.kind == op::not_in ? "not in" : sign.token,
                      text_at(x.operands.back(), tighter(sign.binding))),
          sign.binding};
}

phrase phrase_of(const node& x) {
  const auto at = [&](std::size_t k, level needed) { return text_at(x.operands[k], needed); };
  switch (x.kind) {
    case op::index:
      return {"i"};
    case op::row:
      return {"j"};
    case op::literal:
      if (!x.spelling.empty()) return {x.spelling};
      if (is_number(x)) return {x.result.text(), x.result.number < 0 ? level::sign : level::atom};
      [[fallthrough]];
    case op::list:
      return {"[" + with_commas(x) + "]"};
    case op::call:
      return {fmt::format("{}({})", x.callee->name, with_commas(x))};
    case op::item:
      return {at(0, level::atom) + "[" + at(1, level::choice) + "]"};
    case op::power:
      return {at(0, level::atom) + "^" + at(1, level::sign), level::power};
    case op::plus:
      return {"+" + at(0, level::sign), level::sign};
    case op::negate:
      return {"-" + at(0, level::sign), level::sign};
    case op::invert:
      return {"~" + at(0, level::sign), level::sign};
    case op::logical_not:
      return {"not " + at(0, level::negation), level::negation};
    case op::choice:
      return {fmt::format("{} if {} else {}", at(0, level::disjunction), at(1, level::disjunction),
                          at(2, level::choice)),
              level::choice};
    case op::chain: {
      std::string text = at(0, level::bit_or);
      for (const node& link : std::span(x.operands).subspan(1)) text += tail_of(link).text;
      return {text, level::comparison};
    }
    default: {
      const phrase tail = tail_of(x);
      return {at(0, tail.binding) + tail.text, tail.binding};
    }
  }
}

}  // namespace

std::string text_of(const node& root) { return phrase_of(root).text; }

node parse_definition(scanner& tokens, const name_table& names) {
  parser reader(tokens, names);
  const std::size_t parameters = tokens.take("(") ? reader.parameters() : 0;
  tokens.expect("=");
  node body = reader.expression();
  body.parameters = parameters;
  return body;
}

node parse(scanner& tokens, const name_table& names) { return parser(tokens, names).expression(); }

}  // namespace zmod::tool::lang
