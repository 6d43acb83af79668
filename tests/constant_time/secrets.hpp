#pragma once

#include <array>
#include <zmod/wide.hpp>

template <zmod::integer T>
struct secrets {
  T a, b;
  zmod::wide<640> long_value;
  std::int64_t signed_value;
  std::array<std::uint32_t, 4> exponent;
  std::size_t index;
  std::array<T, 8> table;
  std::array<T, 10> results;
};

struct field_secrets {
  std::array<std::uint8_t, 64> bytes;
  std::int64_t signed_value;
  std::uint32_t exponent;
  std::size_t index;
  std::array<std::uint8_t, 48> result;
};

struct all_secrets {
  secrets<std::uint16_t> half;
  secrets<std::uint32_t> word;
  secrets<std::uint64_t> long_word;
  secrets<zmod::wide<256>> curve;
  secrets<zmod::wide<384>> middle_curve;
  secrets<zmod::wide<521>> long_curve;
  std::array<field_secrets, 3> fields;
  zmod::wide<256> curve_modulus;  // The one member that is public.
};

void compute_all(all_secrets& s, std::uint16_t m);
