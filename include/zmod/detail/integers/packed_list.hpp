// A list of wide numbers that are mostly far smaller than their type.
#pragma once

#include "zmod/detail/integers/wide.hpp"

namespace zmod::detail {

/// Holds only the significant words of each number. An item is a natural, or a type whose
/// `members(f)` calls f with its naturals. Items can be added and read, but not changed.
template <class T, size_t Capacity, size_t Words>
class packed_list {
 public:
  using value_type = T;

  class iterator {
   public:
    using value_type = T;
    using difference_type = std::ptrdiff_t;

    constexpr iterator() = default;
    constexpr iterator(const packed_list* list, size_t index) : list_(list), index_(index) {}
    // NOLINTNEXTLINE(readability-const-return-type): so that `auto&` binds, as with any other list.
    constexpr const T operator*() const { return (*list_)[index_]; }
    constexpr iterator& operator++() { return ++index_, *this; }
    constexpr iterator operator++(int) { return {list_, index_++}; }
    constexpr bool operator==(const iterator& other) const { return index_ == other.index_; }

   private:
    const packed_list* list_ = nullptr;
    size_t index_ = 0;
  };

  constexpr void push_back(T item) {
    if (size_ == Capacity) fail::argument_is_invalid("too many items for a list of this width");
    size_t at = starts_[size_];
    each_number(item, [&](const auto& x) {
      const size_t count = ceil_div(bit_length(x), 64);
      if (at + count >= Words) fail::argument_is_invalid("too many items for a list of this width");
      words_[at++] = count;
      for (size_t i = 0; i < count; ++i) words_[at++] = word_at(x, i);
    });
    starts_[++size_] = u32(at);
  }

  [[nodiscard]] constexpr T operator[](size_t index) const {
    T item{};
    const u64* next = words_ + starts_[index];
    each_number(item, [&]<natural U>(U& x) {
      const auto count = size_t(*next++);
      x = count == 0 ? U{} : natural_traits<U>::assemble(count, [&](size_t i) { return next[i]; });
      next += count;
    });
    return item;
  }

  [[nodiscard]] constexpr size_t size() const { return size_; }
  [[nodiscard]] constexpr bool empty() const { return size_ == 0; }
  [[nodiscard]] constexpr T front() const { return (*this)[0]; }
  [[nodiscard]] constexpr T back() const { return (*this)[size_ - 1]; }
  [[nodiscard]] constexpr iterator begin() const ZMOD_DETAIL_BORROWED { return {this, 0}; }
  [[nodiscard]] constexpr iterator end() const ZMOD_DETAIL_BORROWED { return {this, size_}; }

  friend bool operator==(const packed_list&, const packed_list&) = default;

 private:
  template <class Visit>
  static constexpr void each_number(T& item, Visit visit) {
    if constexpr (natural<T>) {
      visit(item);
    } else {
      item.members([&](auto&... numbers) { (visit(numbers), ...); });
    }
  }

  u64 words_[Words]{};
  u32 starts_[Capacity + 1]{};
  size_t size_ = 0;
};

/// A per_prime_list in which the product of the numbers has at most `Size` times the bits of a U.
/// An item has `Numbers` of them. Wide ones are packed, as the list would grow with the square of
/// the width.
template <class T, natural U, size_t Times, size_t Size, size_t Numbers = 1,
          size_t Count = Times * most_primes(bits_of<U>)>
using compact_list =
    std::conditional_t<(bits_of<U> > 1024),
                       packed_list<T, Count, 2 * Numbers * Count + Size * bits_of<U> / 64 + 1>,
                       per_prime_list<T, U, Times>>;

}  // namespace zmod::detail
