// What happens when a precondition is broken or a search gives up.
//
// "There is none" is an empty optional, never an error. An error stops the build in a constant
// expression, and at run time throws a `zmod::error`. That is a std::exception which allocates
// nothing: `what()` is a sentence, and `code()` is a `zmod::errc`.
//
//   bad_modulus      The modulus, or the number to factor, is not positive, or must be odd.
//   not_a_unit       A negative power of, or a division by, a value with no inverse.
//   not_prime        The function needs a prime modulus.
//   bad_argument     Some other argument is outside the function's domain.
//   bad_hint         A known factor is not prime, or is not a factor.
//   out_of_range     A value does not fit the type that was asked for.
//   mixed_moduli     Residues of two different moduli met in one operation.
//   effort_exceeded  A search ran out of effort. An answer may exist.
//   cancelled        A monitor stopped the work. An answer may exist.
//   wrong_order      A root or generator lacks the order that is needed, or no element has it.
//
// Without exceptions, a `zmod::error_handler`, void (*)(errc, const char* message), is called in
// place of throwing. If there is none, or it returns, the program traps.
#pragma once

#include "zmod/detail/integers/errors.hpp"

namespace zmod {

// The two forms differ, so they must not share a symbol.
#if ZMOD_DETAIL_EXCEPTIONS
inline namespace with_exceptions {
#else
inline namespace without_exceptions {
#endif

/// Installs the handler for builds without exceptions, and returns the one before it.
/// Not synchronised: call it before other threads use the library.
inline error_handler set_error_handler(error_handler handler) noexcept {
  const error_handler before = detail::installed_handler.handler;
  detail::installed_handler = {handler, handler != nullptr && !ZMOD_DETAIL_EXCEPTIONS};
  return before;
}
}

}  // namespace zmod
