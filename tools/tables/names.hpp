#pragma once

#include <string>

namespace zmod::tool {

/// Refuses a name that is no identifier, or that the language of this format keeps for itself.
void check_name(const std::string& name, const std::string& format);

}  // namespace zmod::tool
