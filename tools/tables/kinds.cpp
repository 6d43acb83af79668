#include "tables/kinds.hpp"

#include <algorithm>

#include "cli/number.hpp"
#include "tables/described.hpp"
#include "tables/field_table.hpp"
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
  using namespace tables;
  using big = mpz_class;
  static const std::string encoding =
      " montgomery scale normalised centred shoup barrett times-inverse";
  static const std::vector<kind> kinds{
      {"powers", "base^i", "base modulus polynomial size bit-reversed inverted" + encoding,
       define_either<tables::powers<big>, gf2_powers<big>>},
      {"ntt", "the same, for a root of the order that a transform needs",
       "base modulus size bit-reversed inverted cyclic root-order root-rule factors" + encoding,
       define<ntt<big>>},
      {"ntt-scale", "the one entry 1 / size, which ends an inverse transform",
       "modulus size montgomery scale centred shoup barrett times-inverse",
       define<tables::ntt_scale<big>>},
      {"squares", "base^(2^i)", "base modulus size inverted" + encoding, define<squares<big>>},
      {"windows", "base^(d 2^(j width)) at j 2^width + d",
       "base modulus windows width inverted" + encoding, define<windowed_powers<big>>},
      {"inverses", "1 / i, or 0", "modulus polynomial size" + encoding,
       define_either<inverses<big>, gf2_inverses<big>, size_may_be_left_out>},
      {"factorials", "i!, or 1 / i! if inverted", "modulus size inverted" + encoding,
       define<factorials<big>>},
      {"binomials", "C(n, i) in row n, modulo a prime", "modulus size row" + encoding,
       define<binomials<big>>},
      {"antilog", "the powers of a generator of GF(p) or GF(2^k)", "base modulus polynomial",
       define_either<antilog<big>, gf2_antilog<big>>},
      {"log", "the logarithms to such a generator", "base modulus polynomial at-zero",
       define_either<tables::log<big>, tables::gf2_log<big>>},
      {"products", "scale times i, modulo a binary polynomial", "polynomial scale size",
       define<gf2_products<big>, size_may_be_left_out>},
      {"crc", "i x^width modulo x^width + polynomial",
       "width polynomial reflected slices index-bits", define<crc<big>>},
      {"phi", "Euler's function of i", "size", define<totients>},
      {"orders", "the order of i, or 0", "modulus", define<orders>},
      {"primitive-roots", "the least primitive root modulo i, or 0", "size",
       define<least_primitive_roots>},
      {"primes", "the primes up to a limit", "limit", define<primes_up_to>},
      {"field", "Montgomery, Barrett and root-of-unity constants of a prime",
       "modulus factors constants generator montgomery", define_field},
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
      {"polynomial", "F", "A binary polynomial, as bits: 0x11B for AES; for crc without x^width"},
      {"size", "N", "The number of entries, up to 2^32"},
      {"windows", "N", "The number of windows"},
      {"width", "BITS", "The bits of one window, or of a CRC"},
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
      {"row", "N", "Only this row of the binomials"},
      {"at-zero", "V", "The entry that stands for the logarithm of 0 (default 0)"},
      {"reflected", "", "The CRC takes the least significant bit first"},
      {"slices", "N", "N rows, for a CRC that takes N bytes in one step"},
      {"index-bits", "BITS", "The bits that index a CRC's table (default 8)"},
      {"constants", "NAMES", "Which constants of the field, with commas between"},
      {"generator", "G", "The field's generator, which is checked (default: the least)"},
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
