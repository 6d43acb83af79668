#include "formula/value.hpp"

#include <algorithm>

#include "formula/operators.hpp"

namespace zmod::tool {

formula_value::formula_value(std::vector<mpz_class> items, std::size_t bits_of_limb)
    : limb_bits(bits_of_limb) {
  lang::check_list(items.size(), lang::bits_of(items));
  list = std::make_shared<const std::vector<mpz_class>>(std::move(items));
}

std::string formula_value::text(bool hexadecimal) const {
  if (!list) return hexadecimal ? hex_text(number) : number.get_str();
  std::string result;
  for (const mpz_class& item : *list)
    result += (result.empty() ? "" : " ") + formula_value(item).text(hexadecimal);
  return result;
}

namespace lang {

std::size_t bits_of(const std::vector<mpz_class>& items) {
  std::size_t bits = 0;
  for (const mpz_class& item : items) bits += bits_of(item);
  return bits;
}

void too_large() { refuse("it is too large: the limit is {} bits", max_number_bits); }

std::string list_limit() {
  return fmt::format("the list is too long: the limit is {} items and {} bits", max_list_items,
                     max_list_bits);
}

void check_list(std::size_t items, std::size_t bits) {
  if (items > max_list_items || bits > max_list_bits) refuse("{}", list_limit());
}

const mpz_class& number_of(const formula_value& x) {
  if (x.list) refuse("a list stands where a number is needed");
  return x.number;
}

const std::vector<mpz_class>& list_of(const formula_value& x) {
  if (!x.list) refuse("a number stands where a list is needed");
  return *x.list;
}

namespace {

void raise(const mpz_class& base, const mpz_class& exponent, mpz_class& result) {
  const std::size_t bits = bits_of(base);
  if (bits == 1) {  // The base is 0, 1 or -1, so only the exponent's parity matters.
    const unsigned long small = exponent == 0 ? 0 : mpz_odd_p(exponent.get_mpz_t()) ? 1 : 2;
    return mpz_pow_ui(result.get_mpz_t(), base.get_mpz_t(), small);
  }
  if (exponent > (max_number_bits - 1) / (bits - 1)) too_large();
  mpz_pow_ui(result.get_mpz_t(), base.get_mpz_t(), exponent.get_ui());
}

void divide(op kind, const mpz_class& a, const mpz_class& b, mpz_class& result) {
  if (b == 0) refuse("it divides by zero");
  if (kind == op::divide && mpz_divisible_p(a.get_mpz_t(), b.get_mpz_t()) == 0)
    refuse("a division is not exact; // rounds down");
  (kind == op::remainder ? mpz_fdiv_r : mpz_fdiv_q)(result.get_mpz_t(), a.get_mpz_t(),
                                                    b.get_mpz_t());
}

formula_value repeated(const formula_value& x, const mpz_class& times) {
  const std::vector<mpz_class>& list = *x.list;
  std::vector<mpz_class> items;
  if (list.empty() || times <= 0) return formula_value(items);
  const std::size_t count = times > max_list_items ? max_list_items + 1 : times.get_ui();
  check_list(count, 0);
  check_list(list.size() * count, bits_of(list) * count);
  for (std::size_t k = 0; k < count; ++k) items.insert(items.end(), list.begin(), list.end());
  return formula_value(std::move(items), x.limb_bits);
}

/// Negative, zero or positive. Lists are in the order of a dictionary.
int order_of(const formula_value& a, const formula_value& b) {
  if (!a.list || !b.list) return cmp(number_of(a), number_of(b));
  return *a.list == *b.list ? 0 : std::ranges::lexicographical_compare(*a.list, *b.list) ? -1 : 1;
}

}  // namespace

void check_count(op kind, const mpz_class& count) {
  if (count >= 0) return;
  if (kind == op::power) refuse("an exponent is negative; pow(a, e, m) takes one");
  refuse("a shift is negative");
}

void compute(op kind, const mpz_class& a, const mpz_class& b, mpz_class& result) {
  switch (kind) {
    case op::add:
      result = a + b;
      return;
    case op::subtract:
      result = a - b;
      return;
    case op::multiply:
      result = a * b;
      return;
    case op::bit_and:
      result = a & b;
      return;
    case op::bit_or:
      result = a | b;
      return;
    case op::power:
      check_count(kind, b);
      return raise(a, b, result);
    case op::shift_left:
      check_count(kind, b);
      if (a != 0 && b > max_number_bits) too_large();
      result = a << (a != 0 ? b.get_ui() : 0);
      return;
    case op::shift_right:
      check_count(kind, b);
      result = a >> (b > max_number_bits ? max_number_bits : b.get_ui());
      return;
    default:
      return divide(kind, a, b, result);
  }
}

formula_value compute_list(op kind, const formula_value& a, const formula_value& b) {
  if (kind == op::multiply) return a.list ? repeated(a, number_of(b)) : repeated(b, a.number);
  if (kind != op::add) refuse("a list stands where a number is needed");
  if (!a.list || !b.list) refuse("a list can be added only to a list");
  std::vector<mpz_class> items = *a.list;
  items.insert(items.end(), b.list->begin(), b.list->end());
  return formula_value(std::move(items), std::max(a.limb_bits, b.limb_bits));
}

bool compare(op kind, const formula_value& a, const formula_value& b) {
  switch (kind) {
    case op::less:
      return order_of(a, b) < 0;
    case op::less_equal:
      return order_of(a, b) <= 0;
    case op::greater:
      return order_of(a, b) > 0;
    case op::greater_equal:
      return order_of(a, b) >= 0;
    case op::equal:
      return !a.list == !b.list && order_of(a, b) == 0;
    case op::not_equal:
      return !compare(op::equal, a, b);
    case op::not_in:
      return !compare(op::in, a, b);
    default: {
      const std::vector<mpz_class>& items = list_of(b);
      return !a.list && std::ranges::find(items, a.number) != items.end();
    }
  }
}

bool is_true(const formula_value& x) { return x.list ? !x.list->empty() : x.number != 0; }

const mpz_class& item_of(const std::vector<mpz_class>& list, const mpz_class& position) {
  const auto size = static_cast<long>(list.size());
  if (position < -size || position >= size)
    refuse("a list of {} has no item {}", size, brief(position));
  return list[static_cast<std::size_t>(position.get_si() + (position < 0 ? size : 0))];
}

}  // namespace lang
}  // namespace zmod::tool
