// All the functions that have a `_v` form.
//
// A `_v` form is certain to be computed by the compiler, within its default limits. Where the
// function would answer "none" or fail, the build stops and says why. Each stands beside its
// function.
#pragma once

#include "zmod/root_of_unity.hpp"
#include "zmod/roots.hpp"
