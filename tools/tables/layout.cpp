#include "tables/layout.hpp"

#include <algorithm>
#include <bit>

#include "cli/number.hpp"
#include "tables/entries.hpp"

namespace zmod::tool {
namespace {

std::size_t magnitude_bits(const mpz_class& x) { return x < 0 ? bit_length(~x) : bit_length(x); }

bool fit(const series& part, std::size_t bits, bool is_signed) {
  return is_signed ? tool::magnitude_bits(part) < bits
                   : part.least >= 0 && tool::magnitude_bits(part) <= bits;
}

/// At least `count` bits of x >= 0, from bit `start` on.
std::uint64_t bits_from(const mpz_class& x, std::size_t start, unsigned count) {
  std::uint64_t result = 0;
  for (std::size_t at = start; at < start + count; at += GMP_NUMB_BITS - at % GMP_NUMB_BITS) {
    const std::uint64_t limb =
        mpz_getlimbn(x.get_mpz_t(), static_cast<mp_size_t>(at / GMP_NUMB_BITS));
    result |= limb >> at % GMP_NUMB_BITS << (at - start);
  }
  return result;
}

std::string type_of(arguments given) {
  if (given.text("type").ends_with("_t"))
    given.options["type"].resize(given.text("type").size() - 2);
  return given.choice("type",
                      {"int8", "uint8", "int16", "uint16", "int32", "uint32", "int64", "uint64"});
}

}  // namespace

std::size_t magnitude_bits(const series& part) {
  return std::max(magnitude_bits(part.least), magnitude_bits(part.greatest));
}

void measure(series& part) {
  if (std::exchange(part.bounded, true)) return;
  each_entry(part, [&](const mpz_class& x, std::uint64_t) { part.include(x); });
}

layout::layout(const series& part, const arguments& given, bool prefers_signed)
    : is_signed(part.least < 0),
      most_first(given.choice("limb-order", {"least", "most"}) == "most") {
  const std::string type = given.has("type") ? type_of(given) : "";
  if (!type.empty()) {
    is_signed = type[0] == 'i';
    bits = static_cast<unsigned>(std::stoul(type.substr(is_signed ? 3 : 4)));
  }
  if (given.has("limb-bits")) {
    limb_bits = static_cast<unsigned>(given.count("limb-bits", 1, 64));
    if (type.empty()) {
      bits = std::max(8U, std::bit_ceil(limb_bits));
    } else if (limb_bits + (is_signed ? 1 : 0) > bits) {
      refuse("the type {} is too narrow for limbs of {} bits", type, limb_bits);
    }
  } else if (type.empty()) {
    is_signed = is_signed || (prefers_signed && fit(part, 64, true));
    for (bits = 8; bits < 64 && !fit(part, bits, is_signed);) bits *= 2;
  } else {
    if (fit(part, bits, is_signed)) return;
    each_entry(part, [&](const mpz_class& x, std::uint64_t i) {
      if ((x < 0 && !is_signed) || magnitude_bits(x) + (is_signed ? 1 : 0) > bits)
        refuse("the type {} is too narrow: {} is {}", type, entry_name(part, i), brief(x));
    });
    return;
  }
  if (fit(part, bits, is_signed) && fit(part, limb_bits, part.least < 0)) return;
  // Limbs are not negative; a negative entry is in two's complement across all of them.
  limbs = (magnitude_bits(part) + (part.least < 0 ? 1 : 0) + limb_bits - 1) / limb_bits;
  is_signed = is_signed && !type.empty();
}

std::uint64_t layout::word(const mpz_class& x, std::size_t i) const {
  const unsigned width = limbs == 0 ? bits : limb_bits;
  const std::size_t start = (most_first ? words() - 1 - i : i) * width;
  return (x >= 0 ? bits_from(x, start, width) : ~bits_from(~x, start, width)) &
         ~std::uint64_t{0} >> (64 - width);
}

series layout::in_words(const series& part) const {
  if (limbs == 0) return part;
  std::vector<std::uint64_t> shape = part.dimensions();
  shape.push_back(limbs);
  const auto stream = [*this, entries = part.stream](const number_visitor& visit) {
    entries([&](const mpz_class& x) {
      for (std::size_t i = 0; i < limbs; ++i) visit(narrow<mpz_class>(word(x, i)));
    });
  };
  return {part.label, part.size * limbs, 0, (mpz_class(1) << limb_bits) - 1, stream, shape};
}

}  // namespace zmod::tool
