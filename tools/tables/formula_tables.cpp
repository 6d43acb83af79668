#include "tables/formula_tables.hpp"

#include <algorithm>
#include <span>

namespace zmod::tool {
namespace {

/// The greatest value that a word must hold whatever the numbers are: limbs keep their width.
mpz_class room_for(const formula_value& x) {
  return x.list ? mpz_class((mpz_class(1) << x.limb_bits) - 1) : 0;
}

/// Evaluates the entries in blocks. Each block has the whole time limit, and a slow reader of the
/// output does not use that up.
class entry_blocks {
 public:
  entry_blocks(const std::string& text, const formula_scope& names, std::uint64_t size)
      : names_(names), entry_(text, names), text_(text), size_(size) {}

  /// The numbers of the entries that follow; none at the end. They last until the next call.
  std::span<const mpz_class> next() {
    names_.restart_clock();
    std::size_t count = 0, limbs = 0;
    for (; i_ < size_ && count < block_numbers && limbs < block_limbs; ++i_) {
      for (const mpz_class& x : checked(entry_.at(i_)).numbers()) {
        if (count == block_.size()) block_.emplace_back();
        limbs += mpz_size(x.get_mpz_t());
        // The memory of a word serves again; that of a long number would pile up.
        if (mpz_size(block_[count].get_mpz_t()) > 2) block_[count] = mpz_class();
        block_[count++] = x;
      }
    }
    block_.resize(count);
    names_.restart_clock();  // That also clears the progress line.
    return block_;
  }

  [[nodiscard]] std::span<const mpz_class> current() const { return block_; }
  [[nodiscard]] bool done() const { return i_ == size_; }
  [[nodiscard]] std::string text() const { return entry_.text(); }

  std::size_t length = 0;  ///< Of each entry, if they are lists.
  mpz_class room;

 private:
  static constexpr std::size_t block_numbers = 1 << 16, block_limbs = 1 << 19;

  const formula_value& checked(const formula_value& x) {
    const auto described = [](std::size_t items) {
      return items == 0 ? std::string("a number") : fmt::format("a list of {}", items);
    };
    const std::size_t items = x.list ? x.list->size() : 0;
    if (i_ == 0) length = items;
    if (x.list && items == 0)
      throw formula_error(text_, fmt::format("column 1, at i = {}: the list is empty", i_));
    if (items != length)
      throw formula_error(text_, fmt::format("column 1, at i = {}: it is {}, but entry 0 is {}", i_,
                                             described(items), described(length)));
    if (x.list) room = std::max(room, room_for(x));
    return x;
  }

  formula_scope names_;
  formula entry_;
  std::string text_;
  std::uint64_t size_, i_ = 0;
  std::vector<mpz_class> block_;
};

}  // namespace

table_definition define_formula(const arguments& given, const formula_scope& names) {
  if (!given.has("entry")) refuse("--entry is needed");
  const std::uint64_t size = given.count("size", 1, most_entries);
  // The first block is made now, and kept. So a table of a usual size is evaluated only once, and
  // its mistakes are found before anything is written.
  const auto start = std::make_shared<entry_blocks>(given.text("entry"), names, size);
  const std::span<const mpz_class> first = start->next();
  const auto stream = [start](const number_visitor& visit) {
    for (const mpz_class& x : start->current()) visit(x);
    if (start->done()) return;
    for (entry_blocks rest = *start; !rest.done();)
      for (const mpz_class& x : rest.next()) visit(x);
  };
  series part{"", size, 0, start->room, stream};
  if (start->length != 0) part.shape = {size, start->length}, part.size *= start->length;
  part.bounded = start->done();
  for (const mpz_class& x : first) part.include(x);
  return {"entry i = " + start->text(), {part}};
}

table_definition define_constants(const arguments& given, const formula_scope& names) {
  if (!given.has("value")) refuse("--value is needed");
  names.restart_clock();
  table_definition definition{"constants", {}, true};
  for (const named_value& constant : formula_scope(names).constants(given.text("value"))) {
    const std::span<const mpz_class> numbers = constant.value.numbers();
    if (numbers.empty()) refuse("{} is an empty list", quote(constant.name));
    const auto stream = [value = constant.value](const number_visitor& visit) {
      for (const mpz_class& x : value.numbers()) visit(x);
    };
    series part{constant.name, numbers.size(), 0, room_for(constant.value), stream};
    if (constant.value.list) part.shape = std::vector{part.size};
    part.formula = constant.text;
    for (const mpz_class& x : numbers) part.include(x);
    definition.parts.push_back(std::move(part));
  }
  return definition;
}

}  // namespace zmod::tool
