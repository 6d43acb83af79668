// Structured Gaussian elimination (LaMacchia and Odlyzko), for the relations that sieves find.
//
// Most primes occur in few relations. Adding one of those to the others removes a row and a column,
// and while the rarest go first the rows stay short.
#pragma once

#include <algorithm>
#include <vector>

#include "zmod/detail/integers/limbs.hpp"

namespace zmod::detail {

template <class Value>
struct sparse_entry {
  u32 column = 0;
  [[no_unique_address]] Value value{};
};

/// By ascending column, and without zeros.
template <class Value>
using sparse_row = std::vector<sparse_entry<Value>>;

/// `Field` has a `value` type; `product(a, b)`; `add(a, b)`, which changes a and says whether it is
/// still not zero; and `minus_inverse(a)`.
template <class Field>
class sparse_matrix {
 public:
  using value = typename Field::value;
  using row = sparse_row<value>;

  /// A row that has served as a pivot is empty.
  std::vector<row> rows;

  sparse_matrix(const Field& field, size_t columns) : field_(field), columns_(columns) {}

  /// Eliminates the columns that are in at most `most` rows, but never column 0. For each it calls
  /// done(column, pivot, others): the row `pivot` is scaled to have -1 there, a multiple of it was
  /// added to each of the `others`, and it is about to go. False from there ends the sweep.
  template <class Done>
  bool sweep(size_t most, Done done) {
    std::vector<u32> weight(columns_);
    for (const row& each : rows)
      for (const auto& entry : each) ++weight[entry.column];
    holders_.assign(columns_, {});
    for (u32 i = 0; i < rows.size(); ++i)
      for (const auto& entry : rows[i])
        if (weight[entry.column] <= most) holders_[entry.column].push_back(i);

    for (auto column = u32(columns_); column-- > 1;) {
      std::vector<u32> others = take_holders(column);
      if (others.empty() || others.size() > most) continue;
      const auto shorter = [&](u32 i, u32 j) { return rows[i].size() < rows[j].size(); };
      std::iter_swap(std::min_element(others.begin(), others.end(), shorter), others.end() - 1);
      const u32 pivot = others.back();
      others.pop_back();
      const value scale = field_.minus_inverse(*find(pivot, column));
      for (auto& entry : rows[pivot]) entry.value = field_.product(entry.value, scale);
      for (const u32 i : others) add_multiple(i, rows[pivot], *find(i, column));
      if (!done(column, pivot, others)) return false;
      rows[pivot] = row();
    }
    return true;
  }

 private:
  const value* find(u32 i, u32 column) const {
    const auto place = std::partition_point(
        rows[i].begin(), rows[i].end(), [&](const auto& entry) { return entry.column < column; });
    return place != rows[i].end() && place->column == column ? &place->value : nullptr;
  }

  std::vector<u32> take_holders(u32 column) {
    std::vector<u32> list;
    list.swap(holders_[column]);
    std::sort(list.begin(), list.end());
    list.erase(std::unique(list.begin(), list.end()), list.end());
    std::erase_if(list, [&](u32 i) { return find(i, column) == nullptr; });
    return list;
  }

  void add_multiple(u32 i, const row& pivot, const value factor) {
    if (sum_.size() < rows[i].size() + pivot.size()) sum_.resize(rows[i].size() + pivot.size());
    auto* out = sum_.data();
    const auto *own = rows[i].data(), *const end = own + rows[i].size();
    for (const auto& entry : pivot) {
      while (own != end && own->column < entry.column) *out++ = *own++;
      *out = {entry.column, field_.product(entry.value, factor)};
      if (own != end && own->column == entry.column) {
        out += field_.add(out->value, own++->value);
      } else {
        if (!holders_[entry.column].empty()) holders_[entry.column].push_back(i);
        ++out;
      }
    }
    rows[i].assign(sum_.data(), std::copy(own, end, out));
  }

  Field field_;
  size_t columns_;
  /// For each column that this sweep has yet to try, the rows that have it, and some that had.
  std::vector<std::vector<u32>> holders_;
  row sum_;
};

}  // namespace zmod::detail
