#include "tables/names.hpp"

#include <algorithm>
#include <string_view>

#include "cli/failure.hpp"

namespace zmod::tool {
namespace {

constexpr std::string_view c_and_cpp_words =
    " alignas alignof asm auto bool break case char const constexpr continue default do double"
    " else enum extern false float for goto if inline int long nullptr register return short"
    " signed sizeof static static_assert struct switch thread_local true typedef typeof union"
    " unsigned void volatile while main NULL linux unix ";
// A C compiler calls the last four by itself, and would reach a static of that name instead.
constexpr std::string_view c_words = " restrict typeof_unqual memcmp memcpy memmove memset ";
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
// With the types that the generated code names.
constexpr std::string_view go_words =
    " _ break case chan const continue default defer else fallthrough for func go goto if import"
    " init interface main map package range return select struct switch type var int8 int16 int32"
    " int64 uint8 uint16 uint32 uint64 ";
constexpr std::string_view java_words =
    " _ abstract assert boolean break byte case catch char class const continue default do double"
    " else enum extends false final finally float for goto if implements import instanceof int"
    " interface long native new null package private protected public return short static strictfp"
    " super switch synchronized this throw throws transient true try void volatile while ";
// A file that ends in .S goes through the C preprocessor.
constexpr std::string_view assembler_words = " i386 linux unix ";

// The functions of the C library that GCC knows without a header. Those of the first list also
// have a form for each floating type.
constexpr std::string_view built_in_mathematics =
    " acos acosh asin asinh atan atan2 atanh cabs cacos cacosh carg casin casinh catan catanh cbrt"
    " ccos ccosh ceil cexp cimag clog clog10 conj copysign cos cosh cpow cproj creal csin csinh"
    " csqrt ctan ctanh drem erf erfc exp exp10 exp2 expm1 fabs fdim finite floor fma fmax fmin"
    " fmod frexp gamma hypot ilogb isinf isnan j0 j1 jn ldexp lgamma llrint llround log log10"
    " log1p log2 logb lrint lround modf nan nearbyint nextafter nexttoward pow pow10 remainder"
    " remquo rint round roundeven scalb scalbln scalbn signbit significand sin sincos sinh sqrt"
    " tan tanh tgamma trunc y0 y1 yn ";
constexpr std::string_view other_built_ins =
    " _exit abort abs aligned_alloc alloca bcmp bcopy bzero calloc dcgettext dgettext execl execle"
    " execlp execv execve execvp exit feclearexcept fegetenv fegetexceptflag fegetround"
    " feholdexcept feraiseexcept fesetenv fesetexceptflag fesetround fetestexcept feupdateenv ffs"
    " ffsimax ffsl ffsll fork fprintf fprintf_unlocked fputc fputc_unlocked fputs fputs_unlocked"
    " free fscanf fwrite fwrite_unlocked gamma_r gammaf_r gammal_r gettext imaxabs index isalnum"
    " isalpha isascii isblank iscntrl isdigit isgraph islower isprint ispunct isspace isupper"
    " iswalnum iswalpha iswblank iswcntrl iswdigit iswgraph iswlower iswprint iswpunct iswspace"
    " iswupper iswxdigit isxdigit labs lgamma_r lgammaf_r lgammal_r llabs malloc memchr memcmp"
    " memcpy memmove mempcpy memset posix_memalign printf printf_unlocked putc putc_unlocked"
    " putchar putchar_unlocked puts puts_unlocked realloc rindex scanf snprintf sprintf sscanf"
    " stpcpy stpncpy strcasecmp strcat strchr strcmp strcpy strcspn strdup strfmon strftime strlen"
    " strncasecmp strncat strncmp strncpy strndup strnlen strpbrk strrchr strspn strstr toascii"
    " tolower toupper towlower towupper vfprintf vfscanf vprintf vscanf vsnprintf vsprintf "
    "vsscanf ";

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

/// Whether the text has only ASCII letters and digits, _ and those characters, and is short.
bool is_made_of(const std::string& text, std::string_view others) {
  return !text.empty() && text.size() <= 200 && std::ranges::all_of(text, [&](char c) {
    return is_word_part(c) || others.find(c) != others.npos;
  });
}

bool is_reserved(const std::string& name, const std::string& format) {
  if (format == "c" || format == "cpp")
    return is_among(name, c_and_cpp_words) || is_among(name, format == "c" ? c_words : cpp_words) ||
           is_reserved_in_c(name);
  if (format == "asm") return is_among(name, assembler_words) || name.starts_with("__");
  return is_among(name, format == "rust"     ? rust_words
                        : format == "python" ? python_words
                        : format == "go"     ? go_words
                        : format == "java"   ? java_words
                                             : "");
}

}  // namespace

void check_name(const std::string& name, const std::string& format) {
  if (!is_made_of(name, "") || is_digit(name[0]))
    refuse(
        "the name {} is no identifier: use up to 200 ASCII letters, digits and _, and no digit "
        "first",
        quote(name));
  if (is_reserved(name, format))
    refuse("the name {} is a keyword, or reserved, in the format {}", quote(name), format);
}

void check_package(const std::string& name, const std::string& format) {
  if (format == "go") return name == "main" ? void() : check_name(name, format);
  const std::string separator = format == "java" ? "." : "::";
  const std::size_t end = name.size() <= 200 ? name.find(separator) : name.npos;
  check_name(name.substr(0, end), format);
  if (end != name.npos) check_package(name.substr(end + separator.size()), format);
}

void check_class(const std::string& name) {
  check_name(name, "java");
  if (is_among(name, "permits record sealed var yield"))
    refuse("a class cannot be called {}", quote(name));
}

void check_section(const std::string& name) {
  if (!is_made_of(name, ".$,-"))
    refuse("the section {} must have only ASCII letters, digits and _ . $ , -", quote(name));
}

void check_attribute(const std::string& text, const std::string& format) {
  bool sound = is_made_of(text, " ()[]\",.:=$-");
  std::string closers;
  for (const char c : text) {
    if (closers.ends_with(c)) {
      closers.pop_back();
    } else if (closers.ends_with('"')) {
      continue;
    } else if (c == '(' || c == '[' || c == '"') {
      closers += c == '(' ? ')' : c == '[' ? ']' : c;
    } else if (c == ')' || c == ']' ||
               (closers.empty() && (c == ',' || (c == '=' && format != "rust")))) {
      sound = false;
    }
  }
  if (!sound || !closers.empty())
    refuse("{} is no attribute: write names, each with its arguments in brackets{}", quote(text),
           format == "rust" ? ", and no #[ ] around them" : "");
}

bool is_built_in(const std::string& name) {
  for (const std::string_view type :
       {"", "f", "l", "f16", "f32", "f64", "f128", "f32x", "f64x", "d32", "d64", "d128"})
    if (name.ends_with(type) &&
        is_among(name.substr(0, name.size() - type.size()), built_in_mathematics))
      return true;
  return is_among(name, other_built_ins);
}

c_brackets brackets_for(const std::string& name) {
  if (!is_built_in(name)) return {};
  const std::string for_gcc = "#if defined(__GNUC__) && !defined(__clang__)\n";
  return {for_gcc +
              "#pragma GCC diagnostic push\n"
              "#pragma GCC diagnostic ignored \"-Wshadow\"\n"
              "#pragma GCC diagnostic ignored \"-Wbuiltin-declaration-mismatch\"\n#endif\n",
          for_gcc + "#pragma GCC diagnostic pop\n#endif\n"};
}

}  // namespace zmod::tool
