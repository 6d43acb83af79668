// The kind `field`: named constants of a prime field.
#pragma once

#include "tables/kinds.hpp"

namespace zmod::tool {

[[nodiscard]] table_definition define_field(const arguments& given);

}  // namespace zmod::tool
