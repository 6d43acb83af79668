#include "tables/layout.hpp"

#include "cli/number.hpp"

namespace zmod::tool {

layout::layout(const series& part, const arguments& given) : is_signed(part.least < 0) {
  given.at_most_one_of({"type", "limb-bits"});
  if (given.has("type")) {
    if (!part.label.empty()) refuse("field constants take --limb-bits, not --type");
    arguments spelled = given;
    if (given.text("type").ends_with("_t"))
      spelled.options["type"].resize(given.text("type").size() - 2);
    const std::string type = spelled.choice(
        "type", {"int8", "uint8", "int16", "uint16", "int32", "uint32", "int64", "uint64"});
    is_signed = type[0] == 'i';
    bits = static_cast<unsigned>(std::stoul(type.substr(is_signed ? 3 : 4)));
    if (holds(part.least) && holds(part.greatest)) return;
    std::uint64_t index = 0;
    part.stream([&](const mpz_class& x) {
      throw_if_interrupted();
      if (!holds(x)) refuse("the type {} is too narrow: entry {} is {}", type, index, brief(x));
      ++index;
    });
    return;
  }
  if (given.has("limb-bits")) {
    bits = static_cast<unsigned>(given.count("limb-bits", 8, 64));
    if (!std::has_single_bit(bits)) refuse("--limb-bits must be 8, 16, 32 or 64");
  } else {
    for (bits = 8; bits < 64 && !(holds(part.least) && holds(part.greatest));) bits *= 2;
  }
  if (holds(part.least) && holds(part.greatest)) return;
  // Limbs are unsigned; a negative entry is in two's complement across all of them.
  limbs = detail::ceil_div(detail::bit_length(part.greatest) + (is_signed ? 1 : 0), bits);
  is_signed = false;
}

bool layout::holds(const mpz_class& x) const {
  if (x < 0) return is_signed && detail::bit_length(mpz_class(~x)) < bits;
  return detail::bit_length(x) <= bits - (is_signed ? 1 : 0);
}

std::uint64_t layout::word(const mpz_class& x, std::size_t i) const {
  if (x >= 0) return detail::bit_field(x, i * bits, bits);
  return ~detail::bit_field(mpz_class(~x), i * bits, bits) & ~std::uint64_t{0} >> (64 - bits);
}

}  // namespace zmod::tool
