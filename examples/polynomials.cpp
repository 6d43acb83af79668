// Multiplies polynomials modulo 998244353 by the number-theoretic transform, and checks the result
// against the definition of a product.

#include <cstddef>
#include <random>
#include <vector>
#include <zmod/zmod.hpp>

namespace {

constexpr int p = 998244353;
using field = zmod::mod<p>;
using polynomial = std::vector<field>;

// The powers of a root of unity of order n, and of its inverse. A product has at most n terms.
constexpr std::size_t n = 1024;
constexpr auto& roots = zmod::ntt_table<field, zmod::generator_root, p, n, zmod::cyclic>;
constexpr auto& inverse_roots =
    zmod::ntt_table<field, zmod::generator_root, p, n, zmod::cyclic, zmod::inverted>;

/// From coefficients to the values at the roots, in bit-reversed order (Gentleman and Sande).
void evaluate(polynomial& a) {
  for (std::size_t half = n / 2, step = 1; half > 0; half /= 2, step *= 2)
    for (std::size_t start = 0; start < n; start += 2 * half)
      for (std::size_t j = 0; j < half; ++j) {
        const field u = a[start + j], v = a[start + j + half];
        a[start + j] = u + v;
        a[start + j + half] = (u - v) * roots[j * step];
      }
}

/// And back (Cooley and Tukey).
void interpolate(polynomial& a) {
  for (std::size_t half = 1, step = n / 2; half < n; half *= 2, step /= 2)
    for (std::size_t start = 0; start < n; start += 2 * half)
      for (std::size_t j = 0; j < half; ++j) {
        const field u = a[start + j], v = a[start + j + half] * inverse_roots[j * step];
        a[start + j] = u + v;
        a[start + j + half] = u - v;
      }
  constexpr field scale = field(1) / n;
  for (field& coefficient : a) coefficient *= scale;
}

polynomial multiply(polynomial a, polynomial b) {
  a.resize(n), b.resize(n);
  evaluate(a), evaluate(b);
  for (std::size_t i = 0; i < n; ++i) a[i] *= b[i];
  interpolate(a);
  return a;
}

}  // namespace

int main() {
  std::mt19937_64 random(1);
  polynomial a(n / 2), b(n / 2), expected(n);
  for (std::size_t i = 0; i < n / 2; ++i) a[i] = random(), b[i] = random();
  for (std::size_t i = 0; i < n / 2; ++i)
    for (std::size_t j = 0; j < n / 2; ++j) expected[i + j] += a[i] * b[j];
  return multiply(a, b) == expected ? 0 : 1;
}
