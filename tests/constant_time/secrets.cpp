// Every operation of zmod::ct, on operands that the compiler cannot see. With LEAK defined it also
// has a control that breaks each rule: 1 a branch, 2 an address, 3 a division.

#include "secrets.hpp"

#include <zmod/ct.hpp>

namespace {

using namespace zmod;

template <class T>
void compute(secrets<T>& s, const T& m) {
  s.results = {
      ct::addmod(s.a, s.b, m),
      ct::submod(s.a, s.b, m),
      ct::mulmod(s.a, s.b, m),
      ct::reduce(s.long_value, m),
      ct::reduce(s.signed_value, m),
      ct::powmod(s.a, s.b, m),
      ct::inverse(s.a, m),
      ct::select((ct::less(s.a, s.b) & !ct::equal(s.a, s.b)) | ct::choice(s.index), s.a, s.b),
      ct::lookup(s.table, s.index),
      ct::from_limbs<T>(ct::to_limbs<std::uint8_t>(s.a))};
}

}  // namespace

void compute_all(all_secrets& s, std::uint16_t m) {
  compute(s.half, m);
  compute(s.word, std::uint32_t{m});
  compute(s.long_word, std::uint64_t{m});
  compute(s.curve, s.curve_modulus);
  compute(s.middle_curve, zmod::wide<384>(s.curve_modulus));
  compute(s.long_curve, zmod::wide<521>(s.curve_modulus));
  // A modulus that the compiler knows invites other code.
  s.half.results[0] = ct::mulmod(s.half.a, s.half.b, std::uint16_t{3329});
#if LEAK == 1
  s.word.results[0] = zmod::power(s.word.a, s.word.b | 1, [](auto x, auto y) { return x * y; });
#elif LEAK == 2
  s.word.results[0] = s.word.table[s.word.index & 7];
#elif LEAK == 3
  s.word.results[0] = s.word.a % m;
#endif
}
