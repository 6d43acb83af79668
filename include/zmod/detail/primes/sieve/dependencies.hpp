// Finds sets of relations in which every prime occurs an even number of times.
#pragma once

#include "zmod/detail/arithmetic/elimination.hpp"
#include "zmod/detail/control/team.hpp"

namespace zmod::detail {

/// GF(2), whose only value in a sparse row is 1.
template <class User>
struct parity_field {
  struct value {};

  static value product(value, value) { return {}; }
  static bool add(value, value) { return false; }
  static value minus_inverse(value) { return {}; }
};

/// Up to 64 sets of rows that each sum to zero. It is a template only so that nobody compiles it
/// who does not factor.
template <class User>
class dependency_search {
 public:
  dependency_search(size_t columns, const pace& work)
      : matrix_({}, columns), columns_(columns), work_(work) {}

  void add_row(std::vector<u32> factors) {
    std::sort(factors.begin(), factors.end());
    auto& row = matrix_.rows.emplace_back();
    for (const u32 column : factors)
      !row.empty() && row.back().column == column ? row.pop_back() : row.push_back({column});
  }

  /// Bit j of the word for a row says whether it is in set j.
  std::vector<u64> sets() {
    std::vector<u64> member(matrix_.rows.size());
    pivoted_.resize(member.size());
    if (!shrink() || !solve_densely(member)) return {};
    // A set that has a sum of rows has each of them.
    for (size_t i = additions_.size(); i-- > 0;)
      member[additions_[i].pivot] ^= member[additions_[i].target];
    return member;
  }

 private:
  struct addition {
    u32 pivot, target;
  };

  /// Eliminates columns while that is cheaper than leaving them to the dense matrix.
  bool shrink() {
    size_t left = pivoted_.size();
    const auto done = [&](u32, u32 pivot, const std::vector<u32>& others) {
      for (const u32 target : others) additions_.push_back({pivot, target});
      pivoted_[pivot] = 1, --left;
      return work_.spend(100 + 8 * others.size() * matrix_.rows[pivot].size());
    };
    for (size_t most = 1;; most += 1 + most / 4) {
      size_t entries = 0;
      for (const auto& row : matrix_.rows) entries += row.size();
      if (left == 0 ||
          double(most) * double(entries) * 4000 > double(left) * double(left) * double(left))
        return true;
      if (!work_.spend(2 * entries) || !matrix_.sweep(most, done)) return false;
    }
  }

  /// Gauss's method, with an equation for each column and an unknown for each row that is left.
  bool solve_densely(std::vector<u64>& member) {
    std::vector<u32> unknowns;
    for (u32 i = 0; i < member.size(); ++i)
      if (pivoted_[i] == 0) unknowns.push_back(i);
    const size_t width = 4 * ceil_div(unknowns.size(), 256);
    std::vector<std::vector<u64>> equations(columns_), leading(unknowns.size());
    for (size_t j = 0; j < unknowns.size(); ++j) {
      for (const auto& entry : matrix_.rows[unknowns[j]]) {
        equations[entry.column].resize(width);
        equations[entry.column][j / 64] |= u64{1} << j % 64;
      }
    }

    // leading[j] is the equation whose first unknown is j. The sparse ones go first.
    for (size_t column = columns_; column-- > 0;) {
      std::vector<u64>& equation = equations[column];
      u64 effort = 0;
      for (size_t w = 0; w < equation.size();) {
        const size_t j = 64 * w + size_t(std::countr_zero(equation[w]));
        if (equation[w] == 0) {
          ++w;
        } else if (leading[j].empty()) {
          leading[j].swap(equation);
        } else {
          add_words(equation.data(), leading[j].data(), w / 4 * 4, width),
              effort += 4 + (width - w) / 4;
        }
      }
      if (!work_.spend(effort)) return false;
    }

    // The free unknowns are drawn at random, and settle the others from the last to the first.
    u64 seed = 1;
    for (size_t j = unknowns.size(); j-- > 0;) {
      u64 sum = 0;
      if (leading[j].empty())
        seed = seed * 6364136223846793005 + 1442695040888963407, sum = seed ^ seed >> 29;
      for (size_t w = j / 64; w < leading[j].size(); ++w)
        for (u64 bits = leading[j][w]; bits != 0; bits &= bits - 1)
          sum ^= member[unknowns[64 * w + size_t(std::countr_zero(bits))]];
      member[unknowns[j]] = sum;
      if (!work_.spend((unknowns.size() - j) / 2)) return false;
    }
    return true;
  }

  /// In fours, which compilers turn into vector instructions.
  static void add_words(u64* to, const u64* from, size_t begin, size_t end) {
    for (size_t i = begin; i < end; i += 4) {
      const u64 a = to[i] ^ from[i], b = to[i + 1] ^ from[i + 1], c = to[i + 2] ^ from[i + 2],
                d = to[i + 3] ^ from[i + 3];
      to[i] = a, to[i + 1] = b, to[i + 2] = c, to[i + 3] = d;
    }
  }

  sparse_matrix<parity_field<User>> matrix_;
  size_t columns_;
  const pace& work_;
  std::vector<addition> additions_;
  std::vector<unsigned char> pivoted_;
};

}  // namespace zmod::detail
