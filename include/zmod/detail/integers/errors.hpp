// The error type, which <zmod/error.hpp> documents, and every way to raise it.
#pragma once

#include <exception>

#include "zmod/detail/integers/compiler.hpp"

namespace zmod {

enum class errc {
  bad_modulus = 1,
  not_a_unit,
  not_prime,
  bad_argument,
  bad_hint,
  out_of_range,
  mixed_moduli,
  effort_exceeded,
  cancelled,
  wrong_order,
};

class error : public std::exception {
 public:
  error(errc code, const char* message) noexcept : code_(code), message_(message) {}

  [[nodiscard]] errc code() const noexcept { return code_; }
  [[nodiscard]] const char* what() const noexcept override { return message_; }

 private:
  errc code_;
  const char* message_;
};

using error_handler = void (*)(errc code, const char* message);

namespace detail {

struct handler_record {
  error_handler handler = nullptr;
  bool in_use = false;  // It was installed by a file that is built without exceptions.
};
inline handler_record installed_handler;

// A program may mix files with and without exceptions, and the linker keeps either file's copy of
// an inline function. So every copy of `raise` must act alike: one built without exceptions
// throws through another file's `throw_error`, if the program has one.
#if ZMOD_DETAIL_EXCEPTIONS
#ifdef __ELF__
[[gnu::noinline]]
#if __has_cpp_attribute(gnu::noipa)
[[gnu::noipa]]
#endif
#endif
[[noreturn]] inline void
throw_error(errc code, const char* message) {
  throw error(code, message);
}
#elif defined(__ELF__)
[[gnu::weak]] void throw_error(errc code, const char* message);
#endif

[[noreturn]] inline void raise(errc code, const char* message) {
  if (installed_handler.in_use) installed_handler.handler(code, message);
#if ZMOD_DETAIL_EXCEPTIONS
  throw_error(code, message);
#else
#ifdef __ELF__
  if (throw_error != nullptr) throw_error(code, message);
#endif
#ifdef __GNUC__
  __builtin_trap();
#else
  std::terminate();
#endif
#endif
}

}  // namespace detail

// None of these is constexpr. A constant evaluation that reaches one stops, and the compiler
// prints its name, so the name is the diagnostic.
namespace detail::fail {

[[noreturn]] inline void modulus_must_be_positive() {
  raise(errc::bad_modulus, "the modulus must be positive");
}
[[noreturn]] inline void modulus_must_be_odd() {
  raise(errc::bad_modulus, "the modulus must be odd");
}
[[noreturn]] inline void number_to_factor_must_be_positive() {
  raise(errc::bad_modulus, "the number to factor must be positive");
}
[[noreturn]] inline void modulus_must_be_prime() {
  raise(errc::not_prime, "the modulus must be prime");
}
[[noreturn]] inline void value_has_no_inverse() {
  raise(errc::not_a_unit, "the value has no inverse: it shares a factor with the modulus");
}
[[noreturn]] inline void order_must_be_positive() {
  raise(errc::bad_argument, "the order must be positive");
}
[[noreturn]] inline void exponent_must_be_positive() {
  raise(errc::bad_argument, "the exponent must be positive");
}
[[noreturn]] inline void exponent_must_not_be_negative() {
  raise(errc::bad_argument, "the exponent must not be negative");
}
[[noreturn]] inline void division_by_zero() { raise(errc::bad_argument, "division by zero"); }
[[noreturn]] inline void argument_is_invalid(const char* why) { raise(errc::bad_argument, why); }
[[noreturn]] inline void known_factor_is_not_prime() {
  raise(errc::bad_hint, "a known factor is not prime");
}
[[noreturn]] inline void known_factor_does_not_divide() {
  raise(errc::bad_hint, "a known factor divides none of the numbers that need factoring");
}
[[noreturn]] inline void value_does_not_fit_the_type() {
  raise(errc::out_of_range, "the value does not fit the type");
}
[[noreturn]] inline void shift_passes_the_64_bits_of_a_short_literal() {
  raise(errc::out_of_range,
        "a wide<64>, such as 1_wide, is shifted by more than 64: write wide<256>(1) << 255");
}
[[noreturn]] inline void wide_literal_is_not_an_integer_expression() {
  raise(errc::bad_argument,
        "a _wide literal is an integer, or an expression of integers in quotes");
}
[[noreturn]] inline void residues_have_different_moduli() {
  raise(errc::mixed_moduli, "the residues have different moduli");
}
[[noreturn]] inline void generator_does_not_generate() {
  raise(errc::wrong_order, "the given generator does not generate the units");
}
[[noreturn]] inline void no_root_of_unity_has_this_order() {
  raise(errc::wrong_order, "there is no root of unity of this order: it does not divide p - 1");
}
[[noreturn]] inline void effort_limit_reached() {
  raise(errc::effort_exceeded, "the effort limit is reached: raise it, or pass known factors");
}
[[noreturn]] inline void work_was_cancelled() { raise(errc::cancelled, "the work was cancelled"); }
[[noreturn]] inline void too_heavy_for_one_constant_evaluation_use_the_v_form() {
  raise(errc::effort_exceeded, "too heavy for one constant evaluation: use the _v form");
}

}  // namespace detail::fail
}  // namespace zmod
