// Where only the residue of an operand matters (left of % or of a mask, and as the `a` of
// centred(a, m) and its like), the modulus is handed down through + - * << ^ and `if`, all of which
// respect congruences. So a power there is a modular one, and is never built whole.

#include "formula/evaluator.hpp"

#include <array>

#include "formula/operators.hpp"

namespace zmod::tool::lang {
namespace {

/// The positive number up to whose multiples a value is wanted, or null for the exact value.
using modulus = const mpz_class*;

bool respects_congruences(op kind) {
  return kind == op::add || kind == op::subtract || kind == op::multiply || kind == op::power ||
         kind == op::shift_left || kind == op::plus || kind == op::negate || kind == op::invert ||
         kind == op::choice;
}

class evaluator {
 public:
  evaluator(position at, engine& library) : at_(at), library_(library) {}

  const formula_value& value(node& x, modulus m = nullptr) {
    if (x.kind == op::literal) return x.result;
    if (!respects_congruences(x.kind)) m = nullptr;
    if (x.known_modulo && (m != nullptr ? *x.known_modulo == *m : *x.known_modulo == 0))
      return x.result;
    x.known_modulo.reset();
    x.result.list.reset();
    try {
      fill(x, m);
      if (m != nullptr && mpz_size(x.result.number.get_mpz_t()) > mpz_size(m->get_mpz_t()))
        x.result.number %= *m;
      check_size(x.result.number);
      library_.spend(weight(x.result));
    } catch (const std::exception&) {
      const failure problem = current_failure();
      throw mistake{x.offset, problem.what(), problem.code()};
    }
    if (!x.varies) x.known_modulo = m != nullptr ? *m : mpz_class();
    return x.result;
  }

 private:
  static std::size_t weight(const formula_value& x) {
    return 1 + (x.list ? x.list->size() : mpz_size(x.number.get_mpz_t()));
  }

  const mpz_class& number(node& x, modulus m = nullptr) { return number_of(value(x, m)); }

  void fill(node& x, modulus m) {
    std::vector<node>& in = x.operands;
    mpz_class& out = x.result.number;
    switch (x.kind) {
      case op::index:
        return assign(out, at_.i);
      case op::row:
        return assign(out, at_.j);
      case op::list:
        return fill_list(x);
      case op::call:
        return fill_call(x);
      case op::chain:
        out = holds(in) ? 1 : 0;
        return;
      case op::logical_not:
        out = is_true(value(in[0])) ? 0 : 1;
        return;
      case op::plus:
        out = number(in[0], m);
        return;
      case op::negate:
        out = -number(in[0], m);
        return;
      case op::invert:
        out = ~number(in[0], m);
        return;
      case op::choice:
        x.result = value(in[is_true(value(in[1])) ? 0 : 2], m);
        return;
      case op::either:
      case op::both:
        x.result = value(in[0]);
        if (is_true(x.result) == (x.kind == op::both)) x.result = value(in[1]);
        return;
      case op::item: {
        const std::vector<mpz_class>& list = list_of(value(in[0]));
        out = item_of(list, number(in[1]));
        return;
      }
      case op::remainder:
      case op::bit_and:
        return fill_reduction(x);
      case op::power:
      case op::shift_left:
        if (m != nullptr) return fill_modular_power(x, *m);
        [[fallthrough]];
      default:
        return fill_operation(x, m);
    }
  }

  void fill_operation(node& x, modulus m) {
    const formula_value& a = value(x.operands[0], m);
    const formula_value& b = value(x.operands[1], m);
    if (!a.list && !b.list) return compute(x.kind, a.number, b.number, x.result.number);
    x.result = compute_list(x.kind, a, b);
    // A long sum of lists would otherwise keep all of its partial sums.
    for (node& operand : x.operands)
      if (operand.kind != op::literal && (operand.varies || !x.varies))
        operand.result.list.reset(), operand.known_modulo.reset();
  }

  /// a % b needs a only modulo |b|, and a & b only modulo a power of two above b >= 0.
  void fill_reduction(node& x) {
    const mpz_class& b = number(x.operands[1]);
    x.scratch = 0;
    if (x.kind == op::remainder) {
      x.scratch = abs(b);
    } else if (b >= 0 && bits_of(b) < max_number_bits) {
      mpz_setbit(x.scratch.get_mpz_t(), bits_of(b));
    }
    const mpz_class& a = number(x.operands[0], x.scratch != 0 ? &x.scratch : nullptr);
    compute(x.kind, a, b, x.result.number);
  }

  void fill_modular_power(node& x, const mpz_class& m) {
    const mpz_class& a = number(x.operands[0], &m);
    const mpz_class& count = number(x.operands[1]);
    check_count(x.kind, count);
    if (x.kind == op::power) return library_.power(a, count, m, x.result.number);
    if (count <= bits_of(m)) return compute(x.kind, a, count, x.result.number);
    x.scratch = 2;
    library_.power(x.scratch, count, m, x.result.number);
    x.result.number *= a;
  }

  void fill_list(node& x) {
    std::vector<mpz_class> items;
    std::size_t bits = 0;
    for (node& operand : x.operands) {
      bits += bits_of(items.emplace_back(number(operand)));
      check_list(items.size(), bits);
    }
    x.result = formula_value(std::move(items));
  }

  void fill_call(node& x) {
    const function& callee = *x.callee;
    const std::size_t count = x.operands.size();
    // Most calls have few arguments, and then nothing is allocated.
    std::array<const formula_value*, 3> few{};
    std::vector<const formula_value*> many(count > few.size() ? count : 0);
    const std::span<const formula_value*> given(many.empty() ? few.data() : many.data(), count);
    x.scratch = 0;
    if (callee.residues != 0) {
      given.back() = &value(x.operands.back());
      const mpz_class& last = number_of(*given.back());
      if (!callee.last_is_width) {
        x.scratch = abs(last);
      } else if (last >= 0 && last < max_number_bits) {
        mpz_setbit(x.scratch.get_mpz_t(), last.get_ui());
      }
    }
    for (std::size_t k = 0; k < count; ++k)
      if (given[k] == nullptr)
        given[k] =
            &value(x.operands[k], k < callee.residues && x.scratch != 0 ? &x.scratch : nullptr);
    callee.run({given, x.result, library_});
  }

  bool holds(std::vector<node>& chain) {
    const formula_value* left = &value(chain[0]);
    for (node& link : std::span(chain).subspan(1)) {
      const formula_value& right = value(link.operands[0]);
      library_.spend(weight(right));
      if (!compare(link.kind, *left, right)) return false;
      left = &right;
    }
    return true;
  }

  position at_;
  engine& library_;
};

}  // namespace

const formula_value& evaluate(node& root, position at, engine& library) {
  return evaluator(at, library).value(root);
}

}  // namespace zmod::tool::lang
