// The formatters for whichever of <format> and {fmt} have been included by now. This file may be
// read again after one of them, so each part has a guard of its own.

#include "zmod/detail/integers/streams.hpp"

#ifndef ZMOD_DETAIL_FORMATTERS

namespace zmod {
template <integer N>
class text;
template <class Modulus>
class residue;
template <auto F>
  requires integer<decltype(F)>
class gf2;
}  // namespace zmod

#define ZMOD_DETAIL_FORMATTERS(library)                                                        \
  template <std::size_t Bits>                                                                  \
  struct library::formatter<zmod::wide<Bits>, char> : zmod::detail::number_formatter {};       \
  template <class Modulus>                                                                     \
  struct library::formatter<zmod::residue<Modulus>, char> : zmod::detail::number_formatter {}; \
  template <auto F>                                                                            \
  struct library::formatter<zmod::gf2<F>, char> : zmod::detail::number_formatter {};           \
  template <class N>                                                                           \
  struct library::formatter<zmod::text<N>, char> : library::formatter<library::string_view> {  \
    template <class Context>                                                                   \
    auto format(const zmod::text<N>& x, Context& context) const {                              \
      const library::string_view view(x.data(), x.size());                                     \
      return library::formatter<library::string_view>::format(view, context);                  \
    }                                                                                          \
  };

#endif

// Any standard header may define __cpp_lib_format, so the guards of <format> itself are tested.
#if defined(__cpp_lib_format) && !defined(ZMOD_DETAIL_STD_FORMATTERS) && \
    (defined(_GLIBCXX_FORMAT) || defined(_LIBCPP_FORMAT) || defined(_FORMAT_))
#define ZMOD_DETAIL_STD_FORMATTERS
ZMOD_DETAIL_FORMATTERS(std)
#endif

#if defined(FMT_FORMAT_H_) && !defined(ZMOD_DETAIL_FMT_FORMATTERS)
#define ZMOD_DETAIL_FMT_FORMATTERS
ZMOD_DETAIL_FORMATTERS(fmt)
#endif
