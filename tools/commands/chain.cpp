#include <algorithm>
#include <set>

#include "cli/json.hpp"
#include "cli/number.hpp"
#include "cli/query.hpp"
#include "commands/commands.hpp"
#include "tables/names.hpp"

namespace zmod::tool {
namespace {

constexpr std::size_t longest_exponent = 16384;

std::string as_c(const std::vector<chain_step>& steps, const std::string& name) {
  const auto [instructions, slots, result] = chain_program(steps);
  const c_brackets brackets = brackets_for(name);
  std::string code =
      brackets.before +
      fmt::format(
          "// Declare the type {0}_t and these two first. An output may be one of the inputs.\n"
          "//   void {0}_mul({0}_t *out, const {0}_t *a, const {0}_t *b);\n"
          "//   void {0}_sqr({0}_t *out, const {0}_t *a);\n"
          "static inline void {0}({0}_t *out, const {0}_t *x) {{\n  {0}_t t[{1}];\n  t[0] = *x;\n",
          name, slots);
  for (std::size_t i = 0, run = 1; i < instructions.size(); i += run) {
    const auto [to, left, right] = instructions[i];
    const auto squares_in_place = [&, slot = to](std::size_t k) {
      return k < instructions.size() && instructions[k].to == slot &&
             instructions[k].left == slot && instructions[k].right == slot;
    };
    for (run = 1; squares_in_place(i) && squares_in_place(i + run);) ++run;
    code += run > 1 ? fmt::format("  for (int i = 0; i < {}; ++i) ", run) : "  ";
    code += left == right ? fmt::format("{}_sqr(&t[{}], &t[{}]);\n", name, to, left)
                          : fmt::format("{}_mul(&t[{}], &t[{}], &t[{}]);\n", name, to, left, right);
  }
  code += fmt::format("  *out = t[{}];\n}}\n{}", result, brackets.after);
  code.pop_back();  // An answer's last line is ended for it.
  return code;
}

std::string as_cpp(const std::vector<chain_step>& steps, const std::string& name) {
  // These come with the header that the code includes.
  static const std::set<std::string> taken{"max_align_t", "nullptr_t", "offsetof", "ptrdiff_t",
                                           "size_t"};
  if (taken.contains(name) || name.starts_with("ZMOD_DETAIL_"))
    refuse("the name {} is reserved by <zmod/chain.hpp>", quote(name));
  std::string list;
  for (std::size_t i = 0; i < steps.size(); ++i)
    list += fmt::format("{}{}s{{{}, {}}}", i == 0 ? "" : ",", i % 7 == 0 ? "\n      " : " ",
                        steps[i].left, steps[i].right);
  return fmt::format(
      "#include <zmod/chain.hpp>\n\ntemplate <class {0}, zmod::operation_on<{0}> {1}>\n"
      "constexpr {0} {2}(const {0}& x, [[maybe_unused]] {1} op) {{\n{3}\n}}",
      name == "T" ? "U" : "T", name == "Op" ? "F" : "Op", name,
      steps.empty()
          ? "  return x;"
          : "  using s = zmod::chain_step;\n  return zmod::chain_power<" + list + ">(x, op);");
}

void answer_chain(query& q) {
  const mpz_class& e = q.x[0];
  const std::size_t bits = bit_length(e);
  if (bits > longest_exponent) refuse("the exponent is longer than {} bits", longest_exponent);
  const std::string format = q.given.choice("format", {"list", "c", "cpp"});
  const std::string name = q.given.text("name", "power");
  check_name(name, format);
  const std::uint64_t trials =
      q.given.has("trials") ? q.given.count("trials", 0, ~std::uint64_t{0})
                            : std::min<std::uint64_t>(bits * bits * 64, 1'000'000'000 / (bits + 1));
  const std::vector<chain_step> steps = addition_chain(e, trials, q.work);
  if (format == "list") {
    std::vector<mpz_class> elements{1};
    for (const chain_step& step : steps)
      elements.emplace_back(elements[step.left] + elements[step.right]);
    for (const mpz_class& element : std::set(elements.begin(), elements.end())) q.list(element);
    return;
  }
  const std::string code =
      fmt::format("// x^{} in {} products\n// zmod chain {} --format {} --name {} --trials {}\n{}",
                  e.get_str(), steps.size(), e.get_str(), format, name, trials,
                  format == "c" ? as_c(steps, name) : as_cpp(steps, name));
  q.answer_as(code, json_string(code));
}

}  // namespace

command chain_command() {
  return query_command(
      {"chain",
       "E",
       "A short addition chain from 1 to E",
       {"chain 15", "chain '2^127-3' --format c --name invert --trials 1000"},
       answer_chain,
       {{"format", "FORMAT", "list (default), c (a function) or cpp (a call of zmod::chain_power)"},
        {"name", "NAME", "The name of the function (default power)"},
        {"trials", "N", "Candidates to try above 4096 (default: some seconds' worth)"}}});
}

}  // namespace zmod::tool
