#pragma once

#include <cstddef>

/// The program. The emulator exits with the status 0 if it returns true.
bool run();

/// Writes to the debugger's or the emulator's console.
void print(const char* text);

[[noreturn]] void halt(bool success);

/// The most bytes of stack that a call of `work` uses.
std::size_t stack_use(void (*work)());
