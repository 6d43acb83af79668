// The ring of a modulus that the program sets.
#pragma once

#include "zmod/detail/arithmetic/static_modulus.hpp"

namespace zmod::detail {

/// The ring that many residues share. Its elements have the size of T.
template <integer T>
constexpr auto choose_shared_ring() {
  using U = natural_t<T>;
  using Stored = least_unsigned<8 * sizeof(T)>;
  if constexpr (bits_of<U> == 0) {
    return tag<division_ring<U>>{};
#if ZMOD_DETAIL_INT128
  } else if constexpr (bits_of<U> == 32) {
    return tag <
           short_ring<Stored, std::conditional_t<digits_of<T><32, std::int32_t, std::int64_t>>>{};
#endif
  } else {
    return tag<either_ring<odd_ring<U>, Stored>>{};
  }
}

[[noreturn]] inline void modulus_is_not_set() {
  raise(errc::bad_modulus, "the dynamic_mod has no modulus yet: call set_modulus first");
}

/// Holds nothing: the program has one modulus for each T and Tag.
template <integer T, class Tag>
class dynamic_modulus {
  using ring_type = typename decltype(choose_shared_ring<T>())::type;

 public:
  using value_type = T;

  template <integer M>
  static void set(const M& m) {
    shared() = {ring_type(magnitude(checked_value<T>(checked_modulus(m)))), true};
  }

  /// Only zeros exist before the modulus is set, and the ring of 1 serves them.
  static const ring_type& ring() { return shared().ring; }
  /// The ring, for making anything but a zero.
  static const ring_type& checked_ring() {
    if (!shared().is_set) modulus_is_not_set();
    return ring();
  }
  friend constexpr bool operator==(dynamic_modulus, dynamic_modulus) = default;

 private:
  struct state {
    ring_type ring{1U};
    bool is_set = false;
  };

  // For a fixed T this is initialised by the compiler, so no use has to test for that.
  static state& shared() {
    static state one;
    return one;
  }
};

}  // namespace zmod::detail
