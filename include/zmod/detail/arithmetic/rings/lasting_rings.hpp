// Rings for a modulus that lasts: they take longer to set up, so that integers enter them quickly.
#pragma once

#include "zmod/detail/arithmetic/rings/packed_ring.hpp"

namespace zmod::detail {

/// Any integer as an element, by the ring's own `enter_integer` if that takes it.
template <ring R, integer A>
constexpr element_t<R> element_from(const R& ring, const A& a) {
  if constexpr (requires { ring.enter_integer(a); }) {
    return ring.enter_integer(a);
  } else {
    return ring.enter(reduce(a, ring.modulus()));
  }
}

/// One of Montgomery's rings, which values enter by a product with R^2 and not by a division.
template <ring Odd>
class lasting_ring : public Odd {
 public:
  using natural = ring_natural_t<Odd>;
  using element = element_t<Odd>;

  constexpr explicit lasting_ring(const natural& m) : Odd(m), r2_(Odd::enter(Odd::one())) {}

  constexpr element enter(const natural& a) const { return Odd::mul_unreduced(a, r2_); }
  template <fixed_integer A>
    requires(digits_of<A> <= 8 * sizeof(element))
  constexpr element enter_integer(const A& a) const {
    const element x = enter(convert<natural>(magnitude(a)));
    return is_negative(a) ? Odd::sub({}, x) : x;
  }

 private:
  element r2_;
};

/// Any modulus, with elements in a `Stored`. An odd one pays only for a branch that never varies.
template <ring Odd, class Stored>
class either_ring {
 public:
  using natural = ring_natural_t<Odd>;
  using element = Stored;

  constexpr explicit either_ring(const natural& m)
      : odd_(m >> trailing_zeros(m)), even_(m), is_odd_(is_odd(m)) {}

  constexpr natural modulus() const { return even_.modulus(); }
  constexpr u64 cost() const { return even_.cost(); }
  constexpr element one() const { return even_.one(); }
  constexpr element enter(const natural& a) const { return enter_integer(a); }
  template <integer A>
  constexpr element enter_integer(const A& a) const {
    return is_odd_ ? element(element_from(odd_, a)) : element_from(even_, a);
  }
  constexpr natural leave(const element& a) const {
    return is_odd_ ? odd_.leave(a) : even_.leave(a);
  }
  constexpr element add(const element& a, const element& b) const {
    return is_odd_ ? element(odd_.add(a, b)) : even_.add(a, b);
  }
  constexpr element sub(const element& a, const element& b) const {
    return is_odd_ ? element(odd_.sub(a, b)) : even_.sub(a, b);
  }
  constexpr element mul(const element& a, const element& b) const {
    return is_odd_ ? element(odd_.mul(a, b)) : even_.mul(a, b);
  }
  constexpr element sqr(const element& a) const { return mul(a, a); }

 private:
  lasting_ring<Odd> odd_;
  packed_ring<split_ring<Odd>, Stored> even_;
  bool is_odd_;
};

}  // namespace zmod::detail
