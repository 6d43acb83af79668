// Elements in no more room than their modulus needs.
#pragma once

#include "zmod/detail/arithmetic/rings/split_ring.hpp"

namespace zmod::detail {

/// R with each element held in a `Stored`, which holds every number below the modulus.
template <ring R, class Stored>
class packed_ring {
 public:
  using natural = ring_natural_t<R>;
  using element = Stored;

  constexpr explicit packed_ring(const natural& m) : ring_(m), twos_(trailing_zeros(m)) {}

  constexpr natural modulus() const { return ring_.modulus(); }
  constexpr u64 cost() const { return ring_.cost(); }
  constexpr element one() const { return pack(ring_.one()); }
  constexpr element enter(const natural& a) const { return pack(ring_.enter(a)); }
  constexpr natural leave(const element& a) const { return ring_.leave(unpack(a)); }
  constexpr element add(const element& a, const element& b) const {
    return pack(ring_.add(unpack(a), unpack(b)));
  }
  constexpr element sub(const element& a, const element& b) const {
    return pack(ring_.sub(unpack(a), unpack(b)));
  }
  constexpr element mul(const element& a, const element& b) const {
    return pack(ring_.mul(unpack(a), unpack(b)));
  }
  constexpr element sqr(const element& a) const { return pack(ring_.sqr(unpack(a))); }

 private:
  static constexpr bool is_split = requires(element_t<R> x) { x.odd; };

  // Modulo 2^k d, one part is below d and the other below 2^k, so side by side they are below m.
  constexpr element pack(const element_t<R>& x) const {
    if constexpr (is_split) {
      return static_cast<element>(natural(x.odd) << twos_ | x.low);
    } else {
      return static_cast<element>(x);
    }
  }
  constexpr element_t<R> unpack(const element& x) const {
    if constexpr (is_split) {
      const natural odd = natural(x) >> twos_;
      return {static_cast<decltype(element_t<R>::odd)>(odd), natural(x) ^ odd << twos_};
    } else {
      return x;
    }
  }

  R ring_;
  size_t twos_;
};

}  // namespace zmod::detail
