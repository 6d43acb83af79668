// Finds the smooth values of a polynomial on an interval. The quadratic sieve and index calculus
// both rest on it.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstring>
#include <vector>

#include "zmod/detail/arithmetic/kernels/progressions.hpp"
#include "zmod/detail/arithmetic/kernels/select.hpp"

namespace zmod::detail {

/// Calls visit(p) for the odd primes, ascending, while it returns true.
template <std::predicate<u32> Visit>
void each_odd_prime(Visit visit) {
  for (u32 from = 3, to = 1 << 12;; from = to + 1, to *= 4) {
    std::vector<unsigned char> composite(to / 2);
    for (u32 p = 3; p * p < to; p += 2)
      if (composite[p / 2] == 0)
        for (u32 multiple = p * p; multiple < to; multiple += 2 * p) composite[multiple / 2] = 1;
    for (u32 p = from; p < to; p += 2)
      if (composite[p / 2] == 0 && !visit(p)) return;
  }
}

/// The positions are 0 <= x < length. Each odd prime divides the values in `Roots` progressions,
/// and Z is the type of those values, one of GMP's.
template <class Z, size_t Roots>
class line_sieve {
 public:
  /// In a list of factors, 0 stands for -1, 1 for 2, and `first_odd + i` for prime number i.
  static constexpr u32 first_odd = 2;

  /// The first position in each progression.
  std::vector<u32> root[Roots];

  /// Takes fewer than 2^16 primes, and a length up to 2^16 that 64 divides. Primes below `least`
  /// take the most time and tell the least, so they are tried only on promising positions.
  line_sieve(const std::vector<u32>& primes, u32 length, u32 least)
      : count_(primes.size()), length_(length), prime_(primes), bytes_(length + spare_bytes) {
    for (const u32 p : primes) {
      unsieved_ += p < least, short_ += p < length;
      inverse_.push_back(inverse_mod_radix(p));
      turns_.push_back(u16(length / p));
      bits_.push_back(bits_of_prime(p));
    }
    const size_t room = count_ + progression_group;
    prime_.resize(room, 1), inverse_.resize(room), hits_.resize(Roots * room),
        found_.resize(Roots * room);
    for (auto& each : root) each.resize(room);
  }

  /// Room for a step for each prime.
  [[nodiscard]] std::vector<u32> new_steps() const { return std::vector<u32>(prime_.size()); }

  /// Moves all the progressions of each prime by its step.
  void move(const std::vector<u32>& steps, bool back = false) {
    with_kernel([&]<class Kernel>(std::type_identity<Kernel>) {
      for (auto& each : root) Kernel::move(each.data(), steps.data(), prime_.data(), count_, back);
    });
  }

  /// Names the primes that divide the leading coefficient. Their roots mean nothing, so they are
  /// not sieved, and are tried on every value.
  void set_irregular(const std::vector<u32>& indices) {
    for (const u32 i : irregular_) bits_[i] = bits_of_prime(prime_[i]);
    irregular_ = indices;
    for (const u32 i : irregular_) bits_[i] = 0;
  }

  /// Calls visit(x, bits), ascending, wherever the sieved primes make up `bits` >= `threshold`
  /// bits.
  template <std::invocable<u32, int> Visit>
  void run(int threshold, Visit visit) {
    const int start = 128 - std::clamp(threshold, 1, 128);  // So the top bit marks a position.
    std::memset(bytes_.data(), start, length_);
    add_short_progressions(), add_long_progressions();
    const unsigned char* const bytes = bytes_.data();
    for (u32 from = 0, end = length_; from < end; from += 64) {
      u64 w[8];
      std::memcpy(w, bytes + from, sizeof w);
      if (((w[0] | w[1] | w[2] | w[3] | w[4] | w[5] | w[6] | w[7]) & top_bits) == 0) continue;
      u64 marks = 0;
      for (u32 i = 0; i < 8; ++i) marks |= u64{(w[i] & top_bits) != 0} << i;
      for (; marks != 0; marks &= marks - 1)
        for (u32 x = from + 8 * u32(std::countr_zero(marks)), last = x + 8; x < last; ++x)
          if (bytes[x] >= 128) visit(x, bytes[x] - start);
    }
  }

  /// The bits that the primes which are not sieved make up at x.
  [[nodiscard]] int unsieved_bits(u32 x) {
    int sum = 0;
    for (const u32 *i = found_.data(), *end = list_through(x, unsieved_); i != end; ++i)
      sum += bits_[*i];
    return sum;
  }

  /// Divides the primes out of `value` != 0, the value at x of the last run, and lists them.
  void divide(Z& value, u32 x, std::vector<u32>& factors) {
    const auto z = value.get_mpz_t();
    factors.assign(mpz_sgn(z) < 0 ? 1U : 0U, 0);
    mpz_abs(z, z);
    const auto twos = mpz_scan1(z, 0);
    factors.insert(factors.end(), twos, 1);
    mpz_tdiv_q_2exp(z, z, twos);
    // The value soon fits a word, and the CPU divides that much faster than GMP does.
    unsigned long rest = mpz_fits_ulong_p(z) ? mpz_get_ui(z) : 0;
    const auto remove = [&](u32 i) {
      const u32 p = prime_[i];
      for (; rest == 0 && mpz_divisible_ui_p(z, p) != 0; factors.push_back(first_odd + i))
        if (mpz_divexact_ui(z, z, p); mpz_fits_ulong_p(z)) rest = mpz_get_ui(z);
      for (; rest != 0 && rest % p == 0; rest /= p) factors.push_back(first_odd + i);
    };
    for (const u32 *hit = hits_.data(), *end = hit + hit_count_; hit != end; ++hit)
      if (u16(*hit) == x) remove(*hit >> 16);
    for (const u32* i = list_through(x, short_); i != found_.data();) remove(*--i);
    for (const u32 i : irregular_) remove(i);
    if (rest != 0) value = rest;
  }

 private:
  static constexpr u32 spare_bytes = 64;
  static constexpr u64 top_bits = 0x8080808080808080;

  static unsigned char bits_of_prime(u32 p) {
    return static_cast<unsigned char>(std::bit_width(u64{p} * p) / 2);  // log2(p), rounded.
  }

  static void with_kernel(auto use) {
    if (!tuned::with_progressions(use)) use(std::type_identity<portable_progressions>{});
  }

  /// A progression has length / p members here, or one more. That one goes to a spare byte if it is
  /// outside, so no branch depends on a root.
  void add_short_progressions() {
    unsigned char* const bytes = bytes_.data();
    const u32* first[Roots];
    for (size_t r = 0; r < Roots; ++r) first[r] = root[r].data();
    const u32* const prime = prime_.data();
    const u16* const turns = turns_.data();
    const unsigned char* const bits = bits_.data();
    const size_t length = length_;
    for (size_t i = unsieved_, end = short_; i < end; ++i) {
      const size_t p = prime[i], x = first[0][i], y = first[Roots - 1][i], reach = p * turns[i];
      const unsigned char weight = bits[i];
      for (unsigned char *at = bytes, *const last = bytes + reach; at != last; at += p) {
        at[x] += weight;
        if constexpr (Roots == 2) at[y] += weight;
      }
      const size_t spare = length + i % (spare_bytes / 2);
      bytes[x + reach < spare ? x + reach : spare] += weight;
      if constexpr (Roots == 2) bytes[y + reach < spare + 32 ? y + reach : spare + 32] += weight;
    }
  }

  /// These have at most one member here. The list of them serves `divide` too.
  void add_long_progressions() {
    u32* end = hits_.data();
    with_kernel([&]<class Kernel>(std::type_identity<Kernel>) {
      for (const auto& each : root) {
        u32* const start = end;
        end = Kernel::below(length_, each.data(), short_, count_, start);
        while (end != start && end[-1] >> 16 >= count_) --end;
      }
    });
    hit_count_ = size_t(end - hits_.data());
    unsigned char* const bytes = bytes_.data();
    const unsigned char* const bits = bits_.data();
    for (const u32* hit = hits_.data(); hit != end; ++hit) bytes[u16(*hit)] += bits[*hit >> 16];
  }

  /// Lists in `found_` those of the first `count` primes that divide the value at x.
  const u32* list_through(u32 x, size_t count) {
    u32* end = found_.data();
    with_kernel([&]<class Kernel>(std::type_identity<Kernel>) {
      for (const auto& each : root) {
        u32* const start = end;
        end = Kernel::through(x, each.data(), inverse_.data(), count, start);
        while (end != start && end[-1] >= count) --end;
      }
    });
    return end;
  }

  size_t count_, unsieved_ = 0, short_ = 0, hit_count_ = 0;
  u32 length_;
  std::vector<u32> prime_, inverse_, irregular_, hits_, found_;
  std::vector<u16> turns_;
  std::vector<unsigned char> bits_, bytes_;
};

}  // namespace zmod::detail
