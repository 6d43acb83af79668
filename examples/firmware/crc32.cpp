// The CRC-32 of zlib and Ethernet, with tables that the compiler puts in flash.

#include <zmod/zmod.hpp>

#include "board.hpp"

namespace {

constexpr std::uint32_t polynomial = 0x04C11DB7;
static_assert(zmod::is_primitive_polynomial(std::uint64_t{1} << 32 | polynomial));

/// Takes `Bits` bits in a step. The table has 64 bytes for 4, and 1,024 for 8.
template <unsigned Bits>
std::uint32_t crc32(const char* text) {
  constexpr auto& steps =
      zmod::crc_table<std::uint32_t, 32, polynomial, zmod::reflected, zmod::index_bits<Bits>>;
  std::uint32_t crc = 0xFFFFFFFF;
  for (; *text != '\0'; ++text) {
    crc ^= static_cast<unsigned char>(*text);
    for (unsigned done = 0; done < 8; done += Bits) crc = crc >> Bits ^ steps[crc % steps.size()];
  }
  return ~crc;
}

}  // namespace

bool run() {
  const char* volatile message = "123456789";  // So that the board, not the compiler, does it.
  if (crc32<8>(message) != 0xCBF43926 || crc32<4>(message) != 0xCBF43926) return false;
  print("the checksum is right\n");
  return true;
}
