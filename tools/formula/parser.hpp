// From tokens to a tree, and from a tree to text.
#pragma once

#include <map>

#include "formula/scanner.hpp"

namespace zmod::tool::lang {

using name_table = std::map<std::string, std::shared_ptr<const node>, std::less<>>;

/// Reads one formula, up to the first token that cannot belong to it. Throws a mistake.
[[nodiscard]] node parse(scanner& tokens, const name_table& names);
/// Reads what follows the name in `name = formula` or `name(a, b) = formula`.
[[nodiscard]] node parse_definition(scanner& tokens, const name_table& names);

/// Text that reads as this tree, with no brackets that are not needed.
[[nodiscard]] std::string text_of(const node& root);

}  // namespace zmod::tool::lang
