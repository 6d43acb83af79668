// Runs on a Cortex-M, with the secrets that the emulator has put into its flash.

#include <cstring>

#include "../../examples/firmware/board.hpp"
#include "secrets.hpp"

bool run() {
  constexpr std::uintptr_t address = 0x38000;
  static all_secrets s;
  std::memcpy(static_cast<void*>(&s), reinterpret_cast<const void*>(address), sizeof s);
  s.curve_modulus = (zmod::wide<256>(1) << 255) - 19;
  compute_all(s, 3329);
  return true;
}
