// Short addition chains for large exponents.
//
// A chain first builds a dictionary: small numbers, then long runs of ones. It then takes the
// exponent from the top, doubling, and adding one entry for each piece. The best cut into pieces
// is a shortest path; the dictionary itself is improved by simulated annealing.
#pragma once

#include "zmod/detail/control/context.hpp"
#include "zmod/detail/integers/digits.hpp"

namespace zmod::detail {

inline constexpr u32 small_entry_bits = 12;

struct dictionary {
  static constexpr size_t capacity = 64, run_capacity = 24;

  u32 entries[capacity]{1};  // Ascending; each is the sum of two before it.
  u32 small_count = 1;
  u32 run_steps[run_capacity]{};  // The ones that each step appends to the longest run so far.
  u32 run_count = 0;

  /// The index of the greater of two entries that add up to `sum`, or `capacity`.
  constexpr size_t summands(u32 sum, size_t count, size_t& lesser) const {
    lesser = 0;
    for (size_t above = count; lesser < above;) {
      const u32 here = entries[lesser] + entries[above - 1];
      if (here == sum) return above - 1;
      here < sum ? ++lesser : --above;
    }
    return capacity;
  }

  constexpr void insert(u32 entry) {
    if (small_count == capacity || entry >> small_entry_bits != 0) return;
    size_t i = 0;
    while (i < small_count && entries[i] < entry) ++i;
    if (i < small_count && entries[i] == entry) return;
    for (size_t j = small_count++; j > i; --j) entries[j] = entries[j - 1];
    entries[i] = entry;
  }

  /// Drops an entry, and those that cannot be made without it.
  constexpr void erase(size_t index) {
    size_t kept = index, lesser = 0;
    for (size_t i = index + 1; i < small_count; ++i)
      if (summands(entries[i], kept, lesser) != capacity) entries[kept++] = entries[i];
    small_count = u32(kept);
  }
};

/// The runs of ones that a dictionary makes, ascending: first its small entries of that form.
struct run_list {
  u32 length[small_entry_bits + dictionary::run_capacity]{};
  u32 appended[small_entry_bits + dictionary::run_capacity]{};  // The index of the run added.
  size_t small_count = 0, count = 0;
  u32 cost = 0;

  constexpr explicit run_list(const dictionary& d) {
    for (size_t i = 0; i < d.small_count; ++i)
      if ((d.entries[i] & (d.entries[i] + 1)) == 0)
        length[count++] = u32(std::popcount(d.entries[i]));
    small_count = count;
    for (size_t i = 0; i < d.run_count; ++i, ++count) {
      size_t j = count - 1;  // The longest run that is no longer than the step asks for.
      while (j > 0 && length[j] > d.run_steps[i]) --j;
      appended[count] = u32(j), length[count] = length[count - 1] + length[j];
      cost += length[j] + 1;
    }
  }
};

/// Cuts one exponent into dictionary entries.
template <natural U>
class exponent_cutter {
 public:
  /// The bits of the exponent below `top` down to top - width, which are a run or a small entry.
  struct position {
    u32 window = 0;  // The next small_entry_bits bits.
    u32 ones = 0;    // The length of the run of ones that starts here.
    u32 pieces = 0;  // The fewest pieces that cover all bits below `top`.
    u32 width = 0;   // The first of those pieces; 0 at a zero bit.
  };

  constexpr explicit exponent_cutter(const U& e) {
    at_.push_back({});
    for (size_t bit = 0, length = bit_length(e); bit < length; ++bit) {
      const position below = at_[bit];
      const u32 set = test_bit(e, bit) ? 1 : 0;
      at_.push_back({set << (small_entry_bits - 1) | below.window >> 1, set * (below.ones + 1)});
    }
  }

  constexpr size_t length() const { return at_.size() - 1; }
  constexpr const position& at(size_t top) const { return at_[top]; }

  /// The length of the chain that the dictionary gives. Leaves the cut in `at`.
  constexpr u32 cut(const dictionary& d) {
    const run_list runs(d);
    u64 known[(1 << small_entry_bits) / 64]{};
    for (size_t i = 0; i < d.small_count; ++i)
      known[d.entries[i] / 64] |= u64{1} << d.entries[i] % 64;
    const auto widest = u32(bit_length(d.entries[d.small_count - 1]));
    const auto n = u32(length());
    for (u32 top = 1; top <= n; ++top) {
      position& here = at_[top];
      u32 best = here.ones == 0 ? at_[top - 1].pieces : ~u32{0};
      // The first piece is not added, and the wider it is, the fewer doublings follow.
      const auto consider = [&](u32 width) {
        const u32 cost = at_[top - width].pieces + (top == n ? n - width : 1);
        if (cost < best) best = cost, here.width = width;
      };
      for (u32 width = 1; here.ones != 0 && width <= widest && width <= top; ++width)
        if (const u32 entry = here.window >> (small_entry_bits - width);
            known[entry / 64] >> entry % 64 & 1)
          consider(width);
      for (size_t i = runs.small_count; i < runs.count && runs.length[i] <= here.ones; ++i)
        consider(runs.length[i]);
      here.pieces = best;
    }
    return d.small_count - 1 + runs.cost + at_[n].pieces;
  }

 private:
  per_bit_list<position, U, 1> at_;
};

/// The odd numbers below 2^width, and doubling runs up to `longest_run` ones.
constexpr dictionary window_dictionary(u32 width, u32 longest_run) {
  dictionary d;
  d.insert(2);
  for (u32 odd = 3; odd >> width == 0; odd += 2) d.insert(odd);
  for (u32 run = width; 2 * run <= longest_run && d.run_count < d.run_capacity; run *= 2)
    d.run_steps[d.run_count++] = run;
  return d;
}

class xorshift {
 public:
  constexpr u32 below(size_t bound) {
    state_ ^= state_ << 13, state_ ^= state_ >> 7, state_ ^= state_ << 17;
    return u32((state_ >> 32) * bound >> 32);
  }

 private:
  u64 state_ = 0x2545f4914f6cdd1d;
};

constexpr void mutate(dictionary& d, xorshift& random) {
  const auto any_small = [&] { return d.entries[random.below(d.small_count)]; };
  const u32 move = random.below(10);
  if (move < 4 && d.small_count > 1) d.erase(1 + random.below(d.small_count - 1));
  if (move >= 2 && move < 6) {
    const u32 first = any_small();
    d.insert(first + any_small());
  }
  if (move < 6) return;
  const run_list runs(d);
  const size_t i = random.below(d.run_count + 1);
  const u32 step = runs.length[random.below(runs.small_count + i)];
  if (move == 6 && i < d.run_count) {
    for (size_t j = i + 1; j < d.run_count; ++j) d.run_steps[j - 1] = d.run_steps[j];
    --d.run_count;
  } else if (move == 7 && d.run_count < d.run_capacity) {
    for (size_t j = d.run_count++; j > i; --j) d.run_steps[j] = d.run_steps[j - 1];
    d.run_steps[i] = step;
  } else if (i < d.run_count) {
    d.run_steps[i] = move == 8 ? step : ~u32{0};  // The latter doubles, whatever comes before.
  }
}

/// The best dictionary found in `trials` cuts. It depends on nothing else, so it is repeatable.
template <natural U, context C>
constexpr dictionary find_dictionary(exponent_cutter<U>& cutter, u64 trials, C& ctx) {
  const size_t n = cutter.length();
  const u32 leading = cutter.at(n).ones;
  const size_t irregular = n - leading;
  const u32 width = irregular <= 40 ? 2 : irregular <= 100 ? 3 : irregular <= 320 ? 4 : 5;
  const dictionary start = window_dictionary(width, leading);
  dictionary best = start, current = start;
  if (trials == 0) return best;

  // Each round cools from accepting one step more in about 4 tries to doing so in about 260.
  constexpr u64 round = 1 << 17;
  u32 best_cost = cutter.cut(best), cost = best_cost;
  xorshift random;
  for (u64 trial = 0; trial < trials && ctx.spend(4 * n); ++trial) {
    if (trial % round == 0)
      current = trial / round % 4 == 3 ? best : start, cost = cutter.cut(current);
    dictionary next = current;
    do mutate(next, random);
    while (random.below(2) == 0);
    const u32 next_cost = cutter.cut(next);
    const u64 cooled = trial % round * 16 / round;
    bool accept = true;
    for (u32 c = cost; accept && c < next_cost; ++c)
      accept = random.below(size_t(4 + cooled * cooled)) == 0;
    if (accept) current = next, cost = next_cost;
    if (cost < best_cost) best = current, best_cost = cost;
  }
  return best;
}

}  // namespace zmod::detail
