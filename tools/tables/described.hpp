// From options to one of the library's descriptions of a table, and from that to a series.
#pragma once

#include <sstream>

#include "cli/number.hpp"
#include "tables/kinds.hpp"

namespace zmod::tool {

/// Lets a signal stop work that has no time limit, such as the writing of entries.
class interruptible final : public monitor<mpz_class> {
 public:
  interruptible() : monitor(effort::unlimited()) {}
  bool proceed(const progress& /*now*/) override { return throw_if_interrupted(), true; }
};

/// A stream for the library's messages, which shortens long numbers.
struct brief_text {
  std::string text;

  template <class T>
  brief_text& operator<<(const T& piece) {
    if constexpr (integer<T> && !std::same_as<T, char>) {
      text += brief(narrow<mpz_class>(piece));
    } else {
      text += piece;
    }
    return *this;
  }
};

inline std::uint32_t word_option(const arguments& given, const char* name, std::uint32_t least,
                                 std::uint64_t most = most_entries - 1) {
  return static_cast<std::uint32_t>(given.count(name, least, most));
}

inline void read_options(tables::residue_options& options, const arguments& given) {
  given.at_most_one_of({"shoup", "barrett", "times-inverse"});
  given.at_most_one_of({"cyclic", "root-order"});
  const auto bits = [&](const char* name) { return word_option(given, name, 1, max_number_bits); };
  options.bit_reversed = given.has("bit-reversed");
  options.inverted = given.has("inverted");
  options.normalised = given.has("normalised");
  options.centred = given.has("centred");
  options.cyclic = given.has("cyclic");
  if (given.has("montgomery"))
    options.montgomery = word_option(given, "montgomery", 0, max_number_bits);
  if (given.has("root-order")) options.root_order = given.count("root-order", 1, ~std::uint64_t{0});
  if (given.has("shoup")) options.companion = tables::shoup(bits("shoup"));
  if (given.has("barrett")) options.companion = tables::barrett(bits("barrett"));
  if (given.has("times-inverse")) options.companion = tables::times_inverse(bits("times-inverse"));
}

inline void read_options(tables::crc_options& options, const arguments& given) {
  options.reflected = given.has("reflected");
  if (given.has("slices")) options.slices = word_option(given, "slices", 1);
  if (given.has("index-bits")) options.index_bits = word_option(given, "index-bits", 1, 32);
}

/// Sets the member from the option. A member that has a default needs none.
template <class T>
void read_member(T& member, const arguments& given, const char* name, bool has_default = false) {
  if constexpr (!integer<T>) {
    if ((member.given = given.has(name))) read_member(member.value, given, name);
  } else if (given.has(name) || !has_default) {
    const mpz_class x = given.number(name);
    if (!fits<T>(x)) refuse("--{} cannot be {}", name, brief(x));
    member = narrow<T>(x);
  }
}

/// Each member that a description has comes from the option of its name.
template <tables::description D>
D described_by(const arguments& given, bool size_has_default) {
  D d;
  if constexpr (requires { d.row; }) size_has_default = given.has("row");
  if constexpr (requires { d.modulus; }) read_member(d.modulus, given, "modulus");
  if constexpr (requires { d.polynomial; }) read_member(d.polynomial, given, "polynomial");
  if constexpr (requires { d.size; })
    if (given.has("size") || !size_has_default) d.size = given.count("size", 1, most_entries);
  if constexpr (requires { d.length; })
    d.length = narrow<mpz_class>(given.count("size", 1, most_entries));
  if constexpr (requires { d.base; }) read_member(d.base, given, "base");
  if constexpr (requires { d.scale; }) read_member(d.scale, given, "scale", true);
  if constexpr (requires { d.width; }) d.width = word_option(given, "width", 1, max_number_bits);
  if constexpr (requires { d.windows; }) d.windows = given.count("windows", 1, most_entries);
  if constexpr (requires { d.limit; }) d.limit = word_option(given, "limit", 2);
  if constexpr (requires { d.row; }) read_member(d.row, given, "row");
  if constexpr (requires { d.at_zero; }) read_member(d.at_zero, given, "at-zero", true);
  if constexpr (requires { d.options; }) read_options(d.options, given);
  if constexpr (requires { d.rule; }) {
    given.at_most_one_of({"base", "root-rule"});
    if (given.choice("root-rule", {"least", "generator"}) == "generator")
      d.rule = tables::root_rule::from_generator;
  }
  return d;
}

/// Visits the entries that are left, reading `block` of them at a time.
template <integer T, tables::description D>
void visit_entries(tables::reader<D> entries, std::uint64_t block, const number_visitor& visit) {
  interruptible watcher;
  std::vector<T> values(std::min(entries.size(), block));
  while (const std::size_t count = entries.read(values, watcher)) {
    for (std::size_t i = 0; i < count; ++i) {
      if constexpr (std::same_as<T, mpz_class>) {
        visit(values[i]);
      } else {
        visit(narrow<mpz_class>(values[i]));
      }
    }
  }
}

template <tables::description D>
tables::reader<D> open_table(const D& description, const arguments& given) {
  supervisor search(given);
  interruptible count;
  // Counting the primes is part of writing them, which has no time limit.
  monitor<mpz_class>& watcher =
      requires { description.limit; } ? static_cast<monitor<mpz_class>&>(count) : search;
  const tables::reader<D> entries(description, watcher);
  if (const std::optional<errc> problem = entries.problem()) {
    brief_text why;
    entries.write_problem(why);
    throw failure(problem == errc::wrong_order ? status::no : status::bad_input, why.text);
  }
  return entries;
}

inline constexpr bool size_may_be_left_out = true;

template <tables::description D, bool SizeHasDefault = false>
table_definition define(const arguments& given) {
  const tables::reader<D> entries = open_table(described_by<D>(given, SizeHasDefault), given);
  std::ostringstream formula;
  entries.write_formula(formula);
  series all{"", entries.size(), entries.template least<mpz_class>(),
             entries.template greatest<mpz_class>(), [entries](const number_visitor& visit) {
               if constexpr (tables::reader<D>::prefers_long_reads) {
                 visit_entries<std::int64_t>(entries, 1 << 22, visit);
               } else {
                 const bool huge = bit_length(entries.template greatest<mpz_class>()) > 4096;
                 visit_entries<mpz_class>(entries, huge ? 64 : 4096, visit);
               }
             }};
  if (entries.rows() > 1) all.shape = {{entries.rows(), entries.size() / entries.rows()}};
  return {formula.str(), {all}};
}

/// A kind that has a binary form, which --polynomial chooses. That takes no option for residues.
template <tables::description D, tables::description Binary, bool SizeHasDefault = false>
table_definition define_either(const arguments& given) {
  given.at_most_one_of({"modulus", "polynomial"});
  if (!given.has("polynomial")) return define<D, SizeHasDefault>(given);
  for (const char* name : {"bit-reversed", "inverted", "montgomery", "normalised", "centred",
                           "shoup", "barrett", "times-inverse"})
    given.at_most_one_of({"polynomial", name});
  if constexpr (!requires(Binary d) { d.scale; }) given.at_most_one_of({"polynomial", "scale"});
  return define<Binary, SizeHasDefault>(given);
}

}  // namespace zmod::tool
