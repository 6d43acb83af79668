#pragma once

#include <string>

namespace zmod::tool {

/// Refuses a name that is no identifier, or that the language of this format keeps for itself.
void check_name(const std::string& name, const std::string& format);

/// These too refuse all that would not stay one thing in the generated code.
void check_package(const std::string& name, const std::string& format);
void check_class(const std::string& name);
void check_section(const std::string& name);
void check_attribute(const std::string& text, const std::string& format);

/// Whether GCC knows a function of this name, such as `log` or `index`, without any header.
[[nodiscard]] bool is_built_in(const std::string& name);

struct c_brackets {
  std::string before, after;
};

/// The lines around a static definition in C. It may have the name of a library function whose
/// header is not included, but GCC warns unless it is told so. For any other name they are empty.
[[nodiscard]] c_brackets brackets_for(const std::string& name);

}  // namespace zmod::tool
