// The parts of Boost.Hana that theorems use.
#pragma once

// Hana names template parameters as <complex.h> and Arduino name macros.
#pragma push_macro("I")
#pragma push_macro("F")
#undef I
#undef F
#include <boost/hana/at.hpp>
#include <boost/hana/basic_tuple.hpp>
#include <boost/hana/drop_back.hpp>
#include <boost/hana/tuple.hpp>
#include <boost/hana/unpack.hpp>
#pragma pop_macro("F")
#pragma pop_macro("I")
