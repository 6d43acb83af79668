// Every operation of zmod::ct, on operands that the compiler cannot see. Unless LEAK is 0, it has
// a few of them and a control that breaks one rule: 1 a branch, 2 an address, 3 a division.

#include "secrets.hpp"

#include <zmod/ct.hpp>
#include <zmod/primes.hpp>

namespace {

using namespace zmod;

template <class T>
void compute(secrets<T>& s, const T& m) {
  // Two words of exponent take each path of a longer one, and keep a trace short.
  const wide<128> exponent = ct::from_limbs<wide<128>>(s.exponent);
  s.results = {
      ct::addmod(s.a, s.b, m),
      ct::submod(s.a, s.b, m),
      ct::mulmod(s.a, s.b, m),
      ct::reduce(s.long_value, m),
      ct::reduce(s.signed_value, m),
      ct::powmod(s.a, exponent, m),
      ct::inverse(s.a, m),
      ct::select((ct::less(s.a, s.b) & !ct::equal(s.a, s.b)) | ct::choice(s.index), s.a, s.b),
      ct::lookup(s.table, s.index),
      ct::from_limbs<T>(ct::to_limbs<std::uint8_t>(s.a))};
}

template <auto P>
void compute_in_field(field_secrets& s) {
  using F = ct::mod<P>;
  F a = F::from_bytes(s.bytes, digit_order::most_first), b = s.signed_value;
  ct::swap_if(ct::choice(s.index), a, b);
  const auto [root, exists] = (a * a - b).sqrt();
  const F chosen = ct::select(exists | ct::equal(a, b), root, -a);
  const F all = chosen.inverse() * a.pow(s.exponent) + ct::lookup(std::array{a, b}, s.index);
  const auto bytes = all.to_bytes(digit_order::least_first);
  for (std::size_t i = 0; i < bytes.size(); ++i) s.result[i] = bytes[i];
  s.exponent = ct::to_limbs<std::uint32_t>(chosen.value())[0];
}

}  // namespace

void compute_all(all_secrets& s, std::uint16_t m) {
  compute(s.half, m);
#if LEAK == 0
  compute(s.word, std::uint32_t{m});
  compute(s.long_word, std::uint64_t{m});
  compute(s.curve, s.curve_modulus);
  compute(s.middle_curve, zmod::wide<384>(s.curve_modulus));
  compute(s.long_curve, zmod::wide<521>(s.curve_modulus));
  compute_in_field<3329U>(s.fields[0]);
  compute_in_field<"2^255 - 19"_wide>(s.fields[1]);
#ifdef __x86_64__  // Its kernels differ for a modulus with spare bits.
  compute_in_field<primes::bls12_381_field>(s.fields[2]);
#endif
  // A modulus that the compiler knows invites other code.
  s.half.results[0] = ct::mulmod(s.half.a, s.half.b, std::uint16_t{3329});
#elif LEAK == 1
  s.word.results[0] = zmod::power(s.word.a, s.word.b | 1, [](auto x, auto y) { return x * y; });
#elif LEAK == 2
  s.word.results[0] = s.word.table[s.word.index & 7];
#elif LEAK == 3
  s.word.results[0] = s.word.a % m;
#endif
}
