// Writes the audit's explanations into a file, as claims.
#pragma once

#include "audit/survey.hpp"

namespace zmod::tool::audit {

/// `bytes`, which the file was read from, with comments put in and nothing else changed. A constant
/// that has a claim gets no other. Refuses a format that has no comments.
[[nodiscard]] std::string annotated(const audited_file& audited, std::string_view bytes,
                                    const formula_scope& engine);

}  // namespace zmod::tool::audit
