// Reads and formats numbers for libraries whose headers the core does not include.
#pragma once

#include "zmod/detail/integers/digits.hpp"

namespace zmod::detail {

/// Reads an integer from a standard stream, and calls `take` on each digit. Returns its sign, or 0
/// after making the stream fail. In base 16 the digits may follow 0x.
template <class Stream, std::invocable<unsigned> Take>
int read_digits(Stream& in, unsigned base, Take take) {
  using traits = typename Stream::traits_type;
  const auto next = [&] { return in.eof() ? '\0' : traits::to_char_type(in.peek()); };
  char first = 0;
  if (!(in >> first)) return 0;  // That skips white space as the stream is set to.
  if (first != '-' && first != '+') in.unget();
  size_t count = 0;
  for (bool may_prefix = base == 16; digit_value(next()) < base; may_prefix = false) {
    const unsigned digit = digit_value(traits::to_char_type(in.get()));
    take(digit), ++count;
    if (may_prefix && digit == 0 && digit_value(next()) == digit_value('x')) in.get(), count = 0;
  }
  if (count == 0) in.setstate(Stream::failbit);
  return count == 0 ? 0 : first == '-' ? -1 : 1;
}

template <class Stream, size_t Bits>
void read_wide(Stream& in, wide<Bits>& x) {
  const auto field = in.flags() & Stream::basefield;
  const unsigned base = field == Stream::hex ? 16 : field == Stream::oct ? 8 : 10;
  wide<Bits + 4> n;
  const int sign = read_digits(in, base, [&](unsigned digit) {
    if (n.bit_width() <= Bits) n = n * base + digit;
  });
  if (sign == 0) return;
  if (n.bit_width() > Bits || (sign < 0 && n != 0U)) return in.setstate(Stream::failbit);
  x = wide<Bits>(n);
}

/// Formats a wide or a residue by the standard's specification for an integer:
/// [[fill]align][sign][#][0][width][type]. At anything else it stops, which its caller reports.
class number_formatter {
 public:
  template <class Context>
  constexpr auto parse(Context& context) {
    auto at = context.begin();
    const auto peek = [&](std::ptrdiff_t ahead) {
      return context.end() - at > ahead ? at[ahead] : '\0';
    };
    const auto accept = [&](const char* choices) {
      while (*choices != '\0' && *choices != peek(0)) ++choices;
      if (*choices != '\0') ++at;
      return *choices;
    };
    if (peek(0) == '}') return at;
    std::ptrdiff_t length = 1;  // The fill is one character of UTF-8.
    while (length < 4 && (peek(length) & 0xc0) == 0x80) ++length;
    if (peek(length) == '<' || peek(length) == '>' || peek(length) == '^')
      for (std::ptrdiff_t i = 0; i < length; ++i) fill_[i] = *at++;
    align_ = accept("<>^"), sign_ = accept("+- ");
    prefixed_ = accept("#") != '\0', zeros_ = accept("0") != '\0' && align_ == '\0';
    while (digit_value(peek(0)) < 10 && width_ < 1'000'000)
      width_ = 10 * width_ + digit_value(*at++);
    type_ = accept("bBdoxX");
    return at;
  }

  template <class T, class Context>
  auto format(const T& x, Context& context) const {
    if constexpr (is_wide<T>) {
      return write(magnitude(x), context.out());
    } else {
      return write(magnitude(x.value()), context.out());
    }
  }

 private:
  template <natural U, class Out>
  Out write(const U& n, Out out) const {
    const unsigned letter = digit_value(type_);
    const u32 base = letter == digit_value('x') ? 16 : letter == 11 ? 2 : type_ == 'o' ? 8 : 10;
    const char* alphabet = type_ == 'X' ? "0123456789ABCDEF" : "0123456789abcdef";
    const auto digits = digit_list(n, base, digit_order::most_first);
    bounded_list<char, 3> prefix;
    if (sign_ == '+' || sign_ == ' ') prefix.push_back(sign_);
    if (prefixed_ && base != 10 && (base != 8 || n != 0U)) prefix.push_back('0');
    if (prefixed_ && (base == 2 || base == 16)) prefix.push_back(type_);

    const size_t size = prefix.size() + digits.size(), room = width_ > size ? width_ - size : 0;
    const size_t after = align_ == '<' ? room : align_ == '^' ? (room + 1) / 2 : 0;
    const auto pad = [&](size_t count, const char* with) {
      for (; count > 0; --count)
        for (const char* c = with; *c != '\0'; ++c) *out++ = *c;
    };
    pad(zeros_ ? 0 : room - after, fill_);
    for (const char c : prefix) *out++ = c;
    pad(zeros_ ? room : 0, "0");
    for (const u32 digit : digits) *out++ = alphabet[digit];
    pad(after, fill_);
    return out;
  }

  char fill_[5] = " ", align_ = '\0', sign_ = '\0', type_ = '\0';
  bool prefixed_ = false, zeros_ = false;
  size_t width_ = 0;
};

}  // namespace zmod::detail
