#pragma once

#include <concepts>
#include <zmod/detail/arithmetic/kernels/cpu.hpp>

#include "support/catch.hpp"

namespace zmod::test {

/// Calls f with no extension of the CPU, then with each of those in `features` alone, if it has it.
template <std::invocable F>
void with_each_kernel([[maybe_unused]] unsigned features, F f) {
#if ZMOD_DETAIL_X86
  namespace cpu = detail::cpu;
  struct restorer {
    ~restorer() { cpu::enabled = 0; }
  } const restore;
  for (unsigned left = (features | cpu::known) & cpu::detect(); left != 0; left &= left - 1) {
    cpu::enabled = cpu::known | (left & -left);
    INFO("features " << cpu::enabled);
    f();
  }
#else
  f();
#endif
}

}  // namespace zmod::test
