#include "tables/entries.hpp"

#include <algorithm>
#include <bit>
#include <limits>

#include "cli/number.hpp"
#include "cli/watch.hpp"

namespace zmod::tool {

void each_entry(const series& part, const entry_function<void>& visit) {
  watch progress(std::numeric_limits<double>::infinity());
  std::uint64_t index = 0;
  part.stream([&](const mpz_class& value) {
    if (index % 256 == 0 &&
        !progress.go_on([&] { return fmt::format("{} of {} entries", index, part.size); }))
      throw_if_interrupted();
    visit(value, index++);
  });
}

void write_entries(sink& out, const series& part, const entry_function<std::string>& text) {
  const mpz_class* current = nullptr;
  std::uint64_t place = 0;
  const std::function<std::string()> describe = [&] {
    return fmt::format("{} differs: it should be {}", entry_name(part, place), brief(*current));
  };
  each_entry(part, [&](const mpz_class& value, std::uint64_t index) {
    current = &value, place = index;
    out.write_entry(text(value, index), describe);
  });
}

std::vector<std::uint64_t> indices_of(const series& part, std::uint64_t index) {
  std::vector<std::uint64_t> result = part.dimensions();
  for (auto each = result.rbegin(); each != result.rend(); ++each)
    index /= std::exchange(*each, index % *each);
  return result;
}

std::string entry_name(const series& part, std::uint64_t index) {
  if (part.label.empty() && part.dimensions().size() == 1) return fmt::format("entry {}", index);
  std::string name = part.label.empty() ? "entry " : part.label;
  for (const std::uint64_t k : indices_of(part, index)) name += fmt::format("[{}]", k);
  return name;
}

std::string decimal(const mpz_class& x) {
  return x.fits_ulong_p() ? fmt::format_int(x.get_ui()).str() : x.get_str();
}

std::size_t widest(const series& part, const spelling& literal) {
  return std::max(literal(part.least).size(), literal(part.greatest).size());
}

std::size_t columns_for(std::size_t width) {
  return std::bit_floor(std::clamp<std::size_t>(97 / (width + 2), 1, 16));
}

void write_array(sink& out, const series& part, const spelling& literal, std::size_t width,
                 const array_style& style, const std::string& end) {
  const std::vector<std::uint64_t> shape = part.dimensions();
  if (shape.empty())
    return write_entries(out, part,
                         [&](const mpz_class& x, std::uint64_t) { return literal(x) + end; });

  // An array at level l stands after margins[l], and holds spans[l] entries in all.
  std::vector<std::string> margins{style.margin};
  std::vector<std::uint64_t> spans{part.size};
  for (const std::uint64_t length : shape) {
    margins.push_back(margins.back() + style.step);
    spans.push_back(spans.back() / length);
  }
  const std::size_t inner = shape.size() - 1, columns = columns_for(width);
  const bool short_rows = inner > 0 && shape.back() * (width + 2) <= 120;
  const auto on_one_line = [&](std::size_t level) { return short_rows && level == inner; };
  const auto comma = [&](bool last) { return last && !style.ends_in_comma ? "" : ","; };

  out.write(std::string{style.open, '\n'});
  write_entries(out, part, [&](const mpz_class& x, std::uint64_t i) {
    std::string text;
    for (std::size_t level = 1; level <= inner; ++level)
      if (i % spans[level] == 0)
        text += margins[level] + style.open + (on_one_line(level) ? "" : "\n");

    const std::uint64_t k = i % shape.back();
    const bool last = k + 1 == shape.back();
    text += short_rows ? (k == 0 ? "" : " ") : k % columns == 0 ? margins.back() : " ";
    const std::string digits = literal(x);
    if (style.aligns && digits.size() < width) text.append(width - digits.size(), ' ');
    text += digits;
    if (!short_rows || !last) text += comma(last);
    if (!short_rows && (last || (k + 1) % columns == 0)) text += '\n';

    for (std::size_t level = inner; level > 0 && (i + 1) % spans[level] == 0; --level)
      text += (on_one_line(level) ? "" : margins[level]) + style.close +
              comma((i + 1) % spans[level - 1] == 0) + "\n";
    return text;
  });
  out.write(style.margin + style.close + end);
}

}  // namespace zmod::tool
