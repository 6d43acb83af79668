// What differs between compilers and their settings.
#pragma once

// GCC reports a structured binding in a template as shadowing any global of the user's with its
// name.
#ifdef __GNUC__
#define ZMOD_DETAIL_BEGIN_BINDINGS \
  _Pragma("GCC diagnostic push") _Pragma("GCC diagnostic ignored \"-Wshadow\"")
#define ZMOD_DETAIL_END_BINDINGS _Pragma("GCC diagnostic pop")
#else
#define ZMOD_DETAIL_BEGIN_BINDINGS
#define ZMOD_DETAIL_END_BINDINGS
#endif

// Says that a function's result refers into its object, so that a dangling use draws a warning.
#if __has_cpp_attribute(clang::lifetimebound)
#define ZMOD_DETAIL_BORROWED [[clang::lifetimebound]]
#else
#define ZMOD_DETAIL_BORROWED
#endif

// For a step that must become part of a kernel's loop. Clang flattens only one level of calls.
#if defined(__GNUC__) && defined(__OPTIMIZE__) && !defined(__OPTIMIZE_SIZE__) && defined(__x86_64__)
#define ZMOD_DETAIL_INLINE [[gnu::always_inline]]
#else
#define ZMOD_DETAIL_INLINE
#endif

#if defined(__cpp_exceptions) || defined(_CPPUNWIND)
#define ZMOD_DETAIL_EXCEPTIONS 1
#else
#define ZMOD_DETAIL_EXCEPTIONS 0
#endif
