// How a residue is written as an entry: by itself, or as its companion for a fast product.
#pragma once

#include "audit/explanation.hpp"

namespace zmod::tool::audit {

struct encoding {
  enum class form { plain, times_inverse, barrett, shoup };

  form is = form::plain;
  bool centred = false;
  std::size_t bits = 0;       ///< Of a companion.
  std::size_t word_bits = 0;  ///< If the result is then cut to a word,
  bool word_signed = false;   ///< and how that is read.

  [[nodiscard]] mpz_class entry(const mpz_class& residue, const mpz_class& m) const;
  /// The residue that has this entry, if one has.
  [[nodiscard]] std::optional<mpz_class> residue(const mpz_class& entry, const mpz_class& m) const;
  /// The entry without its word: a negative number for its two's complement.
  [[nodiscard]] mpz_class unwrapped(const mpz_class& entry) const;

  /// `residue` is a product, and need not be reduced.
  [[nodiscard]] std::string formula(const std::string& residue, const std::string& m) const;
  /// The options of `zmod table`, if it has this encoding.
  [[nodiscard]] std::optional<std::string> options() const;
  [[nodiscard]] std::string words() const;
};

/// The encodings that the sizes and signs of the entries allow, the plain ones first.
[[nodiscard]] std::vector<encoding> encodings_for(const constant& table);

/// Up to `count` different entries that are not 0, from all over the table.
[[nodiscard]] numbers sample_of(const constant& table, std::size_t count);

/// The moduli of which the entries could be companions.
[[nodiscard]] numbers companion_moduli(const constant& table);

/// The entries as bits, for tables of binary polynomials.
struct word_table {
  explicit word_table(const constant& table);
  /// The formula for the entry that has these bits.
  [[nodiscard]] std::string formula(const std::string& bits) const;

  std::vector<std::uint64_t> entries;
  std::size_t signed_bits = 0;  ///< If they are written as signed words, as Java must.
};

/// A factor of residues, as scale 2^montgomery_bits / divisor.
struct named_scale {
  mpz_class scale = 1;
  std::size_t montgomery_bits = 0, divisor = 1;

  /// To follow a factor: " * 2^16", or nothing for 1.
  [[nodiscard]] std::string formula(const std::string& m) const;
};

/// Finds a radix, and a division by `size`, in x where chance would not put them.
[[nodiscard]] named_scale name_scale(const mpz_class& x, const mpz_class& m, std::size_t size);

}  // namespace zmod::tool::audit
