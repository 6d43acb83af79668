// A Diffie-Hellman exchange whose group the compiler checks.
// 384 bits keep the example quick. Real use needs 2048 or more, and authentication.

#include <array>
#include <cstdint>
#include <optional>
#include <random>
#include <zmod/ct.hpp>
#include <zmod/zmod.hpp>

namespace {

using number = zmod::wide<384>;

constexpr number p = number() - 59057, q = p / 2, g = 2;  // p = 2^384 - 59057

static_assert(zmod::is_prime_v<p> && zmod::is_prime_v<q>, "p is not a safe prime");
static_assert(zmod::has_order_v<g, q, p>, "g does not generate the subgroup of prime order");

constexpr zmod::ct::modulus group(p);

class party {
 public:
  explicit party(std::random_device& entropy) {
    for (std::uint32_t& word : words_) word = entropy();
  }

  [[nodiscard]] number public_value() const { return group.pow(g, secret()); }

  /// Nothing if the other side's value, which is public, lies outside the subgroup.
  [[nodiscard]] std::optional<number> shared_secret(const number& theirs) const {
    if (theirs >= p || !zmod::has_order(theirs, q, p)) return std::nullopt;
    return group.pow(theirs, secret());
  }

 private:
  [[nodiscard]] number secret() const { return zmod::ct::from_limbs<number>(words_); }

  std::array<std::uint32_t, 12> words_{};
};

}  // namespace

int main() {
  std::random_device entropy;
  const party alice(entropy), bob(entropy);
  const auto hers = alice.shared_secret(bob.public_value());
  const auto his = bob.shared_secret(alice.public_value());
  const bool agree = hers && his && zmod::ct::equal(*hers, *his).reveal();
  return agree && !alice.shared_secret(p - 1) ? 0 : 1;
}
