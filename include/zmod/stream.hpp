// Numbers on streams, and in std::format and fmt::format. This includes none of their headers.
//
// The formatters exist if <format> or <fmt/format.h> comes before zmod's headers. Otherwise,
// include <zmod/format.hpp>.
#pragma once

#include "zmod/detail/integers/formatters.hpp"
#include "zmod/digits.hpp"

namespace zmod {

template <class Stream, integer N>
  requires std::same_as<typename Stream::char_type, char>
Stream& operator<<(Stream& out, const text<N>& characters) {
  out << characters.c_str();
  return out;
}

/// Reads x in the base that std::dec, std::hex or std::oct chose. If there is no number, or x
/// cannot hold it, the stream fails and x stays as it is.
template <class Stream, std::size_t Bits>
  requires std::same_as<typename Stream::char_type, char>
Stream& operator>>(Stream& in, wide<Bits>& x) {
  detail::read_wide(in, x);
  return in;
}

}  // namespace zmod
