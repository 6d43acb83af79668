// std::format and fmt::format, whichever are installed, for a wide, a residue and a text.
//
// A number takes the specification of an integer, [[fill]align][sign][#][0][width][b|B|d|o|x|X],
// and a text that of a string.
#pragma once

#include <version>

#ifdef __cpp_lib_format
#include <format>
#endif
#if __has_include(<fmt/format.h>)
#include <fmt/format.h>
#endif

#include "zmod/detail/integers/formatters.hpp"
#include "zmod/stream.hpp"
