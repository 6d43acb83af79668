#include "tables/kinds.hpp"

#include <algorithm>

#include "cli/number.hpp"
#include "tables/definitions.hpp"
#include "tables/formula_tables.hpp"

namespace zmod::tool {
namespace {

struct kind {
  std::string name, summary;
  std::string options;  // Those it takes, with spaces between.
  table_definition (*define)(const arguments&);
  table_definition (*define_with_names)(const arguments&, const formula_scope&) = nullptr;
};

const std::vector<kind>& all_kinds() {
  static const std::string encoding =
      " montgomery scale normalised centred shoup barrett times-inverse";
  static const std::vector<kind> kinds{
      {"powers", "base^i", "base modulus size bit-reversed inverted" + encoding, define_powers},
      {"ntt", "the same, for a root of the order that a transform needs",
       "base modulus size bit-reversed inverted cyclic root-order root-rule factors" + encoding,
       define_ntt},
      {"ntt-scale", "the one entry 1 / size, which ends an inverse transform",
       "modulus size montgomery scale centred shoup barrett times-inverse", define_ntt_scale},
      {"squares", "base^(2^i)", "base modulus size inverted" + encoding, define_squares},
      {"windows", "base^(d 2^(j width)) at j 2^width + d",
       "base modulus windows width inverted" + encoding, define_windows},
      {"inverses", "1 / i, or 0", "modulus size" + encoding, define_inverses},
      {"antilog", "the powers of a generator of GF(p) or GF(2^k)", "base modulus polynomial",
       define_antilog},
      {"log", "the logarithms to such a generator", "base modulus polynomial", define_log},
      {"phi", "Euler's function of i", "size", define_phi},
      {"orders", "the order of i, or 0", "modulus", define_orders},
      {"primitive-roots", "the least primitive root modulo i, or 0", "size",
       define_primitive_roots},
      {"primes", "the primes up to a limit", "limit", define_primes},
      {"field", "Montgomery, Barrett and root-of-unity constants of a prime", "modulus factors",
       define_field},
      {"formula", "the value of the formula --entry, in which i is the index", "entry size factors",
       nullptr, define_formula},
      {"constants", "named numbers and lists, each from its formula", "value factors", nullptr,
       define_constants}};
  return kinds;
}

}  // namespace

std::vector<option> kind_options() {
  return {
      {"base", "B", "The base; for ntt, log and antilog it is chosen if left out", "--root"},
      {"modulus", "M", "The modulus"},
      {"polynomial", "F", "The polynomial of GF(2^k), as bits: 0x11B for AES"},
      {"size", "N", "The number of entries, up to 2^32"},
      {"windows", "N", "The number of windows"},
      {"width", "BITS", "The bits of one window"},
      {"limit", "N", "The greatest number that may be listed"},
      {"bit-reversed", "", "Entry i has the exponent bitrev(i)"},
      {"inverted", "", "Use the inverse of the base", "--inverse"},
      {"cyclic", "", "The root's order is the size, not twice the size"},
      {"root-order", "N", "The root's order is N"},
      {"root-rule", "RULE", "least (default), or generator: a power of the least primitive root"},
      {"montgomery", "BITS", "Multiply the entries by 2^BITS"},
      {"scale", "C", "Multiply the entries by C"},
      {"normalised", "", "Divide the entries by the size", "--normalized"},
      {"centred", "", "Entries lie in (-M/2, M/2]", "--centered"},
      {"shoup", "BITS", "Write floor(x 2^BITS / M) in place of each x"},
      {"barrett", "BITS", "Write x 2^BITS / M, rounded, in place of each x"},
      {"times-inverse", "BITS", "Write x / M mod 2^BITS in place of each x"},
      {"entry", "FORMULA", "Entry i of a formula table: a number, or a list"},
      {"value", "NAME=FORMULA", "One of the constants; may be repeated", "--values", true},
      factors_option()};
}

std::vector<std::string> kind_names() {
  std::vector<std::string> names;
  for (const kind& each : all_kinds()) names.push_back(each.name);
  return names;
}

std::string describe_kinds() {
  std::string text = "Kinds, and what entry i is:";
  for (const kind& each : all_kinds()) text += fmt::format("\n  {:<17}{}", each.name, each.summary);
  return text;
}

table_definition define_table(const std::string& name, const arguments& given,
                              const formula_scope& names) {
  const auto found = std::ranges::find(all_kinds(), name, &kind::name);
  if (found == all_kinds().end())
    refuse("there is no kind of table {}; the nearest is '{}'", quote(name),
           nearest(name, kind_names()));
  const std::vector<std::string> usable = split_fields(found->options);
  for (const option& each : kind_options())
    if (given.has(each.name) && std::ranges::find(usable, each.name) == usable.end())
      refuse("a table of the kind {} has no use for --{}", name, each.name);
  return found->define != nullptr ? found->define(given) : found->define_with_names(given, names);
}

}  // namespace zmod::tool
