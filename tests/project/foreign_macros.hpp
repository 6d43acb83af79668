// The macros that users' other headers define, which must not break ours.
#pragma once

// The standard library's own headers are not ours to test.
#include <algorithm>
#include <array>
#include <atomic>
#include <chrono>
#include <cstdlib>
#include <functional>
#include <limits>
#include <optional>
#include <ranges>
#include <span>
#if defined(__x86_64__)
#include <immintrin.h>
#endif

#ifdef _WIN32
#include <windows.h>
#else
#include <complex.h>
#endif

// NOLINTBEGIN

// <complex.h>, which defines it only in the GNU dialect
#undef I
#define I @

// Windows
#undef min
#define min(a, b) @
#undef max
#define max(a, b) @
#undef small
#define small @
#undef near
#define near @
#undef far
#define far @
#undef hyper
#define hyper @
#undef interface
#define interface @
#undef pascal
#define pascal @
#undef IN
#define IN @
#undef OUT
#define OUT @
#undef ERROR
#define ERROR @
#undef CONST
#define CONST @
#undef OPTIONAL
#define OPTIONAL @
#undef DELETE
#define DELETE @

// Qt
#define slots @
#define signals @
#define emit @
#define foreach @
#define forever @

// Arduino
#define abs(x) @
#define round(x) @
#define sq(x) @
#define bit(b) @
#define word(...) @
#define constrain(x, a, b) @
#define radians(x) @
#define degrees(x) @
#define lowByte(w) @
#define interrupts() @
#define F(text) @
#define HIGH @
#define LOW @
#define OUTPUT @
#define DEFAULT @
#define PI @
#define DEC @
#define HEX @
#define OCT @
#define BIN @
#define B0 @
#define B1 @
#define A0 @
#define A1 @

// CMSIS, and the peripherals of its devices
#define SCB @
#define NVIC @
#define MPU @
#define FPU @
#define CRC @
#define RNG @
#define AES @
#define ADC @
#define RTC @
#define SET @
#define RESET @
// NOLINTEND
