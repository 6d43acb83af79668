// Reset, faults, and output by ARM's semihosting.

#include <cstdint>

#include "board.hpp"

extern "C" {
extern std::uint32_t bss_start[], bss_end[];

[[noreturn]] void reset() {
  for (std::uint32_t* word = &bss_start[0]; word != &bss_end[0]; ++word) *word = 0;
  halt(run());
}
}

namespace {

void fault() { halt(false); }

// After the initial stack pointer, which memory.ld puts first: reset, NMI and hard fault.
[[gnu::used, gnu::section(".vectors")]] void (*const vectors[])() = {reset, fault, fault};

void semihost([[maybe_unused]] std::uintptr_t operation, [[maybe_unused]] std::uintptr_t argument) {
#ifdef __arm__
  asm volatile("mov r0, %0\n\tmov r1, %1\n\tbkpt 0xab"
               :
               : "r"(operation), "r"(argument)
               : "r0", "r1", "memory");
#endif
}

}  // namespace

void print(const char* text) { semihost(0x04, reinterpret_cast<std::uintptr_t>(text)); }

void halt(bool success) {
  for (;;) semihost(0x18, success ? 0x20026 : 0x20023);
}

std::size_t stack_use(void (*work)()) {
  constexpr std::uint32_t paint = 0xc0ffee11;
  volatile std::uint32_t* top = nullptr;
#ifdef __arm__
  asm volatile("mov %0, sp" : "=r"(top));
#endif
  volatile std::uint32_t* word = &bss_end[0];
  for (; word < top; ++word) *word = paint;
  work();
  for (word = &bss_end[0]; word < top && *word == paint;) ++word;
  return static_cast<std::size_t>(top - word) * sizeof paint;
}
