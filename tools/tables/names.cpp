#include "tables/names.hpp"

#include <algorithm>
#include <string_view>
#include <zmod/wide.hpp>

#include "cli/failure.hpp"

namespace zmod::tool {
namespace {

// Each list has a space before and after every word.
constexpr std::string_view c_and_cpp_words =
    " alignas alignof asm auto bool break case char const constexpr continue default do double"
    " else enum extern false float for goto if inline int long nullptr register return short"
    " signed sizeof static static_assert struct switch thread_local true typedef typeof union"
    " unsigned void volatile while main NULL linux unix ";
constexpr std::string_view c_words = " restrict typeof_unqual ";
constexpr std::string_view cpp_words =
    " and and_eq bitand bitor catch char8_t char16_t char32_t class co_await co_return co_yield"
    " compl concept const_cast consteval constinit decltype delete dynamic_cast explicit export"
    " friend mutable namespace new noexcept not not_eq operator or or_eq private protected public"
    " reinterpret_cast requires static_cast template this throw try typeid typename using virtual"
    " wchar_t xor xor_eq std zmod ";
constexpr std::string_view rust_words =
    " _ Self abstract as async await become box break const continue crate do dyn else enum extern"
    " false final fn for gen if impl in let loop macro match mod move mut override priv pub ref"
    " return self static struct super trait true try type typeof unsafe unsized use virtual where"
    " while yield ";
constexpr std::string_view python_words =
    " False None True __debug__ and as assert async await break class continue def del elif else"
    " except finally for from global if import in is lambda nonlocal not or pass raise return try"
    " while with yield ";

/// What the C standard keeps for the implementation and for <stdint.h>.
bool is_reserved_in_c(const std::string& name) {
  if (name.starts_with("__") || (name[0] == '_' && name[1] >= 'A' && name[1] <= 'Z')) return true;
  if (name.ends_with("_t")) return name.starts_with("int") || name.starts_with("uint");
  if (!name.ends_with("_MAX") && !name.ends_with("_MIN") && !name.ends_with("_WIDTH") &&
      !name.ends_with("_C"))
    return false;
  const auto starts = [&](const char* prefix) { return name.starts_with(prefix); };
  return std::ranges::any_of(std::initializer_list<const char*>{"INT", "UINT", "SIZE_", "PTRDIFF_",
                                                                "WCHAR_", "WINT_", "SIG_ATOMIC_"},
                             starts);
}

}  // namespace

void check_name(const std::string& name, const std::string& format) {
  const auto is_letter_or_digit = [](char c) { return c == '_' || detail::digit_value(c) < 36; };
  if (name.empty() || name.size() > 200 || detail::digit_value(name[0]) < 10 ||
      !std::ranges::all_of(name, is_letter_or_digit))
    refuse(
        "the name {} is no identifier: use up to 200 ASCII letters, digits and _, and no digit "
        "first",
        quote(name));
  const auto among = [&](std::string_view words) {
    return words.find(" " + name + " ") != std::string_view::npos;
  };
  const bool c_family = format == "c" || format == "cpp";
  if ((c_family && (among(c_and_cpp_words) || among(format == "c" ? c_words : cpp_words) ||
                    is_reserved_in_c(name))) ||
      (format == "rust" && among(rust_words)) || (format == "python" && among(python_words)))
    refuse("the name {} is a keyword, or reserved, in the format {}", quote(name), format);
}

}  // namespace zmod::tool
