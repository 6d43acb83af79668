// The kinds whose entries are residues of any size.

#include "cli/number.hpp"
#include "tables/definitions.hpp"

namespace zmod::tool {
namespace {

using detail::companion;

mpz_class modulus_of(const arguments& given) {
  return detail::checked_modulus(given.number("modulus"));
}

/// The options that all tables of residues share.
class residue_table {
 public:
  residue_table(const arguments& given, std::uint64_t entries)
      : work(given), m(modulus_of(given)), size(entries) {
    const auto bits = [&](const char* name) {
      return given.has(name) ? static_cast<std::uint32_t>(given.count(name, 1, max_number_bits))
                             : 0;
    };
    given.at_most_one_of({"shoup", "barrett", "times-inverse"});
    given.at_most_one_of({"cyclic", "root-order"});
    options.bit_reversed = given.has("bit-reversed");
    options.inverted = given.has("inverted");
    options.centred = given.has("centred");
    options.normalised = given.has("normalised");
    options.cyclic = given.has("cyclic");
    if (given.has("root-order"))
      options.root_order = given.count("root-order", 1, ~std::uint64_t{0});
    if (given.has("montgomery") && given.number("montgomery") != 0)
      options.montgomery_bits = bits("montgomery");
    options.companion_bits = bits("shoup") + bits("barrett") + bits("times-inverse");
    options.kind = given.has("shoup")           ? companion::shoup
                   : given.has("barrett")       ? companion::barrett
                   : given.has("times-inverse") ? companion::times_inverse
                                                : companion::none;
    if (given.has("scale")) scale_ = given.number("scale");
    if (options.bit_reversed && !std::has_single_bit(size))
      refuse("--bit-reversed needs a size that is a power of two, not {}", size);
    if (options.kind == companion::times_inverse && m % 2 == 0)
      refuse("--times-inverse needs an odd modulus");
    if (options.normalised && !zmod::inverse(narrow<mpz_class>(size), m))
      refuse("the size {} has no inverse modulo {}", size, brief(m));
    factor = detail::checked(detail::context_of(work), [&](auto& ctx) {
      return detail::table_factor(detail::reduce(scale_, m), m, size, options, ctx);
    });
  }

  /// The base that the sequence starts from.
  mpz_class prepare(const mpz_class& base) {
    base_text_ =
        (base < 0 ? "(" + base.get_str() + ")" : base.get_str()) + (options.inverted ? "^-" : "^");
    if (!options.inverted) return detail::reduce(base, m);
    const optional_number inverse = zmod::inverse(base, m);
    if (!inverse) refuse("the base {} has no inverse modulo {}", brief(base), brief(m));
    return *inverse;
  }

  /// `term` is the rest of the formula after the base and its ^.
  template <detail::sequence S>
  table_definition define(const S& sequence, const std::string& term) const {
    const mpz_class radix = mpz_class(1) << options.companion_bits;
    mpz_class greatest = options.kind == companion::none ? mpz_class(m - 1) : radix - 1, least = 0;
    if (options.centred && options.kind == companion::times_inverse) {
      least = -radix / 2, greatest = radix / 2 - 1;
    } else if (options.kind == companion::barrett) {
      const detail::encoder<mpz_class> encode(m, options);
      greatest = encode(options.centred ? mpz_class(m / 2) : m - 1).size;
      if (options.centred) least = -greatest;
    } else if (options.centred && options.kind == companion::none) {
      least = -(m - 1) / 2, greatest = m / 2;
    }
    const auto write = [encode = detail::encoder<mpz_class>(m, options)](
                           const mpz_class& x, const number_visitor& visit) {
      auto [value, minus] = encode(x);
      if (minus) value = -value;
      visit(value);
    };
    return {formula(term), {series_of(sequence, size, least, greatest, write)}};
  }

  table_definition define_powers(const mpz_class& base) {
    const detail::power_sequence<mpz_class> sequence{prepare(base), factor, m, size,
                                                     options.bit_reversed};
    return define(sequence,
                  options.bit_reversed ? fmt::format("bitrev{}(i)", std::countr_zero(size)) : "i");
  }

  supervisor work;
  mpz_class m, factor;
  std::uint64_t size;
  detail::table_options options;

 private:
  std::string formula(const std::string& term) const {
    std::string x = base_text_ + term;
    if (options.montgomery_bits != 0) x += fmt::format(" * 2^{}", options.montgomery_bits);
    if (scale_ != 1) x += " * " + scale_.get_str();
    if (options.normalised) x += fmt::format(" / {}", size);
    x += " mod " + m.get_str();
    if (options.centred && options.kind != companion::shoup) x += ", centred on zero";
    if (options.kind == companion::none) return "entry i = " + x;
    if (options.kind == companion::times_inverse)
      return fmt::format("entry i = x / {} mod 2^{}, where x = {}", m.get_str(),
                         options.companion_bits, x);
    return fmt::format("entry i = {}(x * 2^{} / {}), where x = {}",
                       options.kind == companion::shoup ? "floor" : "round", options.companion_bits,
                       m.get_str(), x);
  }

  mpz_class scale_ = 1;
  std::string base_text_;
};

std::uint64_t size_of(const arguments& given) { return given.count("size", 1, most_entries); }

mpz_class choose_root(residue_table& table, const mpz_class& order, const arguments& given) {
  if (!is_prime(table.m, table.work))
    refuse("a root is chosen only for a prime modulus, and {} is none: give --base",
           brief(table.m));
  const optional_number root = given.choice("root-rule", {"least", "generator"}) == "least"
                                   ? least_root_of_unity(order, table.m, table.work)
                                   : root_of_unity(order, table.m, table.work);
  if (!root)
    throw failure(
        status::no,
        fmt::format("the transform needs a root of order {}, which does not divide {} - 1",
                    brief(order), brief(table.m)));
  return *root;
}

/// What is known of the order of a root that was refused, without factoring anything hard.
std::string actual_order(supervisor& work, const mpz_class& root, const mpz_class& needed,
                         const mpz_class& m) {
  if (!fits<std::uint64_t>(m)) return "";
  const optional_number order = zmod::order(root, m, work);
  if (!order) return "; it is not a unit";
  return *order == needed ? " modulo each of its primes" : "; its order is " + brief(*order);
}

}  // namespace

table_definition define_powers(const arguments& given) {
  return residue_table(given, size_of(given)).define_powers(given.number("base"));
}

table_definition define_ntt(const arguments& given) {
  given.at_most_one_of({"base", "root-rule"});
  residue_table table(given, size_of(given));
  const std::uint64_t n = detail::ntt_root_order(table.size, table.options);
  const auto order = narrow<mpz_class>(n);
  const mpz_class root =
      given.has("base") ? given.number("base") : choose_root(table, order, given);
  if (!detail::checked(detail::context_of(table.work), [&](auto& ctx) {
        return detail::is_principal_root(detail::reduce(root, table.m), n, table.m, ctx);
      }))
    throw failure(
        status::no,
        fmt::format("the transform needs a root of order {}, and {} is none modulo {}{}", n,
                    brief(root), brief(table.m), actual_order(table.work, root, order, table.m)));
  return table.define_powers(root);
}

table_definition define_ntt_scale(const arguments& given) {
  const auto length = narrow<mpz_class>(size_of(given));
  residue_table table(given, 1);
  table.options.inverted = true;
  const mpz_class first = table.prepare(length) * table.factor % table.m;
  return table.define(detail::power_sequence<mpz_class>{0, first, table.m, 1, false}, "1");
}

table_definition define_squares(const arguments& given) {
  residue_table table(given, size_of(given));
  const mpz_class base = table.prepare(given.number("base"));
  return table.define(detail::square_sequence<mpz_class>{base, table.factor, table.m}, "(2^i)");
}

table_definition define_windows(const arguments& given) {
  const auto width = static_cast<std::uint32_t>(given.count("width", 1, 32));
  residue_table table(given, given.count("windows", 1, most_entries >> width) << width);
  const mpz_class base = table.prepare(given.number("base"));
  return table.define(detail::window_sequence<mpz_class>{base, table.factor, table.m, width},
                      fmt::format("((i mod 2^{0}) * 2^({0} * floor(i / 2^{0})))", width));
}

table_definition define_inverses(const arguments& given) {
  const bool whole = !given.has("size") && modulus_of(given) <= narrow<mpz_class>(most_entries);
  const residue_table table(given,
                            whole ? narrow<std::uint64_t>(modulus_of(given)) : size_of(given));
  table_definition definition =
      table.define(detail::inverse_sequence<mpz_class>{table.factor, table.m}, "i^-1");
  definition.formula += "; 0 where i is no unit";
  return definition;
}

table_definition define_field(const arguments& given) {
  const mpz_class p = modulus_of(given);
  const std::uint64_t width = given.has("limb-bits") ? given.count("limb-bits", 8, 64) : 64;
  supervisor work(given);
  const prime_field<mpz_class> field = field_constants(p, width, work);
  table_definition definition{
      fmt::format("r, r2, r3 = R, R^2, R^3 mod p for R = 2^{}; minus_inverse = -1/p mod 2^{}; "
                  "barrett = floor(R^2 / p); "
                  "root_of_unity = generator^((p - 1) / 2^two_adicity) mod p",
                  width * field.limbs, width),
      {}};
  const auto add = [&](const char* label, const mpz_class& value, const mpz_class& greatest) {
    definition.parts.push_back(
        {label, 1, 0, greatest, [value](const number_visitor& visit) { visit(value); }});
  };
  const mpz_class element = (mpz_class(1) << width * field.limbs) - 1,
                  limb = (mpz_class(1) << width) - 1;
  add("modulus", p, element);
  add("r", field.r, element);
  add("r2", field.r2, element);
  add("r3", field.r3, element);
  add("minus_inverse", narrow<mpz_class>(field.minus_inverse), limb);
  add("barrett", field.barrett, (element << width) + limb);
  add("two_adicity", narrow<mpz_class>(field.two_adicity),
      std::max(limb, narrow<mpz_class>(field.two_adicity)));
  add("generator", field.generator, element);
  add("root_of_unity", field.root_of_unity, element);
  add("root_of_unity_inverse", field.root_of_unity_inverse, element);
  return definition;
}

}  // namespace zmod::tool
