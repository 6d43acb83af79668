// Lazy ranges, without the cost of including <ranges>.
#pragma once

#include <concepts>
#include <cstddef>
#include <optional>

#include "zmod/detail/integers/errors.hpp"

namespace zmod::detail {

/// `first()` gives the first state and `next(state)` the one after it, or nothing at the end;
/// `value(state)` is the element.
template <class G>
concept generator = requires(const G& g, const typename G::state& s) {
  { g.first() } -> std::same_as<std::optional<typename G::state>>;
  { g.next(s) } -> std::same_as<std::optional<typename G::state>>;
  g.value(s);
};

/// A forward range of what G generates. Its iterators refer to it.
template <generator G>
class generated_range {
  using state = typename G::state;

 public:
  class iterator {
   public:
    using value_type = decltype(std::declval<G>().value(std::declval<state>()));
    using difference_type = std::ptrdiff_t;

    constexpr iterator() = default;
    constexpr explicit iterator(const G& source) : source_(&source) { move_to(source.first()); }

    constexpr value_type operator*() const { return source_->value(state_); }
    constexpr iterator& operator++() {
      move_to(source_->next(state_));
      return *this;
    }
    constexpr iterator operator++(int) {
      const iterator before = *this;
      ++*this;
      return before;
    }
    friend constexpr bool operator==(const iterator& a, const iterator& b) {
      return a.ended_ == b.ended_ && (a.ended_ || a.state_ == b.state_);
    }

   private:
    constexpr void move_to(const std::optional<state>& next) {
      if (next) state_ = *next;
      ended_ = !next;
    }

    const G* source_ = nullptr;
    state state_{};
    bool ended_ = true;  // GCC cannot compare the address of a temporary with null in a constant.
  };

  constexpr explicit generated_range(const G& source) : source_(source) {}

  [[nodiscard]] constexpr iterator begin() const ZMOD_DETAIL_BORROWED { return iterator(source_); }
  [[nodiscard]] constexpr iterator end() const { return {}; }
  [[nodiscard]] constexpr bool empty() const { return !source_.first(); }

  /// The number of elements, where it is known without visiting them.
  [[nodiscard]] constexpr auto count() const
    requires requires(const G& g) { g.count(); }
  {
    return source_.count();
  }

 private:
  G source_;
};

}  // namespace zmod::detail
