#include "audit/limbs.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <bit>

#include "audit/arithmetic.hpp"

namespace zmod::tool::audit {
namespace {

constexpr std::size_t most_limbs = 512, most_bits = 4352;

std::size_t offset_of(std::size_t k, const limb_layout& layout) {
  return layout.alternating ? (layout.width * k + 1) / 2 : layout.width * k;
}

}  // namespace

mpz_class limb_layout::number(std::span<const mpz_class> limbs) const {
  mpz_class sum;
  for (std::size_t k = 0; k < count; ++k) {
    const mpz_class& limb = limbs[top_first ? count - 1 - k : k];
    sum += (signed_words ? reduced(limb, two_to(width)) : limb) << offset_of(k, *this);
  }
  return sum;
}

std::string limb_layout::formula(const std::string& number) const {
  if (count == 1) return number;
  if (!alternating && !balanced) {
    std::string list = fmt::format("limbs({}, {}, {})", number, width, count);
    if (top_first) list = "reversed(" + list + ")";
    return signed_words ? fmt::format("signed({}[i], {})", list, width) : list;
  }
  const std::string shift =
      fmt::format(fmt::runtime(alternating ? "({} * i + 1) // 2" : "{} * i"), width);
  const std::string bits =
      alternating ? fmt::format("({} - i % 2)", (width + 1) / 2) : std::to_string(width);
  if (!balanced) return fmt::format("(({}) >> {}) % 2^{}", number, shift, bits);
  // With half of each limb's range added, the limbs are plain digits.
  mpz_class halves;
  for (std::size_t k = 1; k <= count; ++k) halves += two_to(offset_of(k, *this) - 1);
  return fmt::format("(({0}) + 0x{1} >> {2}) % 2^{3} - 2^{3} // 2", number, halves.get_str(16),
                     shift, bits);
}

std::string limb_layout::words() const {
  return fmt::format("{}{}-bit limbs{}", alternating ? width / 2 : width, alternating ? ".5" : "",
                     top_first ? " from the top" : "");
}

std::vector<limb_layout> layouts_of(std::span<const mpz_class> limbs, std::size_t count,
                                    unsigned declared_width) {
  std::size_t used = 1;
  bool negative = false;
  for (const mpz_class& limb : limbs)
    used = std::max(used, bit_length(limb)), negative = negative || limb < 0;
  if (negative) ++used;
  const std::size_t word = std::max<std::size_t>(std::bit_ceil(used), 8);
  std::vector<limb_layout> layouts;
  if (word > 128 && count > 1) return layouts;
  const auto add_words = [&](std::size_t width) {
    for (const bool top_first : {false, true})
      layouts.push_back({count, width, top_first, false, false, negative});
  };
  if (declared_width <= word || word > 16 || count >= 32) add_words(word);
  if (declared_width > word) add_words(declared_width);
  // Limbs that do not fill their words nearly always use their top bit somewhere.
  for (std::size_t width = used; width <= used + 2 && width > 8; ++width) {
    if (width < word || negative) layouts.push_back({count, width, false, false, negative});
    if (width < word && !negative) layouts.push_back({count, width, true});
    if (width == 26 && count == 10) layouts.push_back({count, 51, false, true, negative});
  }
  return layouts;
}

std::vector<reading> readings_of(const constant& subject) {
  if (subject.size() == 1) return {{subject.values[0], {}, 0}};
  std::vector<reading> all;
  if (subject.size() == 0 || subject.size() > most_limbs) return all;
  for (const limb_layout& layout : layouts_of(subject.values, subject.size(), subject.width))
    if (offset_of(layout.count, layout) <= most_bits)
      all.push_back({layout.number(subject.values), layout,
                     all.size() < 2     ? 1.0
                     : layout.top_first ? 5.0
                                        : 3.0});
  return all;
}

}  // namespace zmod::tool::audit
