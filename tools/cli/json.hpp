#pragma once

#include <string>
#include <string_view>

namespace zmod::tool {

/// `text` as a JSON string. Bytes that are no UTF-8 become U+FFFD.
[[nodiscard]] std::string json_string(std::string_view text);

}  // namespace zmod::tool
