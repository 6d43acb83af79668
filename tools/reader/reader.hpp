// The one reader of other people's files, for `zmod audit` and `zmod check`.
#pragma once

#include <string_view>

#include "reader/constant.hpp"
#include "reader/syntax.hpp"

namespace zmod::tool {

/// Takes time linear in the text. Refuses an array that is cut short, and absurd nesting.
/// `headers` is the text of the files that it includes, for their macros.
[[nodiscard]] file_contents read_constants(std::string_view text, const syntax& rules,
                                           std::string_view headers = {});

}  // namespace zmod::tool
