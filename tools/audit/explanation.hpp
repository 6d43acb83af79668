// What the audit says of a constant.
#pragma once

#include <optional>

#include "audit/chance.hpp"
#include "claims/claims.hpp"

namespace zmod::tool::audit {

/// An integer, or a binary polynomial as its bits.
struct modulus {
  mpz_class value;  ///< 0 for none.
  bool binary = false;

  friend bool operator==(const modulus&, const modulus&) = default;
  friend bool operator<(const modulus& a, const modulus& b) {
    return a.binary != b.binary ? b.binary : a.value < b.value;
  }
};

/// Entry i is scale 2^montgomery_bits base^i, with i bit-reversed or not.
struct power_pattern {
  mpz_class base, scale = 1;
  std::string order;
  std::size_t montgomery_bits = 0, word_bits = 0;
  bool bit_reversed = false, centred = false;
};

struct explanation {
  std::string summary;
  std::string details = {};
  /// What `formula` needs. Their names end in _, so as not to replace any of the user's.
  std::vector<std::string> lets = {};
  std::string formula = {};  ///< Gives every entry, unless only a command can.
  std::string command = {};  ///< "table ...", where one makes the entries or most of them.
  bool command_is_exact = false;
  std::vector<std::string> notes = {};
  std::vector<mismatch> wrong = {};
  modulus modulo = {};
  double evidence = 0;
  std::optional<power_pattern> powers = {};

  /// What `zmod check` can verify; empty if nothing can.
  [[nodiscard]] const std::string& claim() const { return command_is_exact ? command : formula; }
};

}  // namespace zmod::tool::audit
