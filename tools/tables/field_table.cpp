#include "tables/field_table.hpp"

#include <algorithm>

#include "cli/number.hpp"

namespace zmod::tool {
namespace {

using entry_list = std::vector<field_name_entry>;

/// Without --constants, those up to the inverse root.
entry_list chosen_constants(const arguments& given) {
  const entry_list all(std::begin(field_names), std::end(field_names));
  if (!given.has("constants"))
    return {all.begin(), std::ranges::find(all, field_name::half, &field_name_entry::name)};
  std::vector<std::string> spellings;
  for (const field_name_entry& each : all) spellings.emplace_back(each.spelling);
  std::string text = lower_case(given.text("constants"));
  std::ranges::replace(text, '-', '_');
  entry_list chosen;
  for (const std::string& word : split_fields(text)) {
    const auto found = std::ranges::find(spellings, word);
    if (found == spellings.end())
      refuse("--constants: there is no {}; the nearest is '{}'. The names are {}", quote(word),
             nearest(word, spellings), join(spellings, ", "));
    const field_name_entry& entry = all[static_cast<std::size_t>(found - spellings.begin())];
    if (std::ranges::count(chosen, entry.name, &field_name_entry::name) != 0)
      refuse("--constants names {} twice", word);
    chosen.push_back(entry);
  }
  if (chosen.empty()) refuse("--constants needs some of {}", join(spellings, ", "));
  return chosen;
}

field_description<mpz_class> field_of(const arguments& given) {
  const auto bits = [&](const char* name, std::uint64_t least, std::uint64_t most) {
    return static_cast<std::uint32_t>(given.count(name, least, most));
  };
  field_description<mpz_class> described{given.number("modulus")};
  if (given.has("generator")) described.generator = given.number("generator");
  if (given.has("limb-bits")) described.limb_bits = bits("limb-bits", 1, 64);
  if (given.has("montgomery")) described.montgomery = bits("montgomery", 0, max_number_bits);
  return described;
}

/// The limbs that a constant is written in, whatever its value.
std::size_t limbs_for(field_name name, const field_description<mpz_class>& described) {
  if (name == field_name::minus_inverse || name == field_name::two_adicity) return 1;
  return described.limbs() + (name == field_name::barrett ? 1 : 0);
}

std::string heading(const field_description<mpz_class>& described, bool is_default) {
  const std::size_t width = described.limb_bits, radix = width * described.limbs();
  if (is_default)
    return fmt::format(
        "r, r2, r3 = R, R^2, R^3 mod p for R = 2^{}; minus_inverse = -1/p mod 2^{}; "
        "barrett = floor(R^2 / p); root_of_unity = generator^((p - 1) / 2^two_adicity) mod p",
        radix, width);
  return fmt::format(
      "p = {} = 2^s t + 1 with t odd, in n = {} limbs of w = {} bits; R = 2^{}; g {}",
      described.modulus.get_str(), described.limbs(), width,
      described.montgomery != 0 ? described.montgomery : radix,
      described.generator.given ? "= " + described.generator.value.get_str()
                                : "is the least primitive root");
}

}  // namespace

table_definition define_field(const arguments& given) {
  const field_description<mpz_class> described = field_of(given);
  const entry_list chosen = chosen_constants(given);
  std::vector<field_name> names;
  for (const field_name_entry& each : chosen) names.push_back(each.name);
  std::map<field_name, std::vector<mpz_class>> values;
  const auto keep = [&](field_name name, std::size_t i, const mpz_class& x) {
    values[name].resize(std::max(values[name].size(), i + 1));
    values[name][i] = x;
  };
  supervisor work(given);
  try {
    for_each_field_constant(described, names, keep, work);
  } catch (const error& problem) {
    if (problem.code() != errc::wrong_order) throw;
    throw failure(status::no, problem.what());
  }

  const bool is_default =
      !given.has("constants") && !given.has("generator") && !given.has("montgomery");
  table_definition definition{heading(described, is_default), {}};
  for (const field_name_entry& each : chosen) {
    const std::vector<mpz_class>& list = values[each.name];
    series part{each.spelling, list.size(), 0,
                (mpz_class(1) << described.limb_bits * limbs_for(each.name, described)) - 1,
                [list](const number_visitor& visit) { std::ranges::for_each(list, visit); }};
    part.include(list[0]);
    if (!is_default) part.formula = each.definition;
    if (each.is_element && described.montgomery != 0) part.formula += ", times R";
    definition.parts.push_back(part);
  }
  return definition;
}

}  // namespace zmod::tool
