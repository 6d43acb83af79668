// Multiplies two polynomials as ML-KEM does, with twiddles that the compiler puts in flash.
// mod<M> takes variable time, so this is for public data; see <zmod/ct.hpp> for secrets.

#include <zmod/zmod.hpp>

#include "board.hpp"

namespace {

using field = zmod::mod<3329>;
using polynomial = std::array<field, 256>;

// A table bound by reference lies in .rodata. A copy can be given a section and an alignment.
constexpr auto& inverse_zetas =
    zmod::ntt_table<std::uint16_t, 17, 3329, 128, zmod::bit_reversed, zmod::inverted>;
alignas(32) [[gnu::section(".tables")]] constexpr auto zetas =
    zmod::ntt_table<std::uint16_t, 17, 3329, 128, zmod::bit_reversed>;

void forward(polynomial& f) {
  for (std::size_t half = 128, k = 1; half >= 2; half /= 2) {
    for (std::size_t start = 0; start < 256; start += 2 * half) {
      const field zeta = zetas[k++];
      for (std::size_t i = start; i < start + half; ++i) {
        const field t = zeta * f[i + half];
        f[i + half] = f[i] - t, f[i] += t;
      }
    }
  }
}

void backward(polynomial& f) {
  for (std::size_t half = 2; half <= 128; half *= 2) {
    for (std::size_t start = 0, k = 128 / half; start < 256; start += 2 * half) {
      const field zeta = inverse_zetas[k++];
      for (std::size_t i = start; i < start + half; ++i) {
        const field t = f[i] - f[i + half];
        f[i] += f[i + half], f[i + half] = zeta * t;
      }
    }
  }
  constexpr field scale = zmod::ntt_scale<int, 3329, 128>;
  for (field& x : f) x *= scale;
}

polynomial a, b;

/// a = a b modulo x^256 + 1.
void multiply() {
  forward(a), forward(b);
  for (std::size_t i = 0; i < 256; i += 2) {
    const field zeta = zetas[64 + i / 4], wrap = i % 4 == 0 ? zeta : -zeta;
    const field low = a[i] * b[i] + a[i + 1] * b[i + 1] * wrap;
    a[i + 1] = a[i] * b[i + 1] + a[i + 1] * b[i], a[i] = low;
  }
  backward(a);
}

}  // namespace

bool run() {
  for (unsigned i = 0; i < 256; ++i) a[i] = i * i, b[i] = 7 * i + 1;
  const std::size_t stack = stack_use(multiply);
  for (unsigned k = 0; k < 256; ++k) {
    field schoolbook;
    for (unsigned i = 0; i < 256; ++i) {
      const field term = field(i * i) * (7 * ((k - i) % 256) + 1);
      schoolbook += i <= k ? term : -term;
    }
    if (a[k] != schoolbook) return false;
  }
  print("the product is right; bytes of stack: "), print(zmod::to_text(stack).c_str()), print("\n");
  return true;
}
