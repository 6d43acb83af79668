// The kinds whose values are given by formulas.
#pragma once

#include "formula/formula.hpp"
#include "tables/kinds.hpp"

namespace zmod::tool {

table_definition define_formula(const arguments& given, const formula_scope& names);
table_definition define_constants(const arguments& given, const formula_scope& names);

}  // namespace zmod::tool
