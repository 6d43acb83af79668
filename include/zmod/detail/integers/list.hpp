// A list of bounded length that needs no heap.
#pragma once

#include <cstddef>

#include "zmod/detail/integers/errors.hpp"

namespace zmod::detail {

template <class T, std::size_t Capacity>
class bounded_list {
 public:
  using value_type = T;

  constexpr void push_back(const T& item) {
    if (size_ == Capacity) fail::argument_is_invalid("too many items for a list of this width");
    items_[size_++] = item;
  }

  [[nodiscard]] constexpr std::size_t size() const { return size_; }
  [[nodiscard]] constexpr bool empty() const { return size_ == 0; }
  [[nodiscard]] constexpr T* begin() ZMOD_DETAIL_BORROWED { return items_; }
  [[nodiscard]] constexpr T* end() ZMOD_DETAIL_BORROWED { return items_ + size_; }
  [[nodiscard]] constexpr const T* begin() const ZMOD_DETAIL_BORROWED { return items_; }
  [[nodiscard]] constexpr const T* end() const ZMOD_DETAIL_BORROWED { return items_ + size_; }
  [[nodiscard]] constexpr T& operator[](std::size_t i) ZMOD_DETAIL_BORROWED { return items_[i]; }
  [[nodiscard]] constexpr const T& operator[](std::size_t i) const ZMOD_DETAIL_BORROWED {
    return items_[i];
  }
  [[nodiscard]] constexpr const T& front() const ZMOD_DETAIL_BORROWED { return items_[0]; }
  [[nodiscard]] constexpr const T& back() const ZMOD_DETAIL_BORROWED { return items_[size_ - 1]; }

  friend constexpr bool operator==(const bounded_list& a, const bounded_list& b) {
    if (a.size_ != b.size_) return false;
    for (std::size_t i = 0; i < a.size_; ++i)
      if (!(a.items_[i] == b.items_[i])) return false;
    return true;
  }

 private:
  T items_[Capacity]{};
  std::size_t size_ = 0;
};

}  // namespace zmod::detail
