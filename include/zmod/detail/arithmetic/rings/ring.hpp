// The arithmetic that the algorithms are written over.
#pragma once

#include "zmod/detail/integers/natural.hpp"

namespace zmod::detail {

/// Z/mZ for one prepared m. `enter` takes a value in [0, m) to the ring's own representation and
/// `leave` takes it back; `cost` is the effort of one product. The rings for the CPU keep elements
/// canonical, so that == compares them. Those for the evaluator may not, and there an operand of
/// `add` or `sub` must be a product, an entered value or the sum of two such.
template <class R>
concept product_ring =
    requires(const R& r, const typename R::element& x, const typename R::natural& n) {
      { r.modulus() } -> std::convertible_to<typename R::natural>;
      { r.cost() } -> std::same_as<u64>;
      { r.one() } -> std::convertible_to<typename R::element>;
      { r.enter(n) } -> std::same_as<typename R::element>;
      { r.leave(x) } -> std::same_as<typename R::natural>;
      { r.mul(x, x) } -> std::same_as<typename R::element>;
      { r.sqr(x) } -> std::same_as<typename R::element>;
    };

/// With sums too, which powers do not need.
template <class R>
concept ring = product_ring<R> && requires(const R& r, const typename R::element& x) {
  { r.add(x, x) } -> std::same_as<typename R::element>;
  { r.sub(x, x) } -> std::same_as<typename R::element>;
};

template <product_ring R>
using element_t = typename R::element;
template <product_ring R>
using ring_natural_t = typename R::natural;

/// The ring that divides after each product. It takes any m, and suits the evaluator and GMP.
template <natural U>
class division_ring {
 public:
  using natural = U;
  using element = U;

  constexpr explicit division_ring(const U& m) : m_(m) {}

  constexpr const U& modulus() const { return m_; }
  constexpr u64 cost() const { return product_cost(m_); }
  constexpr U one() const { return m_ == 1U ? 0U : 1U; }
  constexpr U enter(const U& a) const { return a; }
  constexpr U leave(const U& a) const { return a; }
  constexpr U add(const U& a, const U& b) const { return add_mod(a, b, m_); }
  constexpr U sub(const U& a, const U& b) const { return sub_mod(a, b, m_); }
  constexpr U mul(const U& a, const U& b) const { return mul_mod(a, b, m_); }
  constexpr U sqr(const U& a) const { return mul_mod(a, a, m_); }

 private:
  U m_;
};

}  // namespace zmod::detail
